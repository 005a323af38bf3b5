using Yamlwright.Nodes;

namespace Yamlwright.Schema;

/// <summary>The schemas inside some files' CustomResourceDefinitions. Of two for one kind, the first counts.</summary>
internal sealed class CustomResourceDefinitions
{
    private const string Kind = "CustomResourceDefinition";

    private readonly Dictionary<ResourceKind, Lazy<YamlSchema>> schemas = [];
    private readonly SchemaOptions options;

    /// <exception cref="SchemaException">A file that speaks of definitions cannot be read.</exception>
    public CustomResourceDefinitions(IEnumerable<string> files, SchemaOptions options)
    {
        this.options = options with { IsKubernetes = true };
        foreach (string file in files)
        {
            foreach (YamlDocument document in SchemaLocator.Read(file, () => DocumentsOf(file)))
            {
                Add(document.Root, file);
                foreach (Value item in Fields.Items(document.Root, "items"))
                    Add(item, file);
            }
        }
    }

    public YamlSchema? Find(ResourceKind kind) => schemas.GetValueOrDefault(kind)?.Value;

    // The folder may hold much else, such as templates that are no YAML.
    private static YamlStream DocumentsOf(string file) =>
        SchemaLocator.HasContent(file)
        && File.ReadAllText(Files.SystemPaths.Resolve(file)).Contains(Kind, StringComparison.Ordinal)
            ? YamlStream.Load(file)
            : new YamlStream();

    private void Add(Value definition, string file)
    {
        Value specification = Fields.At(definition, "spec");
        if (
            Fields.Text(definition, "kind") != Kind
            || Fields.Text(specification, "group") is not { } group
            || Fields.Text(specification, "names", "kind") is not { } kind
        )
            return;

        // In the form v1beta1, one schema may serve all versions, and there may be no list of them.
        Value common = Fields.At(specification, "validation", "openAPIV3Schema");
        foreach (Value version in Fields.Items(specification, "versions"))
        {
            Value own = Fields.At(version, "schema", "openAPIV3Schema");
            Add(new ResourceKind($"{group}/{Fields.Text(version, "name")}", kind), own.Exists ? own : common, file);
        }

        if (Fields.Text(specification, "version") is { } only)
            Add(new ResourceKind($"{group}/{only}", kind), common, file);
    }

    private void Add(ResourceKind kind, Value schema, string file)
    {
        if (!schema.Exists)
            return;

        // Reading a tree makes nodes in it, so schemas that may be compiled at the same time must not share one.
        YamlNode own = schema.Node.Clone();
        schemas.TryAdd(kind, new(() => SchemaLocator.Read(file, () => YamlSchema.FromNode(own, file, options))));
    }
}
