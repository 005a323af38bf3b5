using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Yamlwright.Nodes;
using Yamlwright.Paths;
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
    public static List<Pair> Natural(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right)
    {
        (Value[] ours, Value[] theirs) = (ValuesOf(left), ValuesOf(right));
        return Natural(ours, theirs, IdentityKey(ours, theirs));
    }

    public static List<Pair> Natural(Value[] left, Value[] right, string? identityKey) =>
        identityKey is null ? Documents(left, right) : ByIdentity(left, right, item => ScalarAt(item, identityKey));

    /// <summary>
    /// The first of <c>name</c>, <c>id</c> and <c>key</c> that tells apart all the items of each list.
    /// </summary>
    public static string? IdentityKey(Value[] left, Value[] right)
    {
        foreach (string key in left.Length + right.Length > 0 ? IdentityKeys : [])
        {
            if (AreDistinct(left, key) && AreDistinct(right, key))
                return key;
        }

        return null;
    }

    public static string? IdentityKey(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode>? right = null) =>
        IdentityKey(ValuesOf(left), ValuesOf(right ?? []));

    public static string? ScalarAt(Value item, string key) =>
        item.Exists && item.Find(key) is { Exists: true } value && value.Resolve() is { IsCollection: false } scalar
            ? scalar.Text
            : null;

    public static Value[] ValuesOf(IReadOnlyList<YamlNode> nodes) => [.. nodes.Select(node => (Value)node)];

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
    public static List<Pair> ByIdentity<TItem, TKey>(
        IReadOnlyList<TItem> left,
        IReadOnlyList<TItem> right,
        Func<TItem, TKey?> identify,
        IEqualityComparer<TKey>? comparer = null
    )
        where TKey : notnull
    {
        // The right's items of one identity form a chain, from the first that is still free. A link is an index plus
        // one, so that 0 ends it.
        var firstFree = new Dictionary<TKey, int>(right.Count, comparer);
        int[] links = new int[right.Count];
        for (int index = right.Count - 1; index >= 0; index--)
        {
            if (identify(right[index]) is not { } identity)
                continue;
            ref int first = ref CollectionsMarshal.GetValueRefOrAddDefault(firstFree, identity, out _);
            (links[index], first) = (first, index + 1);
        }

        bool[] isTaken = new bool[right.Count];
        int TakePartner(TKey identity)
        {
            ref int first = ref CollectionsMarshal.GetValueRefOrNullRef(firstFree, identity);
            if (Unsafe.IsNullRef(ref first) || first == 0)
                return -1;
            int partner = first - 1;
            (first, isTaken[partner]) = (links[partner], true);
            return partner;
        }

        var pairs = new List<Pair>(left.Count);
        for (int index = 0; index < left.Count; index++)
            pairs.Add(new Pair(index, identify(left[index]) is { } identity ? TakePartner(identity) : -1));
        pairs.AddRange(Enumerable.Range(0, right.Count).Where(index => !isTaken[index]).Select(at => new Pair(-1, at)));
        return pairs;
    }

    public static List<Pair> ByValue(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        ByIdentity(left, right, item => item, Equality.Comparer);

    /// <summary>Kubernetes objects by kind, namespace and name; others by the longest common run.</summary>
    public static List<Pair> Documents(Value[] left, Value[] right) =>
        left.Length == 1 && right.Length == 1 ? [new Pair(0, 0)]
        : ResourcePairing.AppliesTo(left, right) ? ResourcePairing.Match(left, right)
        : ByCommonRun(left, right);

    public static List<Pair> Documents(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        Documents(ValuesOf(left), ValuesOf(right));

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

    private static bool AreDistinct(Value[] items, string key)
    {
        HashSet<string>? seen = null;
        foreach (Value item in items)
        {
            if (ScalarAt(item, key) is not { } identity || !(seen ??= []).Add(identity))
                return false;
        }

        return true;
    }

    // Where the lists differ, items are still paired, so that an edited item is a change and not a removal and an
    // addition.
    private static List<Pair> ByCommonRun(Value[] left, Value[] right)
    {
        int same = 0;
        while (same < Math.Min(left.Length, right.Length) && Equality.HaveSameText(left[same], right[same]))
            same++;
        List<Hunk> hunks =
            left.Length - same <= 1 && right.Length == left.Length
                ? []
                : SequenceDiff.Compare(left.Skip(same), right.Skip(same), SameData.Comparer);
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

        PairEqualItems(left.Length);
        return pairs;
    }
}
