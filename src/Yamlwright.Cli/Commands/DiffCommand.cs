using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;
using Yamlwright.Diffing;
using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright.Cli.Commands;

internal sealed class DiffCommand : DocumentCommand
{
    private const int LinesOfALongString = 4;

    private readonly Option<string[]> ignore = new("--ignore")
    {
        Description = "Overlook differences at this path; may be repeated",
        HelpName = "PATH",
    };
    private readonly Option<bool> ignoreOrder = Flag("--ignore-order", "Overlook the order of items");
    private readonly Option<string> format = Choice(
        "--format",
        "Print lines, or an RFC 6902 patch",
        "text",
        "json-patch"
    );

    public DiffCommand()
        : base(
            "diff",
            "Show the differences in data; exit 0 if there are none, 1 if there are, 2 on trouble",
            "yaml diff values.yaml production.yaml"
        )
    {
        Files.Description = "The old file and the new";
        Add(ignore, ignoreOrder, format);
    }

    protected override Selection DefaultSelection => Selection.All;

    protected override int Run()
    {
        if (FileArguments.Count != 2 || Inputs() is not [var left, var right])
            throw new UsageException("diff takes two files");
        var options = new YamlDiffOptions
        {
            Ignore = [.. (Get(ignore) ?? []).Select(YamlPath.Parse)],
            IgnoreOrder = Get(ignoreOrder),
        };
        Report report = Report.Printing(Streams),
            second = new(Streams);
        try
        {
            Task<YamlStream> later = Task.Run(() => right.Load(second));
            List<DocumentDiff> pairs = DocumentDiff.Pair(
                Selection.From(left.Load(report)),
                Selection.From(later.GetAwaiter().GetResult())
            );
            report.Absorb(second);
            report.ExitCode =
                pairs.Sum(pair =>
                    Get(format) == "json-patch"
                        ? PrintPatch(pair, options, report)
                        : PrintLines(pair, options, pairs.Count > 1, report)
                ) > 0
                    ? ExitCode.No
                    : ExitCode.Done;
        }
        catch (YamlException error)
        {
            report.Fail(error.Diagnostic, ExitCode.Trouble);
        }

        report.Flush();
        return report.ExitCode;
    }

    private static int PrintPatch(DocumentDiff pair, YamlDiffOptions options, Report report)
    {
        YamlNode patch = pair is { Left: { } left, Right: { } right }
            ? left.CreatePatch(right, options)
            : throw new YamlException($"a JSON Patch cannot add or remove a whole document ({pair.Name})");
        new JsonWriter(report.Output, indent: 2).Write(patch);
        report.Output.Append('\n');
        return patch.Count;
    }

    private int PrintLines(DocumentDiff pair, YamlDiffOptions options, bool namesDocument, Report report)
    {
        IReadOnlyList<YamlDifference> differences = pair.Differences(options);
        foreach (
            string line in (namesDocument && differences.Count > 0 ? [$"@ {pair.Name}"] : Array.Empty<string>()).Concat(
                differences.SelectMany(Lines)
            )
        )
            report.Output.AppendLine(
                Colours.PaintChange(line, Streams.ColoursOutput && !line.StartsWith("     ", StringComparison.Ordinal))
            );
        return differences.Count;
    }

    private static IEnumerable<string> Lines(YamlDifference difference) =>
        difference
            is
        {
            OldValue: { ValueKind: YamlValueKind.String, Text: var before },
            NewValue: { ValueKind: YamlValueKind.String, Text: var after }
        }
        && before != after
        && Math.Min(before.Count('\n'), after.Count('\n')) >= LinesOfALongString
            ? UnifiedDiff.Between(before, after).Select(line => "    " + line).Prepend($"~ {difference.Path}:")
            : [difference.ToString()];
}
