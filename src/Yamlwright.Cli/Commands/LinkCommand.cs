using System.CommandLine;
using Yamlwright.Cli.Compat;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

internal sealed class LinkCommand : YamlCommand
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "Where to make the links" };
    private readonly Option<bool> force = Flag("--force", "Replace other programs of those names");

    public LinkCommand()
        : base(
            "link",
            "Make yq, yamllint and the yamlpath commands in a folder, as links to this program",
            "yaml link ~/.local/bin"
        )
    {
        Add(folder);
        Add(force);
    }

    public override YamlCommand Complete() => this;

    protected override int Run()
    {
        Links.Create(Get(folder), Get(force));
        return ExitCode.Done;
    }
}
