using Yamlwright.Layout;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// The text of one block entry or one document, on one side of a merge, moved sideways to where the result needs it.
/// An entry that follows a dash on its line reads as if spaces stood in the dash's place.
/// </summary>
/// <param name="Value">The entry's value, or the document's root.</param>
/// <param name="Loose">Where the loose lines above it start.</param>
/// <param name="Start">Where its own first line starts, below its comments.</param>
/// <param name="End">The end of its last line.</param>
/// <param name="Shift">How far it is moved.</param>
internal sealed record Piece(YamlNode Value, int Loose, int Start, int End, int Shift)
{
    private RowRef Slot => Value.Slot;

    private int Head => Slot.IsRoot ? Start : Math.Min(Start, (Value.Key ?? Value).Slot.HeadStart());

    /// <summary>The loose lines above an entry; the directives and comments that open a document.</summary>
    public string Gap => Lines(Loose, Head);

    public string Comments => Lines(Head, Start);

    public string Body => Lines(Start, End);

    /// <summary>What closes a document.</summary>
    public string Foot => Slot.IsRoot ? Lines(End, Slot.Document.End) : "";

    public string Whole => Comments + Body + Foot;

    public bool IsBlock => Value.Style == YamlStyle.Block;

    /// <summary>The lines before a block collection's first entry, or the dash that the entry follows.</summary>
    public string Opening => Lines(Start, Math.Max(Start, Slot.BodyStart()));

    public bool IsCompact => !Slot.Text.IsFirstOnLine(Slot.Row.Start);

    public int ChildColumn => Slot.Text.ColumnOf(Slot.Row.Start) + Shift;

    /// <summary>The comment that ends the value's line, with the blanks before it.</summary>
    public string Trailer => StrayBytes.Decode(Slot.Trailer());

    public static Piece Of(YamlDocument document)
    {
        RowRef root = document.Root.Slot;
        int first =
            root.Row.Lead >= 0 ? root.Row.Lead
            : root.Row.Style == YamlStyle.Block && root.Row.Head == root.Row.Start ? root.BodyStart()
            : root.Row.Head;
        return new Piece(
            document.Root,
            root.Document.Start,
            Math.Max(root.Document.Start, root.Text.StartOfLine(first)),
            Math.Min(root.LinesEnd, root.Document.End),
            Shift: 0
        );
    }

    public List<Piece> Children(int column)
    {
        var children = new List<Piece>();
        foreach (
            YamlNode value in Value.Kind == YamlNodeKind.Mapping
                ? Value.OwnEntries.Select(entry => entry.Value)
                : Value.Items
        )
        {
            RowRef opener = (value.Key ?? value).Slot;
            int start = opener.Text.IsFirstOnLine(opener.Row.EntryStart)
                ? opener.Text.StartOfLine(opener.Row.EntryStart)
                : opener.Row.EntryStart;
            children.Add(
                new Piece(
                    value,
                    children.Count > 0 ? children[^1].End : opener.HeadStart(),
                    start,
                    value.Slot.LinesEnd,
                    column - opener.EntryColumn
                )
            );
        }

        return children;
    }

    /// <summary>
    /// Where the <see cref="Trailer"/> starts in a body: on the header's line for a block scalar, else on the last.
    /// </summary>
    public int TrailerIndex(string body) =>
        (
            Slot.Row.IsBlockScalar
                ? Lines(Start, Slot.Text.EndOfLine(Slot.Row.Start)).Length
                : body.AsSpan().TrimEnd("\r\n").Length
        ) - Trailer.Length;

    /// <summary>The comments between the entry's start and its value's end.</summary>
    public List<string> InnerComments() =>
        Gaps.CommentsBetween((Value.Key ?? Value).Slot, Slot, Start)
            .ConvertAll(comment => StrayBytes.Decode(Slot.Text[comment]));

    private string Lines(int start, int end)
    {
        if (start >= end)
            return "";
        var text = new ByteBuffer(end - start + 16);
        ReadOnlySpan<byte> lines = Slot.Text[start..end];
        int indent = Slot.Text.ColumnOf(start),
            spaces = lines.LeadingSpaces();
        text.Repeat(' ', Characters.IsBreak(lines[0]) ? 0 : indent + spaces + Shift);
        new LineWriter(text, Slot.Document.Source).Copy(Slot.Document.Source, lines[spaces..], Shift);
        return text.ToString();
    }
}
