using Yamlwright.Schema.Loading;

namespace Yamlwright.Schema.Checking;

/// <summary>
/// The resources with dynamic anchors that an evaluation has passed through. The same way gives the same object, so
/// that it can be part of what an answer is remembered by.
/// </summary>
internal sealed class DynamicScope(DynamicScope? outer = null, Subschema? entered = null)
{
    private readonly Dictionary<Resource, DynamicScope> inner = [];
    private readonly Dictionary<string, Subschema> anchors = Collect(outer?.anchors, entered);

    /// <summary>The outermost schema with this dynamic anchor.</summary>
    public Subschema? Find(string anchor) => anchors.GetValueOrDefault(anchor);

    public DynamicScope Enter(Subschema schema)
    {
        if (inner.TryGetValue(schema.Resource, out DynamicScope? known))
            return known;
        var scope = new DynamicScope(this, schema);
        return inner[schema.Resource] = scope.anchors.Count > anchors.Count ? scope : this;
    }

    private static Dictionary<string, Subschema> Collect(Dictionary<string, Subschema>? outer, Subschema? entered)
    {
        Dictionary<string, Subschema> all = new(outer ?? []);
        foreach ((string name, YamlNode schema) in entered?.Resource.DynamicAnchors ?? [])
            all.TryAdd(name, entered!.Inner(schema));
        return all;
    }
}
