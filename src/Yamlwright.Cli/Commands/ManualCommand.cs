using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

internal sealed class ManualCommand()
    : YamlCommand("manual", "Print the manual page, for man to show", "yaml manual > yaml.1")
{
    public override YamlCommand Complete() => this;

    protected override int Run()
    {
        Streams.Write(ManualPage.For(CommandTable.Root()));
        return ExitCode.Done;
    }
}
