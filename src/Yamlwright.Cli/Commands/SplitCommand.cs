using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Expressions;

namespace Yamlwright.Cli.Commands;

internal sealed class SplitCommand : YamlCommand
{
    private readonly Option<string> name = new("--name")
    {
        Description = "Names each document's file; $index counts them, and is the default",
        HelpName = "EXPRESSION",
    };
    private readonly Option<string> into = new("--into")
    {
        Description = "The folder to write in; the current one by default",
        HelpName = "FOLDER",
    };
    private readonly Option<bool> force = Flag("--force", "Replace files that exist");

    public SplitCommand()
        : base(
            "split",
            "Write each document to its own file",
            "yaml concat deployment.yaml service.yaml | yaml split --name '.kind | downcase' --into parts"
        ) => Add(name, into, force);

    protected override int Run()
    {
        var splitter = new StreamSplitter(
            Get(into) ?? ".",
            new FileNamer(Get(name) ?? "$index", new YamlExpressionOptions { AllowEnvironment = true }),
            Get(force)
        );
        var report = Report.Printing(Streams);
        foreach (
            YamlDocument document in Inputs()
                .SelectMany(input => input.Load(report))
                .Where(document => !(document.IsGap && Has(name)))
        )
        {
            RefuseHalfConstruct(document.Parsed);
            splitter.Add(document);
        }

        splitter.Write();
        report.Flush();
        return ExitCode.Done;
    }

    private static void RefuseHalfConstruct(Parsing.ParsedDocument document)
    {
        if (
            document.Template is { } template
            && document.End < document.Text.Length
            && template.BranchAt(document.End) is { } open
        )
            throw new YamlException(
                document.Source.Diagnose(
                    open.Start,
                    "this construct spans documents, so they cannot be parted",
                    "nothing was written"
                )
            );
    }
}
