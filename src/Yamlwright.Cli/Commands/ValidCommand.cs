using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Nodes;
using Yamlwright.Schema;

namespace Yamlwright.Cli.Commands;

internal sealed class ValidCommand : YamlCommand
{
    private readonly SchemaFlags schemas = new();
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
        ) => Add([.. schemas.All, portable, format]);

    protected override YamlReadOptions ReadOptions => base.ReadOptions with { Strict = true };

    protected override bool TakesFormats => true;

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        SchemaChooser chooser = schemas.Chooser(Parsed);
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
}
