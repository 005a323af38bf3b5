using System.CommandLine;
using Yamlwright.Cli.Running;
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

    public FormatCommand()
        : base(
            "fmt",
            "Lay files out in block style, keeping data, comments, quotes and anchors",
            "yaml fmt -i deployment.yaml",
            "yaml fmt --check deployment.yaml"
        ) => Add(check, indent, sortKeys);

    protected override Selection DefaultSelection => Selection.All;

    protected override bool TakesFormats => false;

    protected override int Run()
    {
        var options = new FormatOptions
        {
            Indent = Get(indent) ?? 2,
            SortsKeys = Get(sortKeys),
            SparesJsonFiles = Runner.InPlace || Get(check),
        };
        if (options.Indent is < 1 or > 9)
            throw new UsageException("--indent takes a number from 1 to 9");
        EditRunner runner = Runner;
        List<Input> inputs = Inputs();
        Selection selection = Selection;
        var walker = new DocumentWalker(selection, (document, report) =>
        {
            if (document.Parsed is { Template.Actions: [_, ..], Source.Name: { } file } && IsFromFolder(file))
                PassOver(document, report);
            else
                DocumentFormatter.Store(document, options, report.Output, verify: runner.InPlace);
            report.Matches++;
        })
        { Pass = runner.Store, IsParallel = inputs.Count == 1 };
        return EditRunner.AcrossFiles(inputs, selection, walker.Walk, Get(check) ? Check : runner.Run);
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
