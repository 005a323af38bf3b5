using System.Globalization;
using Yamlwright.Files;
using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;

namespace Yamlwright.Schema.Loading;

/// <summary>
/// A schema and those that it refers to. It grows as documents reach further, so all that changes it takes its lock.
/// </summary>
internal sealed class SchemaSet
{
    private readonly SchemaFiles files;
    private readonly SchemaIndex index;
    private readonly ReferenceLoops loops = new();
    private readonly Dictionary<YamlNode, Subschema> subschemas = [];
    private readonly bool isKubernetes;
    private Resource? first;

    public SchemaSet(SchemaOptions options)
    {
        (files, isKubernetes) = (new SchemaFiles(options.References), options.IsKubernetes);
        index = new SchemaIndex(files);
    }

    public Lock Lock { get; } = new();

    public bool IsKubernetes => isKubernetes;

    /// <summary>Reads a file that a schema refers to, whose faults are then the schema's.</summary>
    public static YamlNode Read(string file)
    {
        try
        {
            return YamlDocument.Load(file).Root;
        }
        catch (YamlException error)
        {
            throw new SchemaException(error.Diagnostic);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SchemaException(new YamlDiagnostic(error.Message, new YamlPosition(file, 0, 0)));
        }
    }

    public Subschema Open(YamlNode root, string? path, string? fragment)
    {
        first = index.Add(root, SchemaFiles.AddressOf(path), path, Dialect.Default);
        Subschema whole = At(first.Root, first, isKubernetes ? Pruning.Resource : Pruning.None);
        RefuseLoops();
        return string.IsNullOrEmpty(fragment)
            ? whole
            : FindIn(first, fragment) ?? throw SchemaException.Unusable(root, $"there is no schema at #{fragment}");
    }

    /// <summary>The one <see cref="Subschema"/> of a node that lies in a resource.</summary>
    public Subschema At(YamlNode schema, Resource outer, Pruning pruning = Pruning.None)
    {
        schema = schema.Resolve();
        lock (Lock)
        {
            if (!subschemas.TryGetValue(schema, out Subschema? known))
                subschemas[schema] = known = new Subschema(this, schema, index.ResourceOf(schema, outer));
            known.Pruning = pruning > known.Pruning ? pruning : known.Pruning;
            return known;
        }
    }

    /// <summary>What a reference leads to, for which a file may be read.</summary>
    public Subschema Follow(YamlNode reference, Resource from)
    {
        lock (Lock)
        {
            if (AddressIn(reference.Text, from) is { } address && index.Find(address) is null)
                Load(address, reference, from);
            return FindLoaded(reference.Text, from)
                ?? throw SchemaException.Unusable(reference, $"the reference {reference.Text} leads to no schema");
        }
    }

    /// <summary>What a reference leads to among the files that have been read.</summary>
    public Subschema? FindLoaded(string reference, Resource from)
    {
        lock (Lock)
        {
            Resource? resource =
                reference is "" or ['#', ..] ? from
                : AddressIn(reference, from) is { } address ? index.Find(address)
                : null;
            return resource is null ? null : FindIn(resource, FragmentOf(reference));
        }
    }

    public static string FragmentOf(string reference) =>
        reference.IndexOf('#') is >= 0 and int mark ? reference[(mark + 1)..] : "";

    private static Uri? AddressIn(string reference, Resource from) =>
        reference is [not '#', ..] && Uri.TryCreate(from.Address, reference.Split('#')[0], out Uri? address)
            ? address
            : null;

    private static YamlNode? Step(Value parent, string step) =>
        parent.ValueKind != YamlValueKind.Sequence
            ? parent
                .Find(step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal))
                .Node
        : int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int item) ? parent.Item(item).Node
        : null;

    private Subschema? FindIn(Resource resource, string escapedFragment)
    {
        string fragment = Uri.UnescapeDataString(escapedFragment);
        if (fragment is [not '/', ..])
            return resource.Anchors.TryGetValue(fragment, out YamlNode? anchored) ? At(anchored, resource) : null;
        YamlNode node = resource.Root;
        foreach (string step in fragment.Split('/').AsSpan(1))
        {
            // Generators write "#/" for the root.
            if (Step(node, step)?.Resolve() is not { } inner)
                return fragment == "/" ? At(node, resource) : null;
            (node, resource) = (inner, index.ResourceOf(inner, resource));
        }

        return Shapes.IsSchema(node) ? At(node, resource) : null;
    }

    private void Load(Uri address, YamlNode reference, Resource from)
    {
        string? file = files.FindGiven(address);
        YamlNode? root = file is null ? SchemaFiles.FindMetaSchema(address) : null;
        if (root is null)
        {
            file ??= SchemaFiles.FindFrom(from, address)
                ?? SchemaFiles.FindFrom(first!, address)
                ?? throw SchemaException.Unusable(
                    reference,
                    $"{address} is remote, and is never fetched",
                    $"save it as a file, and pass --schema-ref '{address}=FILE'"
                );
            root = SystemPaths.IsFile(file)
                ? Read(file)
                : throw SchemaException.Unusable(reference, $"it refers to {file}, and there is no such file");
        }

        // A schema that came as a text opens no files but those that were given for it.
        index.Add(root, address, first!.File is null ? null : file, new Dialect(from.Dialect.Draft));
        RefuseLoops();
    }

    private void RefuseLoops()
    {
        // One that is refused stays in the queue, so that every later document is told the same.
        for (; index.Referrers.TryPeek(out (YamlNode Schema, Resource Resource) next); index.Referrers.Dequeue())
            loops.Refuse(At(next.Schema, next.Resource));
    }
}
