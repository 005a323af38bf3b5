using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Nodes;
using Yamlwright.Schema;

namespace Yamlwright.Cli.Commands;

internal sealed class ValidCommand : YamlCommand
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
    private readonly Option<bool> checksFormats = Flag(
        "--check-formats",
        "Also check a schema's formats, such as date-time, email and uri"
    );
    private readonly Option<bool> portable = Flag(
        "--portable",
        "Also refuse unquoted values that YAML 1.1 reads otherwise, such as no, 0644 and 1:30"
    );
    private readonly Option<string> format = Choice(
        "--format",
        "How to list the failures: for people, as a JSON array, or as workflow annotations",
        "text",
        "json",
        "github"
    );

    public ValidCommand()
        : base(
            "valid",
            "Check files against YAML 1.2.2 and their schemas; silent if all is well",
            "yaml valid .",
            "yaml valid --schema values.schema.json values.yaml",
            "yaml valid --schemas crds manifests"
        ) => Add(schema, folders, catalog, references, checksFormats, portable, format);

    protected override YamlReadOptions ReadOptions => base.ReadOptions with { Strict = true };

    protected override bool TakesFormats => true;

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        SchemaChooser chooser = Chooser();
        var printer = new FailurePrinter(Get(format) ?? "text", Streams);
        bool checksPortability = Get(portable);
        void Check(YamlDocument document, Report report)
        {
            if (document.EncodingWarning is { } warning)
                report.Warn(warning);
            foreach (
                YamlDiagnostic error in KeyCheck
                    .FindRepeats(document)
                    .Concat(
                        checksPortability && document.Parsed.Format is null
                            ? Portability.FindDifferences(document.Parsed)
                            : []
                    )
            )
                printer.Add(error, report);
            foreach (SchemaChoice choice in chooser.Choose(document, report.Warn))
            {
                foreach (YamlSchemaFailure failure in choice.Validate())
                    printer.Add(new YamlDiagnostic(failure.Message, failure.Position), report, failure.Path);
            }
        }

        return printer.Run(
            inputs,
            new DocumentWalker(Selection.All, Check) { Warns = false, IsParallel = inputs.Count == 1 },
            chooser.Unchecked.Summarize
        );
    }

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

    private SchemaChooser Chooser()
    {
        SchemaCatalog? byName = Get(catalog) is { } path ? Open(path, () => new SchemaCatalog(path)) : null;
        var options = new SchemaOptions
        {
            References = new LocalCopies(LocalSchemas(), byName),
            ChecksFormats = Get(checksFormats),
        };
        var files = new SchemaLocator(options);
        return new SchemaChooser(files)
        {
            Given = Get(schema) is { } location ? LoadSchema(location, files, options) : null,
            Kubernetes = Get(folders) is [_, ..] named ? new([.. named.SelectMany(SchemasIn)], options) : null,
            Catalog = byName,
        };
    }

    private Dictionary<Uri, string> LocalSchemas()
    {
        Dictionary<Uri, string> local = [];
        foreach (string pair in Get(references) ?? [])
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
