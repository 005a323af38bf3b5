using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Expressions;

/// <summary>One result and where its text is.</summary>
/// <param name="Node">The result.</param>
/// <param name="Text">Its place in the rendering.</param>
/// <param name="IsYaml">Whether it is YAML, and so may need a separator.</param>
internal readonly record struct Piece(YamlNode Node, Range Text, bool IsYaml);

/// <summary>
/// The text of each result of one evaluation. It needs nothing of earlier ones, so any core can make it.
/// </summary>
internal sealed class Rendering
{
    private readonly OutputOptions options;
    private readonly ParsedDocument input;
    private readonly bool isListing;

    /// <param name="results">What the expression gave.</param>
    /// <param name="input">The first document that it was given.</param>
    /// <param name="joinsRows">Whether rows that follow one another in one tree may be one piece.</param>
    /// <param name="options">How to print.</param>
    public Rendering(ReadOnlySpan<Value> results, YamlDocument input, bool joinsRows, OutputOptions options)
    {
        (this.options, Source, isListing) = (options, input.Parsed.Source, results.Length > 1);
        this.input = input.Parsed;
        if (
            options.IsStored
            && this.input.Template?.FindStructure(this.input.Start, this.input.End) is { } action
            && !(results is [{ Slot.IsRoot: true } root] && root.Slot.Document == this.input)
        )
            throw new YamlException(
                Source.Diagnose(
                    action.Start,
                    "a template can be edited in place, but not replaced by other results",
                    "nothing was written"
                )
            );
        List<Piece> pieces = [];
        for (int start = 0, end; start < results.Length; start = end)
        {
            for (end = start + 1; joinsRows && end < results.Length && AreAlike(results[start], results[end]);)
                end++;
            pieces.Add(end - start == 1 ? Render(results[start].Node) : RenderRows(results[start..end]));
        }

        Pieces = [.. pieces];
    }

    public ByteBuffer Text { get; } = new(0);

    public Piece[] Pieces { get; }

    public SourceText Source { get; }

    /// <summary>Whether the text is that of a file in another format, with the edits put into it.</summary>
    public bool IsSpliced { get; private set; }

    // Between two rows of one tree there is never a separator, unless the text is to be a file.
    private bool AreAlike(Value first, Value later) =>
        first.IsRow
        && later.IsRow
        && first.Holder.Root == later.Holder.Root
        && options is { IsStored: false, Format: YamlCodec or JsonCodec };

    /// <summary>The piece's node is one that is true, if any is.</summary>
    private Piece RenderRows(ReadOnlySpan<Value> rows)
    {
        (int start, Value shown) = (Text.Length, rows[0]);
        bool isBare = options is { Format: YamlCodec, Settings.UnwrapsScalars: true, Separator: not Separator.Nul };
        foreach (Value row in rows)
        {
            shown = Scalars.IsTrue(shown) ? shown : row;
            if (isBare && row.TryGetBytes(out ReadOnlySpan<byte> bytes))
            {
                Text.Append(bytes);
                Text.Append('\n');
                continue;
            }

            // How a flow collection or a scalar is written depends on what stands round it.
            Render(row.Style == YamlStyle.Block || options.Format is JsonCodec ? row.Copy() : row.Node);
        }

        return new Piece(shown.Node, start..Text.Length, options.Format.IsYaml);
    }

    private Piece Render(YamlNode node)
    {
        int start = Text.Length;
        bool isYaml = options.Format is YamlCodec,
            isBare = !node.IsCollection && options.Settings.UnwrapsScalars;
        if (
            isYaml
            || (
                options.KeepsJson
                && node is { Slot.IsRoot: true, IsCollection: true }
                && Splicer.IsJsonFile(node.Slot.Document)
            )
        )
            WriteYaml(node);
        else if (RewriterFor(node) is { } file)
            Splice(file, node);
        else if (!TryWriteInFormat(node))
            WriteYaml(node);
        bool keepsEncoding =
            options.Destination == Destination.PrintedAlone && (isYaml || IsSpliced) && node.Slot.IsRoot;
        if (Source.HasStrayBytes && !options.IsStored && !keepsEncoding)
            StrayBytes.Repair(Text, start);
        if (!isBare && options.Format is YamlCodec or JsonCodec)
            options.Highlight?.Invoke(Text, start);
        if (options.Separator == Separator.Nul)
            Terminate(node, start);
        return new Piece(node, start..Text.Length, options.Format.IsYaml);
    }

    /// <summary>The file whose own text a result is put into: if it is stored, or is the whole document.</summary>
    private IRewriter? RewriterFor(YamlNode result) =>
        options.Splices && !isListing && (options.IsStored || (result.Slot.IsRoot && result.Slot.Document == input))
            ? input.Conversion as IRewriter
            : null;

    private void Splice(IRewriter file, YamlNode root)
    {
        file.Rewrite(root, Text, options.IsStored);
        IsSpliced = true;
    }

    private static void RefuseLoss(YamlDiagnostic loss) =>
        throw new YamlException(
            new YamlDiagnostic(
                $"nothing was written, as the file would lose data: {loss.Message}",
                loss.Position,
                loss.Hint
            )
        );

    private bool TryWriteInFormat(YamlNode node)
    {
        int start = Text.Length;
        bool replacesOriginal = options.Fidelity == Fidelity.RewritesOriginal;
        if (replacesOriginal && Source.Loss is { } loss)
            RefuseLoss(loss);
        try
        {
            options.Format.Write(
                node,
                Text,
                replacesOriginal ? options.Settings with { Warn = RefuseLoss } : options.Settings
            );
            if (replacesOriginal && Source.Original is { LineBreak: not [(byte)'\n'] } original)
                UseLineBreak(start, StrayBytes.Decode(original.LineBreak));
            return true;
        }
        catch (YamlException) when (options.Fidelity == Fidelity.FallsBackToYaml && !node.Slot.IsRoot)
        {
            Text.Length = start;
            return false;
        }
    }

    private void UseLineBreak(int start, string lineBreak)
    {
        string written = StrayBytes.Decode(Text.Span[start..]).Replace("\r\n", "\n", StringComparison.Ordinal);
        Text.Length = start;
        Text.Append(written.Replace("\n", lineBreak, StringComparison.Ordinal));
    }

    private void WriteYaml(YamlNode node)
    {
        bool isRoot = node.Slot.IsRoot;
        if (
            node.Kind == YamlNodeKind.Scalar
            && options.Settings.UnwrapsScalars
            && !(isRoot && (options.IsStored || (node.IsNull && node.Text == "")))
        )
        {
            if (node.Owner is YamlDocument && node.Slot.Text.IsFirstOnLine(node.Slot.Row.Head))
                Text.Append(Prologue(node.Slot.Document));
            Text.Append(node.Text);
            Text.Append(node.Owner is YamlDocument ? Source.LineBreak : "\n"u8);
            return;
        }

        int start = Text.Length;
        DanglingAliases dangling = isRoot || options.IsStored ? DanglingAliases.TakeOver : DanglingAliases.Keep;
        if ((!isRoot && node.Owner is Derivation) || Source.IsGenerated)
            FreshQuotes.Apply(node);
        bool isDocument = isRoot && !isListing && !ReferenceEquals(node.Owner, Derivation.None);
        YamlNode shown =
            options is { MimicsYq: true, IsStored: false, KeepsJson: false } && !isDocument
                ? FlowSpacing.Apply(node)
                : node;
        bool endsLine = !isRoot || (!options.IsStored && (options.MimicsYq || node.Slot.Document.Source != Source));
        if (options.Layout is { } layout)
            Formatter.Format(shown, layout, Text, dangling);
        else
            NodeWriter.Write(shown, Text, dangling, endsLine);
        if (options.IsStored)
            NodeWriter.Verify(node, Text.Span[start..], options.MimicsYq);
        else if (options.MimicsYq)
            FinishAsYq(node, start);
    }

    /// <summary>yq prints a line for an empty file, and the comment beside a value that keeps its quotes.</summary>
    private void FinishAsYq(YamlNode node, int start)
    {
        ReadOnlySpan<byte> text = Text.Span[start..];
        if (text.IsEmpty)
            Text.Append('\n');
        else if (
            node is { Owner: YamlNode, Slot.IsRoot: false, SpelledLine: { Words.Length: > 0 } beside }
            && (node.Kind == YamlNodeKind.Scalar || node.Style == YamlStyle.Flow)
            && text.NextLine(0) == text.Length
        )
        {
            byte[] comment = System.Text.Encoding.UTF8.GetBytes(" " + beside.OnOneLine);
            if (!text[..text.EndOfLine(0)].EndsWith(comment))
                Text.Replace(start + text.EndOfLine(0), 0, comment);
        }
    }

    private static ReadOnlySpan<byte> Prologue(ParsedDocument document) =>
        document.Text[document.Start..Math.Max(document.Start, document.Text.StartOfLine(document.Rows[0].Head))];

    private void Terminate(YamlNode node, int start)
    {
        if (Text.Span[start..].Contains((byte)0))
            throw node.Error("a value that holds a NUL cannot be ended with one");
        Text.Length -=
            Text.Span[start..].EndsWith("\r\n"u8) ? 2
            : Text.Span[start..].EndsInBreak() ? 1
            : 0;
        Text.Append('\0');
    }
}
