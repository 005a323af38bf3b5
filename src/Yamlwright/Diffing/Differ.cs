using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Diffing;

/// <summary>How two lists are to be compared.</summary>
/// <param name="Pairs">Which item is which.</param>
/// <param name="IsDeep">Whether paired items are compared part by part, or as wholes.</param>
/// <param name="NamesLeft">Whether a pair's path has the left item's index.</param>
internal sealed record ListPlan(List<Pair> Pairs, bool IsDeep = true, bool NamesLeft = false);

/// <summary>
/// The one walk that compares two trees. Front ends differ in how they pair items and in what they print. It reads
/// rows, so what it finds is good until either tree is edited.
/// </summary>
internal sealed class Differ(YamlDiffOptions options)
{
    private readonly List<YamlDifference> found = [];
    private ILookup<YamlNode, string>? ignored;
    private int depth;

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
                .Ignore.SelectMany(path => path.Read(left).Concat(path.Read(right)))
                .SelectMany(match => match.Placed())
                .ToLookup(match => match.Node, match => match.Path);
        PathMatch top = PathMatch.ForReading(right);
        Compare(top, PathMatch.ForReading(left), top, parents: default);
        return found;
    }

    private void Compare(
        PathMatch place,
        PathMatch? left,
        PathMatch? right,
        (Value Left, Value Right) parents,
        bool isDeep = true
    )
    {
        void Report(YamlDifferenceKind kind, bool isSame = false) =>
            found.Add(
                new YamlDifference(kind, place, left, right)
                {
                    Parents = (parents.Left.Node, parents.Right.Node),
                    IsSame = isSame,
                }
            );

        if (IsIgnored(left) || IsIgnored(right))
            return;
        if (left is null || right is null)
            Report(left is null ? YamlDifferenceKind.Added : YamlDifferenceKind.Removed);
        else if (ReplacesShared && IsShared(left.Value))
            Report(YamlDifferenceKind.Changed);
        else if (isDeep && AreLikeCollections(left, right))
            CompareCollections(place, left, right);
        else if (!AreSame(left.Value.Resolve(), right.Value.Resolve()))
            Report(YamlDifferenceKind.Changed);
        else if (ReportsSame)
            Report(YamlDifferenceKind.Changed, isSame: true);
    }

    private static bool IsShared(Value value) =>
        value.Kind == YamlNodeKind.Alias || MergeKeys.WrittenSources(value).Length > 0;

    private static bool AreLikeCollections(PathMatch left, PathMatch right)
    {
        (Value one, Value other) = (left.Value.Resolve(), right.Value.Resolve());
        return one.IsCollection
            && one.Kind == other.Kind
            && left.IsSet == right.IsSet
            && Equality.HaveSameTag(one, other);
    }

    private bool AreSame(Value one, Value other) =>
        Equality.AreEqual(one, other) || (Reveal is not null && Equality.AreEqual(Reveal(one.Node), Reveal(other.Node)));

    private void CompareCollections(PathMatch place, PathMatch left, PathMatch right)
    {
        Text.Limits.CheckDepth(depth++);
        if (left.IsMapping)
            CompareMappings(place, left, right);
        else
            CompareLists(place, left, right);
        depth--;
    }

    // What is ignored has been given its node.
    private bool IsIgnored(PathMatch? match) =>
        ignored is not null
        && match?.Value.MadeNode is { } node
        && ignored.Contains(node)
        && ignored[node].Contains(match.Path);

    private bool CanSkip(Value left, Value right) => !ReportsSame && Equality.HaveSameText(left, right);

    private void CompareMappings(PathMatch place, PathMatch left, PathMatch right)
    {
        (Value, Value) parents = (left.Value, right.Value);
        Value.EntryWalk theirs = right.Value.Entries;
        bool isInStep = true;
        foreach (Entry ours in left.Value.Entries)
        {
            bool isBeside = theirs.MoveNext() && Equality.HaveSameText(ours.Key, theirs.Current.Key);
            Entry other = isBeside ? theirs.Current : Equality.FindEntryLike(right.Value, ours.Key);
            isInStep &= isBeside;
            if (!other.Exists || !CanSkip(ours.Value, other.Value))
                Compare(At(place, ours), left.Child(ours), other.Exists ? right.Child(other) : null, parents);
        }

        // While the keys went in step, only those after them can be new.
        foreach (Entry entry in isInStep ? theirs : right.Value.Entries)
        {
            if (!Equality.FindEntryLike(left.Value, entry.Key).Exists)
                Compare(At(place, entry), null, right.Child(entry), parents);
        }
    }

    private static PathMatch At(PathMatch place, Entry entry) => new(entry.Value, place, entry.Key);

    private void CompareLists(PathMatch place, PathMatch left, PathMatch right)
    {
        Value[] ours = left.Value.EffectiveChildren.ToArray(),
            theirs = right.Value.EffectiveChildren.ToArray();
        ListPlan plan = PlanList?.Invoke(left.Node, right.Node) ?? new ListPlan(NaturalPairs(place, ours, theirs));
        int applied = 0;
        foreach (Pair pair in plan.Pairs)
        {
            if (pair.IsWhole && CanSkip(ours[pair.Left], theirs[pair.Right]))
            {
                applied++;
                continue;
            }

            bool namesLeft = pair.Right < 0 || (plan.NamesLeft && pair.Left >= 0);
            int index = namesLeft ? pair.Left : pair.Right;
            PathMatch? one = ItemOf(left, ours, pair.Left),
                other = ItemOf(right, theirs, pair.Right);
            var item = new PathMatch((other ?? one)!.Value, place, index: IsForPatch ? applied : index);
            Compare(item, one, other, (left.Value, right.Value), plan.IsDeep);

            // An item whose removal or addition is ignored stays as it was.
            applied += pair.IsWhole || (pair.Right >= 0 ? !IsIgnored(other) : IsIgnored(one)) ? 1 : 0;
        }
    }

    private static PathMatch? ItemOf(PathMatch list, Value[] items, int index) =>
        index < 0 ? null : new PathMatch(items[index], list, index: index);

    private List<Pair> NaturalPairs(PathMatch place, Value[] ours, Value[] theirs)
    {
        string? key = ListPairing.IdentityKey(ours, theirs);
        bool hasNames = key is not null || ResourcePairing.AppliesTo(ours, theirs);
        if (options.IgnoreOrder && !hasNames)
            return ListPairing.ByIdentity(ours, theirs, item => item, AnyOrder.Comparer);
        List<Pair> pairs = ListPairing.Natural(ours, theirs, key);
        if (options.IgnoreOrder || !hasNames)
            return pairs;
        List<Pair> ordered = ListPairing.InOrder(pairs);
        if (IsForPatch || ordered.Count == pairs.Count)
            return ordered;
        Pair[] whole = [.. pairs.Where(pair => pair.IsWhole)];
        PathMatch Names(IEnumerable<Value> items) =>
            new(YamlNode.CreateSequence(items.Select(item => key is null ? Label(item) : item.Find(key).Copy())));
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

    private static YamlNode Label(Value item) =>
        (ResourcePairing.NameOf(item) ?? ResourcePairing.KindOf(item)) is { } name ? name : item.Copy();
}
