using Yamlwright.Cli.Running;
using Yamlwright.Files;

namespace Yamlwright.Cli.Compat;

/// <summary>
/// Puts the drop-in names in a folder: as symbolic links, or as scripts where a link cannot carry its name.
/// </summary>
internal static class Links
{
    private const int LongestScript = 4096;

    public static void Create(string folder, bool replacesOthers)
    {
        folder = SystemPaths.Resolve(folder);
        Directory.CreateDirectory(folder);
        string PathOf(string name) => Path.Join(folder, OperatingSystem.IsWindows() ? name + ".cmd" : name);
        string[] names = [.. DropIns.All.Select(tool => tool.Name)];
        if (!replacesOthers && names.Select(PathOf).FirstOrDefault(IsAnotherProgram) is { } taken)
            throw new UsageException($"{taken} is another program; --force replaces it");
        foreach (string name in names)
        {
            File.Delete(PathOf(name));
            if (Script(name) is { } script)
                WriteScript(PathOf(name), script);
            else
                File.CreateSymbolicLink(PathOf(name), Environment.ProcessPath!);
        }
    }

    /// <summary>
    /// Only the native program can see the name of the link that started it. Elsewhere a script passes the name.
    /// </summary>
    private static string? Script(string name)
    {
        string program = Environment.ProcessPath!,
            library = Path.Join(AppContext.BaseDirectory, "yaml.dll");
        string[] words = Path.GetFileNameWithoutExtension(program) == "dotnet" ? [program, library] : [program];
        if (OperatingSystem.IsWindows())
        {
            string call = string.Join(' ', words.Select(word => $"\"{word}\""));
            return $"@{call.Replace("%", "%%", StringComparison.Ordinal)} {DropIns.NameFlag} {name} %*\r\n";
        }

        string command = string.Join(
            ' ',
            words.Select(word => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'")
        );
        return File.Exists(library) ? $"#!/bin/sh\nexec {command} {DropIns.NameFlag} {name} \"$@\"\n" : null;
    }

    private static bool IsAnotherProgram(string path) =>
        new FileInfo(path) switch
        {
            { LinkTarget: { } target } => target != Environment.ProcessPath && Path.GetFileName(target) != "yaml",
            { Exists: true } file => file.Length > LongestScript
                || !File.ReadAllText(path).Contains($" {DropIns.NameFlag} ", StringComparison.Ordinal),
            _ => false,
        };

    private static void WriteScript(string path, string script)
    {
        File.WriteAllText(path, script);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(
                path,
                File.GetUnixFileMode(path)
                    | UnixFileMode.UserExecute
                    | UnixFileMode.GroupExecute
                    | UnixFileMode.OtherExecute
            );
    }
}
