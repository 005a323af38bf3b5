using System.CommandLine;
using Yamlwright.Cli.Compat;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

internal sealed class LinkCommand : YamlCommand
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "Where to make the links" };
    private readonly Option<bool> force = Flag("--force", "Replace other programs of those names");

    public LinkCommand()
        : base("link", "Make yq and the yamlpath commands in a folder, as links to this program", "yaml link ~/.local/bin")
    {
        Add(folder);
        Add(force);
    }

    public override YamlCommand Complete() => this;

    protected override int Run()
    {
        Directory.CreateDirectory(Get(folder));
        var links = DropIns.All.Select(tool => (Path: Path.Join(Get(folder), tool.Name + (OperatingSystem.IsWindows() ? ".cmd" : "")), Script: Script(tool.Name))).ToList();
        if (!Get(force) && links.Find(link => IsAnotherProgram(link.Path)).Path is { } taken)
            throw new UsageException($"{taken} is another program; --force replaces it");
        foreach ((string path, string? script) in links)
        {
            File.Delete(path);
            if (script is null)
                File.CreateSymbolicLink(path, Environment.ProcessPath!);
            else
                WriteScript(path, script);
        }

        return ExitCode.Done;
    }

    /// <summary>Only the native program can see the name of the link that started it. Elsewhere a script passes the name.</summary>
    private static string? Script(string name)
    {
        string program = Environment.ProcessPath!, library = Path.Join(AppContext.BaseDirectory, "yaml.dll");
        string[] words = Path.GetFileNameWithoutExtension(program) == "dotnet" ? [program, library] : [program];
        if (OperatingSystem.IsWindows())
            return $"@{string.Join(' ', words.Select(word => $"\"{word.Replace("%", "%%", StringComparison.Ordinal)}\""))} {DropIns.NameFlag} {name} %*\r\n";
        string command = string.Join(' ', words.Select(word => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"));
        return File.Exists(library) ? $"#!/bin/sh\nexec {command} {DropIns.NameFlag} {name} \"$@\"\n" : null;
    }

    private static bool IsAnotherProgram(string path) => new FileInfo(path) switch
    {
        { LinkTarget: { } target } => target != Environment.ProcessPath && Path.GetFileName(target) != "yaml",
        { Exists: true } file => file.Length > 4096 || !File.ReadAllText(path).Contains($" {DropIns.NameFlag} ", StringComparison.Ordinal),
        _ => false,
    };

    private static void WriteScript(string path, string script)
    {
        File.WriteAllText(path, script);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, File.GetUnixFileMode(path) | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute);
    }
}
