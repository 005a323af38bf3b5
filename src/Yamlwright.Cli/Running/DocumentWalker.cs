using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Which documents of each input a command means: the one at an index, those where a path matches, or all.
/// </summary>
internal sealed record Selection(int? Index = null, YamlPath? Where = null)
{
    public static Selection All { get; } = new();

    /// <summary>Picks from a stream that has been read whole.</summary>
    public List<YamlDocument> From(YamlStream stream)
    {
        Check(stream.Count);
        List<YamlDocument> picked = Index is { } index
            ? [stream[index < 0 ? ^-index : index]]
            : [.. stream.Where(Matches)];
        return picked.Count > 0 ? picked : throw NoMatch();
    }

    public bool Matches(YamlDocument document) => Where?.Read(document.Root).Any() != false;

    public YamlException NoMatch() => new($"no document matches {Where}");

    public void Check(int count)
    {
        if (Index is { } index && (index >= count || index < -count))
            throw new YamlException(
                $"there is no document {index}: the input has {count}",
                "documents are counted from 0"
            );
    }
}

/// <summary>
/// Takes a command through an input's documents, a chunk at a time, on all cores if the input is long.
/// </summary>
internal sealed class DocumentWalker(Selection selection, Action<YamlDocument, Report> visit)
{
    /// <summary>Is called for the documents that are not selected. Without it, reading stops when it can.</summary>
    public Action<YamlDocument, Report>? Pass { get; init; }

    /// <summary>Whether documents may be visited at the same time and out of order.</summary>
    public bool IsParallel { get; init; } = true;

    public bool Warns { get; init; } = true;

    public void Walk(Input input, Report report)
    {
        using Stream stream = input.Open(report.Streams);
        Walk(input, stream, report);
    }

    public void Walk(Input input, Stream stream, Report report)
    {
        var reader = new ChunkReader(stream, input.Name, input.Options);
        int count = selection.Index < 0 ? WalkFromEnd(input, stream, report) : WalkChunks(input, reader, report);
        selection.Check(count);
        if (selection.Where is not null)
            report.Miss ??= Miss.OfSelection(selection);
    }

    private int WalkChunks(Input input, ChunkReader reader, Report report)
    {
        int most = selection.Index is { } index && Pass is null ? index + 1 : int.MaxValue,
            count = 0;
        do
        {
            SourceText chunk = reader.Next()!;
            HeapPages.WatchIfLarge(chunk.Span.Length);
            if (count == 0 && reader.IsFinished && FormatReader.TryRead(chunk, input.Options) is { } converted)
            {
                report.Absorb(Visit(converted, fault: null, input, report));
                return converted.Count;
            }

            List<ParsedDocument> documents = Parse(chunk, input, most - count, out YamlException? fault);
            report.Absorb(Visit(documents, fault, count, input, report));
            count += documents.Count;
        } while (!reader.IsFinished && count < most && !(IsParallel && most == int.MaxValue));
        return reader.IsFinished || count >= most ? count : WalkInParallel(input, reader, count, report);
    }

    // A chunk learns the index of its first document from the chunk before it, as soon as that one is parsed.
    private int WalkInParallel(Input input, ChunkReader reader, int count, Report report)
    {
        Task<int> latest = Task.FromResult(count);
        IEnumerable<(SourceText Text, Task<int> First, TaskCompletionSource<int> Next)> Chunks()
        {
            while (reader.Next() is { } text)
            {
                (Task<int> first, var next) = (latest, new TaskCompletionSource<int>());
                latest = next.Task;
                yield return (text, first, next);
            }
        }

        Report Work((SourceText Text, Task<int> First, TaskCompletionSource<int> Next) chunk)
        {
            List<ParsedDocument> documents = [];
            YamlException? fault;
            try
            {
                documents = Parse(chunk.Text, input, int.MaxValue, out fault);
            }
            finally
            {
                chunk.Next.SetResult(chunk.First.Result + documents.Count);
            }

            return Visit(documents, fault, chunk.First.Result, input, report);
        }

        new OrderedWork<(SourceText, Task<int>, TaskCompletionSource<int>), Report>(
            Chunks().GetEnumerator(),
            Work,
            report.Absorb
        ).Run();
        return latest.Result;
    }

    private int WalkFromEnd(Input input, Stream stream, Report report)
    {
        var latest = new Queue<YamlDocument>();
        int count = 0;
        foreach (YamlDocument document in DocumentReader.Read(stream, input.Name, input.Options, input.Index))
        {
            latest.Enqueue(document);
            if (++count + selection.Index > 0)
                Visit(latest.Dequeue(), isSelected: false, report);
        }

        foreach (YamlDocument document in latest)
            Visit(document, document.Index == count + selection.Index, report);
        return count;
    }

    // yq parses a document only when it has printed the results of the one before.
    private static List<ParsedDocument> Parse(SourceText text, Input input, int most, out YamlException? fault)
    {
        fault = null;
        return input.Options.MimicsYq
            ? Parser.ParseUpToFault(text, input.Options, most, out fault)
            : Parser.Parse(text, input.Options, most);
    }

    private Report Visit(List<ParsedDocument> documents, YamlException? fault, int index, Input input, Report parent) =>
        Visit(
            documents.Select(parsed => new YamlDocument(parsed) { Index = index++ }),
            fault,
            input,
            parent,
            room: Pass is not null && documents.Count > 1 ? documents[^1].End + 1024 : 0
        );

    private Report Visit(
        IEnumerable<YamlDocument> documents,
        YamlException? fault,
        Input input,
        Report parent,
        int room = 0
    )
    {
        var report = new Report(parent.Streams);
        report.Output.Reserve(room);
        foreach (YamlDocument document in documents)
        {
            document.FileIndex = input.Index;
            Visit(
                document,
                (selection.Index ?? document.Index) == document.Index && selection.Matches(document),
                report
            );
        }

        if (fault is not null)
            report.Defer(() => throw fault);
        return report;
    }

    private void Visit(YamlDocument document, bool isSelected, Report report)
    {
        foreach (YamlDiagnostic warning in Warns && isSelected ? document.Warnings : [])
            report.Warn(warning);
        (isSelected ? visit : Pass)?.Invoke(document, report);
    }
}
