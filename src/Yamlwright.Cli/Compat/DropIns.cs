using Yamlwright.Cli.Compat.YamlPathTools;
using Yamlwright.Cli.Compat.Yq;

namespace Yamlwright.Cli.Compat;

/// <summary>The other names that the program answers to.</summary>
internal static class DropIns
{
    /// <summary>Stands in for the name where a link cannot carry it: <c>yaml --as yq ...</c>.</summary>
    public const string NameFlag = "--as";

    public static (string Name, Func<DropInCommand> Create)[] All =>
        [
            ("yq", () => new YqTool("yq")),
            (YamllintTool.ToolName, () => new YamllintTool()),
            ("yaml-get", () => new GetTool()),
            ("yaml-set", () => new SetTool()),
            ("yaml-merge", () => new MergeTool()),
            ("yaml-diff", () => new DiffTool()),
            ("yaml-paths", () => new PathsTool()),
            ("yaml-validate", () => new ValidateTool()),
            ("eyaml-rotate-keys", () => new RotateKeysTool()),
        ];

    public static DropInCommand? Find(string name) => Array.Find(All, tool => tool.Name == name).Create?.Invoke();
}
