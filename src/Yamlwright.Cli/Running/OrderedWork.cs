using System.Runtime.ExceptionServices;

namespace Yamlwright.Cli.Running;

/// <summary>Works through items on all cores, and hands the results on one at a time in the items' order.</summary>
internal sealed class OrderedWork<TItem, TResult>(
    IEnumerator<TItem> items,
    Func<TItem, TResult> work,
    Action<TResult> finish
)
{
    // The same room as the main thread has, so that nesting which one core can read any core can.
    private const int StackBytes = 8 * 1024 * 1024;

    private readonly int window = 2 * Environment.ProcessorCount;
    private readonly Dictionary<int, Func<TResult>> results = [];
    private readonly Lock taking = new();
    private readonly List<Thread> helpers = [];
    private readonly EarlyCollector collector = new();
    private int taken;
    private int finished;
    private bool isExhausted;
    private ExceptionDispatchInfo? failure;

    /// <summary>Rethrows the first failure, after the results before it have been handed on.</summary>
    public void Run()
    {
        Work();
        helpers.ForEach(helper => helper.Join());
        failure?.Throw();
    }

    private void Work()
    {
        while (Take() is (int index, Func<TItem> item))
        {
            Func<TResult> result = Attempt(() => work(item()));
            lock (results)
            {
                results[index] = result;
                HandOn();
                while (index - finished >= window && failure is null)
                    Monitor.Wait(results);
            }
        }
    }

    private (int Index, Func<TItem> Item)? Take()
    {
        lock (taking)
        {
            if (isExhausted || failure is not null)
                return null;
            collector.CollectIfDue();
            isExhausted = true;
            Func<TItem> item = Attempt(
                () => (isExhausted = !items.MoveNext()) ? default! : items.Current,
                out bool failed
            );
            if (isExhausted && !failed)
                return null;

            // Most calls have one item, and should not pay for threads.
            if (taken == 1)
                StartHelpers();
            return (taken++, item);
        }
    }

    private void StartHelpers()
    {
        for (int core = 1; core < Environment.ProcessorCount; core++)
        {
            helpers.Add(new Thread(Work, StackBytes) { IsBackground = true });
            helpers[^1].Start();
        }
    }

    private void HandOn()
    {
        try
        {
            for (; failure is null && results.Remove(finished, out Func<TResult>? result); finished++)
                finish(result());
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        Monitor.PulseAll(results);
    }

    private static Func<T> Attempt<T>(Func<T> action) => Attempt(action, out _);

    /// <summary>Runs an action now, and keeps its result or its exception for when its turn comes.</summary>
    private static Func<T> Attempt<T>(Func<T> action, out bool failed)
    {
        try
        {
            T result = action();
            failed = false;
            return () => result;
        }
        catch (Exception error)
        {
            failed = true;
            return () => throw error;
        }
    }
}
