namespace Yamlwright.Text;

/// <summary>
/// A stretch in which two sequences differ: <c>Left</c> in the first is replaced by <c>Right</c> in the second.
/// </summary>
internal readonly record struct Hunk(int LeftStart, int LeftEnd, int RightStart, int RightEnd);

/// <summary>
/// Finds what two sequences have in common. Myers' algorithm gives the longest common run where they differ in few
/// places. Beyond that, items that occur once in both split the work, which keeps the time near linear.
/// </summary>
internal sealed class SequenceDiff
{
    private const int MostEdits = 1000;

    private readonly int[] left;
    private readonly int[] right;
    private readonly List<Hunk> hunks = [];

    private SequenceDiff(int[] left, int[] right) => (this.left, this.right) = (left, right);

    public static List<Hunk> Compare<T>(
        IEnumerable<T> left,
        IEnumerable<T> right,
        IEqualityComparer<T>? comparer = null
    )
        where T : notnull
    {
        var numbers = new Dictionary<T, int>(comparer);
        int Number(T item) => numbers.TryGetValue(item, out int known) ? known : numbers[item] = numbers.Count;
        var diff = new SequenceDiff([.. left.Select(Number)], [.. right.Select(Number)]);
        diff.Solve(new Hunk(0, diff.left.Length, 0, diff.right.Length), maySplit: true);
        return diff.hunks;
    }

    /// <summary>The indexes of a longest rising run of the values.</summary>
    public static List<int> LongestRising(IReadOnlyList<int> values)
    {
        List<int> ends = [],
            endValues = [];
        int[] previous = new int[values.Count];
        for (int index = 0; index < values.Count; index++)
        {
            int length = endValues.BinarySearch(values[index]) is var found && found < 0 ? ~found : found;
            previous[index] = length > 0 ? ends[length - 1] : -1;
            if (length == ends.Count)
            {
                ends.Add(0);
                endValues.Add(0);
            }

            (ends[length], endValues[length]) = (index, values[index]);
        }

        for (int length = ends.Count - 1; length > 0; length--)
            ends[length - 1] = previous[ends[length]];
        return ends;
    }

    private void Solve(Hunk range, bool maySplit)
    {
        int prefix = left.AsSpan(range.LeftStart..range.LeftEnd)
            .CommonPrefixLength(right.AsSpan(range.RightStart..range.RightEnd));
        range = range with { LeftStart = range.LeftStart + prefix, RightStart = range.RightStart + prefix };
        while (
            range.LeftEnd > range.LeftStart
            && range.RightEnd > range.RightStart
            && left[range.LeftEnd - 1] == right[range.RightEnd - 1]
        )
            range = range with { LeftEnd = range.LeftEnd - 1, RightEnd = range.RightEnd - 1 };
        if (range.LeftStart == range.LeftEnd || range.RightStart == range.RightEnd)
            Add(range);
        else if (!TryShortest(range) && !(maySplit && TrySplit(range)))
            Add(range);
    }

    private void Add(Hunk hunk)
    {
        if (hunks.Count > 0 && hunks[^1].LeftEnd == hunk.LeftStart && hunks[^1].RightEnd == hunk.RightStart)
            hunks[^1] = hunks[^1] with { LeftEnd = hunk.LeftEnd, RightEnd = hunk.RightEnd };
        else if (hunk.LeftStart < hunk.LeftEnd || hunk.RightStart < hunk.RightEnd)
            hunks.Add(hunk);
    }

    private bool TrySplit(Hunk range)
    {
        Dictionary<int, int> inLeft = Unique(left, range.LeftStart, range.LeftEnd),
            inRight = Unique(right, range.RightStart, range.RightEnd);
        int[] shared =
        [
            .. inLeft
                .Where(item => item.Value >= 0 && inRight.GetValueOrDefault(item.Key, -1) >= 0)
                .Select(item => item.Value)
                .Order(),
        ];
        foreach (
            int anchor in LongestRising([.. shared.Select(index => inRight[left[index]])])
                .Select(index => shared[index])
        )
        {
            Solve(range with { LeftEnd = anchor, RightEnd = inRight[left[anchor]] }, maySplit: false);
            range = range with { LeftStart = anchor + 1, RightStart = inRight[left[anchor]] + 1 };
        }

        if (shared.Length > 0)
            Solve(range, maySplit: false);
        return shared.Length > 0;
    }

    // Maps each item to its index, or to -1 if it occurs more than once.
    private static Dictionary<int, int> Unique(int[] items, int start, int end)
    {
        var places = new Dictionary<int, int>();
        for (int index = start; index < end; index++)
            places[items[index]] = places.ContainsKey(items[index]) ? -1 : index;
        return places;
    }

    // rounds[edits][step] is how far into the left side one gets with that many edits, "step" of them deletions.
    private bool TryShortest(Hunk range)
    {
        ReadOnlySpan<int> one = left.AsSpan(range.LeftStart..range.LeftEnd),
            other = right.AsSpan(range.RightStart..range.RightEnd);
        var rounds = new List<int[]>();
        for (int edits = 0; edits <= MostEdits; edits++)
        {
            rounds.Add(new int[edits + 1]);
            for (int step = 0; step <= edits; step++)
            {
                int x =
                    edits == 0 ? 0
                    : IsInsertion(rounds[edits - 1], step) ? rounds[edits - 1][step]
                    : rounds[edits - 1][step - 1] + 1;
                int y = x - ((2 * step) - edits);
                int run = x <= one.Length && y <= other.Length ? one[x..].CommonPrefixLength(other[y..]) : 0;
                rounds[edits][step] = x + run;
                if (x + run == one.Length && y + run == other.Length)
                {
                    AddPath(rounds, step, range);
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsInsertion(int[] previous, int step) =>
        step == 0 || (step < previous.Length && previous[step - 1] < previous[step]);

    private void AddPath(List<int[]> rounds, int step, Hunk range)
    {
        var edits = new Stack<Hunk>();
        for (int round = rounds.Count - 2; round >= 0; round--)
        {
            int inserted = IsInsertion(rounds[round], step) ? 1 : 0;
            step -= 1 - inserted;
            int x = range.LeftStart + rounds[round][step],
                y = range.RightStart + rounds[round][step] - ((2 * step) - round);
            edits.Push(new Hunk(x, x + 1 - inserted, y, y + inserted));
        }

        foreach (Hunk edit in edits)
            Add(edit);
    }
}
