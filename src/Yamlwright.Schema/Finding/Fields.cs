using Yamlwright.Nodes;

namespace Yamlwright.Schema;

/// <summary>Reads documents that may not have the shape that is hoped for.</summary>
internal static class Fields
{
    public static Value At(Value value, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
            value = value.Exists && value.Resolve().Kind == YamlNodeKind.Mapping ? value.Find(key) : default;
        return value.Exists ? value.Resolve() : default;
    }

    public static string? Text(Value value, params ReadOnlySpan<string> keys) =>
        At(value, keys) is { Exists: true, ValueKind: YamlValueKind.String } found ? found.Text : null;

    public static Value[] Items(Value value, params ReadOnlySpan<string> keys) =>
        At(value, keys) is { Exists: true, Kind: YamlNodeKind.Sequence } found ? found.Children.ToArray() : [];
}
