using System.Text.RegularExpressions;
using Yamlwright.Cli.Terminal;
using Yamlwright.Files;
using Yamlwright.Text;

namespace Yamlwright.Cli.Running;

/// <summary>
/// What kind of thing has been printed, which decides whether <c>---</c> must stand between two of them.
/// </summary>
internal enum Printed
{
    Nothing,
    Line,
    Document,

    /// <summary>A document that starts with its own marker.</summary>
    MarkedDocument,
}

/// <summary>
/// What a piece of work has to say. Workers each fill one, and they are printed in the order of the input.
/// </summary>
internal sealed class Report(Streams streams, Report.Sink? sink = null)
{
    private const int LongText = 64 * 1024;

    private ByteBuffer output = new(0);
    private Printed first;
    private Printed last;
    private List<Action>? deferred;

    public delegate void Sink(ReadOnlySpan<byte> output);

    public Streams Streams => streams;

    public ByteBuffer Output => output;

    public ByteBuffer Errors { get; } = new(0);

    public int ExitCode { get; set; }

    public int Matches { get; set; }

    /// <summary>Explains the first failure to match. It is told only if nothing matched anywhere.</summary>
    public Miss? Miss { get; set; }

    /// <summary>Keeps the output back until something has matched, so that a failed edit prints nothing.</summary>
    public bool WaitsForMatch { get; init; }

    /// <summary>Makes the report that prints to standard output.</summary>
    public static Report Printing(Streams streams, bool waitsForMatch = false) =>
        new(streams, streams.Output.Write) { WaitsForMatch = waitsForMatch };

    /// <summary>Starts a result, with <c>---</c> before it if it or the one before it is a document.</summary>
    public void Begin(Printed kind)
    {
        if (
            last != Printed.Nothing
            && kind is Printed.Line or Printed.Document
            && (last, kind) != (Printed.Line, Printed.Line)
        )
            output.Append("---\n"u8);
        first = first == Printed.Nothing ? kind : first;
        last = kind;
    }

    /// <summary>
    /// Leaves something to be done when this report is taken over, which happens in the order of the input.
    /// </summary>
    public void Defer(Action action) => (deferred ??= []).Add(action);

    /// <summary>Adds to the output. A long text goes straight to the sink, without a copy.</summary>
    public void Emit(ReadOnlySpan<byte> text)
    {
        if (sink is null || text.Length < LongText)
        {
            output.Append(text);
            return;
        }

        Flush();
        sink(text);
    }

    /// <summary>Takes over what a later piece of work has said.</summary>
    public void Absorb(Report later)
    {
        if (later.first != Printed.Nothing)
        {
            Begin(later.first);
            last = later.last;
        }

        if (output.Length == 0 && later.output.Length > 0)
            output = later.output;
        else
            output.Append(later.output.Span);
        Errors.Append(later.Errors.Span);
        (ExitCode, Matches, Miss) = (Math.Max(ExitCode, later.ExitCode), Matches + later.Matches, Miss ?? later.Miss);
        later.deferred?.ForEach(action => action());
        Flush();
    }

    public void Flush()
    {
        if (sink is null)
            return;
        streams.WriteError(Errors.Span);
        Errors.Length = 0;
        if (WaitsForMatch && Matches == 0)
            return;
        sink(output.Span);
        output.Length = 0;
    }

    /// <summary>Turns a miss into a failure if nothing matched.</summary>
    public void RequireMatch()
    {
        if (Matches == 0 && ExitCode == Running.ExitCode.Done && Miss is not null)
            Fail(Miss.Explain(), file: null);
        Miss = null;
    }

    public void Warn(YamlDiagnostic warning) =>
        Errors.AppendLine(warning.Format(Colours.Paint("warning: ", Colours.Yellow, streams.ColoursErrors)));

    public void Fail(YamlDiagnostic error, int exitCode = Running.ExitCode.No)
    {
        string[] lines = error.Format(error.Position == default ? "yaml: " : "").Split('\n', 2);
        lines[0] = Colours.Paint(lines[0], Colours.Red, streams.ColoursErrors);
        Errors.AppendLine(string.Join('\n', lines));
        ExitCode = Math.Max(ExitCode, exitCode);
    }

    public void Fail(Exception error, string? file) =>
        Fail(
            Explain(error, file),
            error is YamlException and not YamlQueryException or RegexMatchTimeoutException
                ? Running.ExitCode.No
                : Running.ExitCode.Trouble
        );

    public static YamlDiagnostic Explain(Exception error, string? file)
    {
        // What Windows says of a wildcard that matched nothing.
        const int InvalidName = unchecked((int)0x8007007B);
        if (error is YamlException { Diagnostic: var diagnostic })
            return diagnostic.Position == default && file is not null
                ? new YamlDiagnostic(diagnostic.Message, new YamlPosition(file, 0, 0), diagnostic.Hint)
                : diagnostic;
        string message = error switch
        {
            FileNotFoundException or DirectoryNotFoundException when file is not null => "no such file",
            IOException { HResult: InvalidName } when file is not null => "no such file",
            UnauthorizedAccessException when file is not null => SystemPaths.IsFolder(file)
                ? "this is a folder"
                : "permission denied",
            UsageException or IOException or UnauthorizedAccessException => error.Message,
            RegexMatchTimeoutException => "a regular expression ran past its time limit",
            OutOfMemoryException => "out of memory",
            _ => $"internal error, please report it: {error.GetType().Name}: {error.Message}",
        };
        return new YamlDiagnostic(message, new YamlPosition(file, 0, 0));
    }
}
