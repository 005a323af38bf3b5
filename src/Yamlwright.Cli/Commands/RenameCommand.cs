using System.CommandLine;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class RenameCommand : EditCommand
{
    private readonly Argument<string> path = PathArgument("The entry to rename");
    private readonly Argument<string> key = new("KEY") { Description = "Its new key" };

    public RenameCommand()
        : base("rename", "Rename a key where it stands", "yaml rename .metadata.labels annotations -i deployment.yaml")
    {
        Add(path);
        Add(key);
    }

    protected override int Run()
    {
        (YamlPath target, string name) = ((YamlPath)Get(path), Get(key));
        return Edit(document => PathEditor.Overriding.Rename(document.Root, target, name), target);
    }
}
