using System.Text.Json.Nodes;
using Json.Pointer;

namespace Yamlwright.Schema;

/// <summary>The JSON of the schemas that have been read, by address.</summary>
internal sealed class SchemaSources
{
    private static readonly string[] ReferenceKeywords = ["$ref", "$dynamicRef", "$recursiveRef"];
    private static readonly string[] AnchorKeywords = ["$anchor", "$dynamicAnchor", "$id"];

    // Two addresses that differ only in their fragments are equal as keys.
    private readonly Dictionary<Uri, JsonNode> resources = [];
    private readonly Dictionary<(Uri Resource, string Name), JsonObject> anchors = [];
    private readonly Dictionary<JsonObject, List<Uri>> references = [];

    /// <summary>The schemas that refer to others.</summary>
    public IEnumerable<JsonObject> Referrers => references.Keys;

    public void Add(JsonNode source, Uri address)
    {
        resources[address] = source;
        Index(source, address);
    }

    /// <summary>The schema at an address that ends in a JSON Pointer or an anchor, if it has been read.</summary>
    public JsonObject? At(Uri location)
    {
        string fragment = Uri.UnescapeDataString(location.Fragment.TrimStart('#'));
        if (
            !resources.TryGetValue(location, out JsonNode? source)
            || !JsonPointer.TryParse(fragment, out JsonPointer? pointer)
        )
            return anchors.GetValueOrDefault((location, fragment));
        return pointer.TryEvaluate(source, out JsonNode? found) ? found as JsonObject : null;
    }

    public IEnumerable<Uri> ReferencesOf(JsonObject schema) => references.GetValueOrDefault(schema) ?? [];

    private static IEnumerable<string> Texts(JsonObject schema, params string[] keywords) =>
        keywords.Select(keyword => schema[keyword]).OfType<JsonValue>().Select(value => value.ToString());

    private void Index(JsonNode? node, Uri address)
    {
        if (node is JsonObject schema)
            address = IndexSchema(schema, address);
        foreach (JsonNode? child in Dialects.Children(node))
            Index(child, address);
    }

    /// <summary>Returns the address that references inside the schema start from.</summary>
    private Uri IndexSchema(JsonObject schema, Uri address)
    {
        if (Texts(schema, "$id").FirstOrDefault() is [not '#', ..] id && Uri.TryCreate(address, id, out Uri? own))
            resources[address = own] = schema;
        foreach (string name in Texts(schema, AnchorKeywords))
            anchors[(address, name.TrimStart('#'))] = schema;
        foreach (string reference in Texts(schema, ReferenceKeywords))
        {
            if (Uri.TryCreate(address, reference, out Uri? target))
                references[schema] = [.. ReferencesOf(schema), target];
        }

        return address;
    }
}
