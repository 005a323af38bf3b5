using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Eyaml;

namespace Yamlwright.Cli.Commands;

internal sealed class RotateKeysCommand : YamlCommand
{
    private readonly Option<string> oldPrivate = KeyOptions.File(
        "--oldprivatekey",
        "The private key in use; by default hiera-eyaml's"
    );
    private readonly Option<string> oldPublic = KeyOptions.File("--oldpublickey", "The public key in use; not needed");
    private readonly Option<string> newPrivate = KeyOptions.File(
        "--newprivatekey",
        "The new private key, to check that it fits the new public one",
        "-r"
    );
    private readonly Option<string> newPublic = KeyOptions.File("--newpublickey", "The new public key", "-u");
    private readonly Option<bool> backup = Flag("--backup", "Keep the old text of each changed file as FILE.bak", "-b");

    public RotateKeysCommand()
        : base(
            "rotate-keys",
            "Re-encrypt eyaml values under new keys, in all files or none",
            "yaml rotate-keys --oldprivatekey old.key --newpublickey new.pem data/"
        )
    {
        newPublic.Required = true;
        oldPrivate.Aliases.Add("-i");
        oldPublic.Aliases.Add("-c");
        Add(oldPrivate, oldPublic, newPrivate, newPublic, backup);
    }

    protected override IReadOnlyList<string> DefaultNames => [.. base.DefaultNames, "*.eyaml"];

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        if (inputs.Any(input => input.IsStandard))
            throw new UsageException("rotate-keys rewrites files; name them");
        using EyamlKeys oldKeys = new(Get(oldPrivate), Get(oldPublic)),
            newKeys = new(Get(newPrivate), Get(newPublic));
        if (Has(newPrivate))
            newKeys.CheckPair();
        KeyRotation.Run(inputs.Select(input => (input.Path, input.Options)), oldKeys, newKeys, Get(backup));
        return ExitCode.Done;
    }
}
