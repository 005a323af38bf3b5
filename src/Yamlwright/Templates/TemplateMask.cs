using Yamlwright.Text;

namespace Yamlwright.Templates;

/// <summary>
/// A copy of a template, of the same length, that is YAML. An action is letters where it is part of a scalar, and a
/// comment or blank elsewhere. So rows that are parsed from the copy point into the real text.
/// </summary>
internal sealed partial class TemplateMask
{
    private const byte Letter = (byte)'x';

    private readonly Template template;
    private readonly byte[] bytes;
    private readonly List<Line> lines = [];

    public TemplateMask(Template template)
    {
        (this.template, bytes) = (template, template.Source.Span.ToArray());
        foreach (TemplateAction action in template.Actions)
            Fill(action.Start, IsOneLine(action) ? action.ConstructEnd : action.End, Letter);
        if (template.HasOnlyValues)
            return;
        ListLines();
        for (int index = 0; index < lines.Count; index++)
        {
            MaskLine(index);
            if (OpensBlockScalar(lines[index], lines[index].End))
                index = MaskBlockScalar(index);
        }
    }

    public ReadOnlySpan<byte> Text => bytes;

    /// <summary>Makes one scalar of all that follows the key or dash of a line. Tells whether that changed it.</summary>
    public bool MaskValue(int offset)
    {
        (int start, int end) = (Text.StartOfLine(offset), Text.EndOfLine(offset));
        int value = Text[start..end].IndexOf(": "u8) is >= 0 and int colon
            ? Text.SkipBlanks(start + colon + 1)
            : StartOfContent(start);
        if (
            !template.Between(value, end).Any()
            || !template.Between(value, end).All(action => action.LiesWithin(value, end))
            || !Text[value..end].ContainsAnyExcept(Letter)
        )
            return false;
        Fill(value, end, Letter);
        return true;
    }

    /// <summary>Turns the lines of a branch into a comment, and gives what they were.</summary>
    public byte[] Hide(Range lines)
    {
        byte[] before = bytes[lines];
        bytes.AsSpan(lines).Fill((byte)'\n');
        Fill(lines.Start.Value, Math.Min(lines.End.Value, lines.Start.Value + 1), (byte)'#');
        return before;
    }

    public void Restore(Range lines, byte[] before) => before.CopyTo(bytes.AsSpan(lines));

    /// <summary>Whether a construct that starts in a value trims all its line breaks away, and so is a part of that.</summary>
    private bool IsOneLine(TemplateAction opener)
    {
        if (
            opener is not { Kind: ActionKind.Open, TrimsAfter: true, ConstructEnd: < int.MaxValue }
            || Text[Text.StartOfLine(opener.Start)..opener.Start].IndexOf(": "u8) < 0
        )
            return false;
        TemplateAction[] parts = [.. template.Between(opener.Start, opener.ConstructEnd)];
        return Array.TrueForAll([.. parts.Zip(parts.Skip(1))], pair =>
        {
            ReadOnlySpan<byte> text = Text[pair.First.End..pair.Second.Start];
            text = pair.First.TrimsAfter ? text.TrimStart(" \t\r\n"u8) : text;
            return !(pair.Second.TrimsBefore ? text.TrimEnd(" \t\r\n"u8) : text).HasBreak();
        });
    }

    private void Fill(int start, int end, byte filler) => bytes.AsSpan(start..end).Fill(filler);

    private void MaskLine(int index)
    {
        Line line = lines[index];
        if (line.Count == 0)
            return;
        if (!line.HasText)
        {
            Fill(line.Start, line.End, (byte)'#');
            return;
        }

        int start = BlankLeadingActions(line),
            end = BlankTrailingActions(line, start);
        int value = StartOfLastActions(line, end);
        if (value < end && (OpensBlockScalar(line, value) || IsRoomForEntries(index, value)))
            Fill(value, end, (byte)' ');
    }

    /// <summary>Takes away the actions that only lead up to an entry, as in <c>{{ if .a }}- b</c>. Gives the entry's start.</summary>
    private int BlankLeadingActions(Line line)
    {
        (int text, int indent) = AfterLeadingActions(line);
        TemplateAction first = template.Actions[line.First];
        int colon = Text[text..line.End].IndexOf(": "u8);
        bool isPartOfScalar =
            first.Kind == ActionKind.Open
            && first.ConstructEnd <= (colon < 0 ? line.End : text + colon)
            && Text[text..] is not ([(byte)'-', (byte)' ' or (byte)'-', ..] or [(byte)'#', ..]);
        if (text <= first.Start || isPartOfScalar)
            return Text.SkipBlanks(line.Start);
        Fill(line.Start, text - indent, (byte)'\n');
        Fill(text - indent, text, (byte)' ');
        return text;
    }

    /// <summary>What follows the actions that start a line and render nothing, and the indent that it is rendered at.</summary>
    private (int Text, int Indent) AfterLeadingActions(Line line)
    {
        int text = Text.SkipBlanks(line.Start),
            indent = text - line.Start;
        for (
            int index = line.First;
            index < line.First + line.Count
                && template.Actions[index] is var action
                && action.Start == text
                && action.Kind != ActionKind.Output;
            index++
        )
        {
            text = Text.SkipBlanks(action.End);
            indent += action.TrimsAfter ? 0 : text - action.End;
        }

        return (text, indent);
    }

    /// <summary>Takes away the actions that end a line and are not its value's own. Gives the end of what is left.</summary>
    private int BlankTrailingActions(Line line, int start)
    {
        int end = EndOfContent(line.Start, line.End);
        for (int index = line.First + line.Count - 1; index >= line.First; index--)
        {
            TemplateAction action = template.Actions[index];
            if (action.Start >= end)
                continue;
            if (
                action.End != end
                || action.Kind == ActionKind.Output
                || (action.Kind >= ActionKind.Open && action.LiesWithin(start, end))
            )
                break;
            Fill(action.Start, action.End, (byte)' ');
            end = EndOfContent(line.Start, end);
        }

        return end;
    }

    private int StartOfLastActions(Line line, int end)
    {
        int start = end;
        for (int index = line.First + line.Count - 1; index >= line.First; index--)
        {
            if (template.Actions[index].End <= start && Text.SkipBlanks(template.Actions[index].End) >= start)
                start = template.Actions[index].Start;
        }

        return start;
    }

    /// <summary>Whether actions after a key or a dash render the first entries of a collection that goes on below.</summary>
    private bool IsRoomForEntries(int index, int value)
    {
        Line line = lines[index];
        ReadOnlySpan<byte> before = Text[line.Start..value].TrimEnd(" \t"u8);
        bool isKey = before.EndsWith((byte)':');
        if (!isKey && (before.IsEmpty || StartOfContent(line.Start) != value))
            return false;
        if (isKey && bytes[value - 1] == ':')
            return true;
        int next = index + 1;
        while (next < lines.Count && (!lines[next].HasText || Text.IsCommentLine(lines[next].Start)))
            next++;
        if (next == lines.Count)
            return false;
        (int text, int indent) = AfterLeadingActions(lines[next]);
        ReadOnlySpan<byte> content = Text[text..EndOfContent(text, lines[next].End)];
        bool isItem = content is [(byte)'-'] or [(byte)'-', (byte)' ', ..];
        return (isItem || content.EndsWith((byte)':') || content.IndexOf(": "u8) >= 0)
            && indent + (isItem && isKey ? 1 : 0) > ParentIndent(line, isKey);
    }
}
