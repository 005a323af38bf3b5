namespace Yamlwright.Linting;

internal enum LintLevel
{
    Warning,
    Error,
}

/// <summary>All that is said of a rule. The check of a configuration, <c>--explain</c> and the docs draw on it.</summary>
/// <param name="Name">As in a configuration.</param>
/// <param name="Summary">What it finds, and why that matters.</param>
/// <param name="Create">Makes the checker for one file.</param>
/// <param name="Options">What can be set.</param>
internal sealed record RuleDefinition(
    string Name,
    string Summary,
    Func<Check, Rule> Create,
    params RuleOption[] Options
)
{
    /// <summary>Its level in the preset <c>default</c>; null if it is off there.</summary>
    public LintLevel? DefaultLevel { get; init; } = LintLevel.Error;

    public bool IsFixable { get; init; }

    public bool AppliesToTemplates { get; init; }
}

/// <summary>An option takes values of its default's type, and its <paramref name="Others"/>.</summary>
/// <param name="Name">As in a configuration.</param>
/// <param name="Default">A <c>bool</c>, an <c>int</c>, a <c>string</c> or a <c>string[]</c>.</param>
/// <param name="Summary">What it means.</param>
/// <param name="Others">
/// Further words that it takes, and <c>typeof(int)</c> for any number. A word as the default is the only other word that
/// it takes. Of a list, the only items that it may hold; with none, they are regular expressions.
/// </param>
internal sealed record RuleOption(string Name, object Default, string Summary, params object[] Others);

/// <summary>A rule that is on, with the options that are not at their defaults.</summary>
internal sealed record RuleSettings(RuleDefinition Rule, LintLevel Level, IReadOnlyDictionary<string, object> Values)
{
    public object this[RuleOption option] => Values.GetValueOrDefault(option.Name, option.Default);
}
