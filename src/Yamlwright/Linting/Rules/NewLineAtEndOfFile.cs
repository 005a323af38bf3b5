namespace Yamlwright.Linting.Rules;

internal sealed class NewLineAtEndOfFile(Check check) : Rule(check), ILineRule
{
    public static RuleDefinition Definition { get; } =
        new(
            "new-line-at-end-of-file",
            "Wants the last line to end in a line break, as tools for text expect.",
            check => new NewLineAtEndOfFile(check)
        )
        {
            IsFixable = true,
            AppliesToTemplates = true,
        };

    public void VisitLine(int start, int end)
    {
        // A lone CR ends no line for this rule.
        if (end == Text.Length && end > start)
            Report(end, "the last line has no line break", new Mend(end, end, LineBreak == "\r" ? "\n" : LineBreak));
    }
}
