using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// The entries of block mappings and sequences.
internal sealed partial class Splicer
{
    private const int LongestImplicitKey = 1000;

    private void WriteEntries(YamlNode collection, int column)
    {
        RowRef origin = collection.Origin;
        bool hasLayout = origin.Exists && origin.Row.Style == YamlStyle.Block;
        if (hasLayout && !collection.IsChanged && CanCopy(origin, column))
        {
            CopyEntries(origin.FirstChild, origin, column);
            return;
        }

        Limits.CheckDepth(++depth);
        if (IsUnpatchable(collection))
            unpatchable.Pop();
        GapWriter? gaps = hasLayout ? new GapWriter(output, collection, column) : null;
        var entries = new EntryCursor(collection);
        for (Value example = default; entries.Exists;)
        {
            if (entries.Key.Exists && entries.Number > 0 && IsBlank(entries.Key))
                CloseExplicitEntry(entries.Previous, column);
            int first = entries.Number;
            gaps?.Before(first);
            if (TryJoinRun(entries, entries.BlockSlot, column))
                CopyRun(ref entries, gaps, column);
            else
                WriteEntry(ref entries, column, example);
            gaps?.After(first);
            example = entries.Previous is { Key.Exists: false, Value: { Origin.Exists: true } item } ? item : example;
        }

        gaps?.Finish();
        depth--;
    }

    /// <summary>Tells whether an entry's text can be copied, as it is or with the patches that this notes.</summary>
    private bool TryJoinRun(in EntryCursor entry, RowRef slot, int column) =>
        slot.Exists
        && CanCopy(slot.EntryValue, column)
        && ((entry.Opener.IsUntouchedAt(slot) && entry.Value.IsUntouchedAt(slot.EntryValue)) || TryPatch(entry, slot));

    /// <summary>Copies an entry, and in the same piece all that follow it as they did in the source.</summary>
    private void CopyRun(ref EntryCursor entries, GapWriter? gaps, int column)
    {
        (RowRef first, RowRef last) = (entries.BlockSlot, entries.BlockSlot);
        for (entries.Advance(); entries.Exists && patched.Length < LongestPatchedRun; entries.Advance())
        {
            RowRef slot = entries.BlockSlot;
            if (!slot.Exists || gaps?.Continues(entries.Number, last, slot) != true)
                break;
            if (!TryJoinRun(entries, slot, column))
                break;
            gaps.Skip(entries.Number);
            last = slot;
        }

        NoteRow(last);
        CopyEntries(first, last.EntryValue, column);
    }

    // After "? key" with no colon of its own, the colon of an empty key would be taken for that one.
    private void CloseExplicitEntry(Entry entry, int column)
    {
        RowRef slot = entry.Key.Slot;
        if (
            !slot.IsBlockKey
            || !entry.Key.IsUntouchedAt(slot)
            || !entry.Value.IsUntouchedAt(slot.Next)
            || slot.Next.Row.Lead >= 0
        )
            return;
        output.Indent(column);
        output.Write(':');
        output.NewLine();
    }

    private void WriteEntry(ref EntryCursor entries, int column, Value example)
    {
        // A key on one line is written the same wherever it is, so it needs no node in the tree.
        YamlNode? key = entries.Key.Exists && entries.Key.TryGetBytes(out _) ? entries.Key.Readable : entries.Key.Node;
        WriteEntry(key, entries.Value, entries.BlockSlot, column, example);
        entries.Advance();
    }

    private void WriteEntry(YamlNode? key, Value value, RowRef slot, int column, Value example)
    {
        YamlNode opener = key ?? value.Node;
        int shift = slot.Exists ? column - slot.EntryColumn : 0;
        NoteRow(slot);
        WriteHeadComments(opener, slot, column, shift);
        if (key is not null && value.MadeNode is { } made && !IsBlockCollection(made))
            output.WriteComment(HeadOf(made), column);
        output.Indent(column);
        Opener lead = key is null ? WriteDash() : WriteKey(key, slot, column, shift);
        bool keepsRest = lead == Opener.Colon && slot.Exists && opener.Overrides?.Line is null;
        if (keepsRest && CanCopyAfterColon(value, slot.Next, column))
        {
            CopyAfterColon(slot.Next, shift);
        }
        else
        {
            Frame frame = slot.Exists ? Frame.Of(slot.EntryValue, shift) : default;
            WriteValue(value.Node, new Position(lead, column, example.Readable), frame, key);
            if (!IsGuest(value.Node) || !IsBlockCollection(value.Node))
                WriteFoot(value.Node, column);
        }

        if (key is not null)
            WriteFoot(key, column);
    }

    private bool CanCopyAfterColon(Value value, RowRef place, int column) =>
        value.IsUntouchedAt(place) && place.Row.Lead >= 0 && CanCopy(place, column);

    private void CopyAfterColon(RowRef value, int shift)
    {
        output.Copy(value.Document.Source, value.Text[(value.Row.Lead + 1)..value.LinesEnd], shift);
        output.EndLine();
        output.NoteCopied(value, shift);
    }

    /// <summary>Whether a node's text means the same in this document, with a line break after it.</summary>
    private bool CanCopy(RowRef node, int column = 1) =>
        !node.EndsInCutOffScalar
        && (
            node.Document == home
            || (
                node.Document is { TagHandles: null, HasHints: false }
                && home?.TagHandles is null
                && node.Document.Yaml11 == (home?.Yaml11 ?? false)
            )
        )
        && (column > 0 || node.Document == home || node.Text[node.Row.Head..node.Row.End].IndexOf("--- "u8) < 0);

    private void CopyEntries(RowRef first, RowRef last, int column)
    {
        int shift = column - first.EntryColumn,
            start = first.HeadStart();
        ReadOnlySpan<byte> text = TakePatches(first.Text, start, last.LinesEnd);
        if (first.Text.IsFirstOnLine(first.Row.EntryStart))
        {
            output.CopyLines(first.Document.Source, text, shift);
        }
        else
        {
            output.Indent(column);
            output.Copy(first.Document.Source, text, shift);
            output.EndLine();
        }

        output.NoteCopied(last, shift);
    }

    private void WriteHeadComments(YamlNode opener, RowRef slot, int column, int shift)
    {
        if (slot.Exists && opener.Overrides?.HeadComment is null)
            output.CopyLines(slot.Document.Source, slot.HeadLines(), shift);
        else
            output.WriteComment(opener.Slot.IsRoot ? HeadOf(opener) : opener.SpelledHead, column);
    }

    private Opener WriteDash()
    {
        output.Write('-');
        return Opener.Dash;
    }

    /// <summary>Writes a key and its colon.</summary>
    private Opener WriteKey(YamlNode key, RowRef slot, int column, int shift)
    {
        bool wasExplicit = slot.Exists && slot.Row.Lead >= 0;
        if (slot.Exists && key.IsUntouchedAt(slot) && slot.Next.Row.Lead >= 0 && CanCopy(slot, column))
        {
            output.Copy(slot.Document.Source, slot.Text[slot.Row.EntryStart..(slot.Next.Row.Lead + 1)], shift);
            return wasExplicit ? Opener.Dash : Opener.Colon;
        }

        if (wasExplicit || !TryWriteImplicitKey(key, ScalarPlace.BlockKey))
            return WriteExplicitKey(key, slot, column, shift);
        if (slot.Exists && !slot.Row.IsEmpty && !NeedsSpaceBeforeColon(key))
            output.Buffer.Append(slot.Text[slot.Row.End..slot.Next.Row.Lead]);
        output.Write(NeedsSpaceBeforeColon(key) ? " :" : ":");
        return Opener.Colon;
    }

    private Opener WriteExplicitKey(YamlNode key, RowRef slot, int column, int shift)
    {
        output.Write('?');
        WriteValue(key, new Position(Opener.Dash, column), slot.Exists ? Frame.Of(slot, shift) : default, key: null);
        if (slot.Exists && slot.Row.Lead >= 0 && slot.Next.Row.Lead >= 0)
            output.CopyGap(
                slot.Document.Source,
                slot.Text[slot.LinesEnd..slot.Text.StartOfLine(slot.Next.Row.Lead)],
                shift
            );
        output.Indent(column);
        output.Write(':');
        return Opener.Dash;
    }

    private bool TryWriteImplicitKey(YamlNode key, ScalarPlace place)
    {
        if (IsBlockCollection(key) && place != ScalarPlace.Flow)
            return false;
        int mark = output.Buffer.Length;
        WriteInline(key, place, example: null);
        if (output.Buffer.Length - mark <= LongestImplicitKey && !output.Buffer.Span[mark..].HasBreak())
            return true;
        output.Buffer.Length = mark;
        return false;
    }

    // A colon is a legal part of an anchor's name and of a tag.
    private static bool NeedsSpaceBeforeColon(YamlNode key) =>
        key.Kind == YamlNodeKind.Alias || (IsBlank(key) && (key.Anchor ?? key.Tag) is not null);

    private bool IsBlockCollection(YamlNode node)
    {
        if (!node.IsCollection || node.IsEmptyCollection || isJson)
            return false;

        // An empty {} or [] is how a block file writes "nothing yet", so it becomes a block when it is filled.
        return node.Style != YamlStyle.Flow
            || (!node.IsStyleChosen && node.Origin is { Exists: true, Row.Link: 1 } origin && !origin.HoldsComment());
    }
}
