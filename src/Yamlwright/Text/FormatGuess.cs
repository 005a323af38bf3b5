using System.Buffers;

namespace Yamlwright.Text;

/// <summary>Tells from its first lines which format a text seems to be in.</summary>
internal static class FormatGuess
{
    private const int BytesSearched = 64 * 1024;

    private static readonly SearchValues<byte> NameBytes = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-."u8
    );

    /// <summary>The hint for a text that could not be read as one format, if it seems to be in another.</summary>
    public static string? HintFor(ReadOnlySpan<byte> text, string readAs) =>
        Of(text) is { } seeming && seeming != readAs && !AreAlike(seeming, readAs)
            ? $"this looks like {seeming}, but is read as {readAs}; name its format with -p {seeming} (--input-format)"
            : null;

    /// <summary>The name of the format, or null if nothing tells.</summary>
    public static string? Of(ReadOnlySpan<byte> text)
    {
        text = text[..Math.Min(text.Length, BytesSearched)];
        int start = NextContent(text, 0);
        ReadOnlySpan<byte> line = LineAt(text, start);
        if (line.StartsWith("//"u8) || line.StartsWith("/*"u8))
            return text.IndexOf("\":"u8) >= 0 ? "jsonc" : null;
        return line switch
        {
            [] => text.StartsWith("#cloud-config"u8) ? "yaml" : null,
            [(byte)'<', not (byte)'<', ..] => "xml",
            [(byte)';', ..] => "ini",
            [(byte)'{', (byte)'{' or (byte)'%', ..] => null,
            [(byte)'{', ..] or [(byte)'['] or [(byte)'[', (byte)'{', ..] => HasSlashComment(text) ? "jsonc" : "json",
            [(byte)'[', .., (byte)']'] => OfAssignments(text, text.NextLine(start), hasSections: true),
            _ when IsYaml(line) => "yaml",
            [.., (byte)'{'] when !line.Contains((byte)'=') => "hcl",
            _ => OfAssignments(text, start, hasSections: false) ?? OfTable(line, LineAt(text, text.NextLine(start))),
        };
    }

    /// <summary>Whether <c>//</c> or <c>/*</c> stands outside JSON's strings, none of which spans lines.</summary>
    public static bool HasSlashComment(ReadOnlySpan<byte> text)
    {
        // Only the lines with such a mark are searched for quotes, and those only once.
        bool isQuoted = false;
        for (int known = 0, from = 0; text[from..].IndexOf((byte)'/') is >= 0 and int found;)
        {
            int slash = from + found;
            from = slash + 1;
            if (text[from..] is not [(byte)'/' or (byte)'*', ..] || text[..slash] is [.., >= (byte)'a', (byte)':'])
                continue;
            int line = text[known..slash].LastIndexOf((byte)'\n') + 1;
            isQuoted = (isQuoted && line == 0) ^ (CountQuotes(text[(known + line)..slash]) % 2 == 1);
            if (!isQuoted)
                return true;
            known = slash;
        }

        return false;
    }

    private static int CountQuotes(ReadOnlySpan<byte> text)
    {
        int count = text.Count((byte)'"');
        for (; text.IndexOf((byte)'\\') is >= 0 and int escape && escape + 1 < text.Length; text = text[(escape + 2)..])
            count -= text[escape + 1] == '"' ? 1 : 0;
        return count;
    }

    // A slip in one of these makes it look like the other.
    private static bool AreAlike(string seeming, string readAs) =>
        (seeming, readAs)
            is
                ("json", "yaml" or "jsonc")
                or
                ("jsonc", "json")
                or
                ("toml" or "dotenv" or "props", "hcl" or "lua" or "ini" or "props" or "dotenv")
                or
                ("dotenv" or "props", "toml");

    private static bool IsYaml(ReadOnlySpan<byte> line)
    {
        int colon = line.IndexOf(": "u8) is >= 0 and int found ? found : (line.EndsWith((byte)':') ? line.Length : -1);
        return line.StartsWith("---"u8)
            || line.StartsWith("%YAML"u8)
            || line is [(byte)'-'] or [(byte)'-' or (byte)'?', (byte)' ', ..]
            || (colon > 0 && !line[..colon].Contains((byte)'='));
    }

    private static string? OfAssignments(ReadOnlySpan<byte> text, int start, bool hasSections)
    {
        (int count, int typed, int shellLike) = (0, 0, 0);
        for (start = NextContent(text, start); start < text.Length; start = NextContent(text, text.NextLine(start)))
        {
            ReadOnlySpan<byte> line = LineAt(text, start);
            line = line.StartsWith("export "u8) ? line[7..] : line;
            int end = Math.Max(0, line.IndexOfAnyExcept(NameBytes));
            hasSections |= count > 0 && line is [(byte)'[', .., (byte)']'];
            if (end > 0 && line[end..].TrimBlanks() is [(byte)'=', .. var value])
            {
                count++;
                typed += IsTyped(value.TrimBlanks()) ? 1 : 0;
                shellLike += line[end] == '=' && !line[..end].ContainsAny(".-"u8) ? 1 : 0;
            }
            else if (count == 0 && line[0] is not ((byte)'[' or (byte)';'))
            {
                return null;
            }
        }

        return count == 0 ? null
            : !hasSections && shellLike == count ? "dotenv"
            : typed == count ? "toml"
            : hasSections ? "ini"
            : "props";
    }

    private static bool IsTyped(ReadOnlySpan<byte> value) =>
        value is [(byte)'"' or (byte)'\'' or (byte)'[' or (byte)'{' or (>= (byte)'0' and <= (byte)'9'), ..]
        || value.StartsWith("true"u8)
        || value.StartsWith("false"u8);

    private static string? OfTable(ReadOnlySpan<byte> header, ReadOnlySpan<byte> row) =>
        header.ContainsAny("[{"u8) ? null
        : header.Count((byte)'\t') is > 0 and int tabs && tabs == row.Count((byte)'\t') ? "tsv"
        : header.Count((byte)',') is > 0 and int commas && commas == row.Count((byte)',') ? "csv"
        : null;

    private static ReadOnlySpan<byte> LineAt(ReadOnlySpan<byte> text, int start) =>
        text[start..text.EndOfLine(start)].TrimBlanks();

    private static int NextContent(ReadOnlySpan<byte> text, int line)
    {
        while (line < text.Length && LineAt(text, line) is [] or [(byte)'#', ..])
            line = text.NextLine(line);
        return line;
    }
}
