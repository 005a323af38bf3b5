using Yamlwright.Nodes;

namespace Yamlwright.Formats;

// Lines, indentation and comments.
internal sealed partial class XmlEditor
{
    /// <summary>Spells new siblings for lines with this indent, or for a line that they share if that is null.</summary>
    private delegate IEnumerable<string> Siblings(string? indent);

    // The reader gives the comments that open an element to its first child or its text, those after its text to its
    // line, and all others to the foot of what they follow.
    public override void Comment(Site site, CommentChange change, Value value)
    {
        int[] parts = [.. PartsOf(site.Item)];
        (Place first, Place last) = (PlaceOf(parts[0]), PlaceOf(parts[^1]));
        int parent = (
            PlaceOf(site.Parent!.Item).Form == XmlForm.Implied ? site.Parent.Parent ?? site.Parent : site.Parent
        ).Item;
        if (first.Form == XmlForm.Attribute && string.Concat(change.Head, change.Line, change.Foot) != "")
            throw Refuse(value, "no comment can stand inside a tag", "nothing was written");
        bool isOpenLeaf = first.Form == XmlForm.Element && Outline[parts[0]].Count == 0 && !IsSelfClosed(first);
        if (change.Head is not null && Outline.FirstChild(parent) == site.Item)
            RemoveComments(parent == Outline.Root ? 0 : InsideOf(PlaceOf(parent)));
        if (change.Head is not null && isOpenLeaf && first.ValueEnd > first.ValueStart)
            RemoveComments(InsideOf(first));
        if (change.Head is [_, ..] head)
            Edits.Insert(first.Start, XmlKeys.CommentOf(head) + (OwnIndent(first) is { } indent ? "\n" + indent : ""));
        if (change.Line is not null && (isOpenLeaf || first.Form == XmlForm.Text))
            RemoveComments(first.ValueEnd);
        if (change.Line is [_, ..] line)
            Edits.Insert(isOpenLeaf ? first.ValueEnd : first.End, XmlKeys.CommentOf(line));
        if (change.Foot is not null)
            RemoveComments(last.End);
        if (change.Foot is [_, ..] foot)
            PutBeside(parent, parts[^1], Outline.None, _ => [XmlKeys.CommentOf(foot)]);
    }

    private static string Lines(Siblings spell, string indent) =>
        string.Concat(spell(indent).Select(sibling => $"{indent}{sibling}\n"));

    private void RemoveComments(int offset)
    {
        while (Text.AsSpan(offset = SpaceAfter(offset)).StartsWith("<!--"))
        {
            int start = offset;
            offset = EndOfComment(start);
            if (StartsLine(start) && SkipBlanks(offset) == EndOfLine(offset))
                Edits.Remove(StartOfLine(start), NextLine(offset));
            else
                Edits.Remove(StartsLine(start) ? start : SpaceBefore(start), offset);
        }
    }

    private void RemoveSpan(int start, int end)
    {
        if (StartsLine(start) && LineEndAfter(end) is { } lineEnd)
            RemoveLines(start, lineEnd);
        else
            Edits.Remove(start, end);
    }

    private void PutBeside(int parent, int after, int before, Siblings spell)
    {
        Place neighbour = PlaceOf(after == Outline.None ? before : after);
        string? indent = OwnIndent(neighbour);
        if (after == Outline.None && indent is not null)
            Edits.Insert(StartOfLine(FirstComment(neighbour.Start)), Lines(spell, indent));
        else if (after == Outline.None)
            Edits.Insert(neighbour.Start, string.Concat(spell(null)));
        else if (LineEndAfter(neighbour.End) is { } lineEnd)
            InsertAfterLine(lineEnd, Lines(spell, indent ?? IndentAmongOthers(parent, neighbour)));
        else
            Edits.Insert(
                neighbour.End,
                indent is null ? string.Concat(spell(null)) : ("\n" + Lines(spell, indent))[..^1]
            );
    }

    private string IndentAmongOthers(int parent, Place child) =>
        IndentAt(child.Start)
        + (parent != Outline.Root && StartOfLine(child.Start) <= PlaceOf(parent).Start ? Spelling.Step : "");

    /// <summary>Adds to an element that has no elements in it. Its comments stay.</summary>
    private void Fill(int element, string texts, Siblings spell, bool hasText = false)
    {
        if (element == Outline.Root)
        {
            if (spell("").Any())
                InsertAtEnd(Lines(spell, ""));
            return;
        }

        Place place = PlaceOf(element);
        string? indent = hasText || texts != "" ? null : OwnIndent(place);
        string added = indent is null ? texts + string.Concat(spell(null)) : Lines(spell, indent + Spelling.Step);
        if (added == "")
            return;
        string inside = indent is null ? added : $"\n{added}{indent}";
        if (IsSelfClosed(place) || SpaceAfter(InsideOf(place)) == ClosingOf(place))
            SetInside(element, inside);
        else if (indent is not null && StartsLine(ClosingOf(place)))
            Edits.Insert(StartOfLine(ClosingOf(place)), added);
        else
            Edits.Insert(ClosingOf(place), inside);
    }

    private string? OwnIndent(Place place) => StartsLine(place.Start) ? IndentAt(place.Start) : null;

    private int SpaceBefore(int offset) => Text.AsSpan(0, offset).TrimEnd(MarkupScanner.Space).Length;

    private int SpaceAfter(int offset) => Text.Length - Text.AsSpan(offset).TrimStart(MarkupScanner.Space).Length;

    private int EndOfComment(int start) => Text.IndexOf("-->", start + 4, StringComparison.Ordinal) + 3;

    /// <summary>The end of the line, if only comments stand between an offset and that.</summary>
    private int? LineEndAfter(int offset)
    {
        while (Text.AsSpan(offset = SkipBlanks(offset)).StartsWith("<!--"))
            offset = EndOfComment(offset);
        return offset == Text.Length || Text[offset] == '\n' ? offset : null;
    }

    /// <summary>The first of the comments directly above an element at its indent, or else its own start.</summary>
    private int FirstComment(int start)
    {
        // What stands above the root element, such as a licence, is the file's.
        while (StartsLine(start) && StartOfLine(start) is > 0 and int line && line < start)
        {
            ReadOnlySpan<char> above = Text.AsSpan(0, line - 1).TrimEnd(" \t");
            int comment = above.EndsWith("-->") ? above.LastIndexOf("<!--") : -1;
            if (
                comment < 0
                || EndOfComment(comment) != above.Length
                || !StartsLine(comment)
                || IndentAt(comment) != IndentAt(start)
            )
                break;
            start = comment;
        }

        return start;
    }

    private XmlSpelling LearnSpelling()
    {
        int quote = Text.AsSpan(
                ChildrenIn(Outline.Root, XmlForm.Element).Select(top => PlaceOf(top).Start).FirstOrDefault()
            )
            .IndexOf("='");
        bool hasDoubleQuotes = ChildrenIn(Outline.Root, XmlForm.Element)
            .Any(top => Text.AsSpan(PlaceOf(top).Start).Contains("=\"", StringComparison.Ordinal));
        return new XmlSpelling(
            format,
            Outline.Source.Encoding,
            FindStep(Outline.Root) ?? "  ",
            quote >= 0 && !hasDoubleQuotes ? '\'' : '"',
            Text.Contains(" />", StringComparison.Ordinal) ? " />" : "/>"
        );
    }

    /// <summary>By how much the first element that is indented more than its parent is so.</summary>
    private string? FindStep(int parent)
    {
        foreach (int child in ChildrenIn(parent, XmlForm.Element))
        {
            if (
                parent != Outline.Root
                && OwnIndent(PlaceOf(child)) is { } inner
                && IndentAt(PlaceOf(parent).Start) is var outer
                && inner.Length > outer.Length
            )
                return inner[outer.Length..];
            if (FindStep(child) is { } step)
                return step;
        }

        return null;
    }
}
