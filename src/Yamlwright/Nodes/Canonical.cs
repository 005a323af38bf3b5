using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>Spellings that do not depend on how a value was written.</summary>
internal static class Canonical
{
    /// <summary>A scalar's text as JSON and every version of YAML read it.</summary>
    public static string Spelling(Value scalar) =>
        scalar.ValueKind switch
        {
            YamlValueKind.Null => "null",
            YamlValueKind.Boolean => scalar.BooleanValue ? "true" : "false",
            YamlValueKind.String => scalar.Text,
            var number => Numbers.ToJson(scalar.Text, number, scalar.IsYaml11) ?? Numbers.Spell(scalar.FloatValue),
        };

    /// <summary>A collection on one line, to stand for it where only text can: as a JSON key or in a path.</summary>
    public static string FlowText(YamlNode node) =>
        node.Kind switch
        {
            YamlNodeKind.Mapping =>
                $"{{{string.Join(", ", node.OwnEntries.Select(entry => $"{FlowText(entry.Key)}: {FlowText(entry.Value)}"))}}}",
            YamlNodeKind.Sequence => $"[{string.Join(", ", node.Items.Select(FlowText))}]",
            _ when node.Resolve().IsCollection => "*" + node.AliasName,
            _ => node.Text,
        };
}
