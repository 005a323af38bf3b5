using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// Scalars and aliases.
internal sealed partial class Splicer
{
    private bool? staysJson;

    private bool Yaml11 => home?.Yaml11 ?? false;

    private TextEncoding Encoding => home?.Source.Encoding ?? default;

    /// <summary>Whether a node is written as nothing at all.</summary>
    private static bool IsBlank(Value node) =>
        node is { Kind: YamlNodeKind.Scalar, Style: YamlStyle.Any or YamlStyle.Plain }
        && (
            node.Origin.Exists
                ? node.Origin.Row.IsEmpty && (node.IsNull || node.Tag is not null)
                : node.IsNull && node.Text.Length == 0
        );

    /// <summary>Writes a node with its anchor and tag, in a form that needs no line of its own.</summary>
    private void WriteInline(YamlNode node, ScalarPlace place, YamlNode? example)
    {
        bool isBlank = IsBlank(node) && HasProperties(node) && !isJson;
        WriteProperties(node, spaceAfter: !isBlank || place == ScalarPlace.Flow);
        if (!isBlank)
            WriteBare(
                node,
                node.Kind == YamlNodeKind.Scalar ? ChooseStyle(node, place, example) : YamlStyle.Flow,
                place
            );
    }

    private void WriteBare(YamlNode node, YamlStyle style, ScalarPlace place)
    {
        if (node.IsCollection)
            WriteFlow(node);
        else if (node.Kind == YamlNodeKind.Alias)
            output.Write("*" + node.AliasName);
        else if (CanCopyScalar(node, style, place))
            CopyInline(node);
        else if (node.ValueKind == YamlValueKind.String || style != YamlStyle.Plain)
            Quoting.WriteInline(node.Utf8Text(scratch), style, output.Buffer, Encoding);
        else
            output.Write(KeepsSpelling(node) ? node.Text : Canonical.Spelling(node));
    }

    private bool KeepsSpelling(YamlNode scalar)
    {
        if (isJson)
            return JsonSyntax.IsLiteral(scalar.Utf8Text(scratch));
        return scalar.Text.Length > 0
            && (
                scalar.Tag is not null
                || (
                    ScalarTypes.OfPlain(scalar.Text, Yaml11) == scalar.ValueKind
                    && (scalar.IsYaml11 == Yaml11 || !scalar.Text.TrimStart('+', '-').StartsWith('0'))
                )
            );
    }

    private bool CanCopyScalar(YamlNode scalar, YamlStyle style, ScalarPlace place)
    {
        RowRef origin = scalar.Origin;
        if (
            !origin.Exists
            || origin.Row.Style != style
            || origin.Row.IsEmpty
            || (isJson && !origin.Document.IsJson)
            || (origin.Document != home && Encoding.IsCodePage)
        )
            return false;
        return origin.Content.HasBreak()
            ? IsAtHome(scalar) && place == ScalarPlace.BlockValue
            : origin.Row.IsQuoted || origin.Document.Yaml11 == Yaml11;
    }

    /// <summary>
    /// Whether a node still has its own text inside its own ancestors, so that the text is as valid as it was.
    /// </summary>
    private static bool IsAtHome(YamlNode node)
    {
        for (
            ;
            node.Origin.Exists && node.Origin == node.Slot && node.Origin.Row.Style == node.Style;
            node = node.Parent
        )
        {
            if (node.Parent is null)
                return node.Slot.IsRoot;
            if (
                node.Parent.Slot.Document != node.Slot.Document
                || node.Slot.Index <= node.Parent.Slot.Index
                || node.Slot.Index >= node.Parent.Slot.Next.Index
            )
                break;
        }

        return false;
    }

    private YamlStyle ChooseStyle(YamlNode scalar, ScalarPlace place, YamlNode? example)
    {
        if (isJson && !scalar.IsStyleChosen && (scalar.ValueKind == YamlValueKind.String || IsJsonKey(scalar)))
            return YamlStyle.DoubleQuoted;
        if (scalar.ValueKind != YamlValueKind.String)
            return scalar.Tag is not null && IsQuoted(scalar.Style) ? scalar.Style : YamlStyle.Plain;
        if (StandsWhereParsed(scalar, place) || CanCopyQuotes(scalar))
            return scalar.Style;
        if (!Encoding.CanStore(Encoding.IsCodePage ? scalar.Text : ""))
            return YamlStyle.DoubleQuoted;
        bool isNew = scalar is { Style: YamlStyle.Any, IsStyleChosen: false, Slot.Exists: false };
        return ChooseSafeStyle(
            scalar,
            isNew && example is not null && IsQuoted(example.Style) ? example.Style : scalar.Style,
            place
        );
    }

    // An anchor or a tag anywhere makes the text YAML, where a key keeps its type.
    private bool IsJsonKey(YamlNode scalar) =>
        scalar.IsKey && (staysJson ??= !scalar.Root.DescendantsAndSelf().Any(HasProperties));

    private static bool IsQuoted(YamlStyle style) => style is YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted;

    private bool StandsWhereParsed(YamlNode scalar, ScalarPlace place) =>
        scalar.Origin.Exists
        && place == ScalarPlace.BlockValue
        && !isJson
        && IsAtHome(scalar)
        && scalar.Origin.Document == home
        && !scalar.IsRetagged
        && !(scalar.Parent is null && Characters.IsDocumentMarker(scalar.Origin.Content));

    private bool CanCopyQuotes(YamlNode scalar) =>
        scalar.Origin is { Exists: true, Row.IsQuoted: true }
        && !scalar.Origin.Content.HasBreak()
        && !Encoding.IsCodePage;

    private YamlStyle ChooseSafeStyle(YamlNode scalar, YamlStyle preferred, ScalarPlace place)
    {
        ReadOnlySpan<byte> text = scalar.Utf8Text(scratch);

        // Under a standard tag no spelling can be mistaken for another type.
        bool isTyped =
            scalar.Tag is not null && !scalar.HasCustomTag && !text.ContainsAnyExceptInRange((byte)' ', (byte)'~');
        if (isTyped && preferred is YamlStyle.Any or YamlStyle.Plain && Quoting.CanBePlain(text, place))
            return YamlStyle.Plain;
        bool wouldMerge = place != ScalarPlace.BlockValue && !scalar.IsMergeKey && text.SequenceEqual("<<"u8);
        return Quoting.Choose(
            text,
            wouldMerge && preferred == YamlStyle.Plain ? YamlStyle.Any : preferred,
            place,
            Yaml11
        );
    }

    /// <summary>Copies a scalar or flow collection. Its later lines move with the line that it starts on.</summary>
    private void CopyInline(YamlNode node) =>
        output.Copy(node.Origin.Document.Source, node.Origin.Content, ContinuationShift(node));

    private int ContinuationShift(YamlNode node)
    {
        RowRef origin = node.Origin;
        if (!origin.Content.HasBreak())
            return 0;
        ReadOnlySpan<byte> text = origin.Text;
        int shift =
            output.CurrentIndent - text[text.StartOfLine(origin.Row.Start)..].IndexOfAnyExcept((byte)output.Padding);
        if (shift == 0 && IsAtHome(node))
            return 0;
        int least = int.MaxValue;
        for (int line = text.NextLine(origin.Row.Start); line < origin.Row.End; line = text.NextLine(line))
            least = text.IsBlankLine(line) ? least : Math.Min(least, text[line..].LeadingSpaces());
        bool mayHoldMarker = origin.Content.IndexOf("---"u8) >= 0 || origin.Content.IndexOf("..."u8) >= 0;
        return Math.Max(shift, Math.Max(flowIndent, mayHoldMarker ? 1 : 0) - least);
    }

    private static int? OldBlockIndent(RowRef value, Frame frame) =>
        frame.Exists
        && frame.Old.Row.IsBlockScalar
        && (value == frame.Old || (frame.Old.Row.Link > 0 && frame.Old.Content.HasBreak()))
            ? frame.Old.Row.Link + frame.Shift
            : null;

    private bool TryWriteBlockScalar(YamlNode scalar, YamlStyle style, int parentColumn, Frame frame, byte[] trailer)
    {
        RowRef origin = scalar.Origin;
        bool isCopy = origin.Exists && origin.Row.Style == style;
        int parent = Math.Max(parentColumn, 0);
        int indent = OldBlockIndent(origin, frame) ?? (parent + indentation.Width(nearRow));
        bool commentMayFollow = scalar.HasCommentOverrides || frame.LinesBetween.HasComment();
        indent = Math.Max(Math.Max(indent, commentMayFollow ? 1 : 0), leastIndents.GetValueOrDefault(scalar));
        ReadOnlySpan<byte> text = scalar.Utf8Text(scratch);

        // At the root, with no line of text to show its indent, the scalar would take in the comment.
        if (commentMayFollow && parentColumn < 0 && !text.ContainsAnyExcept("\n "u8))
            return false;
        bool hasIndicator = isCopy
            ? BlockHeader.Read(origin.Text, origin.Row.Start).Indent > 0
            : Quoting.NeedsIndentIndicator(text);
        if (indent == int.MaxValue || (hasIndicator && indent - parent > BlockScalarText.DeepestIndicator))
            return false;

        int header = output.Buffer.Length;
        if (isCopy)
            BlockScalarText.WriteHeader(origin, indent - parent, output.Buffer);
        else
            Quoting.WriteBlockHeader(text, style, indent - parent, output.Buffer);
        output.Buffer.Append(trailer);
        output.NewLine();
        if (isCopy)
            BlockScalarText.WriteLines(origin, indent, output);
        else
            Quoting.WriteBlockLines(text, style, indent, output.LineBreak, output.Buffer);
        bool isUnbounded = !hasIndicator && !text.ContainsAnyExcept((byte)'\n');
        output.NoteScalar(
            new LineWriter.OpenScalar(
                isUnbounded ? parentColumn + 1 : indent,
                BlockHeader.Read(output.Buffer.Span, header).Chomping,
                origin == frame.Old && isCopy ? null : scalar
            )
            {
                IsUnbounded = isUnbounded,
            }
        );
        if (isCopy && origin.EndsInCutOffScalar)
            cutOffScalars.Add((header, output.Buffer.Length));
        return true;
    }
}
