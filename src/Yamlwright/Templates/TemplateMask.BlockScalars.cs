using Yamlwright.Text;

namespace Yamlwright.Templates;

// In a block scalar every action is text, however little its line is indented.
internal sealed partial class TemplateMask
{
    private bool OpensBlockScalar(Line line, int end)
    {
        if (!Text[line.Start..end].ContainsAny((byte)'|', (byte)'>'))
            return false;
        ReadOnlySpan<byte> content = Text[line.Start..EndOfContent(line.Start, end)].TrimEnd("+-123456789"u8);
        if (
            content is not [.. var before, (byte)'|' or (byte)'>']
            || before is [.., not (byte)' ']
            || Text.IsCommentLine(line.Start)
        )
            return false;
        before = before.TrimEnd((byte)' ');
        while (before[(before.LastIndexOf((byte)' ') + 1)..] is [(byte)'!' or (byte)'&', ..] property)
            before = before[..^property.Length].TrimEnd((byte)' ');
        return before is [.., (byte)':'] or [(byte)'-'] or [.., (byte)' ', (byte)'-'];
    }

    /// <summary>Gives the index of the scalar's last line.</summary>
    private int MaskBlockScalar(int header)
    {
        ReadOnlySpan<byte> opening = Text[lines[header].Start..EndOfContent(lines[header].Start, lines[header].End)];
        int parent = Math.Max(0, ParentIndent(lines[header], isKey: opening.Contains((byte)':')));
        (int last, int indent) = FindEnd(header, parent);
        if (opening[opening.LastIndexOfAny((byte)'|', (byte)'>')..].Trim("|>+-"u8) is [var digit])
            indent = parent + digit - '0';
        for (int index = header + 1; index <= last; index++)
        {
            (int start, int end, _, int count, _) = lines[index];
            if (count == 0)
                continue;
            Fill(start, end, Letter);
            Fill(start, Math.Min(end, start + indent), (byte)' ');
        }

        return last;
    }

    /// <summary>The last line that renders into a scalar or ends a construct that began in it, and the scalar's indent.</summary>
    private (int Last, int Indent) FindEnd(int header, int parent)
    {
        (int last, int ofText, int ofActions) = (header, int.MaxValue, int.MaxValue);
        for (int index = header + 1; index < lines.Count; index++)
        {
            Line line = lines[index];
            int indent = AfterLeadingActions(line).Indent;
            if (
                line.HasText
                && (indent <= parent || (indent < ofText && ofText < int.MaxValue && Text.IsCommentLine(line.Start)))
            )
                break;
            if (!line.HasText && !ActionsBelong(line, lines[header].End, lines[last].End, parent))
                continue;
            last = index;
            if (line.HasText)
                ofText = Math.Min(ofText, indent);
            else if (Text.SkipBlanks(line.Start) - line.Start is var column && column > parent)
                ofActions = Math.Min(ofActions, column);
        }

        return (
            last,
            ofText < int.MaxValue ? ofText
            : ofActions < int.MaxValue ? ofActions
            : parent + 1
        );
    }

    private bool ActionsBelong(Line line, int start, int end, int parent) =>
        template
            .Between(line.Start, line.End)
            .Any(action =>
                action.Kind == ActionKind.Output
                    ? template.ColumnOf(action) is var column
                        && column > parent
                        && (column < int.MaxValue || Text.SkipBlanks(line.Start) - line.Start > parent)
                    : action is { Kind: ActionKind.End, Opener.Start: int opened } && opened > start && opened < end
            );
}
