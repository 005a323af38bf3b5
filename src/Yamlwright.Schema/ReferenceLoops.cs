using System.Text.Json.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Schema;

/// <summary>
/// Finds a schema that applies itself to the very value that it is checking. The validator would follow that until the
/// stack overflows, which no caller can catch.
/// </summary>
internal sealed class ReferenceLoops(SchemaSources sources)
{
    private static readonly string[] WithOneSchema = ["not", "if", "then", "else"];
    private static readonly string[] WithSeveralSchemas =
    [
        "allOf",
        "anyOf",
        "oneOf",
        "dependentSchemas",
        "dependencies",
    ];

    private readonly HashSet<JsonObject> entered = [];
    private readonly HashSet<JsonObject> cleared = [];

    /// <summary>A reference that is part of a loop, or null.</summary>
    public static Uri? Find(SchemaSources sources)
    {
        var search = new ReferenceLoops(sources);
        JsonObject? start = sources.Referrers.FirstOrDefault(schema => search.LeadsToLoop(schema, depth: 0));
        return start is null ? null : sources.ReferencesOf(start).First();
    }

    private bool LeadsToLoop(JsonObject schema, int depth)
    {
        Limits.CheckDepth(depth);
        if (!entered.Add(schema))
            return !cleared.Contains(schema);
        bool hasLoop = AppliedInPlace(schema).Any(inner => LeadsToLoop(inner, depth + 1));
        cleared.Add(schema);
        return hasLoop;
    }

    private IEnumerable<JsonObject> AppliedInPlace(JsonObject schema) =>
        WithOneSchema
            .Select(keyword => schema[keyword])
            .Concat(WithSeveralSchemas.SelectMany(keyword => Dialects.Children(schema[keyword])))
            .Concat(sources.ReferencesOf(schema).Select(sources.At))
            .OfType<JsonObject>();
}
