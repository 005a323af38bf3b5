using System.CommandLine;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class LocateCommand : ReadCommand
{
    private readonly Argument<string> path = PathArgument("What to look for");

    public LocateCommand()
        : base(
            "locate",
            "Print file:line:column of the values at a path",
            "yaml locate .spec.replicas deployment.yaml"
        ) => Add(path);

    protected override bool PrintsPlaces => true;

    protected override int Run() => ReadMatches(Get(path), (match, document, report) =>
        {
            foreach (PathMatch placed in match.Placed())
                Printer.Line(Place(placed.Node), document, report);
        });
}
