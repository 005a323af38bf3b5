using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class GetCommand : ReadCommand
{
    private readonly Argument<string> path = PathArgument("What to print");
    private readonly Option<string> fallback = new("--default")
    {
        Description = "Print this if nothing matches",
        HelpName = "VALUE",
    };
    private readonly Option<bool> json = Flag("--json", "Print JSON");
    private readonly Option<bool> decrypt = Flag("--decrypt", "Print eyaml values as plain text");
    private readonly KeyOptions keyFiles = new();

    public GetCommand()
        : base(
            "get",
            "Print the values at a path",
            "yaml get .spec.replicas deployment.yaml",
            "yaml get '**.containers[*].image' deployment.yaml"
        )
    {
        Add(path);
        Add([fallback, json, NulTerminated, decrypt, .. keyFiles.All]);
    }

    protected override int Run()
    {
        bool asJson = Get(json);
        using Eyaml.EyamlKeys? keys = Get(decrypt) ? keyFiles.Open(Parsed) : null;
        void Print(Value node, YamlDocument document, Report report)
        {
            node = keys?.Reveal(node.Node) ?? node;
            if (asJson)
                Printer.Json(node, indent: 2, document, report);
            else
                Printer.Value(node, document, report);
        }

        return ReadMatches(
            Get(path),
            (match, document, report) => Print(match.Value, document, report),
            Get(fallback) is { } text
                ? (document, report) =>
                    Print(asJson ? TypedValue.For(text, old: null, yaml11: false) : (YamlNode)text, document, report)
                : null
        );
    }
}
