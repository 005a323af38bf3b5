using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;
using Yamlwright.Diffing;
using Yamlwright.Files;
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
        Files.Description = "The old file and the new, or two folders";
        Add(ignore, ignoreOrder, format);
    }

    protected override Selection DefaultSelection => Selection.All;

    protected override bool MixesFormats => true;

    private bool PrintsPatch => Get(format) == "json-patch";

    protected override int Run()
    {
        var options = new YamlDiffOptions
        {
            Ignore = [.. (Get(ignore) ?? []).Select(YamlPath.Parse)],
            IgnoreOrder = Get(ignoreOrder),
        };
        Report report = Report.Printing(Streams);
        if (FileArguments is [var old, var changed] && FileArguments.All(SystemPaths.IsFolder) && !PrintsPatch)
            CompareFolders(FilesIn(old), FilesIn(changed), options, report);
        else if (FileArguments.Count == 2 && Inputs() is [var left, var right])
            Compare(left, right, options, prefix: "", report);
        else
            throw new UsageException("diff takes two files" + (PrintsPatch ? "" : " or two folders"));
        report.Flush();
        return report.ExitCode;
    }

    private Dictionary<string, Input> FilesIn(string folder) =>
        Inputs([folder]).ToDictionary(input => Path.GetRelativePath(folder, input.Path));

    private void CompareFolders(
        Dictionary<string, Input> left,
        Dictionary<string, Input> right,
        YamlDiffOptions options,
        Report report
    )
    {
        foreach (string name in left.Keys.Union(right.Keys).Order(StringComparer.Ordinal))
        {
            Compare(left.GetValueOrDefault(name), right.GetValueOrDefault(name), options, name + ":", report);
            report.Flush();
        }
    }

    /// <summary>A file that is missing counts as one without documents.</summary>
    private void Compare(Input? left, Input? right, YamlDiffOptions options, string prefix, Report report)
    {
        List<YamlDocument> Load(Input? input, Report warnings) =>
            input is null ? [] : Selection.From(input.Load(warnings));
        try
        {
            Report second = new(Streams);
            Task<List<YamlDocument>> later = Task.Run(() => Load(right, second));
            List<DocumentDiff> pairs = DocumentDiff.Pair(Load(left, report), later.GetAwaiter().GetResult());
            report.Absorb(second);
            int count = pairs.Sum(pair =>
                PrintsPatch
                    ? PrintPatch(pair, options, report)
                    : PrintLines(pair, options, pairs.Count > 1, prefix, report)
            );
            report.ExitCode = Math.Max(report.ExitCode, count > 0 ? ExitCode.No : ExitCode.Done);
        }
        catch (YamlException error)
        {
            report.Fail(error.Diagnostic, ExitCode.Trouble);
        }
        catch (IOException error) when (prefix.Length > 0)
        {
            report.Fail(error, file: null);
        }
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

    private int PrintLines(DocumentDiff pair, YamlDiffOptions options, bool namesDocument, string prefix, Report report)
    {
        IReadOnlyList<YamlDifference> differences = pair.Differences(options);
        foreach (
            string line in (namesDocument && differences.Count > 0 ? [$"@ {pair.Name}"] : Array.Empty<string>()).Concat(
                differences.SelectMany(Lines)
            )
        )
            report.Output.AppendLine(
                prefix
                    + Colours.PaintChange(
                        line,
                        Streams.ColoursOutput && !line.StartsWith("     ", StringComparison.Ordinal)
                    )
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
