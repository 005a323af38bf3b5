using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Files;

/// <summary>What safe replacement needs to know about a file, and .NET does not tell.</summary>
internal readonly record struct FileIdentity(
    ulong Device,
    ulong Inode,
    uint Links,
    uint Owner,
    uint Group,
    bool IsRegular
);

/// <summary>The calls into the C library, for Linux and macOS.</summary>
internal static unsafe partial class Posix
{
    private const int Interrupted = 4;
    private const int StatusBytes = 256;

    /// <summary>
    /// Waits until no other editor holds the file. Readers are not held up. The lock ends with the handle.
    /// </summary>
    public static void Lock(SafeFileHandle file)
    {
        const int OpenFileLockWait = 38,
            WriteLock = 1,
            WholeFileLock = 1;

        // Linux's lock belongs to the handle, so it also keeps threads apart. A zeroed range is the whole file.
        byte* range = stackalloc byte[32];
        *(short*)range = WriteLock;
        int result;
        do result = OperatingSystem.IsLinux()
            ? fcntl(Descriptor(file), OpenFileLockWait, range)
            : lockf(Descriptor(file), WholeFileLock, 0);
        while (result != 0 && Marshal.GetLastPInvokeError() == Interrupted);
    }

    /// <summary>Returns null on a system whose layout of these facts is not known here.</summary>
    public static FileIdentity? Identify(SafeFileHandle file) => Identify(Descriptor(file), "");

    public static FileIdentity? Identify(string path) => Identify(descriptor: -100, path);

    public static bool TryGiveAway(SafeFileHandle file, FileIdentity owner) =>
        fchown(Descriptor(file), owner.Owner, owner.Group) == 0;

    /// <summary>The full path with every link followed, or null if it leads nowhere.</summary>
    public static string? RealPath(string path)
    {
        const int LongestPath = 4096;
        byte* resolved = stackalloc byte[LongestPath];
        return Marshal.PtrToStringUTF8(realpath(path, resolved));
    }

    public static int Descriptor(SafeFileHandle file) => (int)file.DangerousGetHandle();

    private static FileIdentity? Identify(int descriptor, string path)
    {
        const int EmptyPath = 0x1000,
            BasicFacts = 0x7FF;
        byte* facts = stackalloc byte[StatusBytes];
        if (OperatingSystem.IsLinux() && statx(descriptor, path, EmptyPath, BasicFacts, facts) == 0)
            return new(
                *(ulong*)(facts + 136),
                *(ulong*)(facts + 32),
                *(uint*)(facts + 16),
                *(uint*)(facts + 20),
                *(uint*)(facts + 24),
                IsRegular(*(ushort*)(facts + 28))
            );
        if (OperatingSystem.IsMacOS() && (path.Length == 0 ? fstat64(descriptor, facts) : stat64(path, facts)) == 0)
            return new(
                *(uint*)facts,
                *(ulong*)(facts + 8),
                *(ushort*)(facts + 6),
                *(uint*)(facts + 16),
                *(uint*)(facts + 20),
                IsRegular(*(ushort*)(facts + 4))
            );
        return null;
    }

    private static bool IsRegular(ushort mode) => (mode & 0xF000) == 0x8000;

    [LibraryImport("libc", SetLastError = true)]
    private static partial int fcntl(int descriptor, int command, byte* argument);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int lockf(int descriptor, int command, long length);

    [LibraryImport("libc")]
    private static partial int fchown(int descriptor, uint owner, uint group);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint realpath(string path, byte* resolved);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int statx(int folder, string path, int flags, uint wanted, byte* facts);

    [LibraryImport("libc")]
    private static partial int fstat64(int descriptor, byte* facts);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int stat64(string path, byte* facts);
}
