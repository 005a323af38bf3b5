using System.CommandLine;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

internal sealed class PathCommand : ReadCommand
{
    private readonly Option<int> line = new("--line")
    {
        Description = "The line, from 1",
        HelpName = "N",
        Required = true,
    };
    private readonly Option<int?> column = new("--column") { Description = "The column, from 1", HelpName = "C" };

    public PathCommand()
        : base("path", "Print the path of the entry on a line", "yaml path --line 12 deployment.yaml") =>
        Add(line, column);

    protected override Selection DefaultSelection => Selection.All;

    protected override int Run()
    {
        (int wanted, int? at) = (Get(line), Get(column));
        if (wanted < 1 || at < 1)
            throw new UsageException("lines and columns are counted from 1");
        return Read(
            (document, report) =>
            {
                if (document.FindAt(wanted, at) is { } node)
                    Printer.Line(node.Path, document, report);
                else
                    report.Miss ??= new Miss(MissKind.NoNode, () =>
                        new YamlException($"{document.Parsed.Source.Name} has no line {wanted}")
                    );
            }
        );
    }
}
