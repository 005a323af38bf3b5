using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>Applies a round of mends. Shifts add up; of two replacements that overlap, the later waits for the next round.</summary>
internal static class MendWriter
{
    public static SourceText Apply(SourceText source, Mend[] mends)
    {
        ReadOnlySpan<byte> text = source.Span;
        List<Mend> taken = Array.Find(mends, mend => mend.LineBreak is not null) is { LineBreak: { } wanted }
            ? Breaks(text, wanted)
            : WithoutOverlaps(mends);
        var output = new ByteBuffer(text.Length + 1024);
        int position = 0;
        IEnumerable<Mend> replacements = taken.Where(mend => mend.End > mend.Start || mend.Text != "");
        foreach (
            Mend mend in Indents(text, taken)
                .Concat(replacements)
                .OrderBy(mend => mend.Start)
                .ThenBy(mend => !mend.Text.EndsWith('\n'))
        )
        {
            // A line that goes, or gets its indent anew, is not shifted as well.
            bool isInside = mend.End <= position && mend.Start < position;
            output.Append(text[position..Math.Max(position, mend.Start)]);
            output.Append(isInside ? "" : mend.Text);
            position = Math.Max(position, mend.End);
        }

        output.Append(text[position..]);
        return source.With(output.Span.ToArray());
    }

    private static List<Mend> Breaks(ReadOnlySpan<byte> text, string wanted)
    {
        List<Mend> breaks = [];
        for (int end = text.EndOfLine(0); end < text.Length; end = text.EndOfLine(text.SkipBreak(end)))
            breaks.Add(new Mend(end, text.SkipBreak(end), wanted));
        return breaks;
    }

    private static List<Mend> WithoutOverlaps(Mend[] mends)
    {
        List<Mend> taken = [];
        (int start, int end) = (-1, 0);
        foreach (Mend mend in mends.OrderBy(mend => mend.Start))
        {
            bool onlyShifts = mend is { End: 0, Text: "" };
            if (!onlyShifts && (mend.Start < end || mend.Start == start))
                continue;
            taken.Add(mend);
            (start, end) = onlyShifts ? (start, end) : (mend.Start, mend.End);
        }

        return taken;
    }

    /// <summary>What the shifts come to, for each line.</summary>
    private static List<Mend> Indents(ReadOnlySpan<byte> text, List<Mend> mends)
    {
        (int Offset, int Change)[] changes =
        [
            .. mends
                .Where(mend => mend.Shift != 0 && mend.Shifted.Start.Value < mend.Shifted.End.Value)
                .SelectMany(mend =>
                    new[] { (mend.Shifted.Start.Value, mend.Shift), (mend.Shifted.End.Value, -mend.Shift) }
                )
                .Order(),
        ];
        List<Mend> indents = [];
        for (
            int line = 0, next = 0, shift = 0;
            line < text.Length && (next < changes.Length || shift != 0);
            line = text.NextLine(line)
        )
        {
            for (; next < changes.Length && changes[next].Offset <= line; next++)
                shift += changes[next].Change;
            if (shift != 0 && text.EndOfLine(line) > line)
                indents.Add(
                    Mend.Spaces(
                        line,
                        line + Math.Min(Math.Max(0, -shift), text[line..].LeadingSpaces()),
                        Math.Max(0, shift)
                    )
                );
        }

        return indents;
    }
}
