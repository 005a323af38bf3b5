using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Yamlwright.Platforms;

namespace Yamlwright.Text;

/// <summary>Allocates the arrays that are sized by the input, and then filled once from the start.</summary>
internal static class LargeArrays
{
    public const int HugePage = Platform.HugePage;

    /// <summary>The content is undefined. Pages that are never written cost no memory.</summary>
    public static unsafe T[] Allocate<T>(int length)
        where T : unmanaged
    {
        T[] array = GC.AllocateUninitializedArray<T>(length);
        long bytes = (long)length * sizeof(T);
        if (bytes >= 3 * HugePage / 2)
        {
            // Taking pages of 4 KB one fault at a time is a third of the cost of reading a large file.
            nuint address = (nuint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
            nuint start = address & ~(nuint)(HugePage - 1);
            Platform.Current.PreferHugePages(start, (address + (nuint)bytes - start) & ~(nuint)(HugePage - 1));
        }

        return array;
    }
}
