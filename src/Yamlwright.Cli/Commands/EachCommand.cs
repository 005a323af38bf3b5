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
            if (!match.IsCollection && !match.Node.IsNull)
                throw match.Node.Error($"{match.Path} is {match.Node.Describe()}, which has no items");
            foreach (PathMatch child in match.EachChild())
            {
                if (match.IsMapping)
                    Printer.Line(child.KeyValue.KeyText, document, report);
                else if (child.IsCollection)
                    Printer.Json(child.Value, indent: 0, document, report);
                else
                    Printer.Value(child.Value, document, report);
            }
        });
}
