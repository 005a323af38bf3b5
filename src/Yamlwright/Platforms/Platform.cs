using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

/// <summary>What safe replacement needs to know about a file, and .NET does not tell.</summary>
internal readonly record struct FileIdentity(
    ulong Device,
    ulong Inode,
    uint Links,
    uint Owner,
    uint Group,
    bool IsRegular
)
{
    public static bool AreSame(FileIdentity? one, FileIdentity? other) =>
        (one?.Device, one?.Inode) == (other?.Device, other?.Inode);
}

/// <summary>Everything that differs by operating system. No other folder calls the system or asks which it is.</summary>
internal abstract class Platform
{
    public const int HugePage = 2 * 1024 * 1024;

    /// <summary>What <see cref="Write"/> returns when the reader has gone, and after any other fault.</summary>
    public const int ClosedPipe = -1,
        WriteFault = -2;

    public static Platform Current { get; } =
        OperatingSystem.IsLinux() ? new LinuxPlatform()
        : OperatingSystem.IsWindows() ? new WindowsPlatform()
        : new MacPlatform();

    /// <summary>The name or path that the program was started by.</summary>
    public virtual string ProgramName => Environment.GetCommandLineArgs()[0];

    public abstract bool ShellExpandsWildcards { get; }

    /// <summary>Whether the system's time zones are the IANA's, with their history and abbreviations.</summary>
    public abstract bool HasZoneFiles { get; }

    /// <summary>Whether .NET's cryptography can be used. Where it cannot, any use of it ends the process.</summary>
    public virtual bool HasCryptography => true;

    /// <summary>A path to the same place in which .NET finds no <c>..</c> to misread, or null if there is none.</summary>
    public abstract string? ResolveParents(string path);

    /// <summary>Returns null where the system does not tell.</summary>
    public abstract FileIdentity? Identify(SafeFileHandle file);

    public abstract FileIdentity? Identify(string path);

    /// <summary>
    /// Waits for other editors, in any process or thread, where the lock cannot be on the file itself. Then returns the
    /// lock, which must outlast the file's handle.
    /// </summary>
    public virtual IDisposable? LockName(string path) => null;

    /// <summary>Waits for other editors, and opens a file for reading and writing. Readers are not held up.</summary>
    /// <returns>Null if the name has come to mean another file meanwhile.</returns>
    public abstract FileStream? TryOpenLocked(string path, FileMode mode, bool isNameLocked);

    /// <summary>Makes a file that others cannot read.</summary>
    public abstract FileStream CreatePrivate(string path);

    /// <summary>Gives a new file the owner, rights and attributes of an old one, and tells whether it could.</summary>
    public abstract bool TryMatchPermissions(FileStream original, FileStream copy);

    /// <summary>Puts a file in the place of another in one step. Both stay open if that is not allowed.</summary>
    public abstract bool TryReplace(FileStream original, FileStream replacement);

    /// <summary>Asks for huge pages in a range whose first page may be in use.</summary>
    public virtual void PreferHugePages(nuint start, nuint length) { }

    /// <summary>Makes a reserved range writable, in huge pages.</summary>
    public virtual void OpenHugePages(nuint start, nuint length) { }

    public abstract bool IsTerminal(int descriptor);

    /// <summary>Writes some UTF-8 to standard output (1) or error (2), and returns how many bytes it took.</summary>
    public abstract int Write(int descriptor, ReadOnlySpan<byte> text);

    /// <summary>What is typed at the terminal, as UTF-8. Null if standard input can be read as it is.</summary>
    public virtual Stream? ReadTypedInput() => null;

    /// <summary>The name of the file that a command is found in.</summary>
    public abstract string CommandFile(string name, bool isScript);

    /// <summary>Writes a script that runs some words, followed by its own arguments.</summary>
    public abstract void WriteScript(string path, IEnumerable<string> words);

    /// <summary>Makes a program answer to another name, with no special right.</summary>
    public abstract void LinkProgram(string path, string program);

    /// <summary>Whether <see cref="LinkProgram"/> made a file, for this version of the program or another.</summary>
    public abstract bool IsLinkTo(string path, string program);
}
