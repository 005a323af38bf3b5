using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Diffing;

/// <summary>How two lists are to be compared.</summary>
/// <param name="Pairs">Which item is which.</param>
/// <param name="IsDeep">Whether paired items are compared part by part, or as wholes.</param>
/// <param name="NamesLeft">Whether a pair's path has the left item's index.</param>
internal sealed record ListPlan(List<Pair> Pairs, bool IsDeep = true, bool NamesLeft = false);

/// <summary>
/// The one walk that compares two trees. Front ends differ in how they pair items and in what they print.
/// </summary>
internal sealed class Differ(YamlDiffOptions options)
{
    private readonly List<YamlDifference> found = [];
    private ILookup<YamlNode, string>? ignored;

    /// <summary>Replaces the natural pairing of items.</summary>
    public Func<YamlNode, YamlNode, ListPlan>? PlanList { get; init; }

    /// <summary>Turns a value into the one that is compared.</summary>
    public Func<YamlNode, YamlNode>? Reveal { get; init; }

    public bool ReportsSame { get; init; }

    /// <summary>Makes each index the one that holds once the differences before it have been applied.</summary>
    public bool IsForPatch { get; init; }

    /// <summary>Reports each alias, and each mapping with a merge key, as changed as a whole.</summary>
    public bool ReplacesShared { get; init; }

    public List<YamlDifference> Compare(YamlNode left, YamlNode right)
    {
        Aliases.CheckExpansion(left);
        Aliases.CheckExpansion(right);
        if (options.Ignore.Count > 0)
            ignored = options
                .Ignore.SelectMany(path => path.Match(left).Concat(path.Match(right)))
                .SelectMany(match => match.Placed())
                .ToLookup(match => match.Node, match => match.Path);
        Compare(new PathMatch(right), new PathMatch(left), new PathMatch(right), parents: default);
        return found;
    }

    private void Compare(
        PathMatch place,
        PathMatch? left,
        PathMatch? right,
        (YamlNode?, YamlNode?) parents,
        bool isDeep = true
    )
    {
        void Report(YamlDifferenceKind kind, bool isSame = false) =>
            found.Add(new YamlDifference(kind, place, left, right) { Parents = parents, IsSame = isSame });

        if (IsIgnored(left) || IsIgnored(right))
            return;
        if (left is null || right is null)
            Report(left is null ? YamlDifferenceKind.Added : YamlDifferenceKind.Removed);
        else if (ReplacesShared && IsShared(left.Node))
            Report(YamlDifferenceKind.Changed);
        else if (isDeep && AreLikeCollections(left, right))
            CompareCollections(place, left, right);
        else if (!AreSame(left.Node.Resolve(), right.Node.Resolve()))
            Report(YamlDifferenceKind.Changed);
        else if (ReportsSame)
            Report(YamlDifferenceKind.Changed, isSame: true);
    }

    private static bool IsShared(YamlNode node) => node.Kind == YamlNodeKind.Alias || MergeKeys.SourcesOf(node).Any();

    private static bool AreLikeCollections(PathMatch left, PathMatch right)
    {
        (YamlNode one, YamlNode other) = (left.Node.Resolve(), right.Node.Resolve());
        return one.IsCollection
            && one.Kind == other.Kind
            && left.IsSet == right.IsSet
            && Equality.HaveSameTag(one, other);
    }

    private bool AreSame(YamlNode one, YamlNode other) =>
        Equality.AreEqual(one, other) || (Reveal is not null && Equality.AreEqual(Reveal(one), Reveal(other)));

    private void CompareCollections(PathMatch place, PathMatch left, PathMatch right)
    {
        Text.Limits.CheckDepth(place.Ancestry().Count() - 1);
        if (left.IsMapping)
            CompareMappings(place, left, right);
        else
            CompareLists(place, left, right);
    }

    private bool IsIgnored(PathMatch? match) =>
        match is not null && ignored?.Contains(match.Node) == true && ignored[match.Node].Contains(match.Path);

    private bool CanSkip(YamlNode left, YamlNode right) => !ReportsSame && Equality.HaveSameText(left, right);

    private void CompareMappings(PathMatch place, PathMatch left, PathMatch right)
    {
        ReadOnlySpan<YamlNode> ours = left.Node.EffectiveChildren,
            theirs = right.Node.EffectiveChildren;
        (YamlNode, YamlNode) parents = (left.Node, right.Node);
        int shared = 0;
        for (int index = 0; index < ours.Length; index += 2)
        {
            YamlNode? key =
                index < theirs.Length && Equality.HaveSameText(ours[index], theirs[index])
                    ? theirs[index]
                    : Equality.FindCounterpart(right.Node, ours[index])?.Key;
            shared += key is null ? 0 : 2;
            if (key is null || !CanSkip(ours[index + 1], key.EntryValue))
                Compare(
                    new PathMatch(ours[index + 1], place, ours[index]),
                    left.Child(ours[index]),
                    key is null ? null : right.Child(key),
                    parents
                );
        }

        for (int index = 0; index < theirs.Length && shared < theirs.Length; index += 2)
        {
            if (Equality.FindCounterpart(left.Node, theirs[index]) is null)
                Compare(
                    new PathMatch(theirs[index + 1], place, theirs[index]),
                    null,
                    right.Child(theirs[index]),
                    parents
                );
        }
    }

    private void CompareLists(PathMatch place, PathMatch left, PathMatch right)
    {
        ListPlan plan = PlanList?.Invoke(left.Node, right.Node) ?? new ListPlan(NaturalPairs(place, left, right));
        int applied = 0;
        foreach (Pair pair in plan.Pairs)
        {
            int index =
                IsForPatch ? applied
                : pair.Right < 0 || (plan.NamesLeft && pair.Left >= 0) ? pair.Left
                : pair.Right;
            (PathMatch? one, PathMatch? other) = (
                pair.Left < 0 ? null : left.Item(pair.Left),
                pair.Right < 0 ? null : right.Item(pair.Right)
            );
            if (!pair.IsWhole || !CanSkip(one!.Node, other!.Node))
                Compare(
                    new PathMatch((other ?? one)!.Node, place, index: index),
                    one,
                    other,
                    (left.Node, right.Node),
                    plan.IsDeep
                );

            // An item whose removal or addition is ignored stays as it was.
            applied += pair.IsWhole || (pair.Right >= 0 ? !IsIgnored(other) : IsIgnored(one)) ? 1 : 0;
        }
    }

    private List<Pair> NaturalPairs(PathMatch place, PathMatch left, PathMatch right)
    {
        (IReadOnlyList<YamlNode> ours, IReadOnlyList<YamlNode> theirs) = (left.Node.Items, right.Node.Items);
        string? key = ListPairing.IdentityKey(ours, theirs);
        bool hasNames = key is not null || ResourcePairing.AppliesTo(ours, theirs);
        if (options.IgnoreOrder && !hasNames)
            return ListPairing.ByIdentity(ours, theirs, WithoutOrder, Equality.Comparer);
        List<Pair> pairs = ListPairing.Natural(ours, theirs);
        if (options.IgnoreOrder || !hasNames)
            return pairs;
        List<Pair> ordered = ListPairing.InOrder(pairs);
        if (IsForPatch || ordered.Count == pairs.Count)
            return ordered;
        Pair[] whole = [.. pairs.Where(pair => pair.IsWhole)];
        PathMatch Names(IEnumerable<YamlNode> items) =>
            new(YamlNode.CreateSequence(items.Select(item => key is null ? Label(item) : item[key])));
        found.Add(
            new YamlDifference(
                YamlDifferenceKind.Reordered,
                place,
                Names(whole.Select(pair => ours[pair.Left])),
                Names(whole.Select(pair => pair.Right).Order().Select(index => theirs[index]))
            )
            {
                OrderPath = "[*]" + (key is null ? "" : PathText.Key(key)),
            }
        );
        return pairs;
    }

    private static YamlNode Label(YamlNode item) =>
        (ResourcePairing.NameOf(item) ?? ResourcePairing.KindOf(item)) is { } name ? name : item;

    /// <summary>A copy in which every list is in an order that depends on its items alone.</summary>
    private static YamlNode WithoutOrder(YamlNode item)
    {
        if (!item.Resolve().IsCollection)
            return item;
        YamlNode copy = item.Copy();
        Aliases.Explode(copy);
        foreach (YamlNode list in copy.DescendantsAndSelf().Where(node => node.Kind == YamlNodeKind.Sequence).Reverse())
            list.ReplaceChildren([.. list.Items.OrderBy(Equality.Comparer.GetHashCode)]);
        return copy;
    }
}
