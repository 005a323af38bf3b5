using Yamlwright.Cli.Running;
using Yamlwright.Nodes;

namespace Yamlwright.Cli.Commands;

internal sealed class ValidCommand() : YamlCommand("valid", "Check files against YAML 1.2.2; silent if all is well", "yaml valid .")
{
    protected override YamlReadOptions ReadOptions => base.ReadOptions with { Strict = true };

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        return InputRunner.Read(inputs, Streams, new DocumentWalker(Selection.All, Check) { Warns = false, IsParallel = inputs.Count == 1 });
    }

    private static void Check(YamlDocument document, Report report)
    {
        if (document.EncodingWarning is { } warning)
            report.Warn(warning);
        foreach (YamlDiagnostic error in KeyCheck.FindRepeats(document))
            report.Fail(error);
    }
}
