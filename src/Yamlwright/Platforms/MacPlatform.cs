using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

/// <summary>
/// macOS. No variadic function, such as <c>open</c> or <c>fcntl</c>, may be called: on arm64 their arguments go on the
/// stack, where .NET does not put them. Other systems get the locks of this class, and no file's identity.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed unsafe partial class MacPlatform : UnixPlatform
{
    private const string Library = "/usr/lib/libSystem.B.dylib";
    private const int StatusBytes = 144;

    // .NET's own launcher follows links before it tells the program its name.
    public override string ProgramName =>
        (OperatingSystem.IsMacOS() ? Marshal.PtrToStringUTF8(getprogname()) : null) ?? base.ProgramName;

    // On x64 the plain names stand for an older layout, and on arm64 only they are declared.
    private static bool HasOneLayout => RuntimeInformation.ProcessArchitecture != Architecture.X64;

    public override FileIdentity? Identify(SafeFileHandle file)
    {
        byte* facts = stackalloc byte[StatusBytes];
        int descriptor = Descriptor(file);
        return OperatingSystem.IsMacOS() && (HasOneLayout ? fstat(descriptor, facts) : fstat64(descriptor, facts)) == 0
            ? Read(facts)
            : null;
    }

    public override FileIdentity? Identify(string path)
    {
        byte* facts = stackalloc byte[StatusBytes];
        return OperatingSystem.IsMacOS() && (HasOneLayout ? stat(path, facts) : stat64(path, facts)) == 0
            ? Read(facts)
            : null;
    }

    // Here every kind of lock meets the shared flock that .NET takes on each file that it opens. One on the file itself
    // would wait for the caller's own readers, and make other readers fail.
    public override IDisposable? LockName(string path) => UnixLockFile.Take(path);

    public override FileStream? TryOpenLocked(string path, FileMode mode, bool isNameLocked)
    {
        try
        {
            return base.TryOpenLocked(path, mode, isNameLocked);
        }
        catch (IOException error) when (UnixLockFile.IsHeld(error))
        {
            Thread.Sleep(5);
            return null;
        }
    }

    // A lock on one name does not hold against an edit through another.
    protected override void Lock(SafeFileHandle file, bool isNameLocked)
    {
        if (!isNameLocked || Identify(file) is { Links: > 1 })
            UnixLockFile.Lock(file);
    }

    protected override bool TryMatchAttributes(int from, int to)
    {
        const uint ExtendedAttributes = 1 << 2; // COPYFILE_XATTR
        return fcopyfile(from, to, state: 0, ExtendedAttributes) == 0 && TryMatchAccessList(from, to);
    }

    // fcopyfile would mix the old list with the one that the folder hands down.
    private static bool TryMatchAccessList(int from, int to)
    {
        const int Extended = 0x100; // ACL_TYPE_EXTENDED
        const int NoList = 2; // ENOENT
        const int NotSupported = 45; // ENOTSUP
        nint list = acl_get_fd_np(from, Extended);
        if (list == 0 && Marshal.GetLastPInvokeError() is not NoList and var fault)
            return fault == NotSupported;
        bool isEmpty = list == 0;
        list = isEmpty ? acl_init(0) : list;
        bool isSet =
            acl_set_fd_np(to, list, Extended) == 0 || (isEmpty && Marshal.GetLastPInvokeError() == NotSupported);
        _ = acl_free(list);
        return isSet;
    }

    private static FileIdentity Read(byte* facts) =>
        new(
            Device: *(uint*)facts,
            Inode: *(ulong*)(facts + 8),
            Links: *(ushort*)(facts + 6),
            Owner: *(uint*)(facts + 16),
            Group: *(uint*)(facts + 20),
            IsRegular(*(ushort*)(facts + 4))
        );

    [LibraryImport(Library)]
    private static partial nint getprogname();

    [LibraryImport(Library)]
    private static partial int fstat(int descriptor, byte* facts);

    [LibraryImport(Library)]
    private static partial int fstat64(int descriptor, byte* facts);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int stat(string path, byte* facts);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int stat64(string path, byte* facts);

    [LibraryImport(Library)]
    private static partial int fcopyfile(int from, int to, nint state, uint flags);

    [LibraryImport(Library, SetLastError = true)]
    private static partial nint acl_get_fd_np(int descriptor, int type);

    [LibraryImport(Library, SetLastError = true)]
    private static partial int acl_set_fd_np(int descriptor, nint list, int type);

    [LibraryImport(Library)]
    private static partial nint acl_init(int count);

    [LibraryImport(Library)]
    private static partial int acl_free(nint list);
}
