using Yamlwright.Text;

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

    private static bool IsPairOfOneWord(ReadOnlySpan<byte> line)
    {
        int space = line.LastIndexOf((byte)' ');
        ReadOnlySpan<byte> key = line[..Math.Max(0, space)].TrimEnd((byte)' '),
            word = line[(space + 1)..];
        if (
            key is not [.., (byte)':']
            || word
                is []
                    or [
                        (byte)'#'
                        or (byte)'&'
                        or (byte)'*'
                        or (byte)'!'
                        or (byte)'['
                        or (byte)'{'
                        or (byte)'%'
                        or (byte)'@'
                        or (byte)'`',
                        ..,
                    ]
        )
            return false;
        key = key.TrimStart(" -"u8);
        int quoted = key is [(byte)'"' or (byte)'\'', .. var rest] ? rest.IndexOf(key[0]) + 1 : 0;
        bool isClosed = word[0] is not ((byte)'"' or (byte)'\'') || word[1..].Contains(word[0]);
        return isClosed
            && key[0] is not ((byte)'#' or (byte)'[' or (byte)'{')
            && (quoted > 0 || key[0] is not ((byte)'"' or (byte)'\''))
            && key[quoted..].IndexOf(": "u8) < 0
            && key[quoted..].IndexOf(" #"u8) < 0;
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
