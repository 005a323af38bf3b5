using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Json.Schema;
using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright.Schema;

/// <summary>Hands a schema to the validator, and finds the keyword that is at fault if it refuses.</summary>
internal static partial class SchemaCompiler
{
    public static (JsonNode Source, JsonSchema Compiled) Compile(YamlNode schema)
    {
        if (schema.ValueKind is not (YamlValueKind.Mapping or YamlValueKind.Boolean))
            throw new SchemaException(schema.Diagnose($"a schema is a mapping, but this is {schema.Describe()}"));
        JsonNode source = JsonNodes.From(schema, quotesInfinities: false)!;
        Dialects.Normalise(source);
        if (TryCompile(source) is { } compiled)
            return (source, compiled);
        YamlNode faulty = FindFault(schema, source);
        throw new SchemaException(faulty.Diagnose($"this is not a JSON Schema: {faulty.Path} cannot have this value"));
    }

    private static JsonSchema? TryCompile(JsonNode source)
    {
        try
        {
            return source.Deserialize(
                new SchemaContext(new JsonSerializerOptions { MaxDepth = Limits.Depth }).JsonSchema
            );
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or ArgumentException
                        or FormatException
                        or InvalidOperationException
                        or NotSupportedException
            )
        {
            return null;
        }
    }

    // The validator's errors have no usable place, so each keyword is tried alone, and then each schema inside that
    // one.
    private static YamlNode FindFault(YamlNode schema, JsonNode source)
    {
        (string? keyword, JsonNode? value) = source
            .AsObject()
            .FirstOrDefault(entry => TryCompile(new JsonObject { [entry.Key] = entry.Value?.DeepClone() }) is null);
        if (keyword is null || schema.Find(keyword) is not { } written)
            return schema;
        IEnumerable<(YamlNode Written, JsonNode? Source)> inner =
            keyword is "properties" or "patternProperties" or "$defs" or "definitions" || value is JsonArray
                ? Expressions.Traversal.ChildNodes(written).Zip(Dialects.Children(value))
                : [(written, value)];
        return
            inner.FirstOrDefault(part => part.Source is JsonObject && TryCompile(part.Source) is null)
                is ({ } node, { } part)
            ? FindFault(node, part)
            : written;
    }

    [JsonSerializable(typeof(JsonSchema))]
    private sealed partial class SchemaContext : JsonSerializerContext;
}
