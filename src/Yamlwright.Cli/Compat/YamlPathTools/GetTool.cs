using System.CommandLine;
using Yamlwright.Eyaml;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class GetTool : YamlPathTool
{
    private readonly Option query;
    private readonly Func<EyamlKeys> openKeys;

    public GetTool()
        : base(
            "yaml-get",
            "Print the values at a YAML Path, a line each; collections as JSON, eyaml values decrypted",
            "yaml-get -p spec.replicas deployment.yaml"
        )
    {
        query = Valued("-p", "--query", "YAML_PATH", "What to print");
        openKeys = DeclareKeys();
    }

    protected override int Run()
    {
        YamlPath path = ParsePath(Require(query));
        using EyamlKeys keys = openKeys();
        YamlNode root = Only(Load(OnlyInput)).Root;
        List<string> lines = root.IsNull
            ? []
            :
            [
                .. root.Select(path)
                    .Select(node =>
                        PythonText.Line(EyamlKeys.IsEncrypted(node) ? keys.Decrypt(node) : node, nullText: "\0") + "\n"
                    ),
            ];
        Streams.Write(lines.Count > 0 || root.IsNull ? string.Concat(lines) : throw path.NotFound(root));
        return 0;
    }
}
