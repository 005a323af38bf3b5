using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Diffing;

/// <summary>An item of the left list and its counterpart in the right, by index. -1 is none.</summary>
internal readonly record struct Pair(int Left, int Right)
{
    public bool IsWhole => Left >= 0 && Right >= 0;

    /// <summary>Turns a pair from parts of two lists into one from the whole lists, given the parts' indexes.</summary>
    public Pair Among(int[] lefts, int[] rights) => new(Left < 0 ? -1 : lefts[Left], Right < 0 ? -1 : rights[Right]);
}

/// <summary>The ways to decide which item of one list is which item of another. Each lists every item once.</summary>
internal static class ListPairing
{
    private static readonly string[] IdentityKeys = ["name", "id", "key"];

    /// <summary>By an identity key if the items have one, else as documents are.</summary>
    public static List<Pair> Natural(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        IdentityKey(left, right) is { } key ? ByIdentity(left, right, item => item[key].Text) : Documents(left, right);

    /// <summary>
    /// The first of <c>name</c>, <c>id</c> and <c>key</c> that tells apart all the items of each list.
    /// </summary>
    public static string? IdentityKey(params IReadOnlyList<YamlNode>[] lists) =>
        Array.Find(IdentityKeys, key =>
            lists.Any(list => list.Count > 0) && lists.All(list => AreDistinct(list, item => ScalarAt(item, key)))
        );

    public static string? ScalarAt(YamlNode? item, string key) =>
        item?.Find(key) is { } value && !value.Resolve().IsCollection ? value.Text : null;

    public static List<Pair> ByPosition(int left, int right) =>
        [
            .. Enumerable
                .Range(0, Math.Max(left, right))
                .Select(index => new Pair(index < left ? index : -1, index < right ? index : -1)),
        ];

    /// <summary>
    /// Pairs items with the same identity, wherever they stand. The left's order comes first, then the right's
    /// leftovers.
    /// </summary>
    public static List<Pair> ByIdentity<TKey>(
        IReadOnlyList<YamlNode> left,
        IReadOnlyList<YamlNode> right,
        Func<YamlNode, TKey?> identify,
        IEqualityComparer<TKey>? comparer = null
    )
        where TKey : class
    {
        var waiting = new Dictionary<TKey, Queue<int>>(comparer);
        foreach ((int index, TKey? identity) in right.Select(identify).Index().Where(item => item.Item is not null))
        {
            waiting.TryAdd(identity!, new Queue<int>(1));
            waiting[identity!].Enqueue(index);
        }

        int TakePartner(YamlNode item) =>
            identify(item) is { } identity
            && waiting.TryGetValue(identity, out Queue<int>? same)
            && same.TryDequeue(out int found)
                ? found
                : -1;

        List<Pair> pairs = [.. left.Select((item, index) => new Pair(index, TakePartner(item)))];
        IEnumerable<int> unpaired = Enumerable.Range(0, right.Count).Except(pairs.Select(pair => pair.Right));
        return [.. pairs, .. unpaired.Select(index => new Pair(-1, index))];
    }

    public static List<Pair> ByValue(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        ByIdentity(left, right, item => item, Equality.Comparer);

    /// <summary>Kubernetes objects by kind, namespace and name; others by the longest common run.</summary>
    public static List<Pair> Documents(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        left.Count == 1 && right.Count == 1 ? ByPosition(1, 1)
        : ResourcePairing.AppliesTo(left, right) ? ResourcePairing.Match(left, right)
        : ByCommonRun(left, right);

    /// <summary>
    /// Splits the fewest pairs that must be split for both sides to be in order, and lists all in that order.
    /// </summary>
    public static List<Pair> InOrder(List<Pair> pairs)
    {
        Pair[] whole = [.. pairs.Where(pair => pair.IsWhole)];
        var ordered = new List<Pair>();
        var next = new Pair(0, 0);
        var end = new Pair(pairs.Count(pair => pair.Left >= 0), pairs.Count(pair => pair.Right >= 0));
        foreach (
            Pair kept in SequenceDiff
                .LongestRising([.. whole.Select(pair => pair.Right)])
                .Select(index => whole[index])
                .Append(end)
        )
        {
            ordered.AddRange(Enumerable.Range(next.Left, kept.Left - next.Left).Select(index => new Pair(index, -1)));
            ordered.AddRange(
                Enumerable.Range(next.Right, kept.Right - next.Right).Select(index => new Pair(-1, index))
            );
            ordered.Add(kept);
            next = new Pair(kept.Left + 1, kept.Right + 1);
        }

        return ordered[..^1];
    }

    private static bool AreDistinct(IReadOnlyList<YamlNode> items, Func<YamlNode, string?> identify)
    {
        var seen = new HashSet<string>();
        return items.All(item => identify(item) is { } identity && seen.Add(identity));
    }

    // Where the lists differ, items are still paired, so that an edited item is a change and not a removal and an
    // addition.
    private static List<Pair> ByCommonRun(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right)
    {
        int same = left.Zip(right).TakeWhile(pair => Equality.HaveSameText(pair.First, pair.Second)).Count();
        List<Hunk> hunks =
            left.Count - same <= 1 && right.Count == left.Count
                ? []
                : SequenceDiff.Compare(left.Skip(same), right.Skip(same), Equality.Comparer);
        var pairs = new List<Pair>();
        var next = new Pair(0, 0);
        void PairEqualItems(int end) =>
            pairs.AddRange(
                Enumerable.Range(0, end - next.Left).Select(step => new Pair(next.Left + step, next.Right + step))
            );
        foreach (Hunk hunk in hunks)
        {
            PairEqualItems(hunk.LeftStart + same);
            int[] lefts = [.. Enumerable.Range(hunk.LeftStart + same, hunk.LeftEnd - hunk.LeftStart)],
                rights = [.. Enumerable.Range(hunk.RightStart + same, hunk.RightEnd - hunk.RightStart)];
            pairs.AddRange(
                Resemblance
                    .Match([.. lefts.Select(index => left[index])], [.. rights.Select(index => right[index])])
                    .Select(pair => pair.Among(lefts, rights))
            );
            next = new Pair(hunk.LeftEnd + same, hunk.RightEnd + same);
        }

        PairEqualItems(left.Count);
        return pairs;
    }
}
