using System.Text.Json.Nodes;
using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright;

// To and from JSON.
public sealed partial class YamlNode
{
    /// <summary>
    /// Converts from System.Text.Json. The new node has no layout, so it is written in the style of where it lands.
    /// </summary>
    public static YamlNode FromJsonNode(JsonNode? json) => JsonNodes.ToYaml(json);

    /// <summary>Converts to System.Text.Json, keeping the order of keys and every digit. Null gives null.</summary>
    /// <exception cref="YamlException">JSON cannot hold the data, such as an infinity.</exception>
    public JsonNode? ToJsonNode() => JsonNodes.From(this);

    /// <summary>The data as JSON, on one line or indented by two.</summary>
    /// <exception cref="YamlException">JSON cannot hold the data, such as an infinity.</exception>
    public string ToJsonString(bool indented = false)
    {
        var text = new ByteBuffer();
        new JsonWriter(text, indented ? 2 : 0).Write(this);
        return text.ToString();
    }
}
