using Yamlwright.Text;

namespace Yamlwright.Layout;

/// <summary>Comment lines as they are spelled, with the empty lines among them, apart from their source.</summary>
internal sealed class Comment
{
    private readonly Line[] lines;
    private readonly string? chosenWords;

    private Comment(Line[] lines, string? chosenWords = null) => (this.lines, this.chosenWords) = (lines, chosenWords);

    /// <summary>Stands for "none", where null would mean "as in the source".</summary>
    public static Comment None { get; } = new([], "");

    public IReadOnlyList<Line> Lines => lines;

    public bool IsEmpty => lines.Length == 0;

    /// <summary>Whether a caller gave the words, as against an entry that brought them from its own place.</summary>
    public bool IsChosen => chosenWords is not null;

    /// <summary>The lines without their <c>#</c> and the space after it.</summary>
    public string Words =>
        chosenWords ?? string.Join('\n', lines.Where(line => !line.IsEmpty).Select(line => line.Words));

    /// <summary>The text for the end of a line.</summary>
    public string OnOneLine => chosenWords is null ? lines[0].Text : Spell(chosenWords.Replace('\n', ' '));

    /// <summary>The first lines, as far as a program finds their kind only at the top of a file.</summary>
    public Comment? Pragma => Of(lines.TakeWhile(line => line.IsPragma));

    public Comment? AfterPragma => Of(lines.SkipWhile(line => line.IsPragma));

    public static Comment OfWords(string words) =>
        words == "" ? None : new([.. words.TrimEnd('\n').Split('\n').Select(line => new Line(0, Spell(line)))], words);

    /// <summary>
    /// The comment lines and empty lines of a gap that starts a line, for an owner at <paramref name="column"/>; null
    /// if it has no comment line. A line with any other token is left out.
    /// </summary>
    public static Comment? Read(ReadOnlySpan<byte> gap, int column)
    {
        if (!gap.HasComment())
            return null;
        List<Line> found = [];
        int lineStart = 0;
        bool isFirst = true;
        foreach (GapToken token in new GapReader(gap, 0, gap.Length))
        {
            if (isFirst && token.Kind == GapTokenKind.Comment)
                found.Add(new Line(token.Start - lineStart - column, StrayBytes.Decode(gap[token.Start..token.End])));
            else if (isFirst && token.Kind == GapTokenKind.Break)
                found.Add(Line.Empty);
            isFirst = token.Kind is GapTokenKind.Break or GapTokenKind.ByteOrderMark;
            lineStart = token.End;
        }

        return Of(found);
    }

    public static Comment? Concat(Comment? upper, Comment? lower) =>
        upper is null || lower is null ? upper ?? lower : Of([.. upper.lines, .. lower.lines]);

    /// <summary>One comment, and below it the paragraphs of another that it lacks.</summary>
    public static Comment? Join(Comment? upper, Comment? lower) => Concat(upper, lower?.Except(upper));

    /// <summary>Two comments for the end of one line.</summary>
    public static Comment JoinOnLine(Comment? earlier, Comment later)
    {
        if (earlier is null)
            return later;
        (string first, string second) = (earlier.OnOneLine.TrimEnd(), later.OnOneLine.TrimEnd());
        return $" {first} #".Contains($" {second} #", StringComparison.Ordinal)
            ? earlier
            : new([earlier.lines[0] with { Text = $"{first} {second}" }]);
    }

    public Comment? Except(Comment? other) =>
        other is null ? this : Except(other.lines.Select(line => line.Essence).ToHashSet());

    /// <summary>The paragraphs that have a line whose <see cref="Line.Essence"/> is not known.</summary>
    public Comment? Except(IReadOnlySet<string> known)
    {
        List<Line> kept = [];
        for (int start = 0, end; start < lines.Length; start = end)
        {
            end = EndOfParagraph(start);
            if (lines[start..end].Any(line => !line.IsEmpty && !known.Contains(line.Essence)))
                kept.AddRange(lines[start..end]);
        }

        return kept.Count == lines.Length ? this : Of(kept);
    }

    /// <summary>
    /// Parts the lines below an entry into those about it and a heading for what follows, which starts where a
    /// comment that is not indented comes after an empty line.
    /// </summary>
    public (Comment? Tail, Comment? Heading) SplitAtHeading()
    {
        for (int index = 1; index < lines.Length; index++)
        {
            if (lines[index - 1].IsEmpty && lines[index] is { IsEmpty: false, Indent: <= 0 })
                return (Of(lines[..(index - 1)]), Of(lines[(index - 1)..]));
        }

        return (this, null);
    }

    /// <summary>The same lines, with those that stand in at least as far as one indent moved to another.</summary>
    public Comment Reindent(int from, int to) =>
        new([.. lines.Select(line => line.Indent >= from ? line with { Indent = line.Indent - from + to } : line)]);

    /// <summary>The same lines, none of them indented.</summary>
    public Comment Flush() => new([.. lines.Select(line => line with { Indent = 0 })]);

    public Comment TrimStart() => new([.. lines.SkipWhile(line => line.IsEmpty)], chosenWords);

    public Comment TrimEnd() => new(lines[..(Array.FindLastIndex(lines, line => !line.IsEmpty) + 1)], chosenWords);

    private static Comment? Of(IEnumerable<Line> lines) => lines.Any(line => !line.IsEmpty) ? new([.. lines]) : null;

    private static string Spell(string words) =>
        words switch
        {
            "" => "#",
            ['#', ..] => words,
            _ => "# " + words,
        };

    // A paragraph has the empty lines after it, and the first one also those before it.
    private int EndOfParagraph(int start)
    {
        int end = start;
        foreach (bool isEmpty in (ReadOnlySpan<bool>)[true, false, true])
        {
            while (end < lines.Length && lines[end].IsEmpty == isEmpty)
                end++;
        }

        return end;
    }

    /// <param name="Indent">How far it stands in from its owner, or at the end of a line from the value.</param>
    /// <param name="Text">From the <c>#</c> on.</param>
    public readonly record struct Line(int Indent, string Text)
    {
        public static Line Empty => new(0, "");

        public bool IsEmpty => Text.Length == 0;

        public bool IsPragma => Text is ['#', '!' or '%', ..] || Starts("#cloud-") || Starts("## template:");

        public string Words => Text is ['#', ' ', ..] ? Text[2..] : Text[1..];

        /// <summary>What two lines must share to say the same.</summary>
        public string Essence => IsEmpty ? "" : Text[1..].Trim();

        private bool Starts(string prefix) => Text.StartsWith(prefix, StringComparison.Ordinal);
    }
}
