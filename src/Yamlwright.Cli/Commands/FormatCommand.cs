using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Linting;
using Yamlwright.Linting.Configuration;
using Yamlwright.Linting.Rules;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Commands;

internal sealed class FormatCommand : EditCommand
{
    private readonly Option<bool> check = Flag(
        "--check",
        "Change nothing; name the files that are not formatted, and fail if there are any"
    );
    private readonly Option<int?> indent = new("--indent")
    {
        Description = "Spaces a level, from 1 to 9; 2 by default",
        HelpName = "N",
    };
    private readonly Option<bool> sortKeys = Flag("--sort-keys", "Sort the keys of every mapping");

    private readonly Option<bool> flushDashes = Flag(
        "--flush-dashes",
        "Put the dashes of a sequence at the column of its key"
    );
    private readonly Option<bool> keepFlow = Flag("--keep-flow", "Leave [...] and {...} as they are");
    private readonly Option<bool> keepSpacing = Flag(
        "--keep-comment-spacing",
        "Keep the spaces before comments, and aligned comments aligned"
    );
    private readonly Option<string> documentStart = Choice(
        "--document-start",
        "Add or drop the --- that opens a file",
        "add",
        "drop"
    );
    private readonly Option<string> config = new("--config")
    {
        Description = "A yamllint configuration, or the preset default or relaxed, whose findings are mended too",
        HelpName = "FILE",
    };

    public FormatCommand()
        : base(
            "fmt",
            "Lay files out in block style, keeping data, comments, quotes and anchors",
            "yaml fmt -i deployment.yaml",
            "yaml fmt --check deployment.yaml"
        ) => Add(check, indent, sortKeys, flushDashes, keepFlow, keepSpacing, documentStart, config);

    protected override Selection DefaultSelection => Selection.All;

    protected override bool TakesFormats => false;

    protected override int Run()
    {
        var options = new FormatOptions
        {
            Indent = Get(indent) ?? 2,
            SortsKeys = Get(sortKeys),
            HasFlushDashes = Get(flushDashes),
            KeepsFlow = Get(keepFlow),
            KeepsFlowLines = Get(keepFlow),
            KeepsCommentColumns = Get(keepSpacing),
            SparesJsonFiles = Runner.InPlace || Get(check),
        };
        if (options.Indent is < 1 or > 9)
            throw new UsageException("--indent takes a number from 1 to 9");
        EditRunner runner = Runner;
        List<Input> inputs = Inputs();
        Selection selection = Selection;
        var walker = new DocumentWalker(selection, (document, report) =>
        {
            if (
                document.Parsed is { Template: { HasOnlyValues: false, Actions: [_, ..] }, Source.Name: { } file }
                && IsFromFolder(file)
            )
                PassOver(document, report);
            else
                DocumentFormatter.Store(document, options, report.Output, verify: runner.InPlace);
            report.Matches++;
        })
        { Pass = runner.Store, IsParallel = inputs.Count == 1 };
        LintConfiguration? configured = Get(config) is { } name ? LintCommand.ReadConfiguration(name) : null;
        EditRunner.Rewrite format =
            configured is null && Get(documentStart) is null ? walker.Walk : ThenMend(walker.Walk, configured);
        return EditRunner.AcrossFiles(inputs, selection, format, Get(check) ? Check : runner.Run);
    }

    /// <summary>Lays a whole file out, and then mends what the rules find in that.</summary>
    private EditRunner.Rewrite ThenMend(EditRunner.Rewrite layOut, LintConfiguration? configured) =>
        (input, content, report) =>
        {
            using var laidOut = new MemoryStream();
            if (!EditRunner.Produce(input, content, layOut, report, laidOut.Write))
                return;
            laidOut.Position = 0;
            SourceText text = new ChunkReader(laidOut, input.Name, input.Options).ReadAll();
            bool staysAsItIs =
                input.Options.FrontMatter || input.Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
            report.Output.Append(
                (staysAsItIs ? text : Fixer.Fix(text, RulesFor(input, configured), input.Options).Text).Span
            );
            text.Encoding.Store(report.Output, 0);
            report.Matches++;
        };

    private List<RuleSettings> RulesFor(Input input, LintConfiguration? configured)
    {
        List<RuleSettings> rules =
        [
            .. configured is null || configured.Ignores(input.Path)
                ? []
                : configured.RulesFor(input.IsStandard ? null : input.Path),
        ];
        if (Get(documentStart) is not { } wish)
            return rules;
        rules.RemoveAll(each => each.Rule == DocumentStart.Definition);
        return
        [
            .. rules,
            new RuleSettings(
                DocumentStart.Definition,
                LintLevel.Error,
                new Dictionary<string, object> { ["present"] = wish == "add" }
            ),
        ];
    }

    private static void PassOver(YamlDocument template, Report report)
    {
        if (template.Index == 0)
            report.Warn(
                new YamlDiagnostic("a template is left as it is", new YamlPosition(template.Parsed.Source.Name, 0, 0))
            );
        NodeWriter.Store(template, report.Output);
    }

    private bool IsFromFolder(string file) => file != Input.StandardName && !FileArguments.Contains(file);

    private int Check(IReadOnlyList<Input> inputs, EditRunner.Rewrite format)
    {
        var report = Report.Printing(Streams);
        InputRunner.Run(inputs, report, (input, part) =>
        {
            if (
                EditRunner.Preview(input, format, part) is not (byte[] before, byte[] after)
                || before.AsSpan().SequenceEqual(after)
            )
                return;
            int line = before.AsSpan(0, before.AsSpan().CommonPrefixLength(after)).Count((byte)'\n') + 1;
            part.Fail(new YamlDiagnostic("not formatted", new YamlPosition(input.Name, line, 1)));
        });
        report.Flush();
        return report.ExitCode;
    }
}
