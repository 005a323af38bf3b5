using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

/// <summary>What the rules about spaces round an indicator share. A bound of -1 is off.</summary>
internal abstract class SpacingRule(Check check) : Rule(check)
{
    /// <param name="indicator">Its offset.</param>
    /// <param name="least">The fewest spaces.</param>
    /// <param name="most">The most spaces.</param>
    /// <param name="where">For the message.</param>
    /// <param name="next">The row after it, whose later lines must move with its first if it is a block.</param>
    protected void CheckAfter(int indicator, int least, int most, string where, RowRef next = default)
    {
        int end = Text.SkipBlanks(indicator + 1),
            count = end - indicator - 1;
        bool endsLine = end < Text.Length && "\n\r#"u8.Contains(Text[end]);
        if (endsLine || (count >= least && (most < 0 || count <= most)))
            return;
        bool needsOne = Text[indicator] is (byte)'-' or (byte)':' or (byte)'?';
        int wanted = Math.Max(count < least ? least : most, needsOne ? 1 : 0);
        bool isBlock = next.Exists && next.Row.Style == YamlStyle.Block && next.Row.Start == end;
        Mend mend = Mend.Spaces(indicator + 1, end, wanted) with
        {
            Shifted = isBlock ? end..next.Row.End : default,
            Shift = wanted - count,
        };
        Report(
            count < least ? end : end - 1,
            Message(count, least, most, where),
            wanted == count || (most >= 0 && least > most) ? null : mend
        );
    }

    protected void CheckBefore(int indicator, int least, int most, string where)
    {
        int start = indicator;
        while (start > 0 && Characters.IsBlank(Text[start - 1]))
            start--;
        int count = indicator - start;
        if ((count < least || (most >= 0 && count > most)) && !Text.IsFirstOnLine(indicator))
            Report(
                count < least ? indicator : indicator - 1,
                Message(count, least, most, where),
                most >= 0 && least > most ? null : Mend.Spaces(start, indicator, count < least ? least : most)
            );
    }

    protected static string Message(int count, int least, int most, string where) =>
        $"{count} {(count == 1 ? "space" : "spaces")} {where}, but {(count < least ? $"at least {least}" : $"at most {most}")} wanted";
}
