using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Expressions;

/// <summary>
/// Prints results one after another, with exactly one <c>---</c> between those of different documents.
/// </summary>
internal sealed class ResultJoiner(OutputOptions options, Action<ReadOnlySpan<byte>> sink)
{
    private TextEncoding? encoding;
    private DocumentKey? previous;
    private bool hasResult;
    private bool isLineOpen;
    private bool isClosed;
    private bool wasCollection;
    private byte[] lineBreak = "\n"u8.ToArray();

    /// <summary>Whether any result was neither null nor false.</summary>
    public bool HasTruth { get; private set; }

    /// <summary>Is called before each result is printed.</summary>
    public Action<YamlNode>? Starting { get; init; }

    private bool EndsWithNul => options.Separator == Separator.Nul;

    public void Write(Rendering rendering)
    {
        bool isWhole =
            rendering.IsSpliced
            || (
                rendering is { Pieces: [var first, ..], Source.IsGenerated: false }
                && first.Node.Slot.IsRoot
                && (first.IsYaml || options.KeepsJson)
            );
        bool keepsEncoding = options.IsStored || (options.Destination == Destination.PrintedAlone && isWhole);
        if (options.IsStored || rendering.Pieces.Length > 0)
            encoding ??= keepsEncoding ? rendering.Source.Encoding : default;
        bool showsPage = options.PageText == PageText.Always || (options.PageText != PageText.Never && isWhole);
        if (rendering.Source.Surroundings is { } surroundings && (options.IsStored || showsPage))
        {
            var yaml = new ByteBuffer();
            new ResultJoiner(options with { Destination = Destination.Printed }, text => yaml.Append(text)).WritePieces(
                rendering
            );
            surroundings.Wrap(yaml, 0, rendering.Source.LineBreak);
            Emit(yaml.Span);
            HasTruth |= rendering.Pieces.Any(piece => Scalars.IsTrue(piece.Node));
            return;
        }

        if (isWhole && rendering.Source.Surroundings is { } extracted)
            Emit(extracted.Opening);
        WritePieces(rendering);
    }

    /// <summary>
    /// The <c>---</c> that opens a document's text, with its line break if it stands alone; empty if there is none.
    /// </summary>
    public static Range FindMarker(ReadOnlySpan<byte> text)
    {
        int line = 0;
        while (line < text.Length && (text[line] == '%' || text.IsBlankLine(line) || text.IsCommentLine(line)))
            line = text.NextLine(line);
        if (!text[line..].StartsWith("---"u8) || !Characters.IsDocumentMarker(text[line..]))
            return default;
        int after = text.SkipBlanks(line + 3);
        return line..(after == text.EndOfLine(line) ? text.NextLine(line) : after);
    }

    private void WritePieces(Rendering rendering)
    {
        foreach ((YamlNode node, Range range, bool isYaml) in rendering.Pieces)
        {
            ReadOnlySpan<byte> text = rendering.Text.Span[range];
            if (isLineOpen && !text.IsEmpty)
                Emit(lineBreak);
            Starting?.Invoke(node);
            if (isYaml && !EndsWithNul)
                WriteDocument(node, text);
            else
                Emit(text);
            isLineOpen = !text.IsEmpty && !text.EndsInBreak() && !EndsWithNul && (isYaml || options.KeepsJson);
            (hasResult, wasCollection, HasTruth) = (
                hasResult || !text.IsEmpty,
                node.IsCollection,
                HasTruth || Scalars.IsTrue(node)
            );
        }
    }

    private void WriteDocument(YamlNode node, ReadOnlySpan<byte> text)
    {
        ParsedDocument? parsed = node.Slot.IsRoot ? node.Slot.Document : null;
        DocumentKey? key = options.MimicsYq ? YqSeparators.KeyOfDocument(node) : Lineage.KeyOfDocument(node);
        bool isNew =
            (key is not null && previous is not null && key != previous)
            || (options.IsStored && (wasCollection || node.IsCollection));
        bool separates = options.Separator == Separator.Marker && hasResult && isNew && !text.IsEmpty;
        Range marker = parsed is null ? default : FindMarker(text);
        if (parsed is not null && !hasResult)
            lineBreak = parsed.Source.LineBreak.ToArray();
        if (separates && !isClosed)
            Emit(TextBefore(parsed, key, marker));
        if (parsed is { HasDirectives: false } && !separates && DropsMarker(node, key))
        {
            Emit(text[..marker.Start]);
            text = text[marker.End..];
        }

        Emit(text);
        (previous, isClosed) = (key ?? previous, parsed?.EndMarker >= 0);
    }

    private byte[] TextBefore(ParsedDocument? parsed, DocumentKey? key, Range marker)
    {
        if (parsed is { HasDirectives: true })
            return [.. "..."u8, .. lineBreak];
        bool isJsonLine =
            key?.Index > 0
            && parsed is { HasStartMarker: false, Source.IsGenerated: false }
            && parsed.IsJson
            && options.Layout is null
            && key?.File == previous?.File;
        bool hasOwn = marker.End.Value > 0 && !(options.MimicsYq && marker.Start.Value > 0 && key?.Index == 0);
        return isJsonLine || hasOwn ? [] : [.. "---"u8, .. lineBreak];
    }

    // A later document's marker only parted it from the one before. yq counts the first one's among the comments.
    private bool DropsMarker(YamlNode root, DocumentKey? key) =>
        options.Separator == Separator.None
        || key?.Index > 0
        || (options.MimicsYq && (root.Overrides?.Head?.IsEmpty == true || Splicer.FollowsAnother(root.Slot.Document)));

    private void Emit(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
            return;
        if (encoding is { } stored && stored != default)
        {
            var converted = new ByteBuffer(text.Length);
            converted.Append(text);
            stored.Store(converted, 0);
            encoding = stored with { HasMark = false };
            text = converted.Span;
        }

        sink(text);
    }
}
