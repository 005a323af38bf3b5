using System.Text.Json.Nodes;
using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright.Schema;

/// <summary>Says what a keyword asks for, and what was found instead.</summary>
internal static class Expectations
{
    private const int LongestShown = 60;
    private const int MostListed = 20;

    /// <summary>Null for a keyword that the validator's own message serves.</summary>
    public static string? Describe(string keyword, JsonNode? limit, YamlNode value) =>
        keyword switch
        {
            "type" when limit is JsonArray types =>
                $"expected {List(types.Select(type => $"{type}"))}, but found {TypeOf(value)}",
            "type" => $"expected {limit}, but found {TypeOf(value)}",
            "const" => $"expected {Show(limit)}, but found {Found(value)}",
            "enum" when limit is JsonArray choices =>
                $"expected {List(choices.Select(Show))}, but found {Found(value)}",
            "minimum" => $"expected at least {limit} (minimum), but found {Found(value)}",
            "maximum" => $"expected at most {limit} (maximum), but found {Found(value)}",
            "exclusiveMinimum" => $"expected more than {limit}, but found {Found(value)}",
            "exclusiveMaximum" => $"expected less than {limit}, but found {Found(value)}",
            "multipleOf" => $"expected a multiple of {limit}, but found {Found(value)}",
            "pattern" => $"expected text that matches the pattern {limit}, but found {Found(value)}",
            "format" => $"expected the format {limit}, but found {Found(value)}",
            "minLength" or "maxLength" => $"expected {Bound(keyword)} {limit} characters, but found {Found(value)}",
            "minItems" or "maxItems" => $"expected {Bound(keyword)} {limit} items, but found {value.Count}",
            "minProperties" or "maxProperties" => $"expected {Bound(keyword)} {limit} keys, but found {value.Count}",
            "contains" => $"expected an item that matches {Show(limit)}",
            "dependentRequired" or "dependencies" when limit is JsonObject rules => MissingDependencies(rules, value),
            "uniqueItems" => "expected unique items, but some are equal",
            "not" => $"expected a value that does not match {Show(limit)}",
            "oneOf" => "expected a value that matches exactly one branch of oneOf, but several match",
            _ => null,
        };

    public static string UnexpectedKey(YamlNode key, JsonObject? schema) =>
        $"the key {Found(key)} is not allowed"
        + (
            schema?["properties"] is JsonObject known
            && Spelling.Nearest(key.KeyText, known.Select(entry => entry.Key)) is { } nearest
                ? $"; the nearest allowed is {Show(nearest)}"
                : ""
        );

    public static string Show(JsonNode? value) =>
        Clip(JsonWriter.Compact(YamlNode.Parse(value?.ToJsonString() ?? "null")));

    private static string? MissingDependencies(JsonObject rules, YamlNode mapping)
    {
        IEnumerable<string> faults =
            from rule in rules
            where mapping.Find(rule.Key) is not null
            from needed in rule.Value as JsonArray ?? []
            where mapping.Find($"{needed}") is null
            select $"the key {Show(rule.Key)} needs the key {Show(needed)}";
        return string.Join("; ", faults) is { Length: > 0 } text ? text : null;
    }

    private static string Bound(string keyword) =>
        keyword.StartsWith("min", StringComparison.Ordinal) ? "at least" : "at most";

    private static string Found(YamlNode value) =>
        value.Resolve().IsCollection ? value.Describe() : Clip(JsonWriter.Compact(value));

    private static string TypeOf(YamlNode value) =>
        value.ValueKind switch
        {
            YamlValueKind.Null => "null",
            YamlValueKind.Mapping => "an object",
            YamlValueKind.Sequence => "an array",
            YamlValueKind.Float => $"the number {Found(value)}",
            var kind => $"the {kind.ToString().ToLowerInvariant()} {Found(value)}",
        };

    private static string Clip(string text) =>
        text.Length > LongestShown ? string.Concat(text.EnumerateRunes().Take(LongestShown)) + "..." : text;

    private static string List(IEnumerable<string> choices) =>
        choices.ToList() switch
        {
            [] => "nothing",
            [var only] => only,
            { Count: > MostListed } many =>
                $"{string.Join(", ", many.Take(MostListed))} or {many.Count - MostListed} others",
            var few => $"{string.Join(", ", few[..^1])} or {few[^1]}",
        };
}
