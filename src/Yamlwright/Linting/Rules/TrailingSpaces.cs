using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class TrailingSpaces(Check check) : Rule(check), ILineRule
{
    public static RuleDefinition Definition { get; } =
        new(
            "trailing-spaces",
            "Finds spaces and tabs at the end of a line. In a block scalar they are data, and are not mended.",
            check => new TrailingSpaces(check)
        )
        {
            IsFixable = true,
            AppliesToTemplates = true,
        };

    public void VisitLine(int start, int end)
    {
        if (end == start || !Characters.IsBlank(Text[end - 1]))
            return;
        int first = start + Text[start..end].TrimEnd(" \t"u8).Length;
        bool isData = WantsMends && Walk.ScalarAround(start) is { Exists: true, Row.IsBlockScalar: true };
        Report(first, "white space ends this line", isData ? null : new Mend(first, end, ""));
    }
}
