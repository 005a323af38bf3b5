using Yamlwright.Nodes;

namespace Yamlwright.Diffing;

/// <summary>Finds which of several new items an old one has become, where no name tells.</summary>
internal static class Resemblance
{
    // Each old item is compared with each new one.
    private const int MostCompared = 2500;

    /// <summary>
    /// Pairs each item of the shorter run with one of the longer, in order, so that the pairs share the most entries.
    /// Where that does not decide, items go in turn.
    /// </summary>
    public static List<Pair> Match(Value[] left, Value[] right)
    {
        if (left.Length == right.Length || (long)left.Length * right.Length is 0 or > MostCompared)
            return ListPairing.ByPosition(left.Length, right.Length);
        if (left.Length > right.Length)
            return Match(right, left).ConvertAll(pair => new Pair(pair.Right, pair.Left));
        int[][] best = BestTotals(left, right);
        var pairs = new List<Pair>();
        for (int next = 0, index = 0; index < right.Length; index++)
        {
            bool isPartner =
                next < left.Length
                && best[next][index] == SharedEntries(left[next], right[index]) + best[next + 1][index + 1];
            pairs.Add(new Pair(isPartner ? next++ : -1, index));
        }

        return pairs;
    }

    // For each two starting points, the most entries that the rest can share. Negative if too few items are left.
    private static int[][] BestTotals(Value[] shorter, Value[] longer)
    {
        int[][] best = [.. Enumerable.Range(0, shorter.Length + 1).Select(_ => new int[longer.Length + 1])];
        for (int row = shorter.Length - 1; row >= 0; row--)
        {
            best[row][longer.Length] = int.MinValue;
            for (int column = longer.Length - 1; column >= 0; column--)
                best[row][column] = Math.Max(
                    best[row][column + 1],
                    SharedEntries(shorter[row], longer[column]) + best[row + 1][column + 1]
                );
        }

        return best;
    }

    // An entry counts once for its key, and once more if its value is the same too.
    private static int SharedEntries(Value one, Value other)
    {
        int shared = 0;
        foreach (Entry entry in other.ValueKind == YamlValueKind.Mapping ? one.Entries : default)
        {
            if (Equality.FindEntryLike(other, entry.Key) is { Exists: true } counterpart)
                shared += Equality.AreEqual(entry.Value, counterpart.Value) ? 2 : 1;
        }

        return shared;
    }
}
