using System.CommandLine;
using Yamlwright.Eyaml;

namespace Yamlwright.Cli.Commands;

/// <summary>The flags that name eyaml keys.</summary>
internal sealed class KeyOptions
{
    private readonly Option<string> secret = File(
        "--privatekey",
        "The eyaml private key; by default hiera-eyaml's",
        "-r"
    );
    private readonly Option<string> published = File(
        "--publickey",
        "The eyaml public key; by default hiera-eyaml's",
        "-u"
    );

    public Option[] All => [secret, published];

    public static Option<string> File(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, HelpName = "FILE" };

    public EyamlKeys Open(ParseResult parsed) => new(parsed.GetValue(secret), parsed.GetValue(published));
}
