using System.Runtime.CompilerServices;
using Yamlwright.Platforms;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Lets a heap of many small objects grow by huge pages. The runtime opens its reserved range 64 KB at a time, which
/// leaves Linux no room for one, and an edit of every record then spends a third of its time in page faults. Opening
/// a part of that range beforehand costs no memory until it is written. Nothing refers to the one object of this class,
/// so its finalizer looks at the heap after each collection.
/// </summary>
internal sealed class HeapPages
{
    private const long SmallestInput = 4 << 20;
    private const long SurvivorsWorthIt = 6 << 20;
    private const long MostOpened = 4L << 30;

    private static int isWatching;

    private HeapPages() { }

    ~HeapPages()
    {
        ReadOnlySpan<GCGenerationInfo> generations = GC.GetGCMemoryInfo().GenerationInfo;
        if (generations[1].SizeAfterBytes + generations[2].SizeAfterBytes < SurvivorsWorthIt)
            _ = new HeapPages();
        else
            Open();
    }

    public static void WatchIfLarge(long inputLength)
    {
        // Only the native program has a runtime of a known version, and the heap to itself.
        if (inputLength < SmallestInput || RuntimeFeature.IsDynamicCodeCompiled)
            return;
        if (Interlocked.Exchange(ref isWatching, 1) == 0)
            _ = new HeapPages();
    }

    // The heap is filled from the start of its range. While it is small, a quarter of the range above a young object is
    // therefore inside that range.
    private static unsafe void Open()
    {
        const nuint Mask = Platform.HugePage - 1;
        if (
            GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is not long reserved
            || GC.GetGCMemoryInfo().TotalCommittedBytes > reserved / 16
        )
            return;
        fixed (byte* young = new byte[1])
        {
            nuint start = ((nuint)young + Mask) & ~Mask,
                length = (nuint)Math.Min(MostOpened, reserved / 4) & ~Mask;
            Platform.Current.OpenHugePages(start, length);
        }
    }
}
