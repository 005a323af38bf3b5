using System.CommandLine;

namespace Yamlwright.Cli.Commands;

internal sealed class DeleteCommand : EditCommand
{
    private readonly Argument<string> path = PathArgument("What to remove");
    private readonly Option<bool> ifExists = Flag("--if-exists", "Do not fail if nothing matches");

    public DeleteCommand()
        : base(
            "delete",
            "Remove the entries at a path, with their comments",
            "yaml delete .metadata.labels -i deployment.yaml"
        )
    {
        Add(path);
        Add(ifExists);
    }

    protected override int Run()
    {
        YamlPath target = Get(path);
        return Edit(document => document.Remove(target), Get(ifExists) ? null : target);
    }
}
