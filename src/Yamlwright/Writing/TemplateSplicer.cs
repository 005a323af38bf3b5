using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// Puts edits into a template. It decides where each goes among the actions, which it never moves, and has
/// <see cref="Splicer"/> spell what is new. What it cannot place safely it refuses, with the line that is in the way.
/// </summary>
internal sealed partial class TemplateSplicer(ParsedDocument home, Template template)
{
    private readonly TemplateLayout layout = new(home, template);
    private readonly List<(int Start, int End, byte[] Text)> edits = [];

    private ReadOnlySpan<byte> Text => home.Text;

    /// <summary>As <see cref="Splicer.Write"/>. A whole document is always read back.</summary>
    public static void Write(YamlNode node, ParsedDocument home, ByteBuffer output, bool endLine)
    {
        (Template template, int start) = (home.Template!, output.Length);
        var standIns = new ActionStandIns(template);
        var splicer = new TemplateSplicer(home, template);
        if (node.Slot.IsRoot)
            splicer.WriteRoot(standIns.Hide(node), output, endLine);
        else
            splicer.WritePart(node, standIns, output);
        standIns.Reveal(output, start);
        if (node.Slot.IsRoot)
            TemplateCheck.Verify(node, home, output.Span[start..]);
    }

    private static bool CanEnter(Value value, RowRef row) =>
        row.Row.Style == YamlStyle.Block
        && value.Origin == row
        && value.Style == YamlStyle.Block
        && !HasOwnChanges(value, row);

    private static bool HasOwnChanges(Value value, RowRef row) =>
        value.MadeNode is { Overrides: not null } node
        && (
            node.HasCommentOverrides
            || node.Anchor != row.Document.AnchorOf(row.Row)
            || node.Tag != (row.Row.Has(RowTraits.Tag) ? YamlNode.TagAt(row) : null)
        );

    private static Entry[] EntriesOf(Value collection) =>
        collection.Kind == YamlNodeKind.Mapping
            ? [.. collection.Children.ToArray().Chunk(2).Select(pair => new Entry(pair[0], pair[1]))]
            : Array.ConvertAll(collection.Children.ToArray(), item => new Entry(default, item));

    private void WriteRoot(YamlNode root, ByteBuffer output, bool endLine)
    {
        RefuseOpenEnd(root);
        if ((template.FindStructure(home.Start, home.End) ?? FindActionWithNewEntries(root)) is not { } structure)
        {
            RefuseMovedActions(root, root.Slot);
            Splicer.Write(root, home, output, endLine);
            return;
        }

        if (!CanEnter(root, root.Slot) || !TryVisit(root, root.Slot, owner: default))
            throw Refuse(structure, root, "the document would have to be written afresh round this action");
        Apply(home.Start, home.End, output);
        output.Append(endLine && !output.Span.EndsInBreak() ? home.Source.LineBreak : default);
    }

    private TemplateAction? FindActionWithNewEntries(YamlNode root) =>
        root.DescendantsAndSelf(node => node.IsChanged)
            .FirstOrDefault(node => node.IsBesideAction && node.Slot.Document == home)
            is { } grown
            ? template.Before(grown.Slot.Row.End)
            : null;

    /// <summary>A part is printed with its actions as they are written, or else as its data.</summary>
    private void WritePart(YamlNode node, ActionStandIns standIns, ByteBuffer output)
    {
        RowRef origin = node.Origin;
        if (origin.Document != home || origin.Row.Style != YamlStyle.Block || node.IsChanged)
        {
            bool hasStructure = node.IsCollection && template.FindStructure(home.Start, home.End) is not null;
            Splicer.Write(
                standIns.Hide(hasStructure ? node.WithoutLayout(keepQuotes: true) : node),
                home,
                output,
                endLine: true
            );
            return;
        }

        (int start, int end) = layout.ExtentOf(origin);
        int column = origin.FirstChild.EntryColumn;
        for (int line = start; line < end; line = Text.NextLine(line))
            output.Append(Text[(line + Math.Min(column, Text[line..end].LeadingSpaces()))..Text.NextLine(line)]);
        output.Append(output.Span.EndsInBreak() ? default : home.Source.LineBreak);
    }

    /// <summary>Makes a collection's edits entry by entry. It cannot if their order has changed.</summary>
    private bool TryVisit(Value collection, RowRef row, RowRef owner)
    {
        Limits.CheckStack();
        int[] old = row.EntryRows();
        Entry[] entries = EntriesOf(collection);
        int[] places = Array.ConvertAll(entries, entry =>
            (entry.Key.Exists ? entry.Key : entry.Value).Slot is var slot && slot.Document == home
                ? Math.Max(-1, Array.BinarySearch(old, slot.Index))
                : -1
        );
        for (int index = 0, last = -1; index < places.Length; last = Math.Max(last, places[index++]))
        {
            if (places[index] >= 0 && places[index] <= last && !places.AsSpan(0, index).Contains(places[index]))
                return false;
            places[index] = places[index] <= last ? -1 : places[index];
        }

        int[] kept = [.. places.Where(place => place >= 0).Select(place => old[place])];
        if (kept.Length == 0 && entries.Length > 0 && owner.Exists)
            RefuseToReplaceInPart(collection, owner);
        if (entries is [{ Value: { IsCollection: true, Origin.Exists: false } }])
            RefuseUncertainIndent(collection, row);
        for (int index = 0; index < entries.Length; index++)
        {
            if (places[index] >= 0)
                VisitEntry(entries[index], new RowRef(home, old[places[index]]));
        }

        RemoveEntries(collection, [.. old.Except(kept)], row, owner, isEmptied: entries.Length == 0);
        InsertEntries(entries, places, old, row, owner);
        return true;
    }

    private void VisitEntry(Entry entry, RowRef opener)
    {
        (Value key, Value value) = entry;
        RowRef row = opener.EntryValue;
        bool isSame = value.IsUntouchedAt(row),
            hasSameKey = !key.Exists || key.IsUntouchedAt(opener);
        if (key.Exists && HasOwnChanges(key, opener))
        {
            Rewrite(entry, opener, keepsText: true);
            return;
        }

        int count = edits.Count;
        if (!hasSameKey)
            ReplaceKey(key, opener);
        if (
            isSame
            || (CanEnter(value, row) && TryVisit(value, row, opener))
            || TryFillActionsOnly(value, opener)
            || TryReplaceScalar(value, row)
        )
            return;
        edits.RemoveRange(count, edits.Count - count);
        Rewrite(entry, opener, keepsText: value.Origin == row);
    }

    private void ReplaceKey(Value key, RowRef old)
    {
        RefuseToCut(key, old.Row.Start, old.Row.End);
        ReadOnlySpan<byte> entry = Spell(new Entry(key.Copy().WithoutSlot(), YamlNode.CreateSequence()));
        Replace(old.Row.Start, old.Row.End, entry.TrimEnd("\r\n"u8)[..^": []".Length]);
    }

    /// <summary>One line for another leaves all round it alone, even an action on the same line.</summary>
    private bool TryReplaceScalar(Value value, RowRef row)
    {
        if (
            value.IsCollection
            || row.Row is { IsCollection: true } or { IsBlockScalar: true } or { IsEmpty: true }
            || value.Node.HasCommentOverrides
        )
            return false;
        RefuseMovedActions(value, row);
        ReadOnlySpan<byte> spelled = Spell(new Entry(default, value.Copy().WithoutSlot())).AsSpan(1).Trim(" \r\n"u8);
        if (spelled.HasBreak() || spelled.IsEmpty)
            return false;
        RefuseToCut(value, row.Row.Head, row.Row.End);
        Replace(row.Row.Head, row.Row.End, spelled);
        return true;
    }

    /// <summary>Writes an entry afresh. If its old text is to be used for that, it may hold no line of actions.</summary>
    private void Rewrite(Entry entry, RowRef opener, bool keepsText)
    {
        (int start, int end) = (opener.Row.EntryStart, layout.EndOf(opener));
        if (keepsText && template.FindStructure(start, end) is { } structure)
            throw Refuse(structure, entry.Value, "nothing is moved across an action");
        RefuseToCut(entry.Value, start, end);
        RefuseToOrphan(entry.Value, opener);
        RefuseMovedActions(entry.Value, opener.EntryValue);
        bool hasSlot = template.FindStructure(start, end) is null;
        YamlNode? key = entry.Key.Exists ? entry.Key.Copy() : null;
        YamlNode value = hasSlot ? entry.Value.Copy() : entry.Value.Copy().WithoutSlot(),
            first = key ?? value;
        bool setsHead = first.Overrides?.Head is not null && Text.IsFirstOnLine(start);
        (first.HeadComment, first.FootComment) = (
            setsHead ? first.HeadComment : "",
            first.Overrides?.FootComment ?? ""
        );
        byte[] lines = Indented(Spell(new Entry(key, value)), opener.EntryColumn);
        Replace(setsHead ? opener.HeadStart() : start, end, setsHead ? lines : lines.AsSpan(opener.EntryColumn));
    }
}
