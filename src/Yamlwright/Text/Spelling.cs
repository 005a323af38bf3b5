namespace Yamlwright.Text;

/// <summary>Finds the name that a person most likely meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;

    public static string? Nearest(string wanted, IEnumerable<string> names) =>
        names.MinBy(name => IsShortFor(Clip(wanted), Clip(name)) ? 1 : Distance(Clip(wanted), Clip(name)));

    private static bool IsShortFor(string start, string name) =>
        start.Trim('-').Length >= 3 && name != start && name.StartsWith(start, StringComparison.Ordinal);

    private static string Clip(string name) => name[..Math.Min(name.Length, LongestCompared)].ToUpperInvariant();

    // Edit distance in which swapping two neighbours, the commonest slip, counts as one edit.
    private static int Distance(string left, string right)
    {
        int width = right.Length + 1;
        Span<int> cost = stackalloc int[(left.Length + 1) * width];
        for (int row = 0; row <= left.Length; row++)
        {
            for (int column = 0; column < width; column++)
            {
                int here = (row * width) + column;
                if (row == 0 || column == 0)
                {
                    cost[here] = row + column;
                    continue;
                }

                int replace = cost[here - width - 1] + (left[row - 1] == right[column - 1] ? 0 : 1);
                cost[here] = Math.Min(replace, Math.Min(cost[here - width], cost[here - 1]) + 1);
                if (row > 1 && column > 1 && left[row - 1] == right[column - 2] && left[row - 2] == right[column - 1])
                    cost[here] = Math.Min(cost[here], cost[here - (2 * width) - 2] + 1);
            }
        }

        return cost[^1];
    }
}
