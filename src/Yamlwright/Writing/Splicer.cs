using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// The one writer. It walks only the changed part of a tree, copies the source of everything else, and renders what
/// is new to look like its neighbours. This file holds the document level; the others hold a construct each.
/// </summary>
internal sealed partial class Splicer
{
    private readonly LineWriter output;
    private readonly ParsedDocument? home;
    private readonly Indentation indentation;
    private readonly ByteBuffer scratch = new();
    private readonly bool isJson;
    private readonly bool isNamedJson;

    /// <summary>The least indent that each of some new block scalars needs, learnt from an earlier attempt.</summary>
    private readonly Dictionary<YamlNode, int> leastIndents;

    /// <summary>
    /// Block scalars that ran into the end of their file: where each header's indicators start, and where it ends.
    /// </summary>
    private readonly List<(int Header, int End)> cutOffScalars = [];

    /// <summary>The row of <see cref="home"/> that is being written, or the latest one.</summary>
    private int nearRow;
    private int depth;

    /// <summary>The document whose markers and outer comments are written round the top node, if any.</summary>
    private ParsedDocument? framed;

    private Splicer(ByteBuffer buffer, YamlNode root, ParsedDocument? home, Dictionary<YamlNode, int> leastIndents)
    {
        (this.home, this.leastIndents) = (home, leastIndents);
        output = new LineWriter(buffer, home?.Source);
        indentation = new Indentation(home);
        isNamedJson = home is not null && IsNamedJson(home);
        isJson = home is not null && IsJsonFile(home) && (root.Style == YamlStyle.Flow || !root.IsStyleChosen);
    }

    /// <summary>
    /// Writes a root with the directives, markers and comments round it, and any other node by itself at the left
    /// margin. With <paramref name="endLine"/> the text ends in a line break even if the source did not.
    /// </summary>
    public static void Write(YamlNode node, ParsedDocument? home, ByteBuffer buffer, bool endLine)
    {
        Dictionary<YamlNode, int> leastIndents = [];
        for (int start = buffer.Length; ; buffer.Length = start)
        {
            var splicer = new Splicer(buffer, node, home, leastIndents);
            splicer.WriteRoot(node);
            splicer.Finish(endLine || !node.Slot.IsRoot);
            if (splicer.output.Clashes.Count == 0)
                return;
            foreach ((YamlNode scalar, int indent) in splicer.output.Clashes)
                leastIndents[scalar] = indent;
        }
    }

    /// <summary>
    /// Whether new text must be JSON. <c>[1]</c> and <c>{}</c> are JSON too, but mostly come from YAML.
    /// </summary>
    public static bool IsJsonFile(ParsedDocument document) =>
        IsNamedJson(document)
        || (
            document.IsJson
            && !document.Source.IsGenerated
            && (document.IsRecord || document.Rows.Take(document.RowCount).Any(row => row.Has(RowTraits.Key)))
        );

    /// <summary>Whether a document is JSON in a file whose name tells other programs so.</summary>
    public static bool IsNamedJson(ParsedDocument document) =>
        document.Source.Name?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) == true
        && (document.IsJson || document.Text.Trim(" \t\r\n"u8).IsEmpty)
        && !document.Source.IsGenerated;

    public static bool FollowsAnother(ParsedDocument document) =>
        document.Start > 0 || document.Source is { LinesBefore: > 0, Surroundings: null };

    private void WriteRoot(YamlNode root)
    {
        RowRef slot = root.Slot;
        if (!slot.IsRoot)
        {
            output.WriteComment(HeadOf(root)?.TrimStart(), 0);
            WriteValue(root, new Position(Opener.None, Column: -1), default, key: null);
            WriteFoot(root, 0);
            return;
        }

        ParsedDocument document = framed = slot.Document;
        Reserve(root, document.End - document.Start);
        var frame = Frame.OfRoot(slot);
        Opener opener = WritePrologue(root, document.Text[document.Start..frame.Start]);
        WriteValue(root, new Position(opener, Column: -1), frame, key: null);
        WriteFoot(root, slot.OwnerColumn);
        ReadOnlySpan<byte> epilogue = document.Text[frame.End..document.End];
        output.CopyGap(document.Source, root.Overrides?.Foot is null ? epilogue : WithoutComments(epilogue));
    }

    // An edit of many entries may add much, and growing later would hold the text twice. Room that is not written costs
    // at most the rest of a huge page.
    private void Reserve(YamlNode root, int length)
    {
        const int ManyEntries = 1000;
        bool mayGrow = length > LargeArrays.HugePage && root.IsCollection && root.List.MadeCount > ManyEntries;
        output.Buffer.Reserve((int)Math.Min(length * (mayGrow ? 2 : 1.05), Limits.DocumentBytes - output.Buffer.Length));
    }

    /// <summary>Returns what the root's value comes after.</summary>
    private Opener WritePrologue(YamlNode root, ReadOnlySpan<byte> prologue)
    {
        ParsedDocument document = root.Slot.Document;
        Comment? head = HeadOf(root);

        // Above the marker of a later document, a comment would end the document before it.
        bool goesBelow = head is { IsEmpty: false } && document.HasStartMarker && FollowsAnother(document);
        goesBelow &= !IsBlank(root);
        output.WriteComment(goesBelow ? null : head, 0);
        output.Copy(document.Source, head is null ? prologue : WithoutComments(prologue));
        if (document.HasStartMarker && !goesBelow)
            return Opener.Marker;
        output.EndLine();
        output.WriteComment(goesBelow ? head : null, 0);
        if (document is { HasDirectives: true, HasStartMarker: false })
        {
            output.Write("---");
            output.NewLine();
        }

        return Opener.None;
    }

    private static ReadOnlySpan<byte> WithoutComments(ReadOnlySpan<byte> lines)
    {
        var rest = new ByteBuffer();
        for (int line = 0; line < lines.Length; line = lines.NextLine(line))
            rest.Append(
                lines.IsCommentLine(line) || lines.IsBlankLine(line) ? default : lines[line..lines.NextLine(line)]
            );
        return rest.Span;
    }

    private void Finish(bool endLine)
    {
        ByteBuffer buffer = output.Buffer;
        bool endsCutOff = cutOffScalars.Count > 0 && cutOffScalars[^1].End == buffer.Length;
        bool lacksLastBreak = !endLine && home is { IsPlaceholder: false } && !home.Text[..home.End].EndsInBreak();
        if (
            lacksLastBreak
            && (endsCutOff || output.Open is null or { Chomping: '-' })
            && buffer.Span.EndsWith(output.LineBreak)
        )
        {
            buffer.Length -= output.LineBreak.Length;
            cutOffScalars.RemoveAll(scalar => scalar.End > buffer.Length);
        }

        for (int index = cutOffScalars.Count - 1; index >= 0; index--)
            BlockScalarText.StripFinalBreak(buffer, cutOffScalars[index].Header);
    }

    private void NoteRow(RowRef slot) => nearRow = slot.Document == home ? slot.Index : nearRow;
}
