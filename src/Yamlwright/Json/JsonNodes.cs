using System.Text.Json;
using System.Text.Json.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Json;

/// <summary>
/// To and from System.Text.Json, by way of JSON text, so that there is one conversion and every digit is kept.
/// </summary>
internal static class JsonNodes
{
    public static JsonNode? From(YamlNode node)
    {
        var text = new ByteBuffer();
        new JsonWriter(text, indent: 0).Write(node);
        try
        {
            var options = new JsonDocumentOptions { MaxDepth = Limits.Depth + 1, AllowDuplicateProperties = false };
            return JsonNode.Parse(text.Span, documentOptions: options);
        }
        catch (JsonException)
        {
            throw node.Error("two keys of a mapping, such as 1 and \"1\", are the same key in JSON");
        }
    }

    public static YamlNode ToYaml(JsonNode? json) => YamlNode.Parse(json?.ToJsonString() ?? "null").WithoutLayout();
}
