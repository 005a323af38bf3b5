using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class Commas(Check check) : SpacingRule(check), IIndicatorRule
{
    private static readonly RuleOption Before =
            new("max-spaces-before", 0, "the most spaces before a comma; unless it is -1, none may start a line"),
        LeastAfter = new("min-spaces-after", 1, "the fewest spaces after a comma"),
        MostAfter = new("max-spaces-after", 1, "the most spaces after a comma");

    public static RuleDefinition Definition { get; } =
        new(
            "commas",
            "Limits the spaces round the commas of flow collections.",
            check => new Commas(check),
            Before,
            LeastAfter,
            MostAfter
        )
        {
            IsFixable = true,
        };

    public string Indicators => ",";

    public void VisitIndicator(int offset, RowRef next)
    {
        int before = (int)Setting(Before);
        if (before >= 0 && Text.IsFirstOnLine(offset))
            Report(Math.Max(Text.StartOfLine(offset), offset - 1), "a comma starts this line", MoveUp(offset));
        else
            CheckBefore(offset, least: 0, before, "before the comma");
        int after = (int)Setting(LeastAfter);

        // A space before the bracket would mostly be a finding of its own, so a last comma goes instead.
        if (after > 0 && Text[offset + 1] is (byte)']' or (byte)'}')
            Report(offset + 1, Message(0, after, most: -1, "after the comma"), new Mend(offset, offset + 1, ""));
        else
            CheckAfter(offset, after, (int)Setting(MostAfter), "after the comma");
    }

    private Mend? MoveUp(int comma)
    {
        int end = Text[..comma].TrimEnd(" \t\r\n"u8).Length;
        return Text[Text.StartOfLine(end)..end].Contains((byte)'#')
            ? null
            : new Mend(end, Text.SkipBlanks(comma + 1), "," + StrayBytes.Decode(Text[end..comma]));
    }
}
