using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// Flow collections, and with them JSON.
internal sealed partial class Splicer
{
    /// <summary>The least indent of a line that continues the flow value being written.</summary>
    private int flowIndent;

    /// <summary>How far the enclosing flow collection indents its entries, or 0 if it has them on one line.</summary>
    private int flowStep;

    /// <summary>What stands between a key and its value in the nearest parsed flow mapping.</summary>
    private byte[] flowColon = [(byte)':', (byte)' '];

    private ReadOnlySpan<byte> OneLineSeparator => flowColon.Length == 1 ? default : " "u8;

    private void WriteFlow(YamlNode collection)
    {
        RowRef origin = collection.Origin;
        bool hasLayout = IsFlow(origin) && CanCopyIntoFlow(origin) && !origin.Row.Has(RowTraits.BarePair);
        if (hasLayout && !collection.IsChanged)
        {
            CopyInline(collection);
            return;
        }

        Limits.CheckDepth(++depth);
        (int outerStep, byte[] outerColon) = (flowStep, flowColon);
        bool hasNewComments = collection.Children.ToArray().Any(child => HasNewComment(child, origin));
        output.Write(collection.Kind == YamlNodeKind.Mapping ? '{' : '[');
        if (
            hasLayout
            && !hasNewComments
            && (origin.Row.Link > 1 ? !collection.IsEmptyCollection : origin.HoldsComment())
        )
            WriteFlowEntries(collection, new FlowLayout(origin));
        else if (!collection.IsEmptyCollection)
            WriteNewFlowEntries(collection, hasNewComments);
        output.Write(collection.Kind == YamlNodeKind.Mapping ? '}' : ']');
        (flowStep, flowColon) = (outerStep, outerColon);
        depth--;
    }

    private bool CanCopyIntoFlow(RowRef origin) => CanCopy(origin) && (!isJson || origin.Document == home);

    /// <summary>Whether a comment has been set on a child, or has come with it from another document.</summary>
    private bool HasNewComment(YamlNode child, RowRef origin)
    {
        if (child.Overrides is { } set && (Shown(set.Head) ?? Shown(set.Line) ?? Shown(set.Foot)) is not null)
            return true;
        bool isForeign = child.Slot.Document != home && (child.Slot.Document != origin.Document || !IsFlow(origin));
        return !isJson && home is not null && isForeign && HasComment(child);
    }

    private static bool IsFlow(RowRef origin) => origin is { Exists: true, Row.Style: YamlStyle.Flow };

    private static bool HasComment(YamlNode node) =>
        (node.SpelledHead ?? node.SpelledLine ?? FootInFlow(node)) is not null;

    private static Comment? FootInFlow(YamlNode node) =>
        node.Overrides?.Foot is not null || node.Slot.OpensFlowEntry || node.Slot.IsRoot ? node.SpelledFoot : null;

    private void WriteNewFlowEntries(YamlNode collection, bool hasNewComments)
    {
        ReadOnlySpan<YamlNode> children = collection.Children;
        bool hasComments = hasNewComments && children.ToArray().Any(HasComment);
        int step = hasComments ? Indentation.DefaultWidth : 0;
        if (isJson && flowStep > 0)
            step = flowStep;
        int outer = step == 0 ? 0 : Math.Max(output.CurrentIndent, flowIndent),
            stride = collection.Kind == YamlNodeKind.Mapping ? 2 : 1;
        for (int index = 0; index < children.Length; index += stride)
        {
            ReadOnlySpan<YamlNode> entry = children.Slice(index, stride);
            if (step > 0)
            {
                output.EndLine();
                foreach (YamlNode part in hasComments ? entry : [])
                    output.WriteComment(part.SpelledHead?.Flush(), outer + step);
                output.Indent(outer + step);
            }

            output.Buffer.Append(step == 0 && index > 0 ? OneLineSeparator : default);
            WriteFlowEntry(entry, slot: default, example: null, shift: 0);
            output.Write(index + stride < children.Length ? "," : "");
            if (hasComments)
                WriteCommentsAfterFlowEntry(entry, outer + step);
        }

        if (step > 0)
        {
            output.EndLine();
            output.Indent(outer);
        }
    }

    private void WriteCommentsAfterFlowEntry(ReadOnlySpan<YamlNode> entry, int column)
    {
        if ((entry[^1].SpelledLine ?? entry[0].SpelledLine) is { } comment)
        {
            output.Buffer.Append(SpacingBefore(comment));
            output.Write(comment.OnOneLine);
        }

        output.NewLine();
        foreach (YamlNode part in entry)
            output.WriteComment(FootInFlow(part)?.Flush(), column);
    }

    private void WriteFlowEntries(YamlNode collection, FlowLayout layout)
    {
        RowRef origin = collection.Origin;
        SourceText source = origin.Document.Source;
        int shift = ContinuationShift(collection),
            stride = collection.Kind == YamlNodeKind.Mapping ? 2 : 1;
        LearnFlowStyle(origin, layout);
        ReadOnlySpan<YamlNode> children = collection.Children;
        ReadOnlySpan<byte> after = origin.Text[layout.Opening];
        YamlNode? example = null;
        for (int index = 0; index < children.Length; index += stride)
        {
            int original = layout.IndexOf(children[index].Slot);
            ReadOnlySpan<byte> own = original < 0 ? default : origin.Text[layout[original].Before];
            bool keepsOwn = original >= 0 && ((index == 0) == (original == 0) || own.HasComment());
            WriteFlowSpace(source, after, keepsOwn ? own : layout.DefaultBefore(index == 0, OneLineSeparator), shift);
            if (
                output.AtLineStart
                && original >= 0
                && Characters.IsDocumentMarker(origin.Text[layout.At(original).Row.EntryStart..])
            )
                output.Write(' ');
            WriteFlowEntry(children.Slice(index, stride), original < 0 ? default : layout.At(original), example, shift);
            bool hasComma = index + stride < children.Length || layout.HasTrailingComma || output.LineIsMarker;
            ReadOnlySpan<byte> beforeComma = original < 0 ? default : origin.Text[layout[original].BeforeComma];
            output.Copy(source, hasComma || beforeComma.HasComment() ? beforeComma : default, shift);
            output.Write(hasComma ? "," : "");
            after = original < 0 ? default : origin.Text[layout[original].After];
            example = stride == 1 && children[index].Origin.Exists ? children[index] : example;
        }

        WriteFlowSpace(source, after, origin.Text[layout.Closing], shift);
    }

    private void WriteFlowSpace(SourceText source, ReadOnlySpan<byte> after, ReadOnlySpan<byte> before, int shift)
    {
        if (before.HasBreak() || after.HasComment())
            output.Copy(source, after);
        if (!before.HasBreak() && after.HasComment())
        {
            int indent = Math.Max(output.CurrentIndent, flowIndent);
            output.NewLine();
            output.Indent(indent);
            return;
        }

        output.Copy(source, before, shift);

        // A copy stops short of moving a line that it does not finish.
        if (output.AtLineStart)
            output.Indent(shift);
    }

    private void LearnFlowStyle(RowRef origin, FlowLayout layout)
    {
        NoteRow(origin);
        ReadOnlySpan<byte> text = origin.Text;
        flowStep = layout.IsOneALine
            ? Math.Max(
                1,
                layout.At(layout.Count - 1).EntryColumn - text[text.StartOfLine(origin.Row.Start)..].SkipBlanks(0)
            )
            : 0;
        output.Padding =
            isJson && layout.IsOneALine && text[layout.At(layout.Count - 1).Row.EntryStart - 1] == '\t'
                ? '\t'
                : output.Padding;
        for (int row = origin.Next.Index - 1; row > origin.Index; row--)
        {
            var key = new RowRef(origin.Document, row);
            if (
                key.IsKey
                && key.Row.IsQuoted
                && key.Next.Row.Lead >= 0
                && text[key.Row.End..key.Next.Row.Head] is var colon
                && colon.TrimBlanks().Length == 1
            )
            {
                flowColon = isJson && colon.Length <= 3 ? colon.ToArray() : flowColon;
                break;
            }
        }
    }

    /// <summary>Writes an item, or a key and its value.</summary>
    private void WriteFlowEntry(ReadOnlySpan<YamlNode> entry, RowRef slot, YamlNode? example, int shift)
    {
        YamlNode value = entry[^1];
        bool keepsOpener = slot.Exists && entry[0].IsUntouchedAt(slot);
        if (keepsOpener && value.IsUntouchedAt(slot.EntryValue))
        {
            output.Copy(slot.Document.Source, slot.Text[slot.Row.EntryStart..slot.EntryValue.Row.End], shift);
            output.Write(slot.Text[slot.Row.EntryStart..slot.EntryValue.Row.End] is [(byte)'?'] ? " " : "");
            return;
        }

        if (entry.Length == 2)
            WriteFlowKey(entry[0], slot, shift);
        else if (
            value.Origin is { Exists: true } origin
            && origin == slot
            && origin.Row.Has(RowTraits.BarePair)
            && value.Children.Length == 2
            && !HasProperties(value)
        )
        {
            WriteFlowEntry(
                value.Children,
                value.Children[0].Slot == slot.FirstChild ? slot.FirstChild : default,
                example: null,
                shift
            );
            return;
        }

        WriteInline(value, ScalarPlace.Flow, example);
    }

    private void WriteFlowKey(YamlNode key, RowRef slot, int shift)
    {
        if (slot.Exists && key.IsUntouchedAt(slot) && slot.Next.Row is { Lead: >= 0, IsEmpty: false } old)
        {
            output.Copy(slot.Document.Source, slot.Text[slot.Row.EntryStart..old.Head], shift);

            // After a plain key, only a bracket could follow the colon without a space.
            output.Write(old.Head == old.Lead + 1 && !slot.Row.IsQuoted ? " " : "");
            return;
        }

        if (!TryWriteImplicitKey(key, ScalarPlace.Flow))
        {
            output.Write(isJson ? "" : "? ");
            WriteInline(key, ScalarPlace.Flow, example: null);
        }

        bool needsSpace = flowColon[^1] == ':' && output.Buffer.Span[^1] != '"';
        output.Write(key.Kind == YamlNodeKind.Alias ? " " : "");
        output.Buffer.Append(flowColon);
        output.Write(needsSpace ? " " : "");
    }
}
