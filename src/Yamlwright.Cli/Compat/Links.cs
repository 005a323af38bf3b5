using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Platforms;

namespace Yamlwright.Cli.Compat;

/// <summary>Puts the drop-in names in a folder: as links, or as scripts where a link cannot carry its name.</summary>
internal static class Links
{
    private const int LongestScript = 4096;

    public static void Create(string folder, bool replacesOthers)
    {
        folder = SystemPaths.Resolve(folder);
        Directory.CreateDirectory(folder);
        string program = Environment.ProcessPath!,
            library = Path.Join(AppContext.BaseDirectory, "yaml.dll");

        // Only a program of one file sees the name of the link that started it. Elsewhere a script passes the name.
        bool isScript = File.Exists(library);
        string[] call = Path.GetFileNameWithoutExtension(program) == "dotnet" ? [program, library] : [program];
        string PathOf(string name) => Path.Join(folder, Platform.Current.CommandFile(name, isScript));
        string[] names = [.. DropIns.All.Select(tool => tool.Name)];
        if (!replacesOthers && names.Select(PathOf).FirstOrDefault(IsAnotherProgram) is { } taken)
            throw new UsageException($"{taken} is another program; --force replaces it");
        if (names.Select(PathOf).FirstOrDefault(path => Path.GetFullPath(path) == program) is { } itself)
            throw new UsageException($"{itself} is this program itself; name it yaml first");
        foreach (string name in names)
        {
            if (isScript)
                Platform.Current.WriteScript(PathOf(name), [.. call, DropIns.NameFlag, name]);
            else
                Platform.Current.LinkProgram(PathOf(name), program);
        }
    }

    private static bool IsAnotherProgram(string path) =>
        !Platform.Current.IsLinkTo(path, Environment.ProcessPath!)
        && new FileInfo(path) switch
        {
            { LinkTarget: not null } => true,
            { Exists: true } file => file.Length > LongestScript
                || !File.ReadAllText(path).Contains($" {DropIns.NameFlag} ", StringComparison.Ordinal),
            _ => false,
        };
}
