using Yamlwright.Nodes;

namespace Yamlwright.Formats;

// Entries that have lines of their own, and their comments. The rules are those of YAML files.
internal abstract partial class FormatEditor
{
    private readonly List<(int Start, int End, int Depth)> removals = [];

    /// <summary>What starts a new comment; null if the format has none that ends with its line.</summary>
    protected virtual string? CommentMark => null;

    /// <summary>Whether a comment may follow a value on its line.</summary>
    protected virtual bool HasLineComments => true;

    public virtual void Comment(Site site, CommentChange change, Value value)
    {
        Place place = PlaceOf(site.Item);
        if (
            CommentMark is null
            || place.End == 0
            || !HasOwnLines(place.Start, place.End)
            || (change.Line is [_, ..] && !HasLineComments)
        )
        {
            if (string.Concat(change.Head, change.Line, change.Foot) != "")
                throw Refuse(value, "no comment can stand there", "nothing was written");
            return;
        }

        string indent = IndentAt(place.Start);
        if (change.Head is { } head)
            edits.Replace(OwnedStart(place.Start), StartOfLine(place.Start), CommentLines(head, indent));
        if (change.Line is { } line)
            ReplaceLineComment(place.End, line);
        if (change.Foot is [_, ..] foot)
            InsertAfterLine(place.End, CommentLines(foot, indent));
    }

    /// <summary>Sets the comments that open and close the file.</summary>
    public void CommentFile(CommentChange change)
    {
        if (CommentMark is null)
            return;
        if (change.Head is { } head)
            edits.Replace(0, EndOfOpeningComments(), CommentLines(head, ""));
        if (change.Foot is not { } foot)
            return;
        int start = text.Length;
        while (start > 0 && IsCommentLine(StartOfLine(start - 1)))
            start = StartOfLine(start - 1);
        edits.Replace(start, text.Length, (start > 0 && text[start - 1] != '\n' ? "\n" : "") + CommentLines(foot, ""));
    }

    protected virtual bool StartsComment(ReadOnlySpan<char> rest) =>
        CommentMark is { } mark && rest.StartsWith(mark, StringComparison.Ordinal);

    protected int StartOfLine(int offset) => text.AsSpan(0, offset).LastIndexOf('\n') + 1;

    /// <summary>Where the line's break is, or the text ends.</summary>
    protected int EndOfLine(int offset) => text.IndexOf('\n', offset) is >= 0 and int feed ? feed : text.Length;

    protected int NextLine(int offset) => Math.Min(EndOfLine(offset) + 1, text.Length);

    protected int SkipBlanks(int offset) =>
        text.AsSpan(offset).IndexOfAnyExcept(' ', '\t') is >= 0 and int count ? offset + count : text.Length;

    protected string IndentAt(int offset) => text[StartOfLine(offset)..SkipBlanks(StartOfLine(offset))];

    protected bool StartsLine(int offset) => text.AsSpan(0, offset).TrimEnd(" \t") is [] or [.., '\n'];

    protected bool IsBlankLine(int line) => line < text.Length && SkipBlanks(line) == EndOfLine(line);

    protected bool IsCommentLine(int line) => StartsComment(text.AsSpan(SkipBlanks(line))) && EndsLine(line);

    /// <summary>Whether nothing shares the lines of a span but a comma and a comment after it.</summary>
    protected bool HasOwnLines(int start, int end)
    {
        int after = SkipBlanks(end);
        return StartsLine(start) && EndsLine(after < text.Length && Commas.Contains(text[after]) ? after + 1 : after);
    }

    /// <summary>Whether the rest of a line is blanks, and comments that end in it.</summary>
    private bool EndsLine(int offset)
    {
        offset = SkipBlanks(offset);
        if (offset == text.Length || text[offset] == '\n')
            return true;
        if (!StartsComment(text.AsSpan(offset)) || !text.AsSpan(offset).StartsWith("/*"))
            return StartsComment(text.AsSpan(offset));
        int length = text.AsSpan((offset + 2)..EndOfLine(offset)).IndexOf("*/");
        return length >= 0 && EndsLine(offset + length + 4);
    }

    /// <summary>
    /// The first of the comment lines directly above an entry at its indent, or else its own line. Those that open the
    /// file are the file's.
    /// </summary>
    protected int OwnedStart(int entry)
    {
        int own = StartOfLine(entry),
            start = own;
        while (
            start > 0
            && StartOfLine(start - 1) is var above
            && IsCommentLine(above)
            && SkipBlanks(above) - above == entry - own
            && !IsInsideValue(above)
        )
            start = above;
        return start == 0 ? own : start;
    }

    /// <summary>Whether a line that looks like a comment is the end of a string of several lines.</summary>
    protected virtual bool IsInsideValue(int line) => false;

    /// <summary>Removes the lines of a span, and its comments. Of the empty lines on both sides, one stays.</summary>
    protected void RemoveLines(int start, int end) => removals.Add((OwnedStart(start), NextLine(end), edits.Depth));

    /// <summary>Makes the removals, now that it is known which of them touch.</summary>
    public void Finish()
    {
        removals.Sort();
        for (int index = 0; index < removals.Count;)
        {
            (int start, int end, edits.Depth) = removals[index++];
            for (
                ;
                index < removals.Count && text.AsSpan(end..Math.Max(end, removals[index].Start)).IsWhiteSpace();
                index++
            )
                end = Math.Max(end, removals[index].End);
            bool followsBlank = start > 0 && IsBlankLine(StartOfLine(start - 1)),
                opens = start == 0 || text.AsSpan(0, start) is [.., '{' or '[', '\n'];
            if ((followsBlank || opens) && IsBlankLine(end))
                end = NextLine(end);
            else if (
                followsBlank
                && (end == text.Length || text[SkipBlanks(end)] == '}')
                && !edits.HasInsertion(start, end)
            )
                start = StartOfLine(start - 1);
            edits.Remove(start, end);
        }
    }

    /// <summary>Adds lines, each with its line feed, after the line that an offset is in.</summary>
    protected void InsertAfterLine(int offset, string lines) => edits.Insert(NextLine(offset), lines);

    /// <summary>Adds lines above an entry and the comments that it owns.</summary>
    protected void InsertAbove(int entry, string lines) => edits.Insert(OwnedStart(entry), lines);

    /// <summary>Adds lines to the end of the file.</summary>
    protected void InsertAtEnd(string lines) => InsertAfterLine(Math.Max(0, text.Length - 1), lines);

    /// <summary>The lines of a new entry, with the comments that it brings.</summary>
    protected string EntryLines(Member member, string indent, string spelled)
    {
        YamlNode value = member.Value.Readable,
            opener = member.Key.Readable ?? value;
        string? line = HasLineComments && CommentMark is not null ? value.LineComment ?? opener.LineComment : null;
        string trailer = line is null ? "" : $"  {CommentMark} {line.ReplaceLineEndings(" ")}";
        return $"{CommentLines(opener.Slot.IsRoot ? null : opener.HeadComment, indent)}{indent}{spelled}{trailer}\n";
    }

    /// <summary>
    /// What a neighbour has between its key and its value. If the neighbours line their signs up, a key of this length
    /// is padded to join them.
    /// </summary>
    protected string SeparatorLike(int neighbour, int parent, int keyLength)
    {
        Place place = PlaceOf(neighbour);
        string between = text[place.KeyEnd..place.ValueStart],
            sign = between.TrimStart(' ');
        if (between.Contains('\n') || sign.Length == 0)
            return between.Contains('\n') ? $" {between.Trim()[..1]} " : " ";
        int ColumnOfSign(Place entry) => SkipBlanks(entry.KeyEnd) - entry.Start;
        bool isLinedUp = ChildrenOf(parent)
            .Select(PlaceOf)
            .Any(other =>
                other.HasKey
                && SkipBlanks(other.KeyEnd) - other.KeyEnd > 1
                && ColumnOfSign(other) == ColumnOfSign(place)
            );
        return isLinedUp ? new string(' ', Math.Max(1, ColumnOfSign(place) - keyLength)) + sign : between;
    }

    private string CommentLines(string? words, string indent) =>
        string.IsNullOrEmpty(words) || CommentMark is null
            ? ""
            : string.Concat(
                words.TrimEnd('\n').Split('\n').Select(line => $"{indent}{CommentMark} {line}".TrimEnd() + "\n")
            );

    private void ReplaceLineComment(int end, string words)
    {
        int after = SkipBlanks(end);
        end = after < text.Length && text[after] == ',' ? after + 1 : end;
        string spacing = SkipBlanks(end) < EndOfLine(end) ? text[end..SkipBlanks(end)] : "  ";
        edits.Replace(
            end,
            EndOfLine(end),
            words == "" ? "" : $"{spacing}{CommentMark} {words.ReplaceLineEndings(" ")}"
        );
    }

    private int EndOfOpeningComments()
    {
        int end = 0;
        while (end < text.Length && IsCommentLine(end))
            end = NextLine(end);
        return end;
    }
}
