using System.CommandLine;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class SetCommand : ValueCommand
{
    private readonly Option<bool> mustExist = Flag("--must-exist", "Fail instead of creating the path");

    public SetCommand()
        : base("set", "Set the values at a path, creating it if it is missing", "What to set",
            "yaml set .spec.replicas 3 -i deployment.yaml", "yaml set .metadata.labels '{tier: web}' --yaml deployment.yaml") => Add(mustExist);

    protected override int Run()
    {
        (YamlPath path, Func<YamlDocument, YamlNode?, YamlNode> make, bool create) = (Target, ValueMaker(), !Get(mustExist));
        return Edit(document => PathEditor.Overriding.Set(document.Root, path, old => make(document, old), create), path);
    }
}
