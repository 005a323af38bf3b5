using Yamlwright.Cli.Terminal;
using Yamlwright.Expressions;
using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Lists what a check finds: as text on standard error, or on standard output as JSON or as GitHub's annotations.
/// </summary>
internal sealed class FailurePrinter(string format, Streams streams)
{
    public int Run(IReadOnlyList<Input> inputs, DocumentWalker walker, Func<YamlDiagnostic?> lastWarning)
    {
        var lines = new ByteBuffer();
        Report report = format == "json" ? new Report(streams, text => lines.Append(text)) : Report.Printing(streams);
        InputRunner.Run(inputs, report, (input, part) =>
        {
            try
            {
                walker.Walk(input, part);
            }
            catch (YamlException error)
            {
                Add(Report.Explain(error, input.Name), part);
                part.ExitCode = error is Schema.SchemaException ? ExitCode.Trouble : part.ExitCode;
            }
        });
        if (lastWarning() is { } warning)
            report.Warn(warning);
        report.Flush();
        if (format == "json")
            streams.Write(
                lines.Length == 0
                    ? "[]\n"
                    : $"[\n  {lines.ToString().TrimEnd('\n').Replace("\n", ",\n  ", StringComparison.Ordinal)}\n]\n"
            );
        return report.ExitCode;
    }

    public void Add(YamlDiagnostic failure, Report report, string? path = null)
    {
        (YamlPosition place, string message) = (
            failure.Position,
            path is null ? failure.Message : $"{path}: {failure.Message}"
        );
        report.ExitCode = Math.Max(report.ExitCode, ExitCode.No);
        if (format == "text")
            report.Fail(path is null ? failure : new YamlDiagnostic(message, place));
        else
            report.Output.AppendLine(
                format == "github"
                    ? Annotation(place, failure.Hint is null ? message : $"{message}\n{failure.Hint}")
                    : Json(failure, path)
            );
    }

    /// <summary>Hides the signs that mean something in a workflow command.</summary>
    public static string Escape(string text, string signs) =>
        string.Concat(text.Select(letter => signs.Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}"));

    private static string Json(YamlDiagnostic failure, string? path) =>
        JsonWriter.Compact(
            Entries.Record(
                ("file", failure.Position.File),
                ("line", failure.Position.Line),
                ("column", failure.Position.Column),
                ("path", path),
                ("message", failure.Message),
                ("hint", failure.Hint)
            )
        );

    private static string Annotation(YamlPosition place, string message)
    {
        string file = place.File is ['.', '/', .. var inside] ? inside : place.File ?? "";
        string position = place.Line == 0 ? "" : $",line={place.Line},col={place.Column}";
        return $"::error file={Escape(file, "%\r\n:,")}{position}::{Escape(message, "%\r\n")}";
    }
}
