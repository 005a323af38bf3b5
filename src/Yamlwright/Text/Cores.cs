using System.Runtime.ExceptionServices;

namespace Yamlwright.Text;

/// <summary>
/// Shares one job among the cores. It starts threads of its own, since the pool is slow to start and may be full of
/// callers who are waiting for this.
/// </summary>
internal static class Cores
{
    // The same room as the main thread has, so that nesting which one core can read any core can.
    private const int StackBytes = 8 * 1024 * 1024;

    // Less than this is scanned in about the time that it takes to start a thread.
    private const int SmallestShare = 1024 * 1024;

    /// <summary>How many cores to use. Beyond a few, the memory cannot keep up with them.</summary>
    public static int Count => Math.Min(Environment.ProcessorCount, 8);

    /// <summary>Calls <paramref name="work"/> once for each number below the count, all at the same time.</summary>
    public static void Run(int count, Action<int> work)
    {
        var failures = new ExceptionDispatchInfo?[count];
        void Attempt(int share)
        {
            try
            {
                work(share);
            }
            catch (Exception error)
            {
                failures[share] = ExceptionDispatchInfo.Capture(error);
            }
        }

        var helpers = new Thread[count - 1];
        for (int index = 0; index < helpers.Length; index++)
        {
            int share = index + 1;
            helpers[index] = new Thread(() => Attempt(share), StackBytes) { IsBackground = true };
            helpers[index].Start();
        }

        Attempt(0);
        Array.ForEach(helpers, helper => helper.Join());
        Array.ForEach(failures, failure => failure?.Throw());
    }

    /// <summary>Cuts a run of bytes into a stretch for each core, and tells whether all pass a test.</summary>
    public static bool All(int length, Func<int, int, bool> testFromTo)
    {
        int count = Math.Min(Count, length / SmallestShare);
        if (count < 2)
            return testFromTo(0, length);
        bool[] passed = new bool[count];
        int StartOf(int share) => (int)((long)length * share / count);
        Run(count, share => passed[share] = testFromTo(StartOf(share), StartOf(share + 1)));
        return Array.TrueForAll(passed, answer => answer);
    }
}
