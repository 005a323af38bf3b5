using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Merging;

/// <summary>
/// Merges one tree into another. The left side is walked as path matches and made its path's own only when something
/// is to change, so aliases and merge keys that the merge agrees with stay as they are.
/// </summary>
internal sealed partial class Merger
{
    private readonly YamlMergeOptions options;
    private readonly PathEditor editor;
    private readonly Dictionary<YamlNode, string> rules;
    private readonly Dictionary<YamlNode, string> keys;
    private readonly bool isFromJson;

    /// <summary>Whether merging a node with its equal changes nothing.</summary>
    private readonly bool isIdempotent;

    private int depth;

    private Merger(YamlMergeOptions options, YamlNode right)
    {
        this.options = options;
        editor = new PathEditor { EditsShared = options.LikeYamlPath };
        rules = options.Rules?.Match("rules", right, options.At) ?? [];
        keys = options.Rules?.Match("keys", right, options.At) ?? [];
        isFromJson = right.Slot.Document is { } source && Writing.Splicer.IsJsonFile(source);
        isIdempotent =
            options.Lists != YamlListMerge.Append && options.Records != YamlListMerge.Append && rules.Count == 0;
    }

    public static void Merge(YamlNode left, YamlNode right, YamlMergeOptions options)
    {
        if (right.IsNull)
            return;
        Aliases.CheckExpansion(right);
        List<PathMatch> targets = options.At is null
            ? [new PathMatch(left)]
            : PathEditor.Overriding.Find(left, options.At, create: true);
        if (targets.Count == 0)
            throw options.At!.NotFound(left);
        foreach (PathMatch target in targets)
        {
            YamlNode copy = right.Copy();
            var merger = new Merger(options, copy);
            if (
                !merger.isIdempotent
                || !HaveSameLines(target.Node, copy, evenIfLinked: copy.Slot.IsRoot && target.Node.Slot.IsRoot)
            )
            {
                AnchorConflicts.Settle(left.Root, copy, options.Anchors);
                merger.MergeTop(target, copy);

                // An alias that agreed with the later side may have followed its anchor to another value since.
                if (
                    merger.isIdempotent
                    && !options.LikeYamlPath
                    && left.Root.Links().Any(link => link is { IsChanged: true, Anchor: not null })
                )
                    merger.MergeTop(target, copy);
            }
        }
    }

    /// <summary>
    /// At the top, a value of another shape is added to a list or a set where that makes sense, and refused otherwise.
    /// </summary>
    private void MergeTop(PathMatch left, YamlNode right)
    {
        var later = new PathMatch(right);
        if (
            left.Node.IsNull
            && left.Parent is null
            && right.Slot.IsRoot
            && left.Node.HeadComment is null
            && right.HeadComment is { } opening
        )
            left.Node.HeadComment = opening;
        if (left.IsList && !later.IsList && (options.LikeYamlPath || options.At is not null))
            MergeLists(
                left,
                later.IsSet ? [.. right.Entries.Select(entry => entry.Key)] : [right],
                right,
                later.IsMapping && options.LikeYamlPath ? null : YamlListMerge.Append
            );
        else if (left.IsSet && !later.IsMapping)
            AddMembers(left, later.IsList ? right.Items : [right]);
        else if (left.IsMapping && later.IsSet && !left.IsSet)
            MergeMappings(left, right);
        else if (left.Node.IsNull || HaveSameShape(left, later) || (!options.LikeYamlPath && options.At is not null))
            MergeValues(left, right);
        else
            throw Impossible(left, right);
    }

    /// <summary>
    /// Whether two nodes have the same text, with the comments above their first entry and after their last.
    /// </summary>
    private static bool HaveSameLines(YamlNode left, YamlNode right, bool evenIfLinked = false)
    {
        static ReadOnlySpan<byte> Above(RowRef node) =>
            node.Row.Style == YamlStyle.Block ? node.Text[node.BodyStart()..node.Row.Start] : default;
        static ReadOnlySpan<byte> After(RowRef node) => node.Text.TrailerAt(node.Row.End);
        return Equality.HaveSameText(left, right, evenIfLinked)
            && Above(left.Origin).SequenceEqual(Above(right.Origin))
            && After(left.Origin).SequenceEqual(After(right.Origin));
    }

    private static bool HaveSameShape(PathMatch left, PathMatch right) =>
        left.Node.Resolve().Kind == right.Node.Resolve().Kind && left.IsSet == right.IsSet;

    private static YamlException Impossible(PathMatch left, YamlNode right) =>
        right.Error($"cannot merge {right.Describe()} into {left.Node.Describe()}, {left.Path} at {left.Node.Start}");

    private YamlListMerge? RuleFor(YamlNode right) => YamlMergeOptions.ParseMode(rules.GetValueOrDefault(right));

    private void MergeValues(PathMatch left, YamlNode right)
    {
        var later = new PathMatch(right);
        YamlListMerge? rule = RuleFor(right)
            ?? (
                later.IsSet ? options.Sets
                : later.IsMapping ? options.Mappings
                : null
            );
        if ((rule == YamlListMerge.Keep && !left.Node.IsNull) || left.Node.Resolve() == right.Resolve())
            return;
        Text.Limits.CheckDepth(depth++);
        if (rule == YamlListMerge.Replace || !right.Resolve().IsCollection || left.Node.IsNull)
            Replace(left, right);
        else if (!HaveSameShape(left, later))
            Replace(options.LikeYamlPath ? throw Impossible(left, right) : left, right);
        else if (later.IsSet)
            AddMembers(left, [.. right.Entries.Select(entry => entry.Key)]);
        else if (later.IsMapping)
            MergeMappings(left, right);
        else
            MergeLists(left, right.Items, right, rule);
        depth--;
        if (
            right.Resolve().Tag != left.Node.Resolve().Tag
            && left.Node.IsCollection
            && (options.LikeYamlPath || right.Resolve().HasCustomTag)
        )
            editor.OwnCollection(left).Tag = right.Resolve().Tag;
    }

    private void MergeMappings(PathMatch left, YamlNode right)
    {
        foreach (
            YamlNode source in MergeKeys.SourcesOf(right.Resolve()).Where(source => source.Kind == YamlNodeKind.Alias)
        )
        {
            if (options.LikeYamlPath || source.Entries.Any(entry => left.Node.Find(entry.Key.KeyText) is null))
                Linking.Merge(editor.OwnCollection(left), source.Resolve());
        }

        ReadOnlySpan<YamlNode> entries = right.EffectiveChildren;
        for (int index = 0; index < entries.Length; index += 2)
        {
            (YamlNode key, YamlNode value) = (entries[index], entries[index + 1]);
            bool isMerged = key.Parent != right.Resolve();
            YamlNode? existing = Equality.FindCounterpart(left.Node, key);
            if (existing is null || (options.LikeYamlPath && existing.Parent != left.Node.Resolve() && !isMerged))
                editor.OwnCollection(left).AppendEntry(BringKey(key), Bring(value));
            else if (existing != value && !(isMerged && options.LikeYamlPath))
                MergeEntry(new PathMatch(existing, left, existing.Key), value);
        }
    }

    private void MergeEntry(PathMatch left, YamlNode right)
    {
        if (left.Ancestry().All(step => step.Parent is null || step.Node.Parent == step.Parent.Node) && !isFromJson)
            CommentMerger.Merge(left.Node, right);
        if (!isIdempotent || !HaveSameLines(left.Node, right))
            MergeValues(left, right);
    }

    private void Replace(PathMatch left, YamlNode right)
    {
        if (
            YamlNode.DeepEquals(left.Node, right)
            && (!options.LikeYamlPath || left.Node.Resolve().Anchor == right.Resolve().Anchor)
        )
            return;
        YamlNode target = editor.Own(left),
            value = Bring(right);
        if (options.LikeYamlPath && target is { Anchor: not null, Parent: { } parent })
        {
            parent.ReplaceChildren([.. parent.Children.ToArray().Select(child => child == target ? value : child)]);
            return;
        }

        (string? anchor, string? tag) = (target.Anchor ?? value.Anchor, value.Tag);
        if (target.IsCollection && target.Kind == value.Kind && !target.IsEmptyCollection)
            Reconciler.Reconcile(target, value);
        else
            target.SetValue(value);
        if (target.Kind != YamlNodeKind.Alias)
            (target.Anchor, target.Tag) = (anchor, options.LikeYamlPath ? tag : tag ?? target.Tag);
    }

    private void AddMembers(PathMatch set, IReadOnlyList<YamlNode> members)
    {
        foreach (YamlNode member in members.Where(member => editor.OwnCollection(set).Find(member.KeyText) is null))
            editor
                .OwnCollection(set)
                .AppendEntry(
                    member.Copy(),
                    member.IsKey ? member.EntryValue : YamlNode.CreateScalar("", YamlValueKind.Null)
                );
    }

    /// <summary>Copies a node of the right side for the left. JSON has no layout worth bringing into YAML.</summary>
    private YamlNode Bring(YamlNode right) => isFromJson ? right.WithoutLayout() : right.Copy();

    // In its own file, the comment above the first key is the document's. Here it has no document but its entry.
    private YamlNode BringKey(YamlNode key)
    {
        YamlNode copy = Bring(key);
        if (
            key.Slot is { IsBlockKey: true, Index: 1 } slot
            && slot.HeadLines().IsEmpty
            && key.Parent!.HeadComment is { } opening
        )
            copy.HeadComment = opening;
        return copy;
    }
}
