using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Nodes;
using Yamlwright.Schema;

namespace Yamlwright.Cli.Commands;

internal sealed class ValidCommand : YamlCommand
{
    private readonly Option<string> schema = new("--schema")
    {
        Description = "Check every document against this JSON Schema, written as JSON or YAML",
        HelpName = "FILE",
    };
    private readonly Option<string[]> references = new("--schema-ref")
    {
        Description = "The local file for a remote schema, as none is ever fetched",
        HelpName = "URL=FILE",
    };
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
            "yaml valid --schema values.schema.json values.yaml"
        ) => Add(schema, references, portable, format);

    protected override YamlReadOptions ReadOptions => base.ReadOptions with { Strict = true };

    protected override bool TakesFormats => true;

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        Dictionary<Uri, string> local = LocalSchemas();
        var chooser = new SchemaChooser(Get(schema) is { } path ? LoadSchema(path, local) : null, local);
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
            if (chooser.Choose(document, report.Warn) is not { } chosen || document.IsGap)
                return;
            foreach (YamlSchemaFailure failure in chosen.Validate(document))
                printer.Add(new YamlDiagnostic(failure.Message, failure.Position), report, failure.Path);
        }

        return printer.Run(
            inputs,
            new DocumentWalker(Selection.All, Check) { Warns = false, IsParallel = inputs.Count == 1 }
        );
    }

    private static YamlSchema LoadSchema(string path, Dictionary<Uri, string> local)
    {
        try
        {
            return YamlSchema.Load(path, local);
        }
        catch (Exception error) when (error is YamlException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                path.Contains("://", StringComparison.Ordinal)
                    ? $"{path} is remote, and is never fetched; save it as a file and name that"
                    : Report.Explain(error, path).ToString()
            );
        }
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
