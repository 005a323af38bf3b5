using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Spells new keys and values in the manner of one properties file, and counts through its escapes.</summary>
internal sealed class PropertiesSpelling(PropertiesFormat format, string text, TextEncoding encoding)
{
    // Java reads a stream as Latin-1 and a resource bundle as UTF-8. Only an escape is right under both.
    private readonly bool keepsToAscii = Ascii.IsValid(text) || encoding.Stored?.CodePage is 1252 or 28591;
    private readonly string hexFormat = HasLowerCaseEscape(text) ? "x4" : "X4";

    public static string TextOf(Value scalar) => scalar.IsNull ? "" : scalar.Text;

    /// <summary>The key of a node that is so many levels below the file's root.</summary>
    public string NameOf(YamlNode node, int depth)
    {
        if (depth == 0 || node.Parent is not { } parent)
            return "";
        string above = NameOf(parent, depth - 1);
        return Join(above, new Step(node.Key, node.Key is null ? node.ItemIndex : 0), isFirst: depth == 1);
    }

    /// <summary>Each scalar at or below a value of this name, with its whole key.</summary>
    public List<(string Name, Value Value)> Flatten(Value value, string name)
    {
        List<(string, Value)> properties = [];
        List<Step> steps = [];
        value.VisitScalars(steps, scalar =>
            properties.Add(
                (
                    steps
                        .Index()
                        .Aggregate(name, (above, step) => Join(above, step.Item, name == "" && step.Index == 0)),
                    scalar
                )
            )
        );
        return properties;
    }

    public string Key(string name, bool isFirstLevel) =>
        Escape(name, anywhere: " :=", atStart: isFirstLevel ? "#!" : "");

    /// <summary>Spells a value that follows this separator, or the middle of one if that is null.</summary>
    public string Value(string value, string? after) =>
        Escape(
            value,
            anywhere: "",
            atStart: after is null ? ""
                : string.IsNullOrWhiteSpace(after) ? " :="
                : " "
        );

    /// <summary>The offset in the file after so many characters of a key or a value.</summary>
    public int Skip(int offset, int characters, bool isKey = false)
    {
        for (; characters > 0; characters--)
        {
            offset = SkipContinuations(offset);

            // Of "a[0].b" the reader makes "a.0.b", and of "[0]" just "0".
            while (
                isKey
                && format.UsesBrackets
                && (
                    text[offset] == ']'
                    || (text[offset] == '[' && text.AsSpan(0, offset).TrimEnd(" \t") is [] or [.., '\n'])
                )
            )
                offset++;
            offset +=
                text[offset] != '\\' ? 1
                : text[offset + 1] == 'u' ? 6
                : 2;
        }

        return offset;
    }

    public int SkipContinuations(int offset)
    {
        while (text.AsSpan(offset).StartsWith("\\\n"))
            offset = text.Length - text.AsSpan(offset + 2).TrimStart(" \t\f").Length;
        return offset;
    }

    private static bool HasLowerCaseEscape(string text)
    {
        for (ReadOnlySpan<char> rest = text; rest.IndexOf("\\u") is >= 0 and int start;)
        {
            rest = rest[(start + 2)..];
            if (rest[..Math.Min(4, rest.Length)].ContainsAnyInRange('A', 'F'))
                return false;
            if (rest[..Math.Min(4, rest.Length)].ContainsAnyInRange('a', 'f'))
                return true;
        }

        return false;
    }

    private string Join(string above, Step step, bool isFirst) =>
        format.UsesBrackets && !step.Key.Exists ? $"{above}[{step.Text}]"
        : isFirst ? step.Text
        : $"{above}.{step.Text}";

    private string Escape(string plain, string anywhere, string atStart)
    {
        var spelled = new StringBuilder();
        bool escapesAll = keepsToAscii || !encoding.CanStore(plain);
        foreach ((int index, char letter) in plain.Index())
        {
            if (letter == '\\' || anywhere.Contains(letter) || (index == 0 && atStart.Contains(letter)))
                spelled.Append('\\').Append(letter);
            else if ("\n\r\t\f".IndexOf(letter) is >= 0 and int known)
                spelled.Append('\\').Append("nrtf"[known]);
            else if (char.IsControl(letter) || letter == '\uFEFF' || (escapesAll && !char.IsAscii(letter)))
                spelled.Append("\\u").Append(((int)letter).ToString(hexFormat, provider: null));
            else
                spelled.Append(letter);
        }

        return spelled.ToString();
    }
}
