using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

/// <summary>What Linux and macOS share. The constants here have the same value on both.</summary>
[UnsupportedOSPlatform("windows")]
internal abstract unsafe partial class UnixPlatform : Platform
{
    private const int Interrupted = 4; // EINTR
    private const int BrokenPipe = 32; // EPIPE

    public override bool ShellExpandsWildcards => true;

    public override bool HasZoneFiles => true;

    public static int Descriptor(SafeFileHandle file) => (int)file.DangerousGetHandle();

    public static bool WasInterrupted(int result) => result != 0 && Marshal.GetLastPInvokeError() == Interrupted;

    public override string? ResolveParents(string path)
    {
        const int LongestPath = 4096;
        int last = $"/{path}/".LastIndexOf("/../", StringComparison.Ordinal);
        if (last < 0)
            return path;
        byte* resolved = stackalloc byte[LongestPath];
        return Marshal.PtrToStringUTF8(realpath(path[..(last + 2)], resolved)) is { } folder
            ? Path.Join(folder, path.AsSpan(last + 2))
            : null;
    }

    public override FileStream? TryOpenLocked(string path, FileMode mode, bool isNameLocked)
    {
        var file = new FileStream(path, mode, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete, bufferSize: 0);
        Lock(file.SafeFileHandle, isNameLocked);

        // The editor that held the lock may have put a new file under the name.
        FileIdentity? opened = Identify(file.SafeFileHandle);
        if (opened is not { IsRegular: false } && FileIdentity.AreSame(opened, Identify(path)))
            return file;
        file.Dispose();
        return opened is { IsRegular: false } ? throw new IOException("it is not a regular file") : null;
    }

    public override FileStream CreatePrivate(string path) =>
        new(
            path,
            new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.ReadWrite,
                Share = FileShare.Read | FileShare.Delete,
                BufferSize = 0,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            }
        );

    public override bool TryMatchPermissions(FileStream original, FileStream copy)
    {
        (SafeFileHandle from, SafeFileHandle to) = (original.SafeFileHandle, copy.SafeFileHandle);
        if (
            Identify(from) is not { } identity
            || fchown(Descriptor(to), identity.Owner, identity.Group) != 0
            || !TryMatchAttributes(Descriptor(from), Descriptor(to))
        )
            return false;
        File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        return true;
    }

    public override bool TryReplace(FileStream original, FileStream replacement)
    {
        try
        {
            // Unlike File.Move, this never falls back to a copy that a kill could cut short.
            File.Replace(replacement.Name, original.Name, destinationBackupFileName: null);
            return true;
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException)
        {
            return false;
        }
    }

    public override bool IsTerminal(int descriptor) => isatty(descriptor) == 1;

    public override int Write(int descriptor, ReadOnlySpan<byte> text)
    {
        nint written;
        fixed (byte* bytes = text)
            written = write(descriptor, bytes, (nuint)text.Length);
        return written >= 0
            ? (int)written
            : Marshal.GetLastPInvokeError() switch
            {
                Interrupted => 0,
                BrokenPipe => ClosedPipe,
                _ => WriteFault,
            };
    }

    public override string CommandFile(string name, bool isScript) => name;

    public override void WriteScript(string path, IEnumerable<string> words)
    {
        static string Quote(string word) =>
            word.All(letter => char.IsAsciiLetter(letter) || letter == '-')
                ? word
                : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
        const UnixFileMode Runnable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        File.Delete(path);
        File.WriteAllText(path, $"#!/bin/sh\nexec {string.Join(' ', words.Select(Quote))} \"$@\"\n");
        File.SetUnixFileMode(path, File.GetUnixFileMode(path) | Runnable);
    }

    public override void LinkProgram(string path, string program)
    {
        File.Delete(path);
        File.CreateSymbolicLink(path, program);
    }

    public override bool IsLinkTo(string path, string program) =>
        new FileInfo(path).LinkTarget is { } target && (target == program || Path.GetFileName(target) == "yaml");

    protected static bool IsRegular(ushort mode) => (mode & 0xF000) == 0x8000; // S_IFMT, S_IFREG

    /// <summary>Waits until no other editor holds the file. The lock ends with the handle.</summary>
    protected abstract void Lock(SafeFileHandle file, bool isNameLocked);

    /// <summary>
    /// Gives a new file the extended attributes and access list of an old one, and not the list that its folder hands
    /// down. Tells whether that could be done.
    /// </summary>
    protected abstract bool TryMatchAttributes(int from, int to);

    [LibraryImport("libc")]
    private static partial int fchown(int descriptor, uint owner, uint group);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint realpath(string path, byte* resolved);

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint write(int descriptor, byte* bytes, nuint count);

    [LibraryImport("libc")]
    private static partial int isatty(int descriptor);
}
