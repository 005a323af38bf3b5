using Yamlwright.Linting;
using Yamlwright.Linting.Configuration;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>Checks YAML by yamllint's rules, and mends its layout. One linter may serve many threads.</summary>
public sealed class YamlLinter
{
    private static readonly YamlReadOptions Options = new() { Template = YamlTemplate.None };

    private readonly LintConfiguration configuration;

    /// <summary>Takes the text of a configuration, such as <c>extends: relaxed</c>.</summary>
    /// <param name="configuration">In yamllint's form. With null, only likely mistakes are found.</param>
    /// <exception cref="YamlException">The configuration is not valid.</exception>
    public YamlLinter(string? configuration = null) =>
        this.configuration = configuration is null
            ? Presets.LikelyMistakes
            : ConfigurationReader.Parse(configuration, name: null);

    /// <summary>The findings in the order of the text. A syntax error is one, of the rule <c>syntax</c>.</summary>
    /// <param name="yaml">The text to check.</param>
    /// <param name="path">Its name, for positions and for the patterns of <c>ignore</c>. It is not opened.</param>
    public IReadOnlyList<YamlFinding> Check(string yaml, string? path = null)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return IsIgnored(path)
            ? []
            : Linter
                .Check(SourceText.FromString(yaml, path), configuration.RulesFor(path), Options)
                .Findings.ConvertAll(finding => new YamlFinding(finding));
    }

    /// <summary>The text with all mended that can be without a change to its data or its comments' words.</summary>
    /// <param name="yaml">The text to mend. It comes back as it is if it has a syntax error.</param>
    /// <param name="path">Its name, for the patterns of <c>ignore</c>. It is not opened.</param>
    public string Fix(string yaml, string? path = null)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        if (IsIgnored(path))
            return yaml;
        var source = SourceText.FromString(yaml, path);
        SourceText mended = Fixer.Fix(source, configuration.RulesFor(path), Options).Text;
        return mended == source ? yaml : (source.Encoding.HasMark ? "\uFEFF" : "") + StrayBytes.Decode(mended.Span);
    }

    private bool IsIgnored(string? path) => path is not null && configuration.Ignores(path);
}

/// <summary>Something that a <see cref="YamlLinter"/> has found.</summary>
public sealed class YamlFinding
{
    private readonly Finding finding;

    internal YamlFinding(Finding finding) => this.finding = finding;

    /// <summary>The rule's name as in a configuration, or <c>syntax</c>.</summary>
    public string Rule => finding.Rule;

    /// <summary>Whether it is an error rather than a warning.</summary>
    public bool IsError => finding.Level == LintLevel.Error;

    /// <summary>What is wrong.</summary>
    public string Message => finding.Message;

    /// <summary>Where it is.</summary>
    public YamlPosition Position => finding.Position;
}
