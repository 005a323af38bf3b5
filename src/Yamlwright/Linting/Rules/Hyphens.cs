using Yamlwright.Layout;

namespace Yamlwright.Linting.Rules;

internal sealed class Hyphens(Check check) : SpacingRule(check), IIndicatorRule
{
    private static readonly RuleOption After = new("max-spaces-after", 1, "the most spaces after a dash");

    private readonly int after = (int)check.Settings[After];

    public static RuleDefinition Definition { get; } =
        new("hyphens", "Limits the spaces after the dash of an item.", check => new Hyphens(check), After)
        {
            IsFixable = true,
        };

    public string Indicators => "-";

    public void VisitIndicator(int offset, RowRef next) => CheckAfter(offset, least: 0, after, "after the dash", next);
}
