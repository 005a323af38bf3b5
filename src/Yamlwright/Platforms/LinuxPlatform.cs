using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Yamlwright.Platforms;

/// <summary>
/// Linux, with glibc or musl. <c>fcntl</c> and <c>syscall</c> are variadic, which is safe here because Linux passes
/// integers and pointers to such functions as to any other.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed unsafe partial class LinuxPlatform : UnixPlatform
{
    private const int AdviseHugePages = 14; // MADV_HUGEPAGE

    // A static program can load no library at all.
    public override bool HasCryptography =>
        ((string[])[".3", ".1.1", ".4", ".1.0.0", ".10", ""]).Any(version =>
            NativeLibrary.TryLoad("libssl.so" + version, out _)
        );

    // musl before 1.2.5 has no function for this call, so it is made by its number.
    private static nint StatxNumber =>
        RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 332,
            Architecture.X86 or Architecture.Ppc64le => 383,
            Architecture.Arm or Architecture.Armv6 => 397,
            Architecture.S390x => 379,
            _ => 291,
        };

    public override FileIdentity? Identify(SafeFileHandle file) => Identify(Descriptor(file), "");

    public override FileIdentity? Identify(string path) => Identify(folder: -100, path); // AT_FDCWD

    public override void PreferHugePages(nuint start, nuint length)
    {
        const int AdviseCollapse = 25; // MADV_COLLAPSE
        _ = madvise(start, length, AdviseHugePages);

        // Pages that have been written stay small unless the system joins them.
        _ = madvise(start, HugePage, AdviseCollapse);
    }

    public override void OpenHugePages(nuint start, nuint length)
    {
        const int ReadAndWrite = 3; // PROT_READ | PROT_WRITE
        const int AdviseDumping = 17; // MADV_DODUMP
        if (mprotect(start, length, ReadAndWrite) != 0)
            return;

        // The runtime says this of each piece that it opens, which would split the range again.
        _ = madvise(start, length, AdviseDumping);
        _ = madvise(start, length, AdviseHugePages);
    }

    protected override void Lock(SafeFileHandle file, bool isNameLocked)
    {
        const int OpenFileLockWait = 38; // F_OFD_SETLKW
        const short WriteLock = 1; // F_WRLCK

        // This lock belongs to the handle, so it also keeps threads apart. A zeroed range is the whole file.
        byte* range = stackalloc byte[32];
        *(short*)range = WriteLock;
        while (WasInterrupted(fcntl(Descriptor(file), OpenFileLockWait, range))) { }
    }

    protected override bool TryMatchAttributes(int from, int to) => LinuxAttributes.TryMatch(from, to);

    // struct statx is the same on every processor, unlike struct stat.
    private static FileIdentity? Identify(int folder, string path)
    {
        const int EmptyPath = 0x1000; // AT_EMPTY_PATH
        const int BasicFacts = 0x7FF; // STATX_BASIC_STATS
        byte* facts = stackalloc byte[256];
        if (syscall(StatxNumber, folder, path, EmptyPath, BasicFacts, facts) != 0)
            return null;
        return new(
            Device: *(ulong*)(facts + 136),
            Inode: *(ulong*)(facts + 32),
            Links: *(uint*)(facts + 16),
            Owner: *(uint*)(facts + 20),
            Group: *(uint*)(facts + 24),
            IsRegular(*(ushort*)(facts + 28))
        );
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int fcntl(int descriptor, int command, byte* argument);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint syscall(nint number, nint folder, string path, nint flags, nint wanted, byte* facts);

    [LibraryImport("libc")]
    private static partial int madvise(nuint address, nuint length, int advice);

    [LibraryImport("libc")]
    private static partial int mprotect(nuint address, nuint length, int protection);
}
