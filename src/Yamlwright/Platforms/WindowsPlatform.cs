using System.Diagnostics;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

[SupportedOSPlatform("windows")]
internal sealed class WindowsPlatform : Platform
{
    private readonly WindowsConsole console = new();

    public override bool ShellExpandsWildcards => false;

    public override bool HasZoneFiles => false;

    // Windows itself cancels ".." as text.
    public override string? ResolveParents(string path) => path;

    public override FileIdentity? Identify(SafeFileHandle file) => WindowsFiles.Identify(file);

    public override FileIdentity? Identify(string path) => WindowsFiles.Identify(path);

    // Not every file system replaces a file that is open, so the lock cannot be the file's handle alone.
    public override IDisposable? LockName(string path) => WindowsFiles.LockName(path);

    public override FileStream? TryOpenLocked(string path, FileMode mode, bool isNameLocked) =>
        WindowsFiles.OpenAlone(path, mode);

    // Nobody can read it while it is open, and it gets the original's access list before it is closed.
    public override FileStream CreatePrivate(string path) =>
        new(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);

    public override bool TryMatchPermissions(FileStream original, FileStream copy) =>
        WindowsAttributes.TryMatch(original, copy);

    public override bool TryReplace(FileStream original, FileStream replacement) =>
        WindowsFiles.TryReplace(original, replacement);

    public override bool IsTerminal(int descriptor) => WindowsConsole.IsTerminal(descriptor);

    public override int Write(int descriptor, ReadOnlySpan<byte> text) => console.Write(descriptor, text);

    public override Stream? ReadTypedInput() => IsTerminal(0) ? WindowsConsole.ReadToEnd() : null;

    public override string CommandFile(string name, bool isScript) => name + (isScript ? ".cmd" : ".exe");

    public override void WriteScript(string path, IEnumerable<string> words)
    {
        static string Quote(string word) =>
            word.All(letter => char.IsAsciiLetter(letter) || letter == '-')
                ? word
                : $"\"{word.Replace("%", "%%", StringComparison.Ordinal)}\"";
        File.Delete(path);
        File.WriteAllText(path, $"@{string.Join(' ', words.Select(Quote))} %*\r\n");
    }

    // A symbolic link needs a right that few users have, and a script would read the | and % in an expression.
    public override void LinkProgram(string path, string program)
    {
        // No name of a running program can be deleted.
        if (Identify(path) is { } present && FileIdentity.AreSame(present, Identify(program)))
            return;
        File.Delete(path);
        if (!WindowsFiles.TryHardLink(path, program))
            File.Copy(program, path);
    }

    public override bool IsLinkTo(string path, string program) =>
        File.Exists(path)
        && FileVersionInfo.GetVersionInfo(path) is { InternalName.Length: > 0 } found
        && FileVersionInfo.GetVersionInfo(program) is var own
        && (found.InternalName, found.ProductName) == (own.InternalName, own.ProductName);
}
