using System.CommandLine;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class EachCommand : ReadCommand
{
    private readonly Argument<string> path = PathArgument("The sequence or mapping");

    public EachCommand()
        : base(
            "each",
            "Print a line for each item of a sequence or key of a mapping",
            "yaml each .spec.template.spec.containers deployment.yaml"
        )
    {
        Add(path);
        Add(NulTerminated);
    }

    protected override int Run() => ReadMatches(Get(path), (match, document, report) =>
        {
            if (!match.IsList && !match.IsMapping && !match.Node.IsNull)
                throw match.Node.Error($"{match.Path} is {match.Node.Describe()}, which has no items");
            foreach (PathMatch child in match.Children())
            {
                if (match.IsMapping)
                    Printer.Line(child.Key!.KeyText, document, report);
                else if (child.IsList || child.IsMapping)
                    Printer.Json(child.Node, indent: 0, document, report);
                else
                    Printer.Value(child.Node, document, report);
            }
        });
}
