using Yamlwright.Cli.Running;
using Yamlwright.Files;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class ValidateTool()
    : YamlPathTool(
        "yaml-validate",
        "Check that files are YAML or JSON; exit 2 if any is not",
        "yaml-validate deployment.yaml"
    )
{
    protected override int Run() => Inputs().Max(input => Validate(input) ? 0 : 2);

    private bool Validate(Input input)
    {
        string name = input.IsStandard ? "STDIN" : input.Path;
        try
        {
            foreach (YamlDocument document in Load(input).Where(document => IsVerbose && !document.IsPlaceholder))
                Streams.Write($"{name}/{document.Index} is valid.\n");
            return true;
        }
        catch (Exception error) when (error is YamlException or IOException)
        {
            string cause = Report.Explain(error, file: null).Headline();
            if (!IsQuiet)
                Streams.Write($"{name}/{DocumentAt(input, error as YamlException)} is invalid due to:\n  * {cause}\n");
            return false;
        }
    }

    /// <summary>
    /// Counts the documents before a fault. Standard input cannot be read twice, so there it is the first.
    /// </summary>
    private static int DocumentAt(Input input, YamlException? error)
    {
        if (input.IsStandard || error is null)
            return 0;
        string[] lines =
        [
            .. File.ReadLines(SystemPaths.Resolve(input.Path))
                .Take(error.Position.Line)
                .SkipWhile(line => line.TrimStart() is "" or ['#' or '%', ..]),
        ];
        return lines.Skip(1).Count(line => line is "---" or ['-', '-', '-', ' ', ..]);
    }
}
