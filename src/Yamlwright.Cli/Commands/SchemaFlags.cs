using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Schema;

namespace Yamlwright.Cli.Commands;

/// <summary>The flags that say which schemas to check against.</summary>
internal sealed class SchemaFlags
{
    private readonly Option<string> schema = new("--schema")
    {
        Description = "Check every document against this JSON Schema, written as JSON or YAML; FILE#/a/b is a part",
        HelpName = "FILE",
    };
    private readonly Option<string[]> references = new("--schema-ref")
    {
        Description = "The local file for a remote schema, or the folder for all below URL, as none is ever fetched",
        HelpName = "URL=FILE",
    };
    private readonly Option<string[]> folders = new("--schemas")
    {
        Description = "Pick each Kubernetes document's schema from these CRDs, or files named as for kubeconform",
        HelpName = "FOLDER",
    };
    private readonly Option<string> catalog = new("--catalog")
    {
        Description = "Pick each file's schema by its name, from a local copy of SchemaStore's catalogue",
        HelpName = "FILE",
    };
    private readonly Option<bool> checksFormats = new("--check-formats")
    {
        Description = "Also check a schema's formats, such as date-time, email and uri",
        Arity = ArgumentArity.Zero,
    };

    public Option[] All => [schema, folders, catalog, references, checksFormats];

    private static T Open<T>(string path, Func<T> open)
    {
        try
        {
            return path.Length > 0 ? open() : throw new UsageException("the name of a schema or catalogue is empty");
        }
        catch (Exception error) when (error is YamlException or IOException or UnauthorizedAccessException)
        {
            throw path.Contains("://", StringComparison.Ordinal) && error is IOException
                ? Remote(path)
                : new UsageException(Report.Explain(error, path).ToString());
        }
    }

    private static UsageException Remote(string path) =>
        new($"{path} is remote, and is never fetched; save it as a file and name that");

    private static YamlSchema LoadSchema(string location, SchemaLocator files, SchemaOptions options)
    {
        SchemaPlace place = files.Locate(location, referrer: null) ?? throw Remote(location);
        return Open(place.File, () => YamlSchema.Load(place.File, place.Fragment, options));
    }

    private static string[] SchemasIn(string folder) =>
        SystemPaths.Exists(folder)
            ? Open(folder, () => Input.Expand([folder], ["*.json", "*.yaml", "*.yml"]).ToArray())
            : throw new UsageException($"{folder}: no such folder");

    public SchemaChooser Chooser(ParseResult parsed)
    {
        SchemaCatalog? byName = parsed.GetValue(catalog) is { } path ? Open(path, () => new SchemaCatalog(path)) : null;
        var options = new SchemaOptions
        {
            References = new LocalCopies(LocalSchemas(parsed), byName),
            ChecksFormats = parsed.GetValue(checksFormats),
        };
        var files = new SchemaLocator(options);
        return new SchemaChooser(files)
        {
            Given = parsed.GetValue(schema) is { } location ? LoadSchema(location, files, options) : null,
            Kubernetes = parsed.GetValue(folders) is [_, ..] named
                ? new([.. named.SelectMany(SchemasIn)], options)
                : null,
            Catalog = byName,
        };
    }

    private Dictionary<Uri, string> LocalSchemas(ParseResult parsed)
    {
        Dictionary<Uri, string> local = [];
        foreach (string pair in parsed.GetValue(references) ?? [])
        {
            int sign = pair.LastIndexOf('=');
            local[
                sign > 0 && Uri.TryCreate(pair[..sign], UriKind.Absolute, out Uri? address)
                    ? address
                    : throw new UsageException("--schema-ref takes URL=FILE")
            ] = pair[(sign + 1)..];
        }

        return local;
    }
}
