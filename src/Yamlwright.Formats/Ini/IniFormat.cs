using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>INI: a section is a mapping, and every value is a string.</summary>
public sealed class IniFormat() : YamlFormat("ini", "i")
{
    /// <summary>Whether the quotes round a value are part of it.</summary>
    public bool KeepsQuotes { get; init; }

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new IniReader(this, source, keepsComments: isRoundTrip).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (node.TryWriteScalar(output))
            return;
        if (!node.IsMapping())
            throw node.CannotHold("INI", "a sequence");
        int start = output.Length;
        WriteValues([.. node.Entries.Where(entry => !entry.Value.IsMapping())], output);
        foreach ((YamlNode name, YamlNode section) in node.Entries.Where(entry => entry.Value.IsMapping()))
        {
            output.Append(output.Length > start ? "\n" : "");
            output.AppendComment(name.Overrides?.HeadComment, "; ");
            output.AppendLine($"[{NameOf(name, "]")}]");
            WriteValues(section.Entries, output);
        }

        output.AppendComment(node.Overrides?.FootComment, "; ");
    }

    private static string NameOf(YamlNode key, string forbidden) =>
        key.KeyText is [not ('[' or ';' or '#' or '\uFEFF'), ..] name
        && name.Trim() == name
        && !name.Any(letter => char.IsControl(letter) || forbidden.Contains(letter))
            ? name
            : throw key.CannotHold("INI", "this name");

    private void WriteValues(IReadOnlyList<KeyValuePair<YamlNode, YamlNode>> entries, ByteBuffer output)
    {
        int width = entries.Select(entry => entry.Key.KeyText.Length).DefaultIfEmpty().Max();
        foreach ((YamlNode key, YamlNode value) in entries)
        {
            output.AppendComment(key.Overrides?.HeadComment, "; ");
            bool standsAlone = value.IsNull && value.Origin.Document?.Format is IniFormat;
            output.Append(standsAlone ? NameOf(key, "=:") : $"{NameOf(key, "=:").PadRight(width)} = {Quote(value)}");
            output.AppendLine(
                value.Overrides?.LineComment is { Length: > 0 } comment ? " ; " + comment.ReplaceLineEndings(" ") : ""
            );
        }
    }

    // INI has no escapes, only kinds of quotes.
    private string Quote(YamlNode value)
    {
        string text = value.IsScalar() ? value.Text : throw value.CannotHold("INI", $"{value.Describe()} as a value");
        bool hasOwnQuotes = KeepsQuotes && text is ['"' or '\'', _, ..] && text.IndexOf(text[0], 1) == text.Length - 1;
        bool needsQuotes =
            text.Contains('\n')
            || (
                !hasOwnQuotes
                && (text.Trim() != text || text.AsSpan().ContainsAny(';', '#') || text is ['"' or '\'' or '`', ..])
            );
        if (text.Contains('\r') || text.Contains('\0'))
            throw value.CannotHold("INI", "a control character");
        if (!needsQuotes)
            return text;
        if (!KeepsQuotes && !text.AsSpan().ContainsAny("\"\n;#"))
            return $"\"{text}\"";
        if (!text.Contains('`') && !text.Contains('\n'))
            return $"`{text}`";
        if (!text.Contains("\"\"\"", StringComparison.Ordinal) && !text.EndsWith('"'))
            return $"\"\"\"{text}\"\"\"";
        return text.Contains('`') ? throw value.CannotHold("INI", "a text with every kind of quote") : $"`{text}`";
    }
}
