using System.CommandLine;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

internal sealed class SetCommand : ValueCommand
{
    private readonly Option<bool> mustExist = Flag("--must-exist", "Fail instead of creating the path");
    private readonly Option<bool> encrypt = Flag("--encrypt", "Write VALUE as an eyaml value");
    private readonly KeyOptions keyFiles = new();

    public SetCommand()
        : base(
            "set",
            "Set the values at a path, creating it if it is missing",
            "What to set",
            "yaml set .spec.replicas 3 -i deployment.yaml",
            "yaml set .metadata.labels '{tier: web}' --yaml deployment.yaml"
        ) => Add([mustExist, encrypt, .. keyFiles.All]);

    protected override int Run()
    {
        RefuseTogether(encrypt, AsYaml);
        using Eyaml.EyamlKeys keys = keyFiles.Open(Parsed);
        (YamlPath path, bool create, string? secret) = (Target, !Get(mustExist), Get(encrypt) ? ValueText() : null);
        Func<YamlDocument, YamlNode?, YamlNode> make = secret is null
            ? ValueMaker()
            : (_, old) => keys.EncryptOver(secret, old);
        return Edit(
            document => PathEditor.Overriding.Set(document.Root, path, old => make(document, old), create),
            path
        );
    }
}
