using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>Guesses the usual causes of syntax errors. Runs only once parsing has failed.</summary>
internal static class Hints
{
    public const string ColonInValue = "an unquoted value cannot hold ': ', so put the value in quotes";

    private const string Conflict = "the file holds git conflict markers; resolve the conflict first";
    private const string Fence = "this is a Markdown code fence; remove the ``` lines";
    private const int LinesSearched = 3;

    /// <summary>Causes that explain any error near them better than the grammar can.</summary>
    public static string? ForSurroundings(ReadOnlySpan<byte> text, int offset)
    {
        if (HasConflict(text))
            return Conflict;
        offset = Math.Min(offset, text.Length);
        int line = text.StartOfLine(offset);
        for (int searched = 0; searched < LinesSearched; searched++, line = text.PreviousLine(line))
        {
            if (HasTemplateAction(text[line..text.EndOfLine(line)]))
                return "this looks like a Helm, Jinja or Mustache template, which is not YAML until it is rendered";
            if (text[line..].StartsWith("```"u8))
                return Fence;
            if (
                text[line..text.EndOfLine(line)] is var content
                && (content.IndexOf(":\u00A0"u8) >= 0 || content.TrimStart(" -"u8).StartsWith("\u00A0"u8))
            )
                return "a no-break space (U+00A0) stands here where YAML needs an ordinary one";
            if (line == 0)
                break;
        }

        return FormatGuess.HintFor(text, "yaml");
    }

    /// <summary>What a merge, or copying from a page, leaves in a file of any other format.</summary>
    /// <param name="text">The file.</param>
    /// <param name="line">The start of the line that has the error.</param>
    public static string? ForPastedText(ReadOnlySpan<byte> text, int line) =>
        HasConflict(text) ? Conflict
        : text.TrimStart(" \t\r\n"u8).StartsWith("```"u8) || text[line..].TrimStart(" \t"u8).StartsWith("```"u8) ? Fence
        : text[line..text.EndOfLine(line)].IndexOf("\u00A0"u8) >= 0
            ? "a no-break space (U+00A0) stands on this line; it may have to be an ordinary one"
        : null;

    public static string? ForUnclosed(byte opener) =>
        opener is (byte)'"' or (byte)'\'' ? $"look for an unclosed quote: add the closing {(char)opener}" : null;

    public static string? ForTrailingText(ReadOnlySpan<byte> text, in Row previous)
    {
        if (!previous.IsQuoted)
            return null;
        return text[previous.Start..previous.End].HasBreak()
                ? "the quoted value before this spans several lines; look for an unclosed quote above"
            : previous.Style == YamlStyle.SingleQuoted ? "inside single quotes, write a quote as ''"
            : "inside double quotes, write a quote as \\\"";
    }

    public static string? ForMissingColon(ReadOnlySpan<byte> text, int start) =>
        text[start] == '-' ? "a dash needs a space after it"
        : text[start..text.EndOfLine(start)].Contains((byte)':') ? "a colon needs a space after it"
        : null;

    private static bool HasConflict(ReadOnlySpan<byte> text) =>
        (text.StartsWith("<<<<<<< "u8) || text.IndexOf("\n<<<<<<<"u8) >= 0) && text.IndexOf("\n>>>>>>>"u8) >= 0;

    // Actions inside quotes, and GitHub's ${{ }}, are ordinary YAML.
    private static bool HasTemplateAction(ReadOnlySpan<byte> line)
    {
        int action = line.IndexOf("{{"u8) is >= 0 and int found ? found : line.IndexOf("{%"u8);
        return action >= 0 && !line[..action].ContainsAny("\"'$#"u8);
    }
}
