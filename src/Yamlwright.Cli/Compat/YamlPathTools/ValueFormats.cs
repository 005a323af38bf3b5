using System.Globalization;
using System.Text;
using Yamlwright.Parsing;

namespace Yamlwright.Cli.Compat.YamlPathTools;

/// <summary>The meanings of <c>yaml-set --format</c>.</summary>
internal static class ValueFormats
{
    public static string[] Names =>
        ["bare", "boolean", "date", "default", "dquote", "float", "folded", "int", "literal", "squote", "timestamp"];

    public static YamlNode Apply(string text, string format) =>
        format switch
        {
            "bare" => Styled(text, YamlStyle.Plain),
            "dquote" => Styled(text, YamlStyle.DoubleQuoted),
            "squote" => Styled(text, YamlStyle.SingleQuoted),
            "folded" => Styled(text, YamlStyle.Folded),
            "literal" => Styled(text, YamlStyle.Literal),
            "boolean" when text.ToLowerInvariant() is "true" or "t" or "yes" or "y" or "on" or "1" => true,
            "boolean" when text.ToLowerInvariant() is "false" or "f" or "no" or "n" or "off" or "0" => false,
            "int" when ScalarTypes.OfPlain(text) == YamlValueKind.Integer => YamlNode.CreatePlain(
                Numbers.ToJson(text, YamlValueKind.Integer, yaml11: false)!
            ),
            "float" when YamlNode.CreatePlain(text) is { IsNumber: true } number => number.ValueKind
            == YamlValueKind.Float
                ? number
                : number.FloatValue,
            "date"
                when DateOnly.TryParseExact(
                    text,
                    "yyyy-M-d",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out DateOnly day
                ) => YamlNode.CreatePlain(day.ToString("O", CultureInfo.InvariantCulture)),
            "timestamp"
                when ScalarTypes.IsTimestamp(Encoding.UTF8.GetBytes(text))
                    && DateTimeOffset.TryParse(text.Replace('t', 'T'), CultureInfo.InvariantCulture, out _) =>
                YamlNode.CreatePlain(text),
            "default" when bool.TryParse(text, out bool flag) => flag,
            "default" => JsonSyntax.IsNumber(Encoding.UTF8.GetBytes(text)) ? YamlNode.CreatePlain(text) : text,
            _ => throw new ToolFailure($"the value cannot be written in the format {format}"),
        };

    private static YamlNode Styled(string text, YamlStyle style)
    {
        YamlNode node = text;
        node.Style = style;
        return node;
    }
}
