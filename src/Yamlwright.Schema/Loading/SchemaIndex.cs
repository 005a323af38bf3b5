using Yamlwright.Files;
using Yamlwright.Nodes;
using Yamlwright.Schema.Values;
using Yamlwright.Text;

namespace Yamlwright.Schema.Loading;

/// <summary>The addresses and anchors of the schemas that have been read. One pass over a file finds them.</summary>
internal sealed class SchemaIndex(SchemaFiles files)
{
    private readonly Dictionary<string, Resource> byAddress = [];
    private readonly Dictionary<YamlNode, Resource> byRoot = [];
    private readonly HashSet<YamlNode> anchored = [];

    /// <summary>The schemas with a <c>$ref</c> that have not been searched for loops yet.</summary>
    public Queue<(YamlNode Schema, Resource Resource)> Referrers { get; } = [];

    public Resource? Find(Uri address) => byAddress.GetValueOrDefault(address.AbsoluteUri);

    /// <summary>The resource of a schema that lies directly in another's.</summary>
    public Resource ResourceOf(YamlNode schema, Resource outer) => byRoot.GetValueOrDefault(schema, outer);

    /// <summary>Takes in a whole file, which has the given dialect unless it names its own.</summary>
    public Resource Add(YamlNode root, Uri address, string? file, Dialect dialect)
    {
        if (!Shapes.IsSchema(root))
            throw new SchemaException(root.Diagnose($"a schema is a mapping, but this is {root.Describe()}"));
        RefuseEndlessAliases(root);
        root = root.Resolve();
        var found = new Resource(root, address, dialect, outer: null, file);
        dialect = DialectOf(root, found);
        var resource = new Resource(root, OwnAddress(root, dialect, address) ?? address, dialect, outer: null, file);
        Register(resource);
        byAddress.TryAdd(address.AbsoluteUri, resource);
        Visit(root, resource, depth: 0);
        return resource;
    }

    private static void RefuseEndlessAliases(YamlNode root)
    {
        try
        {
            Aliases.CheckExpansion(root);
        }
        catch (YamlException error)
        {
            throw new SchemaException(error.Diagnostic);
        }
    }

    private static Uri? OwnAddress(Value schema, Dialect dialect, Uri outer) =>
        JsonData.TextOf(schema.Find(dialect.Draft == Draft.Four ? "id" : "$id")) is [not '#', ..] id
        && Uri.TryCreate(outer, id.Split('#')[0], out Uri? own)
            ? own
            : null;

    private void Register(Resource resource)
    {
        byRoot[resource.Root] = resource;
        byAddress.TryAdd(resource.Address.AbsoluteUri, resource);
    }

    private Dialect DialectOf(Value schema, Resource outer)
    {
        if (JsonData.TextOf(schema.Find("$schema")) is not { } named)
            return outer.Dialect;
        if (Dialect.Official(named) is { } official)
            return official;
        return
            Uri.TryCreate(outer.Address, named, out Uri? address)
            && (files.FindGiven(address) ?? SchemaFiles.FindFrom(outer, address)) is { } file
            && SystemPaths.IsFile(file)
            && SchemaSet.Read(file) is { ValueKind: YamlValueKind.Mapping } metaSchema
            ? Dialect.DefinedBy(metaSchema)
            : outer.Dialect;
    }

    private void Visit(Value schema, Resource resource, int depth)
    {
        Limits.CheckDepth(depth);
        if (schema.Anchor is not null && !anchored.Add(schema.Node))
            return;
        if (depth > 0)
            resource = Enter(schema, resource);
        foreach ((Value key, Value value) in schema.Entries)
        {
            string keyword = key.KeyText;
            if (resource.Dialect.ShapeOf(keyword) is not (not Shape.Unknown and var shape))
                continue;
            Shapes.Require(shape, value);
            if (shape is Shape.Text or Shape.Flag)
                Note(keyword, value.Resolve(), schema, resource);
            else if (shape >= Shape.Schema)
                Shapes.SchemasIn(shape, value).ForEach(inner => Visit(inner.Resolve(), resource, depth + 1));
        }
    }

    private Resource Enter(Value schema, Resource outer)
    {
        if (!schema.Find("$id").Exists && !schema.Find("id").Exists)
            return outer;
        Dialect dialect = DialectOf(schema, outer);
        if (
            (dialect.ReferenceStandsAlone && schema.Find("$ref").Exists)
            || OwnAddress(schema, dialect, outer.Address) is not { } address
        )
            return outer;
        var resource = new Resource(schema.Node, address, dialect, outer, outer.File);
        Register(resource);
        return resource;
    }

    private void Note(string keyword, Value value, Value schema, Resource resource)
    {
        switch (keyword)
        {
            case "$ref":
                Referrers.Enqueue((schema.Node, resource));
                break;
            case "id" or "$id" when value.Text.Split('#') is [_, { Length: > 0 } name]:
                resource.Anchors.TryAdd(Uri.UnescapeDataString(name), schema.Node);
                break;
            case "$anchor":
                resource.Anchors.TryAdd(value.Text, schema.Node);
                break;
            case "$dynamicAnchor":
                resource.Anchors.TryAdd(value.Text, schema.Node);
                resource.DynamicAnchors.TryAdd(value.Text, schema.Node);
                break;
            case "$recursiveAnchor" when value.BooleanValue && schema.Node == resource.Root:
                resource.DynamicAnchors.TryAdd(Resource.RecursiveAnchor, schema.Node);
                break;
        }
    }
}
