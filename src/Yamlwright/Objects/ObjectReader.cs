using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Json;
using Yamlwright.Nodes;

namespace Yamlwright.Objects;

/// <summary>Hands a node's data to System.Text.Json, and puts its errors back in their place in the YAML.</summary>
internal static class ObjectReader
{
    public static T? Read<T>(YamlNode node, JsonTypeInfo<T> typeInfo)
    {
        Aliases.CheckExpansion(node);
        try
        {
            return ToJson(node, typeInfo, depth: 0).Deserialize(typeInfo);
        }
        catch (JsonException error)
        {
            YamlNode faulty = Locate(node, error.Path) ?? node;
            throw faulty.Error($"cannot read {faulty.Path}: {error.Message.Split(" Path: ")[0]}");
        }
    }

    // YAML leaves the quotes off strings, so only the type can tell whether 1.10 or 007 is one.
    private static JsonNode? ToJson(YamlNode node, JsonTypeInfo? type, int depth)
    {
        Text.Limits.CheckDepth(depth);
        return (node.ValueKind, type?.Kind) switch
        {
            (YamlValueKind.Sequence, JsonTypeInfoKind.Enumerable) => new JsonArray([
                .. node.Items.Select(item => ToJson(item, Describe(type.ElementType, type), depth + 1)),
            ]),
            (YamlValueKind.Mapping, JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary) => ToObject(
                node,
                type,
                depth
            ),
            (YamlValueKind.Boolean or YamlValueKind.Integer or YamlValueKind.Float, _)
                when type?.Type == typeof(string) => node.Text,
            _ => JsonNodes.From(node, quotesInfinities: true),
        };
    }

    private static JsonObject ToObject(YamlNode mapping, JsonTypeInfo type, int depth)
    {
        var result = new JsonObject();
        foreach ((YamlNode key, YamlNode value) in mapping.Entries)
            result[key.KeyText] = ToJson(
                value,
                Describe(type.ElementType ?? PropertyType(type, key.KeyText), type),
                depth + 1
            );
        return result;
    }

    private static Type? PropertyType(JsonTypeInfo type, string name)
    {
        StringComparison comparison = type.Options.PropertyNameCaseInsensitive
            ? StringComparison.OrdinalIgnoreCase
            : StringComparison.Ordinal;
        return type
            .Properties.FirstOrDefault(property =>
                property.CustomConverter is null && property.Name.Equals(name, comparison)
            )
            ?.PropertyType;
    }

    private static JsonTypeInfo? Describe(Type? type, JsonTypeInfo parent) =>
        type is not null && parent.Options.TryGetTypeInfo(type, out JsonTypeInfo? found) ? found : null;

    // A path such as $.ports[0]['a.b'] is a YAML Path once its dollar sign is gone.
    private static YamlNode? Locate(YamlNode root, string? jsonPath)
    {
        try
        {
            return jsonPath is null ? null : root.Select(jsonPath[1..]).FirstOrDefault();
        }
        catch (YamlQueryException)
        {
            return null;
        }
    }
}
