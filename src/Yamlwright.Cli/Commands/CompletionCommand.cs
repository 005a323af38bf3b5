using System.CommandLine;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

internal sealed class CompletionCommand : YamlCommand
{
    private readonly Argument<string> shell = new("SHELL") { Description = "bash, zsh, fish or powershell" };

    public CompletionCommand()
        : base(
            "completion",
            "Print a script that completes commands and flags in a shell",
            "source <(yaml completion bash)"
        ) => Add(shell.AcceptOnlyFromAmong(CompletionScripts.Shells));

    public override YamlCommand Complete() => this;

    protected override int Run()
    {
        Streams.Write(CompletionScripts.For(Get(shell), CommandTable.Root()));
        return ExitCode.Done;
    }
}
