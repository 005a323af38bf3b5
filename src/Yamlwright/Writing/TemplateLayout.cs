using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Where the entries of a template end among the lines of actions, and where a new line may go.</summary>
internal sealed class TemplateLayout(ParsedDocument document, Template template)
{
    private ReadOnlySpan<byte> Text => document.Text;

    /// <summary>
    /// The start of the line after an entry, after what renders into it and after the ends of the constructs that begin
    /// in it. Whether all of that is in the entry's own branch is for the caller to ask.
    /// </summary>
    public int EndOf(RowRef entry)
    {
        RowRef value = entry.EntryValue;
        int column = entry.EntryColumn,
            end = LineAfter(Math.Max(value.Row.End, entry.Row.EntryStart + 1));

        // The items of a key may stand at the key's own column.
        bool ownsColumn =
            entry.IsKey
            && (
                value.Row.IsEmpty
                || (
                    value.Row.Kind == YamlNodeKind.Sequence
                    && value.Row.Style == YamlStyle.Block
                    && value.FirstChild.EntryColumn == column
                )
            );
        foreach (TemplateAction action in template.Between(end, StartOfNextRow(value)))
        {
            bool belongs =
                action.Kind == ActionKind.Output
                    ? template.ColumnOf(action) + (ownsColumn ? 1L : 0) > column
                    : action is { Kind: ActionKind.End, Opener.Start: int opened }
                        && opened >= entry.Row.EntryStart
                        && opened < end;
            end = belongs ? LineAfter(action.End) : end;
        }

        return end;
    }

    /// <summary>The text of a block collection, with the lines of actions above and below that are its own.</summary>
    public (int Start, int End) ExtentOf(RowRef collection)
    {
        (int start, int column) = (collection.FirstChild.Row.EntryStart, collection.FirstChild.EntryColumn);
        int end = EndOf(collection.LastEntry);
        if (collection.Row.Lead >= 0 && LineAfter(collection.Row.Lead + 1) is var below && below <= start)
            start = below;
        foreach (TemplateAction action in template.Between(end, StartOfNextRow(collection)))
        {
            bool belongs =
                action.Kind == ActionKind.Output
                    ? template.ColumnOf(action) >= column
                    : action is { Kind: ActionKind.End, Opener.Start: int opened } && opened >= start && opened < end;
            end = belongs ? LineAfter(action.End) : end;
        }

        return (start, end);
    }

    /// <summary>The actions in a value's text, and those round it that render a part of it.</summary>
    public IEnumerable<TemplateAction> ActionsOf(RowRef value)
    {
        if (value.Row is { IsEmpty: true, Lead: >= 0 and int lead })
        {
            int indent = Text[Text.StartOfLine(lead)..].LeadingSpaces();
            return template
                .Between(lead, StartOfNextRow(value))
                .Where(action => action.Kind == ActionKind.Output && template.ColumnOf(action) > indent);
        }

        (int start, int end) = value.Row.Style == YamlStyle.Block ? ExtentOf(value) : (value.Row.Start, value.Row.End);
        return template.Between(start, end);
    }

    /// <summary>The first place from the end of an entry where a line is rendered just when a branch is, or -1.</summary>
    public int RoomAfter(RowRef entry, TemplateAction? branch) =>
        RoomIn(EndOf(entry), StartOfNextRow(entry.EntryValue), branch);

    /// <summary>The first start of a line in a span where a line is rendered just when a branch is, or -1.</summary>
    public int RoomIn(int line, int limit, TemplateAction? branch)
    {
        for (; line <= limit; line = LineAfter(line + 1))
        {
            if (template.BranchAt(line) == branch && template.Around(line) is null && !JoinsAbove(line) && !JoinsBelow(line))
                return line;
            if (line == Text.Length)
                break;
        }

        return -1;
    }

    /// <summary>The start of the line after the one that holds the byte before an offset. An action counts as one line.</summary>
    public int LineAfter(int offset)
    {
        int end = Text.EndOfLine(Math.Max(0, Math.Min(offset, Text.Length) - 1));
        while (template.Around(end) is { } open)
            end = Text.EndOfLine(open.End);
        return Text.SkipBreak(end);
    }

    /// <summary>The start of the line of the first row after a value, or else the end of the document's content.</summary>
    public int StartOfNextRow(RowRef value) =>
        value.Next.Index < document.RowCount ? Text.StartOfLine(value.Next.Row.EntryStart) : document.ContentEnd;

    /// <summary>The least indent of the lines of text in a branch.</summary>
    public int IndentOfBranch(TemplateAction branch)
    {
        int least = int.MaxValue;
        for (int line = LineAfter(branch.End); line < branch.Closer!.Start; line = LineAfter(line + 1))
        {
            int first = Text.SkipBlanks(line);
            if (
                !Text.IsBlankLine(line)
                && !Text.IsCommentLine(line)
                && !template.Between(first, first + 1).Any(action => action.Kind != ActionKind.Output)
            )
                least = Math.Min(least, first - line);
        }

        return least;
    }

    /// <summary>The action whose trimming takes the line break and indent before a line.</summary>
    public TemplateAction? TrimmerAbove(int line) =>
        template.Before(line) is { TrimsAfter: true } above && !Text[above.End..line].ContainsAnyExcept(" \t\r\n"u8)
            ? above
            : null;

    /// <summary>Ansible has Jinja drop the break after a statement, so what stands before that runs into the next line.</summary>
    public TemplateAction? StatementRunningInto(int line) =>
        template.Language == YamlTemplate.Jinja
        && template.Before(line) is { } above
        && Text[above.End - 2] != '}'
        && Text.SkipBreak(above.End) == line
        && (above.TrimsBefore || Text.ColumnOf(above.Start) > 0)
            ? above
            : null;

    private bool JoinsAbove(int line) => (TrimmerAbove(line) ?? StatementRunningInto(line)) is not null;

    /// <summary>Whether the actions below a place eat all the white space up to the next text.</summary>
    private bool JoinsBelow(int line)
    {
        int offset = line;
        TemplateAction? last = null;
        foreach (TemplateAction action in template.Between(line, Text.Length))
        {
            bool isJoined =
                (last?.TrimsAfter == true || action.TrimsBefore)
                && !Text[offset..action.Start].ContainsAnyExcept(" \t\r\n"u8);
            if (!isJoined || action.Kind == ActionKind.Output)
                return isJoined && template.ColumnOf(action) == int.MaxValue;
            (last, offset) = (action, action.End);
        }

        return last?.TrimsAfter == true && Text[offset..].ContainsAnyExcept(" \t\r\n"u8);
    }
}
