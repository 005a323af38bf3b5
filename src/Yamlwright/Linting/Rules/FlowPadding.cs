using Yamlwright.Layout;

namespace Yamlwright.Linting.Rules;

/// <summary>The rules <c>braces</c> and <c>brackets</c>.</summary>
internal sealed class FlowPadding(Check check, string pair, string kind) : SpacingRule(check), IIndicatorRule
{
    private static readonly RuleOption Forbid =
            new("forbid", false, "refuse this style, or all but the empty collection", "non-empty"),
        Least = new("min-spaces-inside", 0, "the fewest spaces on the inner side"),
        Most = new("max-spaces-inside", 0, "the most spaces on the inner side"),
        LeastIfEmpty = new("min-spaces-inside-empty", -1, "the same with nothing inside; -1 takes min-spaces-inside"),
        MostIfEmpty = new("max-spaces-inside-empty", -1, "the same with nothing inside; -1 takes max-spaces-inside");

    public static RuleDefinition Braces { get; } = Define("braces", "{}", "mapping");

    public static RuleDefinition Brackets { get; } = Define("brackets", "[]", "sequence");

    public string Indicators => pair;

    public void VisitIndicator(int offset, RowRef next)
    {
        (int least, int most) = ((int)Setting(Least), (int)Setting(Most));
        if (Text[offset] == pair[1])
        {
            if (Text[..offset].TrimEnd(" \t"u8)[^1] != pair[0])
                CheckBefore(offset, least, most, pair[1] == '}' ? "before }" : "before ]");
            return;
        }

        bool isEmpty = Text[Text.SkipTrivia(offset + 1)] == pair[1];
        int IfEmpty(RuleOption option, int otherwise) =>
            isEmpty && Setting(option) is int bound and >= 0 ? bound : otherwise;
        if (Setting(Forbid) is true || (Setting(Forbid) is string && !isEmpty))
            Report(offset + 1, $"a {kind} in flow style is not allowed");
        else
            CheckAfter(
                offset,
                IfEmpty(LeastIfEmpty, least),
                IfEmpty(MostIfEmpty, most),
                pair[0] == '{' ? "after {" : "after ["
            );
    }

    private static RuleDefinition Define(string name, string pair, string kind) =>
        new(
            name,
            $"Holds the spaces just inside {pair[0]} and {pair[1]} to one count, or refuses a {kind} in flow style.",
            check => new FlowPadding(check, pair, kind),
            Forbid,
            Least,
            Most,
            LeastIfEmpty,
            MostIfEmpty
        )
        {
            IsFixable = true,
        };
}
