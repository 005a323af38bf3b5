using Yamlwright.Cli.Running;
using Yamlwright.Linting;
using Yamlwright.Linting.Configuration;

namespace Yamlwright.Cli.Linting;

internal static class RuleExplanation
{
    public static string Of(string name)
    {
        RuleDefinition rule = RuleTable.All.FirstOrDefault(rule => rule.Name == name)
            ?? throw new UsageException(ConfigurationReader.NoSuchRule(name));
        string level = rule.DefaultLevel switch
        {
            LintLevel.Error => "an error",
            LintLevel.Warning => "a warning",
            _ => "off",
        };
        return $"{rule.Name}: {rule.Summary}\n"
            + $"In the preset default it is {level}. --fix {(rule.IsFixable ? "mends" : "does not mend")} it. "
            + $"It {(rule.AppliesToTemplates ? "applies" : "does not apply")} to templates.\n"
            + string.Concat(rule.Options.Select(Describe));
    }

    private static string Describe(RuleOption option) =>
        $"\n  {option.Name}: {OptionValues.SpellDefault(option)}\n"
        + $"    {option.Summary}\n    takes {OptionValues.Describe(option)}\n";
}
