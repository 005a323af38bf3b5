using Yamlwright.Nodes;
using Yamlwright.Schema.Keywords;
using Yamlwright.Schema.Loading;

namespace Yamlwright.Schema.Checking;

/// <summary>What the Kubernetes API server does with the keys of a mapping that its schema does not name.</summary>
internal enum Pruning
{
    None,
    UnknownKeys,

    /// <summary>It drops them, but for apiVersion, kind and metadata.</summary>
    Resource,
}

/// <summary>One mapping, true or false of a schema. It is compiled when a value first reaches it.</summary>
internal sealed class Subschema(SchemaSet set, YamlNode source, Resource resource)
{
    private static readonly string[] Junctions = ["allOf", "anyOf", "oneOf", "not", "dependencies", "dependentSchemas"];
    private static readonly string[] Conditions = ["if", "then", "else"];

    private volatile CompiledSchema? compiled;

    public SchemaSet Set => set;

    public YamlNode Source => source;

    public Resource Resource => resource;

    public Pruning Pruning { get; set; }

    public bool IsFalse => source.ValueKind == YamlValueKind.Boolean && !((Value)source).BooleanValue;

    public CompiledSchema Compiled => compiled ?? Compile();

    /// <summary>A keyword's value, unless the dialect has no such keyword.</summary>
    public YamlNode? Find(string keyword) =>
        ((Value)source).Find(keyword) is { Exists: true } value && resource.Dialect.ShapeOf(keyword) != Shape.Unknown
            ? value.Node.Resolve()
            : null;

    public Subschema Inner(YamlNode schema, Pruning pruning = Pruning.None) => set.At(schema, resource, pruning);

    /// <summary>The schemas that this one may apply to the same value. Nothing is read or compiled for it.</summary>
    public List<Subschema> InPlace()
    {
        List<Subschema> found = [];
        if (Find("$ref") is { IsCollection: false } reference)
        {
            if (set.FindLoaded(reference.Text, resource) is { } target)
                found.Add(target);
            if (resource.Dialect.ReferenceStandsAlone)
                return found;
        }

        foreach (string keyword in Find("if") is null ? Junctions : [.. Junctions, .. Conditions])
        {
            if (Find(keyword) is { } value)
                Shapes.SchemasIn(resource.Dialect.ShapeOf(keyword), value).ForEach(each => found.Add(Inner(each.Node)));
        }

        return found;
    }

    private CompiledSchema Compile()
    {
        lock (set.Lock)
            return compiled ??= new SchemaCompiler(this).Compile();
    }
}

/// <summary>The keywords of a schema, in the order in which they are checked.</summary>
/// <param name="Keywords">The cheap ones come first, and those that ask what was evaluated last.</param>
/// <param name="NeedsMarks">Whether one asks what was evaluated.</param>
/// <param name="ChangesScope">Whether its resource has dynamic anchors.</param>
/// <param name="IsLeaf">Whether none applies another schema.</param>
internal sealed record CompiledSchema(Keyword[] Keywords, bool NeedsMarks, bool ChangesScope, bool IsLeaf);
