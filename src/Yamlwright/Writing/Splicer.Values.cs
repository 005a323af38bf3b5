using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// A value in a block: all that stands after its colon, dash or marker, to the end of its last line.
internal sealed partial class Splicer
{
    private enum Opener
    {
        /// <summary>The value starts its line.</summary>
        None,
        Marker,
        Colon,

        /// <summary>
        /// A dash, or the <c>?</c> or <c>:</c> of an explicit entry. A collection may follow on the same line.
        /// </summary>
        Dash,
    }

    /// <summary>Where a value goes: after what, in an entry at which column, and after which parsed item.</summary>
    private readonly record struct Position(Opener Opener, int Column, YamlNode? Example = null);

    private void WriteValue(YamlNode value, Position position, Frame frame, YamlNode? key)
    {
        byte[] trailer = TrailerOf(value, position, frame, key);
        if (IsBlockCollection(value))
        {
            WriteBlockCollection(value, position, frame, key, trailer);
            return;
        }

        YamlStyle style =
            value.Kind == YamlNodeKind.Scalar
                ? ChooseStyle(value, ScalarPlace.BlockValue, position.Example)
                : YamlStyle.Flow;
        bool isBlockScalar = style is YamlStyle.Literal or YamlStyle.Folded;
        bool isBlank = IsBlank(value) && (position.Opener != Opener.None || HasProperties(value));
        bool keepsOpening = !isBlank && CanKeepOpening(value, isBlockScalar, frame, key);
        if (keepsOpening)
        {
            output.Copy(frame.Source, frame.Old.Text[frame.Start..frame.Old.Row.Start], frame.Shift);
            trailer = value.Overrides?.LineComment is null && frame.IsBelow ? frame.Old.Trailer().ToArray() : trailer;
        }
        else if (!isBlank || HasProperties(value))
        {
            output.Buffer.Append(position.Opener == Opener.None ? default : frame.Spacing);
            WriteProperties(value, spaceAfter: !isBlank);
        }

        WriteContent(value, style, position, frame, isBlank, trailer);
        if (!keepsOpening)
            WriteLeftovers(value, position, frame);
    }

    /// <summary>Whether the old text between the opener and the value also suits this value.</summary>
    private bool CanKeepOpening(YamlNode value, bool isBlockScalar, Frame frame, YamlNode? key)
    {
        if (
            !frame.Exists
            || frame.Old.Row.IsEmpty
            || frame.Old.Row.Style == YamlStyle.Block
            || !HasSameProperties(value, frame.Old)
        )
            return false;
        bool isNewBlockScalar = isBlockScalar && !value.Origin.Equals(frame.Old);
        bool hasNewComment = (key?.Overrides?.LineComment ?? value.Overrides?.HeadComment) is not null;
        return !frame.IsBelow || (!isNewBlockScalar && !hasNewComment);
    }

    private void WriteContent(
        YamlNode value,
        YamlStyle style,
        Position position,
        Frame frame,
        bool isBlank,
        byte[] trailer
    )
    {
        if (
            style is YamlStyle.Literal or YamlStyle.Folded
            && TryWriteBlockScalar(value, style, position.Column, frame, trailer)
        )
            return;
        if (!isBlank)
        {
            flowIndent = position.Column + 1;
            WriteBare(
                value,
                style is YamlStyle.Literal or YamlStyle.Folded ? YamlStyle.DoubleQuoted : style,
                ScalarPlace.BlockValue
            );
        }

        output.Buffer.Append(trailer);
        output.NewLine();
    }

    /// <summary>Keeps the loose comments that stood above or inside a value that now takes one line.</summary>
    private void WriteLeftovers(YamlNode value, Position position, Frame frame)
    {
        if (frame.LinesBetween.HasComment() && value.Overrides?.HeadComment is null)
            WriteLinesBetween(frame);
        if (
            value.IsEmptyCollection
            && value.Origin is { Exists: true, Row.Style: YamlStyle.Block } origin
            && origin == frame.Old
        )
            new GapWriter(output, value, origin.Text.ColumnOf(origin.Row.Start) + frame.Shift).Finish();
        if (frame.Exists && position.Opener != Opener.None && frame.Old.Row.Style == YamlStyle.Block)
            output.NoteRemoval(position.Column, leavesOneBlankLine: false);
    }

    private void WriteBlockCollection(YamlNode value, Position position, Frame frame, YamlNode? key, byte[] trailer)
    {
        bool wasSameShape = frame.Exists && frame.Old.Row.Style == YamlStyle.Block && frame.Old.Row.Kind == value.Kind;
        int column = wasSameShape ? frame.Old.Text.ColumnOf(frame.Old.Row.Start) + frame.Shift : -1;
        if (
            wasSameShape
            && HasSameProperties(value, frame.Old)
            && value.Overrides is null or { Head: null, Line: null }
            && !IsGuest(value)
            && key?.Overrides?.LineComment is null
        )
        {
            output.Copy(frame.Source, frame.Old.Text[frame.Start..frame.Old.BodyStart()], frame.Shift);
        }
        else if (
            position.Opener == Opener.Dash
            && !HasProperties(value)
            && trailer.Length == 0
            && frame.LinesBetween.IsEmpty
        )
        {
            ReadOnlySpan<byte> spacing =
                frame.Exists || position.Example is not { Slot.IsBlockItem: true } example
                    ? frame.Spacing
                    : Frame.Of(example.Slot, 0).Spacing;
            output.Buffer.Append(spacing);
            column = position.Column + 1 + spacing.Length;
        }
        else
        {
            column = wasSameShape ? column : ChildColumn(value, position);
            OpenBelow(value, position, frame, trailer);
            output.WriteComment(key is null ? null : HeadOf(value), column);
        }

        WriteEntries(value, column);
        if (IsGuest(value))
            WriteFoot(value, column);
    }

    private void OpenBelow(YamlNode value, Position position, Frame frame, byte[] trailer)
    {
        output.Write(position.Opener != Opener.None && HasProperties(value) ? " " : "");
        WriteProperties(value, spaceAfter: false);
        if (Gaps.HasComment(trailer))
            output.Buffer.Append(output.AtLineStart ? trailer.AsSpan().TrimStart(" \t"u8) : trailer);
        output.EndLine();
        if (value.Overrides?.HeadComment is null)
            WriteLinesBetween(frame);
    }

    // An anchor or tag on a line of its own has been written already.
    private void WriteLinesBetween(Frame frame)
    {
        ReadOnlySpan<byte> lines = frame.LinesBetween;
        for (int line = 0; line < lines.Length; line = lines.NextLine(line))
        {
            if (lines.IsCommentLine(line) || lines.IsBlankLine(line))
                output.CopyGap(frame.Source, lines[line..lines.NextLine(line)], frame.Shift);
        }
    }

    private int ChildColumn(YamlNode value, Position position) =>
        position.Opener switch
        {
            Opener.Dash => position.Column + 2,
            Opener.Colon => position.Column
                + (value.Kind == YamlNodeKind.Mapping ? indentation.Width(nearRow) : indentation.DashOffset(nearRow)),
            _ => 0,
        };

    /// <summary>
    /// What ends the value's first line: a comment that a caller set, else the old one, else one that the value
    /// brought.
    /// </summary>
    private byte[] TrailerOf(YamlNode value, Position position, Frame frame, YamlNode? key)
    {
        ReadOnlySpan<byte> old = frame.Exists ? frame.Old.Trailer() : default;
        if (frame.Exists && frame.Old.LeadTrailer() is var opening && opening.HasComment())
            old = (byte[])[.. opening, .. old];
        if (old.IndexOfComment() == 0)
            old = (byte[])[(byte)' ', .. old];
        (Comment? onValue, Comment? onKey) = (Shown(value.Overrides?.Line), Shown(key?.Overrides?.Line));
        bool isOnKeyLine = frame.Exists && (frame.IsBelow || frame.Old.Row.IsEmpty);
        if (
            (onKey is null || (onKey.IsEmpty && !isOnKeyLine))
            && (onValue is null || (onValue.IsEmpty && frame.Exists && frame.IsBelow && key is not null))
        )
        {
            if (old.HasComment() || (frame.Exists && value.Slot == frame.Old))
                return old.HasComment() || !frame.Old.Row.IsEmpty ? old.ToArray() : [];
            onValue = position.Opener == Opener.None || value.Slot.IsKey ? null : value.SpelledLine;
            onKey = frame.Exists ? null : key?.SpelledLine;
        }

        if ((onValue is { IsEmpty: false } ? onValue : onKey) is not { IsEmpty: false } comment)
            return [];
        ReadOnlySpan<byte> spacing = old.HasComment() ? old[..old.IndexOfComment()] : SpacingBefore(comment);
        return [.. spacing, .. System.Text.Encoding.UTF8.GetBytes(comment.OnOneLine)];
    }

    private static byte[] SpacingBefore(Comment comment) =>
        [.. Enumerable.Repeat((byte)' ', Math.Max(1, comment.Lines[0].Indent))];

    private static bool HasProperties(YamlNode node) => (node.Anchor ?? ShownTag(node)) is not null;

    private static string? ShownTag(YamlNode node) => Tags.IsHint(node.Tag) ? null : node.Tag;

    private bool HasSameProperties(YamlNode node, RowRef old) =>
        old.Row.Has(RowTraits.Properties)
            ? node.Anchor == old.Document.AnchorOf(old.Row)
                && node.Tag == YamlNode.TagAt(old)
                && (old.Document == home || old.Document.TagHandles is null)
            : !HasProperties(node);

    private void WriteProperties(YamlNode node, bool spaceAfter)
    {
        if (!HasProperties(node))
            return;
        string? tag = ShownTag(node);

        // A %TAG line may have given "!" or "!!" another meaning.
        if (
            tag is not null
            && home?.TagHandles is { } handles
            && Tags.Expand(tag, handles) != Tags.Expand(tag, handles: null)
        )
            tag = $"!<{Tags.Expand(tag, handles: null)}>";
        output.Write(
            node.Anchor is null ? tag
            : tag is null ? "&" + node.Anchor
            : $"&{node.Anchor} {tag}"
        );
        output.Write(spaceAfter ? " " : "");
    }
}
