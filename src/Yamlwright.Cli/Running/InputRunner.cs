using Yamlwright.Cli.Terminal;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Runs a job on each input, in parallel, and prints in order. A bad input is reported and the rest still run.
/// </summary>
internal static class InputRunner
{
    // Enough to spread the cost of handing work between threads over many small files.
    private const int LargestBatch = 32;

    public static void Run(IReadOnlyList<Input> inputs, Report report, Action<Input, Report> job)
    {
        if (inputs.Count == 1)
        {
            Guard(inputs[0], report, job);
            return;
        }

        var progress = new Progress(report.Streams, inputs.Count);
        int size = Math.Clamp(inputs.Count / (Environment.ProcessorCount * 8), 1, LargestBatch);
        Report Work(Input[] batch)
        {
            var part = new Report(report.Streams);
            foreach (Input input in batch)
                Guard(input, part, job);
            return part;
        }

        void Finish(Report part)
        {
            progress.Clear();
            report.Absorb(part);
            progress.Advance(size);
        }

        new OrderedWork<Input[], Report>(inputs.Chunk(size).GetEnumerator(), Work, Finish).Run();
        progress.Clear();
    }

    /// <summary>
    /// Walks each input's documents and prints what the walker's visits write. Returns the exit code.
    /// </summary>
    public static int Read(IReadOnlyList<Input> inputs, Streams streams, DocumentWalker walker)
    {
        var report = Report.Printing(streams);
        Run(inputs, report, walker.Walk);
        report.RequireMatch();
        report.Flush();
        return report.ExitCode;
    }

    private static void Guard(Input input, Report report, Action<Input, Report> job)
    {
        try
        {
            job(input, report);
        }
        catch (Exception error) when (error is not (ClosedPipeException or UsageException))
        {
            report.Fail(error, input.Name);
        }
    }
}
