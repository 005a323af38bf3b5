using System.CommandLine;

namespace Yamlwright.Cli.Commands;

internal sealed class ToJsonCommand : ReadCommand
{
    private readonly Option<bool> compact = Flag("--compact", "One line for each document");

    public ToJsonCommand()
        : base("to-json", "Convert to JSON, keeping key order and every digit", "yaml to-json deployment.yaml") =>
        Add(compact);

    protected override int Run()
    {
        (int indent, bool isAll) = (Get(compact) ? 0 : 2, Selection.Index is null);
        return Read(
            (document, report) =>
            {
                if (!(isAll && document.IsPlaceholder))
                    Printer.Json(document.Root, indent, document, report);
            }
        );
    }
}
