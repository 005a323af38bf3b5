namespace Yamlwright.Linting.Rules;

internal sealed class LineLength(Check check) : Rule(check), ILineRule
{
    private static readonly RuleOption Most = new("max", 80, "the most characters in a line"),
        SparesWords = new("allow-non-breakable-words", true, "let a line of one word through, such as an address"),
        SparesPairs =
            new("allow-non-breakable-inline-mappings", false, "let a key with a value of one word through too");

    private readonly int most = (int)check.Settings[Most];

    public static RuleDefinition Definition { get; } =
        new(
            "line-length",
            "Limits the length of lines.",
            check => new LineLength(check),
            Most,
            SparesWords,
            SparesPairs
        )
        {
            AppliesToTemplates = true,
        };

    public void VisitLine(int start, int end)
    {
        if (end - start <= most || most < 0)
            return;
        ReadOnlySpan<byte> line = Text[start..end];
        (int length, int excess) = Measure(line);
        bool sparesPairs = Setting(SparesPairs) is true;
        if (
            length > most
            && !((sparesPairs || Setting(SparesWords) is true) && IsOneWord(line))
            && !(sparesPairs && IsPairOfOneWord(line))
        )
            Report(start + excess, $"this line has {length} characters, but at most {most} are wanted");
    }

    private static bool IsOneWord(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart((byte)' ');
        int mark =
            line is [(byte)'-', ..] ? 2
            : line is [(byte)'#', ..] ? line.Length - line.TrimStart((byte)'#').Length + 1
            : 0;
        return !line.IsEmpty && !line[Math.Min(mark, line.Length)..].Contains((byte)' ');
    }

    /// <summary>Whether the first scalar that follows a colon is the last word of the line.</summary>
    private static bool IsPairOfOneWord(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart(" -"u8);
        if (line.IsEmpty || "#[{"u8.Contains(line[0]) || !SkipQuoted(ref line))
            return false;
        while (line.IndexOf(": "u8) is >= 0 and int colon && line[..colon].IndexOf(" #"u8) < 0)
        {
            line = line[(colon + 1)..].TrimStart((byte)' ');
            if (line.IsEmpty || "#%@`"u8.Contains(line[0]))
                return false;
            if (!"&*![{,"u8.Contains(line[0]))
                return !line.Contains((byte)' ') && SkipQuoted(ref line);
        }

        return false;
    }

    /// <summary>Passes the quoted scalar that a text starts with, if any. Fails if that is not closed.</summary>
    private static bool SkipQuoted(ref ReadOnlySpan<byte> text)
    {
        int closing = "\"'"u8.Contains(text[0]) ? text[1..].IndexOf(text[0]) : 0;
        text = text[(closing + 1)..];
        return closing >= 0;
    }

    /// <summary>The count of characters, and the offset of the first that is too many.</summary>
    private (int Length, int Excess) Measure(ReadOnlySpan<byte> line)
    {
        if (System.Text.Ascii.IsValid(line))
            return (line.Length, most);
        (int length, int excess) = (0, 0);
        for (int offset = 0; offset < line.Length; offset++)
            excess = (line[offset] & 0xC0) != 0x80 && length++ == most ? offset : excess;
        return (length, excess);
    }
}
