using System.CommandLine;
using Yamlwright.Cli.Linting;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;
using Yamlwright.Linting.Configuration;

namespace Yamlwright.Cli.Compat;

internal sealed class YamllintTool : DropInCommand
{
    public const string ToolName = "yamllint";

    private const int OnlyWarnings = 2,
        CannotRun = 255;

    private readonly Option file,
        data,
        listsFiles,
        format,
        strict,
        hidesWarnings;

    public YamllintTool()
        : base(
            ToolName,
            "Check files, folders or - by yamllint's rules and configuration",
            "yamllint .",
            "yamllint -d relaxed -f parsable values.yaml"
        )
    {
        file = Valued("-c", "--config-file", "FILE", "The configuration to use");
        data = Valued("-d", "--config-data", "YAML", "The configuration itself, or the name of a preset");
        listsFiles = Flag(null, "--list-files", "Name the files that would be checked");
        format = Choice("-f", "--format", "How to list findings", "parsable", "standard", "colored", "github", "auto");
        strict = Flag("-s", "--strict", "Exit with 2 if there are only warnings");
        hidesWarnings = Flag(null, "--no-warnings", "List only errors");
    }

    protected override string VersionLine => $"yamllint 1.38.0 (Yamlwright {Help.Version})";

    protected override bool TakesAbbreviations => true;

    protected override int Run()
    {
        RefuseTogether(file, data);
        if (Operands.Count == 0 || (Operands.Count > 1 && Operands.Contains(Input.Standard)))
            throw new UsageException("name files or folders, or else - for standard input");
        FindingFormat listing = ChooseFormat();
        LintConfiguration configuration = Configuration();
        IEnumerable<string> paths = Input.Expand(
            Operands,
            (ref entry) => configuration.TakesName(entry.FileName.ToString()),
            entersAll: true
        );
        if (Has(listsFiles))
        {
            paths = paths.Where(path => path != Input.Standard && !configuration.Ignores(path));
            Streams.Write(string.Concat(paths.Select(path => path + "\n")));
            return ExitCode.Done;
        }

        var options = new YamlReadOptions { Template = YamlTemplate.None };
        return new LintRunner(configuration, listing, Streams)
        {
            OptionsFor = _ => options,
            StandardName = "stdin",
            HidesWarnings = Has(hidesWarnings),
        }.Run(paths.Select(path => new Input(path, options))) switch
        {
            { HasTrouble: true } => CannotRun,
            { HasErrors: true } => ExitCode.No,
            { HasWarnings: true } when Has(strict) => OnlyWarnings,
            _ => ExitCode.Done,
        };
    }

    protected override int Fail(Exception error)
    {
        string? source = error is IOException or UnauthorizedAccessException ? Get(file) : null;
        Streams.WriteError($"{Name}: {Report.Explain(error, source)}\n");
        return error is UsageException ? ExitCode.Trouble : CannotRun;
    }

    private LintConfiguration Configuration() =>
        Get(data) is { } text
            ? ConfigurationReader.Parse(text.Length == 0 || text.Contains(':') ? text : $"extends: {text}", data.Name)
        : Get(file) is { } path ? ConfigurationReader.Load(path)
        : LintConfiguration.Discover() ?? Presets.Default;

    private FindingFormat ChooseFormat()
    {
        static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is not null;
        return GetChoice(format) switch
        {
            "parsable" => LineFormat.Parsable,
            "standard" => new ColumnFormat(isColoured: false),
            "colored" => new ColumnFormat(isColoured: true),
            "github" => new AnnotationFormat(isGrouped: true),
            _ when IsSet("GITHUB_ACTIONS") && IsSet("GITHUB_WORKFLOW") => new AnnotationFormat(isGrouped: true),
            _ => new ColumnFormat(Streams.ColoursOutput),
        };
    }
}
