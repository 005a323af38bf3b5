using Yamlwright.Diffing;
using Yamlwright.Nodes;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>One entry or item as the three sides have it, by index. -1 is absent.</summary>
internal sealed record Triple(int Original, int Ours, int Theirs);

/// <summary>
/// Decides which children of three collections are the same child, and in what order the result has them.
/// </summary>
internal static class Alignment
{
    public delegate List<Pair> Pairing(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right);

    /// <summary>Pairs a mapping's values by their keys.</summary>
    public static List<Pair> ByKey(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        ListPairing.ByIdentity(left, right, value => value.Key, Equality.Comparer);

    /// <summary>
    /// Returns null if both sides have reordered a list differently, or have added runs that overlap.
    /// </summary>
    public static List<Triple>? Align(
        IReadOnlyList<YamlNode> original,
        IReadOnlyList<YamlNode> ours,
        IReadOnlyList<YamlNode> theirs,
        Pairing pair,
        bool orderCounts
    )
    {
        List<Pair> PairWith(IReadOnlyList<YamlNode> side) =>
            orderCounts ? Successors.Join(pair(original, side), original, side) : pair(original, side);
        List<Pair> toOurs = PairWith(ours),
            toTheirs = PairWith(theirs);
        Dictionary<int, int> inOurs = Index(toOurs),
            inTheirs = Index(toTheirs);
        List<Triple> all =
        [
            .. Enumerable.Range(0, original.Count).Select(index => new Triple(index, inOurs[index], inTheirs[index])),
        ];
        Triple[] kept = [.. all.Where(child => child.Ours >= 0 && child.Theirs >= 0)];
        bool weReordered = !kept.OrderBy(child => child.Ours).SequenceEqual(kept),
            theyReordered = !kept.OrderBy(child => child.Theirs).SequenceEqual(kept);
        if (
            orderCounts
            && weReordered
            && theyReordered
            && !kept.OrderBy(child => child.Ours).SequenceEqual(kept.OrderBy(child => child.Theirs))
        )
            return null;
        Triple[] additions = [.. Additions(Added(toOurs), Added(toTheirs), ours, theirs, orderCounts ? null : pair)];
        if (orderCounts && ShareAPart(additions, ours))
            return null;
        all.AddRange(additions);
        return theyReordered && !weReordered
            ? Weave(all, child => child.Theirs, child => child.Ours)
            : Weave(all, child => child.Ours, child => child.Theirs);
    }

    private static Dictionary<int, int> Index(List<Pair> pairs) =>
        pairs.Where(pair => pair.Left >= 0).ToDictionary(pair => pair.Left, pair => pair.Right);

    private static int[] Added(List<Pair> pairs) => [.. pairs.Where(pair => pair.Left < 0).Select(pair => pair.Right)];

    /// <summary>
    /// What both sides have added is one child if it has the same key, the same identity or the same data.
    /// </summary>
    private static IEnumerable<Triple> Additions(
        int[] ourIndexes,
        int[] theirIndexes,
        IReadOnlyList<YamlNode> ours,
        IReadOnlyList<YamlNode> theirs,
        Pairing? byKey
    )
    {
        (YamlNode[] left, YamlNode[] right) = (
            [.. ourIndexes.Select(index => ours[index])],
            [.. theirIndexes.Select(index => theirs[index])]
        );
        List<Pair> pairs = byKey?.Invoke(left, right)
            ?? (
                ResourcePairing.AppliesTo(left, right) ? ResourcePairing.MatchCertain(left, right)
                : ListPairing.IdentityKey(ours, theirs) is not null ? ListPairing.Natural(left, right)
                : ListPairing.ByValue(left, right)
            );
        return pairs
            .Select(pair => pair.Among(ourIndexes, theirIndexes))
            .Select(pair => new Triple(-1, pair.Left, pair.Right));
    }

    /// <summary>
    /// Whether both sides have added one scalar beside different ones, as in <c>--set a</c> and <c>--set b</c>. Keeping
    /// it once would break a run.
    /// </summary>
    private static bool ShareAPart(Triple[] additions, IReadOnlyList<YamlNode> ours)
    {
        HashSet<int> onlyOurs = [.. additions.Where(child => child.Theirs < 0).Select(child => child.Ours)];
        HashSet<int> onlyTheirs = [.. additions.Where(child => child.Ours < 0).Select(child => child.Theirs)];
        return additions.Any(child =>
            child is { Ours: >= 0, Theirs: >= 0 }
            && !ours[child.Ours].IsCollection
            && onlyOurs.Overlaps([child.Ours - 1, child.Ours + 1])
            && onlyTheirs.Overlaps([child.Theirs - 1, child.Theirs + 1])
        );
    }

    /// <summary>
    /// Takes one side's order. Each run of children that it lacks goes where the other side has it: in the place of an
    /// old child that the run replaces, else before the child that follows it. <paramref name="all"/> starts with the
    /// old children.
    /// </summary>
    private static List<Triple> Weave(List<Triple> all, Func<Triple, int> leading, Func<Triple, int> following)
    {
        var before = new Dictionary<Triple, List<Triple>>();
        List<Triple> waiting = [];
        int nextOld = 0;
        foreach (Triple child in all.Where(child => following(child) >= 0).OrderBy(following))
        {
            if (leading(child) >= 0)
            {
                if (waiting.Count > 0)
                    (before[child], waiting) = (waiting, []);
            }
            else if (
                child.Original < 0
                && all.ElementAtOrDefault(nextOld) is { Original: >= 0 } replaced
                && following(replaced) < 0
                && leading(replaced) >= 0
            )
            {
                before.TryAdd(replaced, []);
                before[replaced].Add(child);
            }
            else
            {
                waiting.Add(child);
            }

            nextOld = child.Original < 0 ? nextOld : child.Original + 1;
        }

        return
        [
            .. all.Where(child => leading(child) >= 0)
                .OrderBy(leading)
                .SelectMany(child => (before.GetValueOrDefault(child) ?? []).Append(child)),
            .. waiting,
        ];
    }
}
