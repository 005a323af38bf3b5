using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Writes documents from anywhere as one stream in which each means what it meant alone.</summary>
internal sealed class DocumentJoiner(DanglingAliases dangling = DanglingAliases.TakeOver)
{
    private ParsedDocument? previous;
    private YamlNode? previousRoot;
    private bool hasDocument;
    private bool hasAddedMarker;
    private bool isClosed = true;
    private bool endsInBlockScalar;

    /// <summary>Whether records of JSON Lines that were neighbours stay so, though that is not YAML.</summary>
    public bool KeepsJsonLines { get; init; } = true;

    /// <summary>Whether each edited document is read back and compared with its data.</summary>
    public bool Verifies { get; init; }

    /// <summary>
    /// Writes a node as the next document. Unless it <paramref name="isLast"/>, it ends its last line.
    /// </summary>
    public void Write(YamlNode root, ByteBuffer output, bool isLast)
    {
        ParsedDocument? parsed = root.Slot.IsRoot ? root.Slot.Document : null;
        bool isEmpty = parsed is { IsPlaceholder: true } && !root.IsChanged;
        bool isNeighbour =
            parsed is not null
            && previous is not null
            && Follows(parsed, previous)
            && (KeepsJsonLines || parsed.HasStartMarker || isClosed);
        if (!isNeighbour || (!parsed!.HasStartMarker && !isClosed && !CanFollowAsRecord(root)))
            WriteSeparator(parsed, isEmpty, output);
        int start = output.Length;
        NodeWriter.Write(
            root,
            output,
            dangling,
            endLine: !isLast && (parsed is null || !KeepsJsonLines || parsed.End == parsed.Text.Length)
        );
        if (Verifies)
            NodeWriter.Verify(root, output.Span[start..]);
        (previous, previousRoot) = (parsed, root);
        if (isEmpty)
            return;
        (hasDocument, isClosed) = (true, parsed?.EndMarker >= 0);
        endsInBlockScalar = root.IsChanged || root.Origin.FinalBlockScalar.Exists;
    }

    private static bool Follows(ParsedDocument later, ParsedDocument earlier) =>
        later.Source == earlier.Source
            ? later.Start == earlier.End
            : later.Start == 0
                && later.Source.LinesBefore > earlier.Source.LinesBefore
                && earlier.End == earlier.Text.Length
                && later.Source.Name == earlier.Source.Name;

    private static bool IsStillJson(YamlNode root) =>
        Parser.Parse(SourceText.FromString(root.ToYamlString(), name: null), YamlReadOptions.Default)
            is [{ IsJson: true } only]
        && only.Rows[0].Style is YamlStyle.Flow or YamlStyle.DoubleQuoted;

    private bool CanFollowAsRecord(YamlNode root) =>
        !hasAddedMarker
        && (!previousRoot!.IsChanged || IsStillJson(previousRoot))
        && (!root.IsChanged || IsStillJson(root));

    private void WriteSeparator(ParsedDocument? next, bool isEmpty, ByteBuffer output)
    {
        ReadOnlySpan<byte> lineBreak = (previous ?? next) is { } example ? example.Source.LineBreak : "\n"u8;
        bool needsMarker = next is not { HasStartMarker: true } && !isEmpty;

        // Comments and empty lines before a marker would become part of a block scalar that ends the last document.
        bool startsLoosely =
            next is not null && !needsMarker && !next.Text[next.Start..].StartsWith("---"u8) && next.End > next.Start;
        if (!isClosed && (next is { HasDirectives: true } || (startsLoosely && endsInBlockScalar)))
        {
            output.Append("..."u8);
            output.Append(lineBreak);
            isClosed = true;
        }

        hasAddedMarker = hasDocument && needsMarker;
        if (hasAddedMarker)
        {
            output.Append("---"u8);
            output.Append(lineBreak);
        }
    }
}
