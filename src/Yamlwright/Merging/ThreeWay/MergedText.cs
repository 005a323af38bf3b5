using Yamlwright.Text;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>The result of a three-way merge: lines that are settled, and conflicts between ours and theirs.</summary>
internal sealed class MergedText
{
    // A settled part is one in which both sides are the same.
    private readonly List<(string Ours, string Theirs)> parts = [];

    public bool HasConflict => parts.Exists(part => part.Ours != part.Theirs);

    /// <summary>The side that changed, or null if both did, differently.</summary>
    public static string? Pick(string? original, string ours, string theirs) =>
        ours == theirs || theirs == original ? ours
        : ours == original ? theirs
        : null;

    /// <summary>Merges by lines. Changes on neighbouring lines clash only if it is to be done as git does.</summary>
    public static MergedText OfLines(string original, string ours, string theirs, bool likeGit = false)
    {
        var merged = new MergedText();
        if (Pick(original, ours, theirs) is { } settled)
            return merged.Add(settled);
        List<string>[] lines =
        [
            UnifiedDiff.SplitLines(ours),
            UnifiedDiff.SplitLines(theirs),
            UnifiedDiff.SplitLines(original),
        ];
        var hunks = new Queue<(int Side, Hunk Hunk)>(
            Enumerable
                .Range(0, 2)
                .SelectMany(side => LineChanges.Between(lines[2], lines[side]).Select(hunk => (side, hunk)))
                .OrderBy(change => (change.hunk.LeftStart, change.hunk.LeftEnd))
        );
        int done = 0;
        for (int[] growth = [0, 0]; hunks.TryPeek(out (int Side, Hunk Hunk) first);)
        {
            (int start, int end, int[] before) = (first.Hunk.LeftStart, first.Hunk.LeftEnd, (int[])[.. growth]);
            while (
                hunks.TryPeek(out (int Side, Hunk Hunk) next)
                && (next.Hunk.LeftStart < end + (likeGit ? 1 : 0) || next.Hunk.LeftEnd == start || next == first)
            )
                (end, growth[next.Side]) = (
                    Math.Max(end, next.Hunk.LeftEnd),
                    hunks.Dequeue().Hunk.RightEnd - next.Hunk.LeftEnd
                );
            string Side(int side) => string.Concat(lines[side][(start + before[side])..(end + growth[side])]);
            merged.Add(string.Concat(lines[2][done..start])).Add(string.Concat(lines[2][start..end]), Side(0), Side(1));
            done = end;
        }

        return merged.Add(string.Concat(lines[2][done..]));
    }

    /// <summary>Makes a conflict of every place where two texts differ.</summary>
    public static MergedText OfDifferences(string ours, string theirs)
    {
        (List<string> left, List<string> right, var merged, int done) = (
            UnifiedDiff.SplitLines(ours),
            UnifiedDiff.SplitLines(theirs),
            new MergedText(),
            0
        );
        foreach (Hunk hunk in SequenceDiff.Compare(left, right))
        {
            merged
                .Add(string.Concat(left[done..hunk.LeftStart]))
                .AddConflict(
                    string.Concat(left[hunk.LeftStart..hunk.LeftEnd]),
                    string.Concat(right[hunk.RightStart..hunk.RightEnd])
                );
            done = hunk.LeftEnd;
        }

        return merged.Add(string.Concat(left[done..]));
    }

    public MergedText Add(string settled) => AddConflict(settled, settled);

    public MergedText Add(string? original, string ours, string theirs) =>
        Pick(original, ours, theirs) is { } settled ? Add(settled) : AddConflict(ours, theirs);

    public MergedText Add(MergedText more)
    {
        parts.AddRange(more.parts);
        return this;
    }

    public MergedText AddConflict(string ours, string theirs)
    {
        if (ours.Length + theirs.Length > 0)
            parts.Add((ours, theirs));
        return this;
    }

    /// <summary>
    /// Puts a dash, with the spaces round it, in place of the first line's indent, or above that line if it cannot.
    /// </summary>
    public MergedText AfterDash(string dash, string lineBreak)
    {
        bool Fits(string text) =>
            text.Length > dash.Length
            && text.AsSpan(0, dash.Length).IsWhiteSpace()
            && text[dash.Length] is not (' ' or '#' or '\r' or '\n')
            && !text.AsSpan(0, dash.Length).Contains('\n');
        if (parts is [var first, ..] && Fits(first.Ours) && Fits(first.Theirs))
            parts[0] = (dash + first.Ours[dash.Length..], dash + first.Theirs[dash.Length..]);
        else
            parts.Insert(0, (dash.TrimEnd() + lineBreak, dash.TrimEnd() + lineBreak));
        return this;
    }

    public string Render(string lineBreak, int markerSize = ConflictMarkers.UsualSize)
    {
        string Marker(char sign, string label) => new string(sign, markerSize) + label + lineBreak;
        return string.Concat(
            parts.Select(part =>
                part.Ours == part.Theirs
                    ? part.Ours
                    : Marker('<', " ours") + part.Ours + Marker('=', "") + part.Theirs + Marker('>', " theirs")
            )
        );
    }
}
