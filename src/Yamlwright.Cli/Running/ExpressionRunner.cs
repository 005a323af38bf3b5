using Yamlwright.Cli.Terminal;
using Yamlwright.Codecs;
using Yamlwright.Expressions;
using Yamlwright.Nodes;
using Yamlwright.Parsing;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Takes an expression through the documents of its inputs, one at a time or all together, and prints the results in
/// order.
/// </summary>
internal sealed record ExpressionRunner(
    YamlExpression Expression,
    YamlFormat InputFormat,
    bool IsTogether,
    bool NeedsTruth,
    OutputOptions Output
)
{
    public bool IsParallel { get; init; }

    /// <summary>Whether it is evaluated once, on null, and the inputs are only there for <c>input</c> to take.</summary>
    public bool StartsFromNull { get; init; }

    /// <summary>Whether it tells where yq's language does not do what jq or arithmetic would.</summary>
    public bool Warns { get; init; }

    /// <summary>Runs to standard output, or with <paramref name="files"/> to a file for each result.</summary>
    public int Print(IReadOnlyList<Input> inputs, Streams streams, ResultFiles? files)
    {
        var report = Report.Printing(streams);
        try
        {
            Run(
                inputs,
                report,
                firstContent: null,
                files is null
                    ? null
                    : new ResultJoiner(Output, files.Write) { Starting = node => files.Start(node, Output.Format) }
            );
            return report.ExitCode;
        }
        catch (HaltException halt)
        {
            return halt.ExitCode;
        }
        finally
        {
            report.Flush();
            files?.Finish();
        }
    }

    /// <param name="inputs">With none, the expression is evaluated on null.</param>
    /// <param name="report">Gets the output.</param>
    /// <param name="firstContent">The first input, if it is open already.</param>
    /// <param name="joiner">Takes the output instead.</param>
    public void Run(IReadOnlyList<Input> inputs, Report report, Stream? firstContent, ResultJoiner? joiner = null)
    {
        joiner ??= new ResultJoiner(Output, report.Emit);
        report.Matches++;
        List<YamlDocument> gathered = [];
        int count = 0;
        foreach (YamlDiagnostic warning in Warns ? Expression.Warnings : [])
            report.Warn(warning);
        void Visit(YamlDocument document, Report part)
        {
            // An empty file has no document, unless there is no other to start from.
            if (
                inputs.Count > 1
                && document.Parsed is { IsPlaceholder: true, Text.IsEmpty: true }
                && !(Output.IsStored && document.FileIndex == 0 && IsTogether)
            )
                return;
            Interlocked.Increment(ref count);
            if (IsTogether || Expression.ReadsInputs)
                part.Defer(() => gathered.Add(document));
            else
                part.Defer(Evaluate([document], joiner, part));
        }

        foreach (Input input in inputs)
            Read(input, input == inputs[0] ? firstContent : null, report, Visit);
        if (Expression.ReadsInputs && (StartsFromNull || (count > 0 && !IsTogether)))
            EvaluateInTurn(new Queue<YamlDocument>(gathered), joiner, report);
        else if (IsTogether || count == 0)
            Evaluate(count == 0 ? [new YamlDocument()] : gathered, joiner, report)();
        if (NeedsTruth && !joiner.HasTruth)
            throw new YamlException("no matches found");
    }

    /// <summary>Evaluates on each document that no earlier evaluation has taken for itself.</summary>
    private void EvaluateInTurn(Queue<YamlDocument> waiting, ResultJoiner joiner, Report report)
    {
        YamlNode? Take() => waiting.TryDequeue(out YamlDocument? next) ? next.Root : null;
        do Evaluate([StartsFromNull ? new YamlDocument() : waiting.Dequeue()], joiner, report, Take)();
        while (!StartsFromNull && waiting.Count > 0);
    }

    /// <summary>
    /// Returns what is left to do when its turn comes: to print, or to fail after all that came before has been
    /// printed.
    /// </summary>
    private Action Evaluate(
        List<YamlDocument> documents,
        ResultJoiner joiner,
        Report report,
        Func<YamlNode?>? nextInput = null
    )
    {
        HaltException? halt = null;
        var host = new Host
        {
            NextInput = nextInput,
            WriteError = text => report.Errors.Append(text),
            Warn = Warns ? report.Warn : null,
            Halt = exit => halt = exit,
        };
        try
        {
            Results results = Expression.Run([.. documents.Select(document => document.Root)], host: host);
            var rendering = new Rendering(
                results.Span,
                documents[0],
                joinsRows: joiner.Starting is null,
                Output.Format is YamlCodec
                    ? Output
                    : Output with
                    {
                        Settings = Output.Settings with { Warn = report.Warn },
                    }
            );
            return () =>
            {
                joiner.Write(rendering);
                if (halt is not null)
                    throw Output.IsStored ? new YamlException("the expression halted, so nothing was written") : halt;
            };
        }
        catch (YamlException error)
        {
            return () => throw error;
        }
    }

    private void Read(Input input, Stream? content, Report report, Action<YamlDocument, Report> visit)
    {
        using Stream? opened = content is null ? input.OpenOrExplain(report.Streams) : null;
        content ??= opened!;
        if (InputFormat is not (YamlCodec or JsonCodec))
        {
            Convert(input, content, report, visit);
            return;
        }

        bool converts = InputFormat is JsonCodec && Output.Format is not JsonCodec;
        var walker = new DocumentWalker(
            Selection.All,
            converts ? (document, part) => visit(JsonCodec.AsBlock(document), part) : visit
        )
        {
            IsParallel = IsParallel && !Expression.MayStopEarly,
        };
        YamlReadOptions options = input.Options with
        {
            JsonOnly = InputFormat is JsonCodec,
            Format = InputFormat is JsonCodec ? Formats.JsonFile.Instance : null,
            OnlyReads = !Output.Splices,
            SkipsPlaces = !Output.Splices,
        };
        walker.Walk(new Input(input.Path, options, input.Index), content, report);
    }

    private void Convert(Input input, Stream content, Report report, Action<YamlDocument, Report> visit)
    {
        Text.SourceText source = new ChunkReader(content, input.Name, input.Options).ReadAll();
        if (input.Options.FrontMatter && source.Span.StartsWith("+++"u8))
            source = Text.FrontMatter.Extract(source);
        var part = new Report(report.Streams);
        source.KeepsPlaces = Output.Splices;
        foreach (
            YamlDocument document in FormatReader.Read(InputFormat, source, isRoundTrip: InputFormat == Output.Format)
        )
        {
            document.FileIndex = input.Index;
            foreach (YamlDiagnostic warning in document.Warnings)
                part.Warn(warning);
            visit(document, part);
        }

        report.Absorb(part);
    }
}
