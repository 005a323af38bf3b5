using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Lets the heap grow by huge pages when the input is large. The runtime opens its reserved range 64 KB at a time, which
/// leaves Linux no room for one, and an edit of every record then spends a third of its time in page faults. Opening
/// the start of that range beforehand costs no memory until it is written.
/// </summary>
internal static partial class HeapPages
{
    private const long SmallestInput = 4 << 20;
    private const long HeapPerInputByte = 32;
    private const int ReadAndWrite = 3;
    private const int AdviseHugePages = 14;
    private const int AdviseDumping = 17;

    private static int isDone;

    public static unsafe void PrepareFor(long inputLength)
    {
        // Only the native program has a runtime of a known version, and the heap to itself.
        if (inputLength < SmallestInput || !OperatingSystem.IsLinux() || RuntimeFeature.IsDynamicCodeCompiled)
            return;
        if (Interlocked.Exchange(ref isDone, 1) == 1 || GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is not long reserved)
            return;

        // The heap is filled from the start of its range, so a quarter of the range above a young object is inside it.
        if (GC.GetTotalMemory(forceFullCollection: false) > reserved / 16)
            return;
        const nuint Mask = Text.LargeArrays.HugePage - 1;
        fixed (byte* young = new byte[1])
        {
            nuint start = ((nuint)young + Mask) & ~Mask,
                length = (nuint)Math.Min(inputLength * HeapPerInputByte, reserved / 4) & ~Mask;
            if (mprotect(start, length, ReadAndWrite) != 0)
                return;

            // The runtime says this of each piece that it opens, which would split the range again.
            _ = madvise(start, length, AdviseDumping);
            _ = madvise(start, length, AdviseHugePages);
        }
    }

    [LibraryImport("libc")]
    private static partial int mprotect(nuint address, nuint length, int protection);

    [LibraryImport("libc")]
    private static partial int madvise(nuint address, nuint length, int advice);
}
