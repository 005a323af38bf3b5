using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// Adding and removing entries. A new one must be rendered just when its parent is.
internal sealed partial class TemplateSplicer
{
    private void InsertEntries(Entry[] entries, int[] places, int[] old, RowRef collection, RowRef owner)
    {
        if (!places.Contains(-1))
            return;
        TemplateAction? branch = owner.Exists
            ? template.BranchAt(owner.Row.EntryStart)
            : BranchOfRoot(old, entries[0].Value);
        RefuseUnreadRival(entries[0].Value, collection, owner, branch);
        RefuseOtherShapes(entries[0].Value, old, collection, owner, branch);
        RefuseUncertainIndent(entries[0].Value, collection);
        for (int index = 0, room = -1; index < entries.Length; index++)
        {
            if (places[index] >= 0)
                continue;
            if (index == 0 || places[index - 1] >= 0)
            {
                int next = places.Skip(index).FirstOrDefault(place => place >= 0, old.Length);
                room = entries[index].Key.Exists
                    ? RoomForKey(old[..next], collection, owner, branch)
                    : RoomForItem(old, next, collection, owner, branch);
            }

            Insert(entries[index], room, collection.FirstChild.EntryColumn, near: collection.Row.End);
        }
    }

    private void Insert(Entry entry, int room, int column, int near)
    {
        if (room < 0)
            throw Refuse(
                template.Before(near) ?? template.Actions[0],
                entry.Value,
                "there is no line where a new entry would be rendered just when its parent is"
            );
        RefuseMovedActions(entry.Value, place: default);
        Replace(room, room, Indented(Spell(entry), column));
    }

    /// <summary>A document is rendered when its outermost entries are, if all the others lie inside their branch.</summary>
    private TemplateAction? BranchOfRoot(int[] old, Value near)
    {
        int[] starts = Array.ConvertAll(old, row => home.Rows[row].EntryStart);
        foreach (TemplateAction? branch in starts.Select(template.BranchAt).Distinct())
        {
            if (branch is null || (branch.End <= starts[0] && (branch.Closer?.Start ?? int.MaxValue) > starts[^1]))
                return branch;
        }

        throw Refuse(
            template.BranchAt(starts[0])!,
            near,
            "each entry of the document is in a branch, so a new one would be rendered alone"
        );
    }

    /// <summary>The order of keys does not count, so the last place that is safe will do.</summary>
    private int RoomForKey(int[] earlier, RowRef collection, RowRef owner, TemplateAction? branch)
    {
        foreach (int entry in earlier.Reverse())
        {
            if (layout.RoomAfter(new RowRef(home, entry), branch) is >= 0 and int room)
                return room;
        }

        return RoomAtTop(collection, owner, branch);
    }

    private int RoomForItem(int[] old, int next, RowRef collection, RowRef owner, TemplateAction? branch)
    {
        if (next == 0)
            return RoomAtTop(collection, owner, branch);
        var last = new RowRef(home, old[next - 1]);
        int limit = layout.StartOfNextRow(last),
            end = layout.EndOf(last);

        // An appended item comes after those that actions render, too.
        foreach (TemplateAction action in next < old.Length ? [] : template.Between(end, limit))
            end =
                action.Kind == ActionKind.Output && template.ColumnOf(action) >= last.EntryColumn
                    ? layout.LineAfter(action.End)
                    : end;
        return layout.RoomIn(end, limit, branch);
    }

    private int RoomAtTop(RowRef collection, RowRef owner, TemplateAction? branch)
    {
        int first = collection.FirstChild.Row.EntryStart;
        return !Text.IsFirstOnLine(first) ? -1
            : owner.Exists ? layout.RoomIn(layout.LineAfter(collection.Row.Lead + 1), Text.StartOfLine(first), branch)
            : layout.RoomIn(collection.FirstChild.HeadStart(), Text.StartOfLine(first), branch);
    }

    /// <summary>A key with only actions below it reads as null, and gains its first entries beside theirs.</summary>
    private bool TryFillActionsOnly(Value value, RowRef opener)
    {
        RowRef row = opener.EntryValue;
        if (!value.IsCollection || value.Count == 0 || !(row.Row.IsEmpty || value.Node.IsBesideAction))
            return false;
        (int top, int end) = (layout.LineAfter(row.Row.Lead + 1), layout.EndOf(opener));
        TemplateAction[] outputs =
        [
            .. template.Between(row.Row.Lead, end).Where(action => action.Kind == ActionKind.Output),
        ];
        if (outputs.Length == 0)
            return false;
        TemplateAction? branch = template.BranchAt(opener.Row.EntryStart);
        bool isMapping = value.Kind == YamlNodeKind.Mapping;
        int column = template.ColumnOf(outputs[0]);
        if (
            Array.Find(outputs, output =>
                template.ColumnOf(output) != column || !RendersEntries(output, branch, isMapping)
            ) is
            { } doubt
        )
            throw Refuse(doubt, value, OtherShape);
        if (column == int.MaxValue || (isMapping && column <= opener.EntryColumn))
            throw Refuse(outputs[0], value, "it is not known what this renders");
        int room = layout.RoomIn(isMapping ? top : end, layout.StartOfNextRow(row), branch);
        foreach (Entry entry in EntriesOf(value))
            Insert(entry, room, column, near: end);
        return true;
    }

    // A named template gives entries. A value gives them only behind a test, as an empty one is {} or [].
    private bool RendersEntries(TemplateAction output, TemplateAction? branch, bool isMapping) =>
        (isMapping && IsIncluded(output))
        || (branch is { Word: "with" } && Text[output.Start..output.End].IndexOf("toYaml . "u8) >= 0)
        || (template.BranchAt(output.Start) is { Kind: ActionKind.Open } test && test != branch);

    private void RemoveEntries(Value collection, int[] gone, RowRef row, RowRef owner, bool isEmptied)
    {
        bool isBare =
            isEmptied && owner.Exists && template.FindStructure(owner.Row.EntryStart, layout.EndOf(owner)) is null;
        if (isBare)
        {
            int end = layout.EndOf(owner),
                properties = row.Row.Has(Parsing.RowTraits.Properties) ? home.PropertiesEnd(row.Row) : row.Row.Lead + 1;
            bool sharesLine = layout.LineAfter(properties) > row.FirstChild.Row.EntryStart;
            Replace(
                properties,
                sharesLine ? end : properties,
                [
                    .. collection.Kind == YamlNodeKind.Mapping ? " {}"u8 : " []"u8,
                    .. sharesLine ? home.Source.LineBreak : default,
                ]
            );
            if (sharesLine)
                return;
        }

        foreach (int entry in gone)
            Remove(collection, new RowRef(home, entry), gone, row);
    }

    private void Remove(Value collection, RowRef entry, int[] gone, RowRef parent)
    {
        (int start, int end) = (entry.Row.EntryStart, layout.EndOf(entry));
        RefuseToCut(collection, start, end);
        RefuseToOrphan(collection, entry);
        RefuseUncertainIndent(collection, parent);
        if (Text.IsFirstOnLine(start))
        {
            int head = entry.HeadStart();
            start = template.Between(head, start).Any() ? Text.StartOfLine(start) : head;
            RefuseToShift(collection, start, end, entry.EntryColumn);
            Replace(start, end, default);
            return;
        }

        if (template.Between(Text.StartOfLine(start), start).FirstOrDefault() is { } leading)
            throw Refuse(leading, collection, "the entry shares its line with this action");

        // The dash goes to the next entry if that follows at once, and else keeps a line of its own.
        RowRef next = entry.EntryValue.Next;
        if (next.Index < parent.Next.Index && !gone.Contains(next.Index) && Text.SkipBlanks(end) == next.Row.EntryStart)
            Replace(start, next.Row.EntryStart, default);
        else
            Replace(Text[..start].TrimEnd((byte)' ').Length, end, home.Source.LineBreak);
    }
}
