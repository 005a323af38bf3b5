using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;
using Yamlwright.Files;
using Yamlwright.Linting;
using Yamlwright.Linting.Configuration;
using Yamlwright.Linting.Rules;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Cli.Linting;

/// <summary>Whether any file had an error or a warning, or could not be read or written.</summary>
internal readonly record struct LintOutcome(bool HasErrors, bool HasWarnings, bool HasTrouble);

/// <summary>Checks or mends files on all cores, and lists their findings in order. Both front ends use it.</summary>
internal sealed class LintRunner(LintConfiguration configuration, FindingFormat format, Streams streams)
{
    private bool hasErrors;
    private bool hasWarnings;
    private bool hasItems;

    /// <summary>How a file is read.</summary>
    public required Func<Input, YamlReadOptions> OptionsFor { get; init; }

    public string StandardName { get; init; } = Input.StandardName;

    public bool HidesWarnings { get; init; }

    public bool Fixes { get; init; }

    public bool IsDryRun { get; init; }

    /// <summary>Adds findings that are not those of a rule.</summary>
    public Action<Input, LintResult, Report>? CheckFurther { get; init; }

    public LintOutcome Run(IEnumerable<Input> all)
    {
        List<Input> inputs = [.. all.Where(input => input.IsStandard || !configuration.Ignores(input.Path))];
        if (Fixes && inputs.Count > 1)
            inputs = [.. inputs.DistinctBy(input => FileEdit.Identify(input.Path))];

        // A diff or a mended text has standard output to itself.
        bool printsText = IsDryRun || (Fixes && inputs.Exists(input => input.IsStandard));
        Report.Sink list = printsText ? streams.WriteError : streams.Output.Write;
        list(System.Text.Encoding.UTF8.GetBytes(format.Frame?.Opening ?? ""));
        var report = new Report(streams, printsText ? streams.Output.Write : text => List(text, list));
        InputRunner.Run(inputs, report, (input, part) =>
        {
            ByteBuffer listing = printsText ? new() : part.Output;
            Lint(input, part, listing);
            if (printsText && part == report)
                List(listing.Span, list);
            else if (printsText)
                part.Defer(() => List(listing.Span, list));
        });
        report.Flush();
        if (format.Frame is (_, string closing))
            list(System.Text.Encoding.UTF8.GetBytes((hasItems ? "\n" : "") + closing));
        return new LintOutcome(hasErrors || report.ExitCode == ExitCode.No, hasWarnings, report.ExitCode > ExitCode.No);
    }

    private static bool IsFixable(Finding finding) =>
        RuleTable.All.Any(rule => rule.IsFixable && rule.Name == finding.Rule);

    private static SourceText Read(Stream content, Input input, YamlReadOptions options)
    {
        SourceText file = new ChunkReader(content, input.Name, options).ReadAll();
        SourceText source = options.FrontMatter ? FrontMatter.Extract(file) : file;
        return source.Surroundings is { IsToml: true } ? file.Slice(0, 0, new([], file.Span.ToArray(), false)) : source;
    }

    private void List(ReadOnlySpan<byte> text, Report.Sink list)
    {
        if (text.IsEmpty)
            return;
        list(format.Frame is not null && !hasItems ? text[1..] : text);
        hasItems = true;
    }

    private void Lint(Input input, Report report, ByteBuffer listing)
    {
        IReadOnlyList<RuleSettings> rules = configuration.RulesFor(input.IsStandard ? null : input.Path);
        YamlReadOptions options = OptionsFor(input);

        // The markers round front matter belong to the page.
        if (options.FrontMatter)
            rules =
            [
                .. rules.Where(each => each.Rule != DocumentStart.Definition && each.Rule != DocumentEnd.Definition),
            ];
        LintResult? result = Fixes && input.IsStandard ? null : Check(input, rules, options, report);

        // A file with nothing to mend is not even locked, so it may be read-only.
        if (result is null || (Fixes && result.Findings.Exists(IsFixable)))
            result = Fix(input, rules, options, report) ?? result;
        if (result is null)
            return;
        CheckFurther?.Invoke(input, result, report);
        List<Finding> findings = result.Findings;
        if (findings.Exists(finding => finding.Level == LintLevel.Error))
            hasErrors = true;
        if (findings.Exists(finding => finding.Level == LintLevel.Warning))
            hasWarnings = true;
        if (HidesWarnings)
            findings.RemoveAll(finding => finding.Level == LintLevel.Warning);
        if (findings.Count > 0)
            format.Write(input.IsStandard ? StandardName : input.Path, findings, listing);
    }

    private LintResult Check(Input input, IReadOnlyList<RuleSettings> rules, YamlReadOptions options, Report report)
    {
        using Stream content = input.Open(streams);
        SourceText source = Read(content, input, options);
        if (source.Warning is { } warning)
            report.Warn(warning);
        return Linter.Check(source, rules, options);
    }

    private LintResult? Fix(Input input, IReadOnlyList<RuleSettings> rules, YamlReadOptions options, Report report)
    {
        LintResult? left = null;
        void Mend(Input _, Stream content, Report mended)
        {
            SourceText source = Read(content, input, options);
            (SourceText text, left) = Fixer.Fix(source, rules, options);
            mended.Output.Append(text.Span);
            source.Surroundings?.Wrap(mended.Output, 0, text.LineBreak);
            source.Encoding.Store(mended.Output, 0);
            mended.Matches++;
        }

        new EditRunner(streams, InPlace: !input.IsStandard, DryRun: IsDryRun).RunOne(input, report, Mend);
        return left;
    }
}
