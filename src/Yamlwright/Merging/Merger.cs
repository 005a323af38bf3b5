using Yamlwright.Combining;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Merging;

/// <summary>The policy of <c>yaml merge</c> and <see cref="YamlNode.Merge"/>, for one right side.</summary>
internal partial class Merger(YamlMergeOptions options, YamlNode source) : TreeWalk
{
    private readonly Dictionary<YamlNode, string> rules = options.Rules?.Match("rules", source, options.At) ?? [];
    private readonly Dictionary<YamlNode, string> keys = options.Rules?.Match("keys", source, options.At) ?? [];
    private readonly bool isFromJson = source.Slot.Document is { } text && Writing.Splicer.IsJsonFile(text);

    protected override CommentRule Comments => isFromJson ? CommentRule.Ignore : CommentRule.Both;

    protected override bool IsIdempotent => CanRepeat && options.Nulls != YamlNullMerge.Delete;

    protected override bool BringsAsItIs => !isFromJson && options.Nulls == YamlNullMerge.Set;

    protected override bool OpensAtTop => false;

    /// <summary>Whether, at the top, a value of another shape is added to a list and replaces anything else.</summary>
    protected virtual bool TakesAnyShape => options.At is not null;

    /// <summary>Whether merging the same again changes nothing more.</summary>
    private bool CanRepeat =>
        options.Lists != YamlListMerge.Append && options.Records != YamlListMerge.Append && rules.Count == 0;

    public static void Merge(YamlNode left, YamlNode right, YamlMergeOptions options)
    {
        if (right.IsNull)
        {
            if (options.At is null)
                new OuterComments(Opening: null, OuterComments.OfEmpty(right)).PutRound(left, prefersTop: false);
            return;
        }

        Aliases.CheckExpansion(right);
        List<PathMatch> targets = options.At is null
            ? [new PathMatch(left)]
            : PathEditor.Overriding.Find(left, options.At, create: true);
        if (targets.Count == 0)
            throw options.At!.NotFound(left);
        foreach (PathMatch target in targets)
        {
            YamlNode copy = right.Copy();
            (options.Policy?.Invoke(options, copy) ?? new Merger(options, copy)).Run(target, copy);
        }
    }

    protected static bool HaveSameShape(PathMatch left, YamlNode right) =>
        left.Node.Resolve().Kind == right.Resolve().Kind && left.IsSet == IsSet(right);

    protected static YamlException Impossible(PathMatch left, YamlNode right) =>
        right.Error($"cannot merge {right.Describe()} into {left.Node.Describe()}, {left.Path} at {left.Node.Start}");

    protected override void Start(PathMatch left, YamlNode right)
    {
        if (IsIdempotent && Equality.HaveSameText(left.Node, right, right.Slot.IsRoot && left.Node.Slot.IsRoot))
        {
            TakeInnerComments(left, right);
            return;
        }

        YamlNode root = left.Ancestry().Last().Node.Root;
        AnchorConflicts.Settle(root, right, options.Anchors);
        MergeTop(left, right);

        // An alias that agreed with the later side may have followed its anchor to another value since.
        if (CanRepeat && !Editor.EditsShared && root.Links().Any(link => link is { IsChanged: true, Anchor: not null }))
            MergeTop(left, right);
    }

    /// <summary>
    /// At the top, a value of another shape is added to a list or a set where that makes sense, and refused otherwise.
    /// </summary>
    protected virtual void MergeTop(PathMatch left, YamlNode right)
    {
        if (left.IsList && right.ValueKind != YamlValueKind.Sequence && TakesAnyShape)
            AddToList(left, right, YamlListMerge.Append);
        else if (left.IsSet && right.ValueKind != YamlValueKind.Mapping)
            AddMembers(left, right.ValueKind == YamlValueKind.Sequence ? right.Items : [right]);
        else if (left.IsMapping && IsSet(right) && !left.IsSet)
            Take(Step.WalkEntries, left, right);
        else if (left.Node.IsNull || HaveSameShape(left, right) || TakesAnyShape)
            Visit(left, right);
        else
            throw Impossible(left, right);
    }

    protected override Step Choose(PathMatch left, YamlNode right)
    {
        YamlListMerge? rule = RuleFor(right);
        if ((rule == YamlListMerge.Keep && !left.Node.IsNull) || left.Node.Resolve() == right.Resolve())
            return Step.Keep;
        if (right.IsNull && options.Nulls != YamlNullMerge.Set && left.Key is not null)
            return options.Nulls == YamlNullMerge.Delete ? Step.Remove : Step.Keep;
        if (rule == YamlListMerge.Replace || !right.Resolve().IsCollection || left.Node.IsNull)
            return Step.Replace;
        if (!HaveSameShape(left, right))
            return ChooseForOtherShape(left, right);

        // The members of a set are paired as items are, not by their null values.
        return left.IsMapping && !left.IsSet ? Step.WalkEntries : Step.WalkItems;
    }

    protected virtual Step ChooseForOtherShape(PathMatch left, YamlNode right) => Step.Replace;

    /// <summary>Whether a mapping is to merge in what the later side's mapping does.</summary>
    protected virtual bool TakesMergeSource(YamlNode left, YamlNode alias) =>
        alias.Entries.Any(entry => left.Find(entry.Key.KeyText) is null)
        && (options.Nulls == YamlNullMerge.Set || !NullEntries.AreIn(alias));

    protected virtual bool TakesTagOf(YamlNode right) => right.HasCustomTag;

    protected override void Enter(PathMatch left, YamlNode right)
    {
        if (IsSet(right) || right.Resolve().IsPlainRows)
            return;
        foreach (YamlNode merged in MergeKeys.SourcesOf(right.Resolve()))
        {
            if (merged.Kind == YamlNodeKind.Alias && TakesMergeSource(left.Node, merged))
                Linking.Merge(Editor.OwnCollection(left), merged.Resolve());
        }
    }

    protected override void Leave(PathMatch left, YamlNode right, Step taken)
    {
        bool isSetIntoMapping = taken == Step.WalkEntries && IsSet(right);
        if (taken is Step.Keep or Step.Remove || !left.Node.IsCollection || isSetIntoMapping)
            return;
        if (right.Resolve().Tag != left.Node.Tag && TakesTagOf(right.Resolve()))
            Editor.OwnCollection(left).Tag = right.Resolve().Tag;
    }

    protected override (YamlNode Key, YamlNode Value)? Bring(PathMatch left, YamlNode key, YamlNode value) =>
        value.IsNull && options.Nulls != YamlNullMerge.Set ? null : (BringItem(key), BringValue(value));

    /// <summary>JSON has no layout worth bringing into YAML.</summary>
    protected override YamlNode BringItem(YamlNode item) =>
        isFromJson ? item.WithoutLayout() : item.Copy().WithoutOuterComments();

    protected YamlNode BringValue(YamlNode value) =>
        options.Nulls == YamlNullMerge.Set ? BringItem(value) : NullEntries.RemoveFrom(BringItem(value));

    protected override void Replace(PathMatch left, YamlNode right)
    {
        bool losesNulls = options.Nulls != YamlNullMerge.Set && NullEntries.AreIn(right);
        if (!losesNulls && YamlNode.DeepEquals(left.Node, right))
            TakeInnerComments(left, right);
        else
            Overwrite(left, right);
    }

    protected void Overwrite(PathMatch left, YamlNode right)
    {
        YamlNode target = Editor.Own(left),
            value = BringValue(right);
        (string? anchor, string? tag) = (target.Anchor ?? value.Anchor, value.Tag);
        if (target.IsCollection && target.Kind == value.Kind && !target.IsEmptyCollection)
            Reconcile(target, value, right);
        else
            target.SetValue(value);
        if (target.Kind != YamlNodeKind.Alias)
            (target.Anchor, target.Tag) = (anchor, tag ?? target.Tag);
    }

    private static bool IsSet(YamlNode node) =>
        node.ValueKind == YamlValueKind.Mapping && node.Resolve().Tag == "!!set";

    private static YamlNode[] MembersOf(YamlNode set) => [.. set.Entries.Select(entry => entry.Key)];

    private YamlListMerge? RuleFor(YamlNode right) =>
        YamlMergeOptions.ParseMode(rules.GetValueOrDefault(right))
        ?? right.ValueKind switch
        {
            YamlValueKind.Mapping => IsSet(right) ? options.Sets : options.Mappings,
            _ => null,
        };

    /// <summary>Replaces a collection's contents. An entry that stays gets its counterpart's comments.</summary>
    private void Reconcile(YamlNode target, YamlNode value, YamlNode right)
    {
        CommentCarrier carrier = CarrierFor(new PathMatch(target), right);
        Reconciler.Reconcile(target, value, (kept, wanted) =>
        {
            if (kept is null)
                carrier.Bring(wanted.Key ?? wanted, wanted.Key ?? wanted);
            else if (YamlNode.DeepEquals(kept, wanted))
                TakeComments(new PathMatch(kept), wanted, carrier);
            else
                carrier.Join(kept, wanted);
        });
    }

    private void AddMembers(PathMatch set, IReadOnlyList<YamlNode> members)
    {
        foreach (YamlNode member in members.Where(member => Editor.OwnCollection(set).Find(member.KeyText) is null))
        {
            YamlNode blank = member.IsKey ? member.EntryValue : YamlNode.CreateScalar("", YamlValueKind.Null);
            Editor.OwnCollection(set).AppendEntry(member.Copy().WithoutOuterComments(), blank);
        }
    }
}
