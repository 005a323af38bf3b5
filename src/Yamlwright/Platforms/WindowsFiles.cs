using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

/// <summary>Locks, identifies and replaces files on Windows, where whoever has a file open may forbid all that.</summary>
[SupportedOSPlatform("windows")]
internal static unsafe partial class WindowsFiles
{
    private const string Library = "kernel32.dll";
    private const int AccessDenied = 5; // ERROR_ACCESS_DENIED
    private const int SharingViolation = 32; // ERROR_SHARING_VIOLATION
    private const uint DeleteAccess = 0x10000; // DELETE

    // Long enough for a reader or a virus scanner, while a program that keeps the file open gets an error.
    private const int PatienceInSeconds = 10;

    public static FileIdentity? Identify(SafeFileHandle file)
    {
        uint* facts = stackalloc uint[13]; // BY_HANDLE_FILE_INFORMATION
        if (!GetFileInformationByHandle(file, facts))
            return null;

        // Some file systems give every file one of these two numbers.
        ulong index = ((ulong)facts[11] << 32) | facts[12];
        return index is 0 or ulong.MaxValue
            ? null
            : new(Device: facts[7], index, Links: facts[10], Owner: 0, Group: 0, IsRegular: true);
    }

    public static FileIdentity? Identify(string path)
    {
        using SafeFileHandle file = Open(path, access: 0);
        return file.IsInvalid ? null : Identify(file);
    }

    /// <summary>Waits to be alone in a file that Windows deletes with its handle. Null if it cannot be made.</summary>
    public static SafeFileHandle? LockName(string path)
    {
        for (long started = Stopwatch.GetTimestamp(); ; Pause())
        {
            try
            {
                return OpenBriefly(Companions.Lock(path));
            }
            catch (IOException error) when (IsInUse(error))
            {
                started = Stopwatch.GetTimestamp();
            }
            catch (UnauthorizedAccessException) when (IsPatient(started))
            {
                // A lock that is just being deleted gives the same error as a folder that cannot be written.
                if (!CanWriteBeside(path))
                    return null;
            }
        }
    }

    /// <summary>Opens a file so that nobody else can write it.</summary>
    public static FileStream OpenAlone(string path, FileMode mode)
    {
        for (long started = Stopwatch.GetTimestamp(); ; Pause())
        {
            try
            {
                var file = new FileStream(path, mode, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete, 0);
                return Vetted(file);
            }
            catch (IOException error) when (IsInUse(error))
            {
                GiveUpAfter(started);
            }
        }
    }

    // ReplaceFile is no use: it takes two steps, and between them the name leads nowhere.
    public static bool TryReplace(FileStream original, FileStream replacement)
    {
        const int Rename = 3; // FileRenameInfo
        const int RenameWithFlags = 22; // FileRenameInfoEx
        const uint Replace = 1; // FILE_RENAME_FLAG_REPLACE_IF_EXISTS
        const uint EvenIfOpen = 2; // FILE_RENAME_FLAG_POSIX_SEMANTICS
        if (!MayDelete(original.Name))
            return false;
        using SafeFileHandle source = Open(replacement.Name, DeleteAccess);
        if (source.IsInvalid)
            return false;
        string target = original.Name;
        replacement.Dispose();
        original.Dispose();
        for (long started = Stopwatch.GetTimestamp(); ; Pause())
        {
            // Only NTFS knows the first way, which need not wait for readers.
            if (
                TryRename(source, target, RenameWithFlags, Replace | EvenIfOpen)
                || TryRename(source, target, Rename, Replace)
            )
                return true;
            if (Marshal.GetLastPInvokeError() is not (AccessDenied or SharingViolation))
                throw new IOException(Marshal.GetLastPInvokeErrorMessage());
            GiveUpAfter(started);
        }
    }

    public static bool TryHardLink(string path, string target) =>
        CreateHardLinkW(Unlimited(path), Unlimited(target), security: 0);

    // Wine lets root open a read-only file for writing, as may a file server.
    private static FileStream Vetted(FileStream file)
    {
        bool isRegular = file.CanSeek;
        if (isRegular && !File.GetAttributes(file.SafeFileHandle).HasFlag(FileAttributes.ReadOnly))
            return file;
        file.Dispose();
        throw isRegular
            ? new UnauthorizedAccessException("it is read-only")
            : new IOException("it is not a regular file");
    }

    private static bool TryRename(SafeFileHandle source, string target, int kind, uint flags)
    {
        // FILE_RENAME_INFO: flags, a folder's handle, the length of the name in bytes, and the name.
        ReadOnlySpan<byte> name = MemoryMarshal.AsBytes(Unlimited(target).AsSpan());
        int lengthAt = 2 * sizeof(nint);
        byte[] request = new byte[lengthAt + (2 * sizeof(int)) + name.Length];
        MemoryMarshal.Write(request, flags);
        MemoryMarshal.Write(request.AsSpan(lengthAt), name.Length);
        name.CopyTo(request.AsSpan(lengthAt + sizeof(int)));
        return SetFileInformationByHandle(source, kind, request, request.Length);
    }

    private static bool MayDelete(string path)
    {
        using SafeFileHandle file = Open(path, DeleteAccess);
        return !file.IsInvalid || Marshal.GetLastPInvokeError() != AccessDenied;
    }

    private static bool CanWriteBeside(string path)
    {
        try
        {
            OpenBriefly(Path.Join(Path.GetDirectoryName(path), $".{Path.GetRandomFileName()}~")).Dispose();
            return true;
        }
        catch (UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static SafeFileHandle OpenBriefly(string path) =>
        File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose);

    private static SafeFileHandle Open(string path, uint access) =>
        CreateFileW(Unlimited(path), access, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, 0, 0);

    /// <summary>The form of a path that may be longer than 260 characters.</summary>
    private static string Unlimited(string path) =>
        Path.GetFullPath(path) switch
        {
            ['\\', '\\', '?' or '.', '\\', ..] device => device,
            ['\\', '\\', .. var share] => @"\\?\UNC\" + share,
            var local => @"\\?\" + local,
        };

    private static bool IsInUse(IOException error) => (error.HResult & 0xFFFF) == SharingViolation;

    private static bool IsPatient(long started) => Stopwatch.GetElapsedTime(started).TotalSeconds < PatienceInSeconds;

    private static void GiveUpAfter(long started)
    {
        if (!IsPatient(started))
            throw new IOException("another program keeps the file open");
    }

    private static void Pause() => Thread.Sleep(5);

    [LibraryImport(Library, SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    private static partial SafeFileHandle CreateFileW(
        string path,
        uint access,
        FileShare share,
        nint security,
        FileMode mode,
        uint flags,
        nint template
    );

    [LibraryImport(Library)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetFileInformationByHandle(SafeFileHandle file, uint* facts);

    [LibraryImport(Library, SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetFileInformationByHandle(SafeFileHandle file, int kind, [In] byte[] facts, int size);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool CreateHardLinkW(string path, string target, nint security);
}
