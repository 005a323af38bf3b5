using System.Xml;

namespace Yamlwright.Formats;

/// <summary>What the keys and scalars of the data stand for in XML, and which of them it cannot hold.</summary>
internal static class XmlKeys
{
    /// <summary>The <see cref="XmlForm"/> that an entry with this key is written in.</summary>
    public static int FormOf(this XmlFormat format, string key) =>
        HasPrefix(key, format.InstructionPrefix) ? XmlForm.Instruction
        : key == format.DirectiveName ? XmlForm.Directive
        : key == format.ContentName ? XmlForm.Text
        : HasPrefix(key, format.AttributePrefix) ? XmlForm.Attribute
        : XmlForm.Element;

    public static string TextOf(YamlNode value)
    {
        if (!value.IsScalar())
            throw value.CannotHold("XML", $"{value.Describe()} where only text can stand");
        return value.Text.Any(letter => !XmlConvert.IsXmlChar(letter) && !char.IsSurrogate(letter))
            ? throw value.CannotHold("XML", "a control character")
            : value.Text;
    }

    public static string NameOf(YamlNode key, int prefix = 0) =>
        key.KeyText[prefix..] is [var first, ..] name
        && (XmlConvert.IsStartNCNameChar(first) || first == ':')
        && name.All(letter => XmlConvert.IsNCNameChar(letter) || letter == ':')
            ? name
            : throw key.CannotHold(
                "XML",
                $"the name \"{key.KeyText[prefix..]}\"",
                "a name starts with a letter and has no spaces"
            );

    /// <summary>What stands inside a directive, or after the name of a processing instruction.</summary>
    public static string MarkupTextOf(YamlNode value, bool isDirective)
    {
        string text = TextOf(value);
        bool isWhole = isDirective
            ? text is [>= 'A' and <= 'z' and not '[', ..] && XmlText.EndOfDirective(text + ">", 0) == text.Length
            : !text.Contains("?>", StringComparison.Ordinal);
        return isWhole
            ? text
            : throw value.CannotHold(
                "XML",
                $"this text in {(isDirective ? "a directive" : "a processing instruction")}"
            );
    }

    /// <summary>A whole directive or processing instruction.</summary>
    public static string MarkupOf(this XmlFormat format, YamlNode key, YamlNode value)
    {
        bool isDirective = key.KeyText == format.DirectiveName;
        string text = MarkupTextOf(value, isDirective);
        return isDirective
            ? $"<!{text}>"
            : $"<?{NameOf(key, format.InstructionPrefix.Length)}{(text == "" ? "" : " ")}{text}?>";
    }

    public static string CommentOf(string words)
    {
        while (words.Contains("--", StringComparison.Ordinal))
            words = words.Replace("--", "- -", StringComparison.Ordinal);
        return $"<!--{(words.StartsWith('\n') ? "" : " ")}{words}{(words.EndsWith('\n') ? "" : " ")}-->";
    }

    private static bool HasPrefix(string key, string prefix) =>
        prefix != "" && key.StartsWith(prefix, StringComparison.Ordinal);
}
