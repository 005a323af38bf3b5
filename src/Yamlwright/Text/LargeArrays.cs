using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Yamlwright.Text;

/// <summary>Allocates the arrays that are sized by the input, and then filled once from the start.</summary>
internal static partial class LargeArrays
{
    public const int HugePage = 2 * 1024 * 1024;

    private const int AdviseHugePages = 14;
    private const int AdviseCollapse = 25;

    /// <summary>The content is undefined. Pages that are never written cost no memory.</summary>
    public static unsafe T[] Allocate<T>(int length)
        where T : unmanaged
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        long bytes = (long)length * sizeof(T);
        if (bytes >= 4 * HugePage && OperatingSystem.IsLinux())
        {
            // Taking pages of 4 KB one fault at a time is a third of the cost of reading a large file.
            nuint address = (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
            nuint start = address & ~(nuint)(HugePage - 1);
            _ = madvise(start, (address + (nuint)bytes - start) & ~(nuint)(HugePage - 1), AdviseHugePages);

            // The array's header has been written, so its first pages are small unless the system is asked to join them.
            _ = madvise(start, HugePage, AdviseCollapse);
        }

        return array;
    }

    [LibraryImport("libc")]
    private static partial int madvise(nuint address, nuint length, int advice);
}
