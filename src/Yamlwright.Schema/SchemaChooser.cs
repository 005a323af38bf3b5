using System.Collections.Concurrent;
using Yamlwright.Files;

namespace Yamlwright.Schema;

/// <summary>
/// Finds each document's schema. The first of these counts: the one that was given, its modeline, its <c>$schema</c>
/// key, its Kubernetes kind, the modeline of its file's first document, and its file's name.
/// </summary>
internal sealed class SchemaChooser(SchemaLocator files)
{
    private readonly ConcurrentDictionary<int, YamlSchema> byInput = new();

    public YamlSchema? Given { get; init; }

    public KubernetesSchemas? Kubernetes { get; init; }

    public SchemaCatalog? Catalog { get; init; }

    /// <summary>What was left unchecked though <see cref="Kubernetes"/> was there to choose from.</summary>
    public UncheckedKinds Unchecked { get; } = new();

    /// <summary>A file's first document must come before its others.</summary>
    public List<SchemaChoice> Choose(YamlDocument document, Action<YamlDiagnostic> warn)
    {
        if (Given is not null)
            return document.IsGap ? [] : [new(Given, document.Root)];
        YamlDiagnostic? obstacle = null;
        List<SchemaChoice> choices = Search(document, ref obstacle);
        if (choices.Count == 0 && obstacle is not null)
            warn(obstacle);
        return document.IsGap ? [] : choices;
    }

    private List<SchemaChoice> Search(YamlDocument document, ref YamlDiagnostic? obstacle)
    {
        YamlNode root = document.Root;
        if (Modeline.Find(document) is var (location, offset))
        {
            if (location == Modeline.NoSchema)
                return [];
            if (FromModeline(document, location, offset, ref obstacle) is { } named)
                return [new(named, root)];
        }

        if (FromKey(document, ref obstacle) is { } choice)
            return [choice];
        List<SchemaChoice> choices = [];
        List<ResourceKind?> unknown = [];
        if (!root.IsNull)
            Kubernetes?.Choose(root, choices, unknown);
        if (choices.Count == 0 && FromFile(document, ref obstacle) is { } schema)
            return [new(schema, root)];
        unknown.ForEach(Unchecked.Add);
        return choices;
    }

    private YamlSchema? FromModeline(YamlDocument document, string location, int offset, ref YamlDiagnostic? obstacle)
    {
        Text.SourceText source = document.Parsed.Source;
        if (files.Locate(location, source.Name) is not { } place)
        {
            obstacle = source.Diagnose(offset, SchemaLocator.NeverFetched, SchemaLocator.HowToSupply(location));
            return null;
        }

        if (!SystemPaths.IsFile(place.File))
            throw new SchemaException(source.Diagnose(offset, $"there is no schema {place.File}"));
        YamlSchema schema = files.Load(place);
        return document.Index == 0 ? byInput[document.FileIndex] = schema : schema;
    }

    // The key is data that other programs read too, so one that leads nowhere is no failure.
    private SchemaChoice? FromKey(YamlDocument document, ref YamlDiagnostic? obstacle)
    {
        if (
            Fields.Text(document.Root, "$schema") is not ([not '#', ..] and var location)
            || files.Locate(location, document.Parsed.Source.Name) is not { } place
        )
            return null;
        YamlNode value = document.Root["$schema"];
        if (SchemaLocator.HasContent(place.File))
            return new SchemaChoice(files.Load(place), document.Root, value.Key);
        obstacle ??= value.Diagnose($"there is no schema {place.File}, so it is not checked");
        return null;
    }

    private YamlSchema? FromFile(YamlDocument document, ref YamlDiagnostic? obstacle)
    {
        // A document that names a schema which is not at hand does not mean the first document's.
        if (obstacle is null && document.Index > 0 && byInput.TryGetValue(document.FileIndex, out YamlSchema? first))
            return first;
        if (document.Parsed.Source.Name is not { } name || Catalog?.AddressesFor(name) is not [_, ..] addresses)
            return null;
        foreach (string address in addresses)
        {
            if (files.Locate(address, Catalog.File) is { } place && SystemPaths.IsFile(place.File))
                return files.Load(place);
        }

        if (document.Index == 0)
            obstacle ??= new YamlDiagnostic(
                $"there is no local copy of {addresses[0]}, so it is not checked",
                new YamlPosition(name, 0, 0),
                SchemaLocator.HowToSupply(addresses[0])
            );
        return null;
    }
}
