using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>Rewrites what generators and older drafts put in a schema, and the validator would refuse.</summary>
internal static class Dialects
{
    private static readonly (string Inclusive, string Exclusive)[] Bounds =
    [
        ("minimum", "exclusiveMinimum"),
        ("maximum", "exclusiveMaximum"),
    ];

    public static void Normalise(JsonNode source)
    {
        if (
            source is JsonObject schema
            && schema["$schema"]?.ToString() is { } draft
            && draft.Contains("json-schema.org", StringComparison.Ordinal)
        )
            schema["$schema"] = NearestDraft(draft);
        NormaliseKeywords(source);
    }

    public static IEnumerable<JsonNode?> Children(JsonNode? node) =>
        node switch
        {
            JsonObject mapping => mapping.Select(entry => entry.Value),
            JsonArray items => items,
            _ => [],
        };

    // Generated schemas often name draft 4, or no draft in particular, and use nothing that draft 7 lacks.
    private static string NearestDraft(string address) =>
        address.Contains("2020-12", StringComparison.Ordinal) ? "https://json-schema.org/draft/2020-12/schema"
        : address.Contains("2019-09", StringComparison.Ordinal) ? "https://json-schema.org/draft/2019-09/schema"
        : address.Contains("draft-06", StringComparison.Ordinal) ? "http://json-schema.org/draft-06/schema#"
        : "http://json-schema.org/draft-07/schema#";

    private static void NormaliseKeywords(JsonNode? node)
    {
        foreach (JsonNode? child in Children(node))
            NormaliseKeywords(child);
        if (node is not JsonObject schema)
            return;
        foreach ((string inclusive, string exclusive) in Bounds)
        {
            MakeExclusive(schema, inclusive, exclusive);
            Clamp(schema, inclusive);
            Clamp(schema, exclusive);
        }

        if (
            schema["pattern"]?.GetValueKind() == JsonValueKind.String
            && (string)schema["pattern"]! is var pattern
            && !IsDotNetPattern(pattern)
        )
            schema["pattern"] = Text.PatternDialects.Translate(pattern, endsOnlyAtEnd: true);
    }

    private static bool IsDotNetPattern(string pattern)
    {
        try
        {
            _ = new Regex(pattern);
            return true;
        }
        catch (RegexParseException)
        {
            return false;
        }
    }

    // In draft 4 and OpenAPI 3.0, exclusiveMinimum is a boolean that says how to read minimum.
    private static void MakeExclusive(JsonObject schema, string inclusive, string exclusive)
    {
        JsonValueKind? flag = schema[exclusive]?.GetValueKind();
        if (
            flag is not (JsonValueKind.True or JsonValueKind.False)
            || schema[inclusive]?.GetValueKind() != JsonValueKind.Number
        )
            return;
        schema.Remove(exclusive);
        if (flag == JsonValueKind.True && schema.Remove(inclusive, out JsonNode? bound))
            schema[exclusive] = bound;
    }

    // The validator counts in decimals, and a bound beyond them holds for every number that it can check.
    private static void Clamp(JsonObject schema, string keyword)
    {
        if (
            schema[keyword] is JsonValue bound
            && bound.GetValueKind() == JsonValueKind.Number
            && !bound.TryGetValue(out decimal _)
        )
            schema[keyword] = bound.ToJsonString().StartsWith('-') ? decimal.MinValue : decimal.MaxValue;
    }
}
