using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Paths;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Compat.YamlPathTools;

/// <summary>
/// Spells values and paths as yamlpath prints them, which is mostly as Python's <c>str</c> and <c>json.dumps</c> do.
/// </summary>
internal static partial class PythonText
{
    /// <summary>A result on one line: a collection as JSON, a scalar bare.</summary>
    public static string Line(YamlNode node, string nullText) =>
        node.Resolve().IsCollection ? Json(node)
        : node.IsNull ? nullText
        : Scalar(node.Resolve()).Replace("\n", @"\n", StringComparison.Ordinal);

    /// <summary>A negative <paramref name="indent"/> gives one line.</summary>
    public static string Json(YamlNode node, int indent = -1)
    {
        Aliases.CheckExpansion(node);
        var text = new StringBuilder();
        AppendJson(new PathMatch(node), text, indent, depth: 0);
        return text.ToString();
    }

    public static string Path(PathMatch match, char separator, bool namesAnchors = false, bool escapes = true)
    {
        var path = new StringBuilder(separator == '/' ? "/" : "");
        foreach ((int depth, PathMatch step) in match.Ancestry().Reverse().Skip(1).Index())
        {
            string? anchor =
                step.IsMergeSource || (namesAnchors && step.Key is null) ? step.Node.Resolve().Anchor : null;
            if (anchor is not null)
                path.Append(
                    depth == 0 ? $"&{Escape(anchor, separator, escapes)}" : $"[&{Escape(anchor, separator, escapes)}]"
                );
            else if (step.Key is null)
                path.Append(PathText.Index(step.Index));
            else
                path.Append(depth == 0 ? "" : separator.ToString())
                    .Append(Escape(step.Key.KeyText, separator, escapes));
        }

        return path.ToString();
    }

    private static string Escape(string name, char separator, bool escapes) =>
        string.Concat(
            name.Select(letter =>
                escapes && (letter == separator || "\\()[]^$% '\"".Contains(letter)) ? $"\\{letter}" : $"{letter}"
            )
        );

    // ruamel.yaml keeps an anchored boolean in a subclass of int, so it prints as a digit.
    private static string Scalar(YamlNode node) =>
        node.ValueKind switch
        {
            _ when node.HasCustomTag => node.Text,
            YamlValueKind.Boolean when node.Anchor is not null => node.BooleanValue ? "1" : "0",
            YamlValueKind.Boolean => node.BooleanValue ? "True" : "False",
            YamlValueKind.Integer => Canonical.Spelling(node),
            YamlValueKind.Float => Float(node.FloatValue),
            _ => node.Style == YamlStyle.Plain
            && node.Tag is null
            && ScalarTypes.IsTimestamp(Encoding.UTF8.GetBytes(node.Text))
                ? Timestamp(node.Text)
                : node.Text,
        };

    private static string Float(double value)
    {
        if (!double.IsFinite(value))
            return Numbers.Spell(value).Replace(".", "", StringComparison.Ordinal);
        string shortest = value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');
        if (Math.Abs(value) is >= 1e-4 and < 1e16 && shortest.Contains('e'))
            shortest = decimal.Parse(shortest, NumberStyles.Float, CultureInfo.InvariantCulture)
                .ToString(CultureInfo.InvariantCulture);
        return shortest.AsSpan().ContainsAny('.', 'e') ? shortest : shortest + ".0";
    }

    private static string Timestamp(string text)
    {
        if (Moment().Match(text) is not { Success: true, Groups: var parts })
            return text;
        string Two(int group) => parts[group].Value.PadLeft(2, '0');
        string fraction = parts[6].Value.PadRight(6, '0')[..6],
            zone = parts[7].Success ? $"{parts[7].Value}{Two(8)}:{Two(9)}" : "";
        return $"{parts[1].Value}-{Two(2)}-{Two(3)}T{Two(4)}{parts[5].Value}{(fraction == "000000" ? "" : "." + fraction)}{zone}";
    }

    private static void AppendJson(PathMatch match, StringBuilder text, int indent, int depth)
    {
        if (!match.IsList && !match.IsMapping)
        {
            text.Append(JsonScalar(match.Node.Resolve()));
            return;
        }

        string Break(int level) => indent < 0 ? "" : "\n" + new string(' ', indent * level);
        IReadOnlyList<PathMatch> children = match.Children();
        text.Append(match.IsList ? '[' : '{');
        foreach ((int index, PathMatch child) in children.Index())
        {
            text.Append(
                    index == 0 ? ""
                    : indent < 0 ? ", "
                    : ","
                )
                .Append(Break(depth + 1))
                .Append(child.Key is null ? "" : Quote(child.Key.KeyText) + ": ");
            AppendJson(match.IsSet ? new PathMatch(YamlNode.CreateNull()) : child, text, indent, depth + 1);
        }

        text.Append(children.Count > 0 ? Break(depth) : "").Append(match.IsList ? ']' : '}');
    }

    private static string JsonScalar(YamlNode node) =>
        node.ValueKind switch
        {
            _ when node.HasCustomTag => node.Tag == "!null" ? "null" : Quote(node.Text),
            YamlValueKind.String => Quote(Scalar(node)),
            YamlValueKind.Float => Float(node.FloatValue)
                .Replace("inf", "Infinity", StringComparison.Ordinal)
                .Replace("nan", "NaN", StringComparison.Ordinal),
            _ => Canonical.Spelling(node),
        };

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char letter) =>
        letter is < ' ' or > '\u007F' or '"' or '\\' ? Quoting.Escape(letter) : letter.ToString();

    [GeneratedRegex(@"^(\d+)-(\d+)-(\d+)[Tt \t]+(\d+)(:\d\d:\d\d)\.?(\d*)[ \t]*(?:([-+])(\d\d?):?(\d*))?")]
    private static partial Regex Moment();
}
