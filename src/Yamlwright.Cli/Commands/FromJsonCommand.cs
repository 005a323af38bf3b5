using Yamlwright.Cli.Running;
using Yamlwright.Codecs;

namespace Yamlwright.Cli.Commands;

internal sealed class FromJsonCommand()
    : YamlCommand(
        "from-json",
        "Convert JSON or JSON Lines to block-style YAML",
        """echo '{"ports": [80, 443]}' | yaml from-json"""
    )
{
    protected override YamlReadOptions ReadOptions =>
        base.ReadOptions with
        {
            JsonOnly = true,
            Format = Formats.JsonFile.Instance,
        };

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        return InputRunner.Read(inputs, Streams, new DocumentWalker(Selection.All, (document, report) =>
            {
                if (document.IsPlaceholder)
                    return;
                report.Begin(Printed.Document);
                JsonCodec.WriteAsBlock(document, report.Output);
            })
        { IsParallel = inputs.Count == 1 });
    }
}
