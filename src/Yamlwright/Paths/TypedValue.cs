using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Parsing;

namespace Yamlwright.Paths;

/// <summary>Decides what a person means by text that they typed as a new value, from what it replaces.</summary>
internal static class TypedValue
{
    /// <summary>
    /// A string. Over the same text unquoted it gains quotes, if some readers would take that for another type.
    /// </summary>
    public static YamlNode ForString(string text, YamlNode? old)
    {
        YamlNode value = text;
        if (
            old is { Kind: YamlNodeKind.Scalar, Style: YamlStyle.Plain, Tag: null }
            && old.Text == text
            && ScalarTypes.IsAmbiguous(Encoding.UTF8.GetBytes(text))
        )
            value.Style = YamlStyle.DoubleQuoted;
        return value;
    }

    /// <summary>In a format with no types the text stays as it is, and in the others a string stays a string.</summary>
    public static YamlNode For(string text, YamlNode? old, ParsedDocument home)
    {
        bool isText = home.Format?.Name switch
        {
            null => false,
            "xml" or "ini" or "props" or "dotenv" => true,
            "csv" or "tsv" => text == "null" || !JsonSyntax.IsLiteral(Encoding.UTF8.GetBytes(text)),
            _ => old is { ValueKind: YamlValueKind.String, Tag: null }
                && !ScalarTypes.IsTimestamp(Encoding.UTF8.GetBytes(old.Text)),
        };
        return isText ? text : For(text, home.Format?.Name is "csv" or "tsv" ? null : old, home.Yaml11);
    }

    public static YamlNode For(string text, YamlNode? old, bool yaml11)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        if (
            old is { Kind: YamlNodeKind.Scalar }
            && (old.Style is not (YamlStyle.Any or YamlStyle.Plain) || old.Tag == "!!str")
        )
            return text;
        bool isOldBoolean =
            ScalarTypes.IsOldBoolean(bytes)
            && old?.Kind == YamlNodeKind.Scalar
            && ScalarTypes.IsOldBoolean(Encoding.UTF8.GetBytes(old.Text));
        bool isTyped =
            (text is not ("" or "~") && ScalarTypes.OfPlain(bytes, yaml11: false) != YamlValueKind.String)
            || ScalarTypes.IsTimestamp(bytes);
        return isOldBoolean || isTyped
            ? DocumentReader.ReadValue(text, name: null, new YamlReadOptions { Yaml11 = yaml11 }).WithoutSlot()
            : text;
    }
}
