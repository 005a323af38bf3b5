using Yamlwright.Layout;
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
        GapWriter? gaps = hasLayout ? new GapWriter(output, collection, column) : null;
        ReadOnlySpan<YamlNode> children = collection.Children;
        bool isMapping = collection.Kind == YamlNodeKind.Mapping;
        YamlNode? example = null;
        for (int index = 0; index < children.Length; index += isMapping ? 2 : 1)
        {
            YamlNode opener = children[index];
            if (isMapping && index > 0 && IsBlank(opener))
                CloseExplicitEntry(children[index - 2], children[index - 1], column);
            gaps?.Before(opener);
            WriteEntry(isMapping ? opener : null, children[isMapping ? index + 1 : index], column, example);
            gaps?.After(opener);
            example = !isMapping && opener.Origin.Exists ? opener : example;
        }

        gaps?.Finish();
        depth--;
    }

    // After "? key" with no colon of its own, the colon of an empty key would be taken for that one.
    private void CloseExplicitEntry(YamlNode key, YamlNode value, int column)
    {
        if (
            !key.Slot.IsBlockKey
            || !key.IsUntouchedAt(key.Slot)
            || !value.IsUntouchedAt(key.Slot.Next)
            || key.Slot.Next.Row.Lead >= 0
        )
            return;
        output.Indent(column);
        output.Write(':');
        output.NewLine();
    }

    private void WriteEntry(YamlNode? key, YamlNode value, int column, YamlNode? example)
    {
        YamlNode opener = key ?? value;
        RowRef slot = (key is null ? opener.Slot.IsBlockItem : opener.Slot.IsBlockKey) ? opener.Slot : default;
        NoteRow(slot);
        if (
            slot.Exists
            && opener.IsUntouchedAt(slot)
            && value.IsUntouchedAt(slot.EntryValue)
            && CanCopy(slot.EntryValue, column)
        )
        {
            CopyEntries(slot, slot.EntryValue, column);
            return;
        }

        int shift = slot.Exists ? column - slot.EntryColumn : 0;
        WriteHeadComments(opener, slot, column, shift);
        if (key is not null && !IsBlockCollection(value))
            output.WriteComment(HeadOf(value), column);
        output.Indent(column);
        Opener lead = key is null ? WriteDash() : WriteKey(key, slot, column, shift);
        var position = new Position(lead, column, example);
        WriteValue(value, position, slot.Exists ? Frame.Of(slot.EntryValue, shift) : default, key);
        if (!IsGuest(value) || !IsBlockCollection(value))
            WriteFoot(value, column);
        if (key is not null)
            WriteFoot(key, column);
    }

    /// <summary>Whether a node's text means the same in this document, with a line break after it.</summary>
    private bool CanCopy(RowRef node, int column = 1) =>
        !node.EndsInCutOffScalar
        && (
            node.Document == home
            || (
                node.Document.TagHandles is null
                && home?.TagHandles is null
                && node.Document.Yaml11 == (home?.Yaml11 ?? false)
            )
        )
        && (column > 0 || node.Document == home || node.Text[node.Row.Head..node.Row.End].IndexOf("--- "u8) < 0);

    private void CopyEntries(RowRef first, RowRef last, int column)
    {
        int shift = column - first.EntryColumn,
            start = first.HeadStart();
        ReadOnlySpan<byte> text = first.Text[start..last.LinesEnd];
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
            || (
                !node.IsStyleChosen
                && node.Origin is { Exists: true, Row.Link: 1 } origin
                && !origin.HoldsComment()
            );
    }
}
