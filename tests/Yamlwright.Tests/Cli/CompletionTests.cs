namespace Yamlwright.Tests.Cli;

public class CompletionTests
{
    [Theory]
    [InlineData("yaml me", "merge merge3")]
    [InlineData("yaml set .a --from", "--from-file --from-env")]
    [InlineData("yaml valid --format ''", "github json text")]
    [InlineData("yaml ea --null", "--null-input")]
    [InlineData("yaml completion z", "zsh")]
    [InlineData("yaml get .a dep", "")]
    public void BashOffersWhatTheCommandTakes(string line, string offered)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("script", Sandbox.Yaml("", "completion", "bash"));
        Assert.Equal(
            offered + "\n",
            sandbox
                .Bash(
                    $". ./script; COMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1)); _yaml; echo \"${{COMPREPLY[*]}}\""
                )
                .Output
        );
    }

    [Fact]
    public void TheManualHasEveryCommand()
    {
        string manual = Sandbox.Yaml("", "manual").Replace(@"\-", "-", StringComparison.Ordinal);
        Assert.All(Yamlwright.Cli.Commands.CommandTable.Root().Subcommands, command =>
            Assert.Contains($".SS \\&yaml {command.Name} ", manual)
        );
    }
}
