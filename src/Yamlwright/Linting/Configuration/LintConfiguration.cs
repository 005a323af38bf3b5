using Yamlwright.Files;
using Yamlwright.Linting.Rules;

namespace Yamlwright.Linting.Configuration;

/// <summary>A rule that is on, and the files that it leaves alone.</summary>
internal sealed record ConfiguredRule(RuleSettings Settings, IgnorePatterns? Ignored = null);

/// <summary>Which rules check which files.</summary>
internal sealed class LintConfiguration
{
    private readonly RuleSettings[] everywhere;
    private readonly IgnorePatterns files;

    public LintConfiguration(IEnumerable<ConfiguredRule> rules, string? locale = null, string[]? fileNames = null)
    {
        FileNames = fileNames ?? ["*.yaml", "*.yml", ".yamllint"];
        files = new IgnorePatterns(FileNames);
        Rules = [.. rules];
        everywhere = [.. Rules.Select(rule => InLocale(rule.Settings, locale))];
    }

    public IReadOnlyList<ConfiguredRule> Rules { get; }

    public IgnorePatterns? Ignored { get; init; }

    /// <summary>Patterns for the names of the files that a folder stands for.</summary>
    public IReadOnlyList<string> FileNames { get; }

    /// <summary>A preset, or else a file.</summary>
    public static LintConfiguration Named(string name) => Presets.Find(name) ?? ConfigurationReader.Load(name);

    /// <summary>The file that yamllint would take in a folder, if there is one.</summary>
    public static string? Locate(string folder, Func<string, string?> variable)
    {
        string home = variable("HOME") ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        for (string? above = folder; above is not null; above = Path.GetDirectoryName(above))
        {
            foreach (string name in (string[])[".yamllint", ".yamllint.yaml", ".yamllint.yml"])
            {
                if (File.Exists(Path.Join(above, name)))
                    return Path.Join(above, name);
            }

            if (above == Path.TrimEndingDirectorySeparator(home))
                break;
        }

        string personal = variable("YAMLLINT_CONFIG_FILE") switch
        {
            ['~', '/', .. var inHome] => Path.Join(home, inHome),
            { } named => named,
            _ => Path.Join(
                variable("XDG_CONFIG_HOME") is [_, ..] settings ? settings : Path.Join(home, ".config"),
                "yamllint",
                "config"
            ),
        };
        return SystemPaths.IsFile(personal) ? personal : null;
    }

    /// <summary>The configuration that applies in the working folder, if there is one.</summary>
    public static LintConfiguration? Discover() =>
        Locate(Directory.GetCurrentDirectory(), Environment.GetEnvironmentVariable) is { } file
            ? ConfigurationReader.Load(file)
            : null;

    public bool Ignores(string path) => Ignored?.Match(path) ?? false;

    /// <summary>Whether a file of this name is checked when it is found in a folder.</summary>
    public bool TakesName(string name) => files.Match(name);

    /// <summary>The rules for a file, or with null for a text that has no name.</summary>
    public IReadOnlyList<RuleSettings> RulesFor(string? path) =>
        path is null || Rules.All(rule => rule.Ignored is null)
            ? everywhere
            : [.. everywhere.Where((_, index) => Rules[index].Ignored?.Match(path) != true)];

    private static RuleSettings InLocale(RuleSettings settings, string? locale) =>
        settings.Rule != KeyOrdering.Definition || locale is null or "C" or "POSIX" or ['C', '.', ..]
            ? settings
            : settings with
            {
                Values = new Dictionary<string, object>(settings.Values) { [KeyOrdering.Locale] = locale },
            };
}
