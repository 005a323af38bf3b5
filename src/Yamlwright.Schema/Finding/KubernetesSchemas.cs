using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>Picks a schema by <c>apiVersion</c> and <c>kind</c>: a file named for them, else a definition.</summary>
internal sealed partial class KubernetesSchemas
{
    private readonly ILookup<string, string> filesByName;
    private readonly Lazy<CustomResourceDefinitions> definitions;
    private readonly ConcurrentDictionary<ResourceKind, YamlSchema?> byKind = new();
    private readonly SchemaLocator locator;

    /// <param name="files">All the JSON and YAML files to choose from. An earlier one wins.</param>
    /// <param name="options">How to load them.</param>
    public KubernetesSchemas(IReadOnlyList<string> files, SchemaOptions options)
    {
        locator = new SchemaLocator(options);
        filesByName = files.ToLookup(file => Path.GetFileName(file), StringComparer.OrdinalIgnoreCase);

        // A set of kubeconform's has hundreds of megabytes in files named for a version, and few are ever needed.
        definitions = new(() => new(files.Where(file => !NamedForVersion().IsMatch(file)), options));
    }

    /// <summary>Adds a document, or else each item of a list, to the one or the other collection.</summary>
    public void Choose(YamlNode document, List<SchemaChoice> choices, List<ResourceKind?> unknown, string path = "")
    {
        var kind = ResourceKind.Of(document);
        if (kind is not null && kind.Kind != "List" && byKind.GetOrAdd(kind, Find) is { } schema)
            choices.Add(new SchemaChoice(schema, document) { Path = path });
        else if (ItemsOfList(document) is { } items)
            items.ForEach(item => Choose(item, choices, unknown, $"{path}.items[{item.ItemIndex}]"));
        else
            unknown.Add(kind);
    }

    // An alias is not followed into a list, as it may be one that holds it.
    private static List<YamlNode>? ItemsOfList(YamlNode document) =>
        document.Kind == YamlNodeKind.Mapping
        && Fields.Text(document, "kind")?.EndsWith("List", StringComparison.Ordinal) == true
        && document.FindOwnKey("items")?.EntryValue is { Kind: YamlNodeKind.Sequence } items
            ? [.. items.Items]
            : null;

    private static string FolderOf(string file) => Path.GetFileName(Path.GetDirectoryName(file)) ?? "";

    private YamlSchema? Find(ResourceKind kind) =>
        FilesFor(kind).FirstOrDefault() is { } file
            ? locator.Load(new SchemaPlace(file))
            : definitions.Value.Find(kind);

    private IEnumerable<string> FilesFor(ResourceKind resource)
    {
        (string group, string kind, string version) = (resource.Group, resource.Kind, resource.Version);
        IEnumerable<string> withoutGroup = filesByName[$"{kind}_{version}.json"];
        string[] names = group is ""
            ? [$"{kind}-{version}"]
            : [$"{group}_{kind}_{version}", $"{kind}-{group}-{version}", $"{kind}-{group.Split('.')[0]}-{version}"];
        return
        [
            .. withoutGroup.Where(file => FolderOf(file) == group),
            .. names.SelectMany(name => filesByName[name + ".json"]),
            // Kinds of one name exist in many groups, so a file in another group's folder is not this kind's.
            .. withoutGroup.Where(file => !GroupName().IsMatch(FolderOf(file))),
        ];
    }

    [GeneratedRegex(@"[-_]v[0-9]+(?:(?:alpha|beta)[0-9]+)?\.json\z")]
    private static partial Regex NamedForVersion();

    [GeneratedRegex(@"^[a-z0-9][a-z0-9.-]*\.[a-z]{2,}\z")]
    private static partial Regex GroupName();
}
