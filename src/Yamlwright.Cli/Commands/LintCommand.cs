using System.CommandLine;
using Yamlwright.Cli.Linting;
using Yamlwright.Cli.Running;
using Yamlwright.Linting.Configuration;
using Yamlwright.Schema;

namespace Yamlwright.Cli.Commands;

internal sealed class LintCommand : YamlCommand
{
    private readonly Option<string> config = new("--config")
    {
        Description = "A yamllint configuration, or the preset default or relaxed; else .yamllint is looked for",
        HelpName = "FILE",
    };
    private readonly Option<bool> fix = Flag("--fix", "Mend the layout in place, and list what is left");
    private readonly Option<bool> dryRun = Flag("--dry-run", "Print what --fix would change as a diff; write nothing");
    private readonly Option<bool> strict = Flag("--strict", "Fail for warnings too");
    private readonly Option<string> format = Choice(
        "--format",
        "How to list the findings: for people, as a JSON array, as workflow annotations, or as SARIF",
        "text",
        "json",
        "github",
        "sarif"
    );
    private readonly Option<string> explain = new("--explain")
    {
        Description = "Describe a rule and its options",
        HelpName = "RULE",
    };
    private readonly SchemaFlags schemas = new();

    private LintConfiguration? configured;

    public LintCommand()
        : base(
            "lint",
            "Find mistakes and untidy layout by yamllint's rules, and mend the layout",
            "yaml lint .",
            "yaml lint --config relaxed --fix values.yaml",
            "yaml lint --explain truthy"
        ) => Add([config, fix, dryRun, strict, format, explain, .. schemas.All]);

    protected override IReadOnlyList<string> DefaultNames => configured?.FileNames ?? base.DefaultNames;

    /// <summary>Reads what <c>--config</c> names, or with null the configuration that applies here, if any does.</summary>
    public static LintConfiguration? ReadConfiguration(string? name)
    {
        try
        {
            return name is null ? LintConfiguration.Discover()
                : name.Length > 0 ? LintConfiguration.Named(name)
                : throw new UsageException("--config takes a file, default or relaxed");
        }
        catch (Exception error) when (error is YamlException or IOException or UnauthorizedAccessException)
        {
            throw new UsageException(Report.Explain(error, name).ToString());
        }
    }

    protected override IEnumerable<string> Expand(IReadOnlyList<string> paths, IReadOnlyList<string> names) =>
        configured is { } own && names == own.FileNames
            ? Input.Expand(paths, (ref entry) => own.TakesName(entry.FileName.ToString()), entersAll: false)
            : base.Expand(paths, names);

    protected override int Run()
    {
        if (Get(explain) is { } rule)
        {
            Streams.Write(RuleExplanation.Of(rule));
            return ExitCode.Done;
        }

        configured = ReadConfiguration(Get(config));
        List<Input> inputs = Inputs();
        SchemaChooser chooser = schemas.Chooser(Parsed);
        LintOutcome outcome = new LintRunner(configured ?? Presets.LikelyMistakes, ChooseFormat(), Streams)
        {
            OptionsFor = OptionsFor,
            Fixes = Get(fix) || Get(dryRun),
            IsDryRun = Get(dryRun),
            CheckFurther = new SchemaFindings(chooser).Add,
        }.Run(inputs);
        if (chooser.Unchecked.Summarize() is { } warning)
            Streams.WriteError(warning.Format("warning: ") + "\n");
        return outcome.HasTrouble ? ExitCode.Trouble
            : outcome.HasErrors || (outcome.HasWarnings && Get(strict)) ? ExitCode.No
            : ExitCode.Done;
    }

    // Those who bring a configuration expect yamllint's findings, to which {{ x }} in a plain file is two mappings.
    private YamlReadOptions OptionsFor(Input input) =>
        configured is not null && input.Options.TemplateNamed(input.Name) == YamlTemplate.None
            ? input.Options with
            {
                Template = YamlTemplate.None,
            }
            : input.Options;

    private FindingFormat ChooseFormat() =>
        Get(format) switch
        {
            "json" => new JsonFormat(),
            "sarif" => new SarifFormat(),
            "github" => new AnnotationFormat(isGrouped: false),
            _ => LineFormat.Text(Streams.ColoursOutput),
        };
}
