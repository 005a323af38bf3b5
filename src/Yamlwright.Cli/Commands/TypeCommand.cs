using System.CommandLine;

namespace Yamlwright.Cli.Commands;

internal sealed class TypeCommand : ReadCommand
{
    private readonly Argument<string> path = PathArgument("The value to ask about");

    public TypeCommand()
        : base(
            "type",
            "Print a value's type: string, number, mapping, sequence, bool or null",
            "yaml type .spec.replicas deployment.yaml"
        ) => Add(path);

    protected override int Run() =>
        ReadMatches(Get(path), (match, document, report) =>
            Printer.Line(NameOf(match.Value.ValueKind), document, report)
        );

    private static string NameOf(YamlValueKind type) =>
        type switch
        {
            YamlValueKind.Null => "null",
            YamlValueKind.Boolean => "bool",
            YamlValueKind.String => "string",
            YamlValueKind.Sequence => "sequence",
            YamlValueKind.Mapping => "mapping",
            _ => "number",
        };
}
