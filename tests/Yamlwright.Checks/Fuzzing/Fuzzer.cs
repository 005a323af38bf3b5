using System.Diagnostics;

namespace Yamlwright.Checks.Fuzzing;

/// <summary>
/// Feeds mutated inputs to each target in turn. An input that a target accepts joins its pool, so that inputs drift
/// far from the seeds while staying near the grammar. Each kind of failure is cut down and reported once.
/// </summary>
internal sealed class Fuzzer(int seed)
{
    private const int PoolSize = 400;
    private const int LongestInput = 600;
    private const int ShownOfEachKind = 3;

    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(20);

    private readonly Random random = new(seed);
    private readonly Tally tally = new();
    private readonly Dictionary<string, int> failuresByKind = [];
    private volatile string running = "";

    public static Tally Run(TimeSpan duration, int seed, string? only)
    {
        var clock = Stopwatch.StartNew();
        return new Fuzzer(seed).Run(Targets.All.Where(target => only is null || target.Name == only), _ =>
            clock.Elapsed < duration
        );
    }

    public Tally Run(IEnumerable<Target> targets, Func<int, bool> goesOn)
    {
        (Target Target, List<string> Pool)[] work = [.. targets.Select(target => (target, new List<string>()))];
        using var watchdog = new Timer(_ => Environment.FailFast($"{tally}\nno answer within {LongestRun}: {running}"));
        for (int round = 0; goesOn(round); round++)
        {
            watchdog.Change(LongestRun, Timeout.InfiniteTimeSpan);
            (Target target, List<string> pool) = work[round % work.Length];
            Try(target, pool);
        }

        return tally;
    }

    private static string? KindOfFailure(Target target, string input)
    {
        Exception? error = Attempt(target, input, out _);
        return error is null
            ? null
            : $"{target.Name}: {error.GetType().Name} in {error.TargetSite?.Name} {new StackTrace(error).GetFrame(1)?.GetMethod()?.Name}";
    }

    private static Exception? Attempt(Target target, string input, out bool isAccepted)
    {
        try
        {
            isAccepted = target.Check(input);
            return null;
        }
        catch (Exception error)
        {
            isAccepted = false;
            return error;
        }
    }

    private static string Shrink(Target target, string input, string kind)
    {
        for (int size = input.Length / 2; size > 0; size = size == 1 ? 0 : size * 2 / 3)
        {
            for (int start = input.Length - size; start >= 0; start = Math.Min(start - 1, input.Length - size))
                input =
                    input.Remove(start, size) is var shorter && KindOfFailure(target, shorter) == kind
                        ? shorter
                        : input;
        }

        return input;
    }

    private void Try(Target target, List<string> pool)
    {
        string Pick() => pool.Count == 0 || random.Next(4) == 0 ? target.Seed(random) : pool[random.Next(pool.Count)];
        string input = Mutator.Mutate(Pick(), Pick(), target.Words, random);
        running = $"{target.Name} {Tally.Quote(input)}";
        if (Attempt(target, input, out bool isAccepted) is null)
            tally.Pass();
        else
            Report(target, input);
        if (!isAccepted || input.Length > LongestInput)
            return;
        if (pool.Count < PoolSize)
            pool.Add(input);
        else
            pool[random.Next(PoolSize)] = input;
    }

    private void Report(Target target, string input)
    {
        string kind = KindOfFailure(target, input) ?? target.Name;
        failuresByKind[kind] = failuresByKind.GetValueOrDefault(kind) + 1;
        if (failuresByKind[kind] > ShownOfEachKind)
            return;
        string small = Shrink(target, input, kind);
        tally.Check(kind, () => Tally.Quote(small), () => target.Check(small));
    }
}
