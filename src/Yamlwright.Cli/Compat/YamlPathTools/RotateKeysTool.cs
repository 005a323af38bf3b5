using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Eyaml;
using Yamlwright.Files;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class RotateKeysTool : YamlPathTool
{
    private readonly Option oldPrivate,
        oldPublic,
        newPrivate,
        newPublic,
        backup;

    public RotateKeysTool()
        : base(
            "eyaml-rotate-keys",
            "Re-encrypt eyaml values under new keys, in all files or none",
            "eyaml-rotate-keys -i old.key -c old.pem -r new.key -u new.pem secrets.yaml"
        )
    {
        oldPrivate = Valued("-i", "--oldprivatekey", "FILE", "The private key in use");
        oldPublic = Valued("-c", "--oldpublickey", "FILE", "The public key in use");
        newPrivate = Valued("-r", "--newprivatekey", "FILE", "The new private key");
        newPublic = Valued("-u", "--newpublickey", "FILE", "The new public key");
        backup = Flag("-b", "--backup", "Keep the old text of each changed file as FILE.bak");
        DeclareEyamlProgram();
    }

    protected override int Run()
    {
        string[] paths = [.. ((Option[])[oldPrivate, oldPublic, newPrivate, newPublic]).Select(Require)];
        if (Operands.Count == 0)
            throw new UsageException("name a YAML_FILE");
        if (paths[0] == paths[2] || paths[1] == paths[3])
            throw new ToolFailure("the new keys must differ from the old");
        using EyamlKeys oldKeys = new(KeyFile(oldPrivate), KeyFile(oldPublic)),
            newKeys = new(KeyFile(newPrivate), KeyFile(newPublic));
        if (Operands.FirstOrDefault(path => !SystemPaths.IsFile(path)) is { } missing)
            throw new ToolFailure($"there is no file {missing}", exitCode: 2);
        Attempt(1, newKeys.CheckPair);
        Attempt(3, () =>
            KeyRotation.Run(
                Inputs(addsStandardInput: false).Select(input => (input.Path, input.Options)),
                oldKeys,
                newKeys,
                Has(backup)
            )
        );
        return ExitCode.Done;
    }
}
