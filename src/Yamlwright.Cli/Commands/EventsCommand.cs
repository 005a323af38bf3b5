using Yamlwright.Cli.Running;
using Yamlwright.Parsing;

namespace Yamlwright.Cli.Commands;

internal sealed class EventsCommand()
    : YamlCommand("events", "Print the parse as the event lines of the YAML test suite", "yaml events deployment.yaml")
{
    // These are the events that any parser of YAML should give, so nothing is taken for a template unasked.
    protected override YamlReadOptions ReadOptions =>
        base.ReadOptions with
        {
            Strict = true,
            Template = base.ReadOptions.Template ?? YamlTemplate.None,
        };

    protected override int Run()
    {
        var report = Report.Printing(Streams);
        var walker = new DocumentWalker(Selection.All, (document, part) =>
            new EventWriter(document.Parsed, part.Output).Write()
        )
        {
            Warns = false,
        };
        InputRunner.Run(Inputs(), report, (input, part) =>
        {
            part.Output.AppendLine(EventWriter.StreamStart);
            walker.Walk(input, part);
            part.Output.AppendLine(EventWriter.StreamEnd);
        });
        report.Flush();
        return report.ExitCode;
    }
}
