namespace Yamlwright.Text;

/// <summary>Line differences in the form that <c>patch</c> and <c>git apply</c> read.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    /// <summary>Splits a text into lines that keep their line breaks.</summary>
    public static List<string> SplitLines(string text)
    {
        var lines = new List<string>();
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = text.IndexOf('\n', start) is >= 0 and int found ? found + 1 : text.Length;
            lines.Add(text[start..end]);
        }

        return lines;
    }

    /// <summary>The hunks, a line at a time without its last line feed.</summary>
    public static IEnumerable<string> Between(string before, string after)
    {
        List<string> left = SplitLines(before),
            right = SplitLines(after);
        List<Hunk> hunks = SequenceDiff.Compare(left, right);
        for (int first = 0, last; first < hunks.Count; first = last + 1)
        {
            last = first;
            while (last + 1 < hunks.Count && hunks[last + 1].LeftStart - hunks[last].LeftEnd <= 2 * Context)
                last++;
            foreach (string line in Group(left, right, hunks[first..(last + 1)]))
                yield return line;
        }
    }

    private static List<string> Group(List<string> left, List<string> right, List<Hunk> hunks)
    {
        int above = Math.Min(Context, hunks[0].LeftStart),
            below = Math.Min(Context, left.Count - hunks[^1].LeftEnd),
            done = hunks[0].LeftStart - above;
        List<string> lines =
        [
            $"@@ -{Span(done, hunks[^1].LeftEnd + below)} +{Span(hunks[0].RightStart - above, hunks[^1].RightEnd + below)} @@",
        ];
        foreach (Hunk hunk in hunks)
        {
            lines.AddRange(Marked(' ', left[done..hunk.LeftStart]));
            lines.AddRange(Marked('-', left[hunk.LeftStart..hunk.LeftEnd]));
            lines.AddRange(Marked('+', right[hunk.RightStart..hunk.RightEnd]));
            done = hunk.LeftEnd;
        }

        lines.AddRange(Marked(' ', left[done..(done + below)]));
        return lines;
    }

    private static string Span(int start, int end) => $"{(end > start ? start + 1 : start)},{end - start}";

    private static IEnumerable<string> Marked(char mark, List<string> lines) =>
        lines.SelectMany(line =>
            line.EndsWith('\n') ? [mark + line[..^1]] : (string[])[mark + line, @"\ No newline at end of file"]
        );
}
