using Yamlwright.Cli.Terminal;
using Yamlwright.Files;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Runs an edit on each input, and prints the result, shows it as a diff, or puts it in the file's place.
/// </summary>
internal sealed record EditRunner(Streams Streams, bool InPlace = false, bool Backup = false, bool DryRun = false)
{
    /// <summary>
    /// Reads an input and writes all of its new text to the report, counting a match if there is a result.
    /// </summary>
    public delegate void Rewrite(Input input, Stream content, Report report);

    /// <summary>Applies an edit to the selected documents. It returns how many nodes it matched.</summary>
    public int Run(
        IReadOnlyList<Input> inputs,
        Selection selection,
        Func<YamlDocument, int> edit,
        YamlPath? path = null
    )
    {
        var walker = new DocumentWalker(selection, (document, report) =>
        {
            if (selection == Selection.All && document.IsGap)
            {
                Store(document, report);
                return;
            }

            int matches = edit(document);
            report.Matches += path is null ? 1 : matches;
            if (matches == 0 && path is not null)
                report.Miss ??= Miss.OfPath(path, document);
            Store(document, report);
        })
        { Pass = Store, IsParallel = inputs.Count == 1 };
        return AcrossFiles(inputs, selection, walker.Walk, Run);
    }

    public int Run(IReadOnlyList<Input> inputs, Rewrite rewrite)
    {
        if (InPlace && inputs.Any(input => input.IsStandard))
            throw new UsageException("standard input cannot be edited in place; name a file");
        if (Backup && !InPlace)
            throw new UsageException("--backup needs --in-place");

        // A file that is reached by two names must not get the edit twice.
        inputs = InPlace && inputs.Count > 1 ? [.. inputs.DistinctBy(input => FileEdit.Identify(input.Path))] : inputs;
        var report = Report.Printing(Streams);
        InputRunner.Run(inputs, report, (input, part) => RunOne(input, part, rewrite, isAlone: inputs.Count == 1));
        report.Flush();
        return report.ExitCode;
    }

    /// <summary>
    /// Runs a rewrite so that, among several files, one with no selected document is no failure if another has one.
    /// </summary>
    public static int AcrossFiles(
        IReadOnlyList<Input> inputs,
        Selection selection,
        Rewrite rewrite,
        Func<IReadOnlyList<Input>, Rewrite, int> run
    )
    {
        if (inputs.Count < 2 || selection.Where is null)
            return run(inputs, rewrite);
        bool isAnySelected = false;
        int exitCode = run(inputs, (input, content, report) =>
        {
            rewrite(input, content, report);
            if (report is { Matches: 0, Miss.Kind: MissKind.NoDocument })
                report.Matches = 1;
            else
                isAnySelected = true;
        });
        return isAnySelected || exitCode != ExitCode.Done ? exitCode : throw selection.NoMatch();
    }

    /// <summary>Rewrites one input, and lets its failure through to the caller.</summary>
    public void RunOne(Input input, Report report, Rewrite rewrite, bool isAlone = true)
    {
        if (DryRun)
            ShowDiff(input, rewrite, report);
        else if (InPlace)
            Replace(input, rewrite, report);
        else
            Print(input, rewrite, report, isAlone);
    }

    public void Store(YamlDocument document, Report report) =>
        NodeWriter.Store(document, report.Output, verify: InPlace);

    /// <summary>Makes a stream that has been read whole the result of a rewrite.</summary>
    public void Store(YamlStream stream, Report report)
    {
        stream.Encode(report.Output, verify: InPlace || (stream is [var only] && NodeWriter.IsAlwaysChecked(only)));
        report.Matches++;
    }

    /// <summary>Runs a rewrite into a sink, and tells whether it went well.</summary>
    public static bool Produce(Input input, Stream content, Rewrite rewrite, Report parent, Report.Sink sink)
    {
        var report = new Report(parent.Streams, sink) { WaitsForMatch = true };
        rewrite(input, content, report);
        report.RequireMatch();
        report.Flush();
        parent.ExitCode = Math.Max(parent.ExitCode, report.ExitCode);
        return report.ExitCode == ExitCode.Done;
    }

    /// <summary>The input's bytes before and after a rewrite, or null if it failed.</summary>
    public static (byte[] Before, byte[] After)? Preview(Input input, Rewrite rewrite, Report report)
    {
        using MemoryStream before = new(),
            after = new();
        using (Stream content = input.Open(report.Streams))
            content.CopyTo(before);
        before.Position = 0;
        return Produce(input, before, rewrite, report, after.Write) ? (before.ToArray(), after.ToArray()) : null;
    }

    private void Print(Input input, Rewrite rewrite, Report report, bool isAlone)
    {
        if (isAlone)
        {
            using Stream content = input.Open(Streams);
            Produce(input, content, rewrite, report, Streams.Output.Write);
        }
        else if (Preview(input, rewrite, report) is (_, byte[] after))
        {
            report.Begin(after.AsSpan().StartsWith("---"u8) ? Printed.MarkedDocument : Printed.Document);
            report.Output.Append(Decode(after, input).Span);
            report.Output.Append(report.Output.Span.EndsInBreak() ? "" : "\n");
        }
    }

    private void Replace(Input input, Rewrite rewrite, Report report)
    {
        using FileEdit file = input.Path.Length > 0 ? FileEdit.Open(input.Path) : throw new FileNotFoundException();
        if (Produce(input, file.Original, rewrite, report, file.Write))
            file.Commit(Backup);
    }

    private void ShowDiff(Input input, Rewrite rewrite, Report report)
    {
        if (
            Preview(input, rewrite, report) is not (byte[] before, byte[] after)
            || before.AsSpan().SequenceEqual(after)
        )
            return;
        IEnumerable<string> hunks = UnifiedDiff.Between(
            StrayBytes.Decode(Decode(before, input).Span),
            StrayBytes.Decode(Decode(after, input).Span)
        );
        report.Output.AppendLine($"--- {input.Name}\n+++ {input.Name}");
        foreach (string line in hunks)
            report.Output.AppendLine(Colours.PaintChange(line, Streams.ColoursOutput && line[0] != ' '));
    }

    private static SourceText Decode(byte[] stored, Input input)
    {
        SourceText text = new ChunkReader(new MemoryStream(stored), input.Name, input.Options).ReadAll();

        // Bytes that are not UTF-8 may be in an encoding that the text declares, which only its reader finds.
        return text.Warning is not null && !input.Options.FrontMatter
            ? Nodes.FormatReader.TryRead(text, input.Options)?[0].Parsed.Source.Original ?? text
            : text;
    }
}
