using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Paths;
using Yamlwright.Text;

namespace Yamlwright.Combining;

/// <summary>What a policy wants done with a value of the left tree and its counterpart in the right.</summary>
internal enum Step
{
    Keep,
    Replace,

    /// <summary>Take the entry out of the left's data.</summary>
    Remove,
    WalkEntries,
    WalkItems,
}

/// <summary>
/// The one walk that changes a left tree by a right one. It pairs entries, passes over those that are the same
/// without making their nodes, and carries comments across. A subclass is a policy, which chooses each
/// <see cref="Step"/>. The left side is held as path matches and made its path's own only when something is to
/// change, so aliases and merge keys that agree with the right stay as they are.
/// </summary>
internal abstract class TreeWalk
{
    private int depth;

    protected virtual PathEditor Editor => PathEditor.Overriding;

    protected virtual CommentRule Comments => CommentRule.Ignore;

    /// <summary>Whether walking a value with its equal changes nothing, so that equal text can be skipped.</summary>
    protected virtual bool IsIdempotent => false;

    /// <summary>Whether every entry and item that the left lacks is added as a plain copy.</summary>
    protected virtual bool BringsAsItIs => false;

    /// <summary>Whether the comments that open the right document go to the top of a left one that has none.</summary>
    protected virtual bool OpensAtTop => true;

    /// <summary>Walks two trees from their tops, and gives the left the comments round the right's document.</summary>
    public void Run(PathMatch left, YamlNode right)
    {
        OuterComments outer = Comments == CommentRule.Ignore ? default : OuterComments.Of(right).WithLineOf(right);
        if (!outer.IsEmpty)
            outer = CarrierFor(left, right).Unknown(outer);
        bool prefersTop = OpensAtTop || left.Node.IsNull || left.Node.IsEmptyCollection;
        Start(left, right);
        if (!outer.IsEmpty && IsOwn(left))
            outer.PutRound(left.Node, prefersTop, CounterpartOfFirst(left.Node, right));
    }

    protected abstract Step Choose(PathMatch left, YamlNode right);

    protected virtual void Start(PathMatch left, YamlNode right) => Visit(left, right);

    protected virtual void Replace(PathMatch left, YamlNode right) => Editor.Set([left], _ => right);

    /// <summary>Is called before the children of two collections are paired.</summary>
    protected virtual void Enter(PathMatch left, YamlNode right) { }

    /// <summary>Is called when a step has been taken.</summary>
    protected virtual void Leave(PathMatch left, YamlNode right, Step taken) { }

    protected virtual Value.EntryWalk EntriesOf(Value right) => right.Entries;

    /// <summary>The left's value for a key of the right.</summary>
    protected virtual YamlNode? Find(YamlNode left, YamlNode key) => Equality.FindCounterpart(left, key);

    /// <summary>Copies an entry that the left lacks, or gives null to leave it out.</summary>
    protected virtual (YamlNode Key, YamlNode Value)? Bring(PathMatch left, YamlNode key, YamlNode value) =>
        (key.Copy(), value.Copy());

    protected virtual YamlNode BringItem(YamlNode item) => item.Copy();

    /// <summary>Pairs items by their index, and adds those that are left over.</summary>
    protected virtual void WalkItems(PathMatch left, YamlNode right, CommentCarrier carrier)
    {
        Value.Walk earlier = ((Value)left.Node).EffectiveChildren;
        int index = 0;
        foreach (Value item in ((Value)right).EffectiveChildren)
        {
            if (!earlier.MoveNext())
                Append(left, item.Node, carrier);
            else if (!AddsNothing(new Entry(earlier.Current, earlier.Current), new Entry(item, item), carrier))
                Meet(new PathMatch(earlier.Current.Node, left, index: index), item.Node, carrier);
            index++;
        }
    }

    protected virtual void WalkEntry(PathMatch left, YamlNode right, YamlNode key, CommentCarrier carrier)
    {
        if (((Value)left.Node).FindInBranches(key.KeyText) is { } branches)
        {
            // Two templates with as many branches for a key are paired in order. Else each takes the right's value.
            List<Entry>? theirs = ((Value)right).FindInBranches(key.KeyText);
            foreach ((int index, YamlNode ours) in branches.ConvertAll(entry => entry.Value.Node).Index())
            {
                if (theirs?.Count != branches.Count || theirs[index].Key.Node == key)
                    Meet(new PathMatch(ours, left, ours.Key), key.EntryValue, carrier);
            }
        }
        else if (Find(left.Node, key) is { } existing)
        {
            Meet(new PathMatch(existing, left, existing.Key), key.EntryValue, carrier);
        }
        else if (Bring(left, key, key.EntryValue) is (YamlNode newKey, YamlNode value))
        {
            Editor.OwnCollection(left).AppendEntry(newKey, value);
            carrier.Bring(newKey, key);
        }
    }

    protected void Visit(PathMatch left, YamlNode right) => Take(Choose(left, right), left, right);

    protected void Take(Step step, PathMatch left, YamlNode right)
    {
        Limits.CheckDepth(depth++);
        switch (step)
        {
            case Step.Replace:
                Replace(left, right);
                break;
            case Step.Remove:
                Editor.RemoveFromData(left);
                break;
            case Step.WalkEntries:
                Enter(left, right);
                WalkEntries(left, right, CarrierFor(left, right));
                break;
            case Step.WalkItems:
                Enter(left, right);
                WalkItems(left, right, CarrierFor(left, right));
                break;
        }

        Leave(left, right, step);
        depth--;
    }

    /// <summary>Walks the values of two entries or items that have been paired.</summary>
    protected void Meet(PathMatch left, YamlNode right, CommentCarrier carrier)
    {
        if (left.Node == right)
            return;
        if (Comments != CommentRule.Ignore && IsOwn(left))
            carrier.Join(left.Node, right);
        if (!IsIdempotent || right.Style == YamlStyle.Block || !Equality.HaveSameText(left.Node, right))
            Visit(left, right);
    }

    protected void Append(PathMatch list, YamlNode item, CommentCarrier carrier)
    {
        YamlNode copy = BringItem(item);
        Editor.OwnCollection(list).Add(copy);
        carrier.Bring(copy, item);
    }

    protected void AppendAll(PathMatch list, YamlNode right, CommentCarrier carrier)
    {
        bool takesRows = TakesRowsOf(right);
        foreach (Value item in ((Value)right).EffectiveChildren)
        {
            if (takesRows)
                Editor.OwnCollection(list).AppendChild(item);
            else
                Append(list, item.Node, carrier);
        }
    }

    /// <summary>Gives a value the comments inside another that holds the same data.</summary>
    protected void TakeInnerComments(PathMatch left, YamlNode equal)
    {
        if (Comments != CommentRule.Ignore && equal.IsCollection && IsOwn(left))
            new CommentsOnly(Comments).Visit(left, equal);
    }

    /// <summary>Gives an entry or an item all the comments of another that holds the same data.</summary>
    protected void TakeComments(PathMatch left, YamlNode equal, CommentCarrier carrier)
    {
        if (IsOwn(left))
            carrier.Join(left.Node, equal);
        TakeInnerComments(left, equal);
    }

    protected CommentCarrier CarrierFor(PathMatch left, YamlNode right) => new(left.Node.Resolve(), right, Comments);

    /// <summary>Whether a match was reached through no alias and no merge key.</summary>
    private static bool IsOwn(PathMatch match)
    {
        while (match.Parent is { } parent && match.Node.Parent == parent.Node)
            match = parent;
        return match.Parent is null;
    }

    private static YamlNode? CounterpartOfFirst(YamlNode left, YamlNode right)
    {
        Value.Walk children = ((Value)right).Children;
        if (left.Kind != right.Kind || !children.MoveNext())
            return null;
        Value first = children.Current;
        return left.Kind == YamlNodeKind.Mapping
            ? left.FindOwnKey(first.KeyText)
            : left.Items.LastOrDefault(item => item.Slot.Exists && item.Slot == first.Slot);
    }

    private static bool IsAsParsed(Entry entry) =>
        entry is { Exists: true, Key: { IsChanged: false, Slot: { Exists: true } slot }, Value.IsChanged: false }
        && entry.Key.Origin == slot
        && entry.Value.Origin == slot.EntryValue;

    private void WalkEntries(PathMatch left, YamlNode right, CommentCarrier carrier)
    {
        bool takesRows = TakesRowsOf(right);
        foreach (Entry entry in EntriesOf(right))
        {
            Entry found = IsIdempotent || takesRows ? ((Value)left.Node).FindEntry(entry.Key.KeyText) : default;
            if (takesRows && !found.Exists && entry.Key.ValueKind == YamlValueKind.String)
            {
                YamlNode mapping = Editor.OwnCollection(left);
                mapping.AppendChild(entry.Key);
                mapping.AppendChild(entry.Value);
            }
            else if (!AddsNothing(((Value)left.Node).IsIrregular ? default : found, entry, carrier))
            {
                WalkEntry(left, right, entry.Key.Node, carrier);
            }
        }
    }

    /// <summary>Whether the children of a collection can be added without a node for each.</summary>
    private bool TakesRowsOf(YamlNode right) =>
        BringsAsItIs && right is { IsPlainRows: true, Style: YamlStyle.Block } && !right.Origin.MayHaveComment();

    private bool AddsNothing(Entry left, Entry right, CommentCarrier carrier) =>
        IsIdempotent
        && !carrier.HasHeading
        && IsAsParsed(left)
        && IsAsParsed(right)
        && SameLines.OfEntries(left.Key.Slot, right.Key.Slot);

    /// <summary>The policy for two trees of the same data.</summary>
    private sealed class CommentsOnly(CommentRule rule) : TreeWalk
    {
        protected override CommentRule Comments => rule;

        protected override bool IsIdempotent => true;

        protected override Step Choose(PathMatch left, YamlNode right) =>
            (left.Node.Kind, right.Kind) switch
            {
                _ when !right.IsChanged && !right.Origin.MayHaveComment() => Step.Keep,
                (YamlNodeKind.Mapping, YamlNodeKind.Mapping) => Step.WalkEntries,
                (YamlNodeKind.Sequence, YamlNodeKind.Sequence) when left.Node.Count == right.Count => Step.WalkItems,
                _ => Step.Keep,
            };

        protected override Value.EntryWalk EntriesOf(Value right) => right.OwnEntries;

        protected override (YamlNode Key, YamlNode Value)? Bring(PathMatch left, YamlNode key, YamlNode value) => null;
    }
}
