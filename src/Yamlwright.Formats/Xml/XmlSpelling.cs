using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Spells new text and markup in the manner of one file.</summary>
/// <param name="format">Says what the keys stand for.</param>
/// <param name="encoding">What it cannot store becomes a character reference.</param>
/// <param name="step">One step of indentation.</param>
/// <param name="quote">What the file puts round an attribute's value.</param>
/// <param name="emptyEnd">How it ends an element that has nothing in it.</param>
internal sealed partial class XmlSpelling(
    XmlFormat format,
    TextEncoding encoding,
    string step,
    char quote,
    string emptyEnd
)
{
    private const string DataStart = "<![CDATA[";
    private const string DataEnd = "]]>";

    public string Step => step;

    /// <summary>The things that an entry stands for: several, if its value is a sequence.</summary>
    public static IReadOnlyList<YamlNode> Each(YamlNode value) => value.IsSequence() ? value.Items : [value];

    public static string TextOf(YamlNode value) => value.ValueKind == YamlValueKind.Null ? "" : XmlKeys.TextOf(value);

    public string Name(YamlNode key)
    {
        int prefix = format.FormOf(key.KeyText) switch
        {
            XmlForm.Attribute => format.AttributePrefix.Length,
            XmlForm.Instruction => format.InstructionPrefix.Length,
            _ => 0,
        };
        string name = XmlKeys.NameOf(key, prefix);
        return encoding.CanStore(name)
            ? name
            : throw key.CannotHold($"XML in {encoding.Stored!.WebName}", $"the name \"{name}\"");
    }

    /// <summary>The text of an element, in the place of <paramref name="old"/>.</summary>
    public string Content(YamlNode value, string old = "")
    {
        string text = TextOf(value);

        // Outside CDATA, white space at either end would be read as indentation.
        bool isPadded = text.AsSpan().Trim(MarkupScanner.Space).Length < text.Length;
        if (text == "" || !(isPadded || old.StartsWith(DataStart, StringComparison.Ordinal)))
            return Escape(text, within: null, old);
        IEnumerable<string> letters = text.Replace(DataEnd, $"]]{DataEnd}{DataStart}>", StringComparison.Ordinal)
            .EnumerateRunes()
            .Select(rune => NeedsReference(rune) ? DataEnd + ReferenceTo(rune) + DataStart : rune.ToString());
        return DataStart + string.Concat(letters) + DataEnd;
    }

    public string Attribute(YamlNode key, YamlNode value, char? own = null) =>
        $"{Name(key)}={own ?? quote}{Escape(TextOf(value), own ?? quote)}{own ?? quote}";

    /// <summary>The attributes of an element with this value, each after a space.</summary>
    public string Attributes(YamlNode value) =>
        string.Concat(
            value
                .Entries.Where(entry => format.FormOf(entry.Key.KeyText) == XmlForm.Attribute)
                .Select(entry => " " + Attribute(entry.Key, entry.Value))
        );

    /// <summary>All the texts of an element with this value.</summary>
    public string Texts(YamlNode value, string old = "") =>
        (value.IsMapping() ? value.Find(format.ContentName) : value) is { } texts
            ? string.Join(' ', Each(texts).Select(text => Content(text, old)))
            : "";

    /// <summary>The elements and instructions in an element with this value.</summary>
    public IEnumerable<string> Children(YamlNode value, string? indent) =>
        value
            .Entries.Where(entry => format.FormOf(entry.Key.KeyText) is not (XmlForm.Attribute or XmlForm.Text))
            .SelectMany(entry => Entry(entry.Key, entry.Value, indent));

    /// <summary>Spells an entry for a line with this indent, or for one that it shares if that is null.</summary>
    public IEnumerable<string> Entry(YamlNode key, YamlNode value, string? indent) =>
        Each(value)
            .Select(item =>
                format.FormOf(key.KeyText) == XmlForm.Element
                    ? Element(Name(key), item, indent)
                    : format.MarkupOf(key, item)
            );

    public string Element(string name, YamlNode value, string? indent)
    {
        if (value.IsSequence())
            throw value.CannotHold("XML", "a sequence directly inside a sequence");
        string inside = Inside(value, indent);
        return $"<{name}{Attributes(value)}{(inside == "" ? emptyEnd : $">{inside}</{name}>")}";
    }

    /// <summary>What stands between the tags of an element.</summary>
    public string Inside(YamlNode value, string? indent)
    {
        string texts = Texts(value);
        if (indent is null || texts != "")
            return texts + string.Concat(Children(value, indent: null));
        string lines = string.Concat(Children(value, indent + step).Select(child => $"\n{indent}{step}{child}"));
        return lines == "" ? "" : $"{lines}\n{indent}";
    }

    /// <summary>
    /// Escapes text for an element, or for an attribute in these quotes. What <paramref name="old"/> wrote as a
    /// reference is written so again: an entity such as <c>&amp;nbsp;</c> must not become mere text.
    /// </summary>
    public string Escape(string text, char? within, string old = "")
    {
        (string Meaning, string Spelling)[] references =
        [
            .. Reference()
                .Matches(old)
                .Select(match => (MeaningOf(match.Value), match.Value))
                .Distinct()
                .OrderByDescending(reference => reference.Item1.Length),
        ];
        var spelled = new StringBuilder();
        for (int index = 0; index < text.Length;)
        {
            Rune.DecodeFromUtf16(text.AsSpan(index), out Rune rune, out int length);
            (string? meaning, string? spelling) = Array.Find(references, reference =>
                reference.Meaning != " " && text.AsSpan(index).StartsWith(reference.Meaning, StringComparison.Ordinal)
            );
            spelled.Append(spelling ?? Escape(rune, within));
            index += meaning?.Length ?? length;
        }

        return spelled.ToString();
    }

    private static string MeaningOf(string reference) =>
        reference is ['&', '#', ..] or "&amp;" or "&lt;" or "&gt;" or "&quot;" or "&apos;"
            ? WebUtility.HtmlDecode(reference)
            : reference;

    private static string ReferenceTo(Rune rune) => $"&#x{rune.Value:X};";

    private bool NeedsReference(Rune rune) =>
        rune.Value == '\r' || (!rune.IsAscii && !encoding.CanStore(rune.ToString()));

    private string Escape(Rune rune, char? within) =>
        rune.Value switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' when within is null => "&gt;",
            '"' when within == '"' => "&quot;",
            '\'' when within == '\'' => "&apos;",
            '\t' or '\n' when within is not null => ReferenceTo(rune),
            _ => NeedsReference(rune) ? ReferenceTo(rune) : rune.ToString(),
        };

    [GeneratedRegex(@"&#?[\w.:-]+;")]
    private static partial Regex Reference();
}
