using Yamlwright.Text;

namespace Yamlwright.Templates;

// The lines of the mask, and their parts.
internal sealed partial class TemplateMask
{
    // An action's own line breaks are letters by now, so one of several lines is on one.
    private void ListLines()
    {
        int next = 0;
        lines.Capacity = Text.Count((byte)'\n') + 1;
        for (int start = 0; start < bytes.Length; start = Text.SkipBreak(lines[^1].End))
        {
            (int end, int first, int text) = (Text.EndOfLine(start), next, Text.SkipBlanks(start));
            for (; next < template.Actions.Count && template.Actions[next].Start < end; next++)
                text = template.Actions[next].Start == text ? Text.SkipBlanks(template.Actions[next].End) : text;
            bool hasText =
                text < end
                && !(
                    bytes[text] == '#'
                    && next > first
                    && text > start
                    && bytes[text - 1] == ' '
                    && template.Actions[first].Start < text
                );
            lines.Add(new Line(start, end, first, next - first, hasText));
        }
    }

    /// <summary>The column of a line's key, or else of its last dash.</summary>
    private int ParentIndent(Line line, bool isKey)
    {
        int start = Text[line.Start..line.End].LastIndexOf((byte)'\n') + 1 + line.Start,
            content = StartOfContent(start);
        return isKey ? content - start : Text[start..content].LastIndexOf((byte)'-');
    }

    /// <summary>After a line's indent and dashes.</summary>
    private int StartOfContent(int start)
    {
        for (start = Text.SkipBlanks(start); Text[start..] is [(byte)'-', (byte)' ', ..];)
            start = Text.SkipBlanks(start + 1);
        return start;
    }

    /// <summary>Before a line's comment and the blanks that end it.</summary>
    private int EndOfContent(int start, int end)
    {
        ReadOnlySpan<byte> line = Text[start..end];
        int comment = line.IndexOf(" #"u8);
        bool isComment = comment >= 0 && line[..comment].Count((byte)'"') % 2 == 0;
        return start + (isComment ? line[..comment] : line).TrimEnd(" \t"u8).Length;
    }

    /// <param name="Start">The start of the line.</param>
    /// <param name="End">Its line break.</param>
    /// <param name="First">The index of its first action.</param>
    /// <param name="Count">How many actions it has.</param>
    /// <param name="HasText">Whether it has more than blanks, actions and a comment after those.</param>
    private readonly record struct Line(int Start, int End, int First, int Count, bool HasText);
}
