using System.CommandLine;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class AppendCommand : ValueCommand
{
    private readonly Option<bool> unique = Flag("--unique", "Add nothing if the sequence has the value already");

    public AppendCommand()
        : base(
            "append",
            "Add an item to a sequence, creating it if it is missing",
            "The sequence",
            "yaml append .metadata.finalizers example.com/drain -i deployment.yaml"
        ) => Add(unique);

    protected override int Run()
    {
        (YamlPath path, Func<YamlDocument, YamlNode?, YamlNode> make, bool isUnique) = (
            Target,
            ValueMaker(),
            Get(unique)
        );
        return Edit(
            document => PathEditor.Overriding.Append(document.Root, path, last => make(document, last), isUnique),
            path
        );
    }
}
