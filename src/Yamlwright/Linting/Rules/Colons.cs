using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class Colons(Check check) : SpacingRule(check), IIndicatorRule
{
    private static readonly RuleOption Before = new("max-spaces-before", 0, "the most spaces before a colon"),
        After = new("max-spaces-after", 1, "the most spaces after a colon, or after the ? of a key");

    private readonly int before = (int)check.Settings[Before],
        after = (int)check.Settings[After];

    public static RuleDefinition Definition { get; } =
        new("colons", "Limits the spaces round the colon of an entry.", check => new Colons(check), Before, After)
        {
            IsFixable = true,
        };

    public string Indicators => ":?";

    public void VisitIndicator(int offset, RowRef next)
    {
        bool isColon = Text[offset] == ':';
        if (isColon && offset > 0 && Characters.IsBlank(Text[offset - 1]))
        {
            // Without this one space, the colon would be a part of the alias's name.
            if (
                next.Index > 0
                && next.Document.Rows[next.Index - 1] is { Kind: YamlNodeKind.Alias } alias
                && alias.End == offset - 1
            )
                return;
            CheckBefore(offset, least: 0, before, "before the colon");
        }

        CheckAfter(offset, least: 0, after, isColon ? "after the colon" : "after ?", next);
    }
}
