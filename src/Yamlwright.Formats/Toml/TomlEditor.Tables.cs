using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

// Tables that are made of lines. One table's lines may lie all over the file, and a pair must stay under its header.
internal sealed partial class TomlEditor
{
    private readonly HashSet<int> givenHeaders = [];
    private (int Table, int After, int Pair) lastAnchor = (Outline.None, 0, 0);

    protected override void Remove(Site site)
    {
        foreach (Range span in SpansOf(site.Item))
            RemoveLines(span.Start.Value, span.End.Value);
    }

    protected override void Insert(Site parent, Member member, int after, int before)
    {
        if (forms[parent.Item] == TomlForm.Tables)
            InsertSection(parent, member, after, before);
        else if (WantsHeader(parent, member.Value.Node))
            InsertSection(parent, member, after: parent.Item, before: Outline.None);
        else
            InsertPair(parent, member, after, before);
    }

    protected override int GroupOf(int item) => forms[item] is TomlForm.Value or TomlForm.Dotted ? 0 : 1;

    protected override Range? MovableSpan(int item)
    {
        Range[] spans = [.. SpansOf(item).OrderBy(span => span.Start.Value)];
        bool isInOnePiece = spans
            .Zip(spans.Skip(1))
            .All(pair => SkipTrivia(pair.First.End.Value) >= pair.Second.Start.Value);
        return isInOnePiece ? OwnedStart(spans[0].Start.Value)..EndOfLine(spans[^1].End.Value) : null;
    }

    private static string HeaderOf(Site table) => string.Join('.', table.Keys.Select(TomlWriter.Key));

    private void ReshapeTable(Site site, Member[] members)
    {
        if (members.Length == 0 && forms[site.Item] == TomlForm.Implied)
            Edits.InsertLast(OwnedStart(StartOf(site.Item)), $"[{HeaderOf(site)}]\n", rank: (site.Depth * 2) + 1);
        base.Reshape(site, members);
    }

    private void ReplaceSections(Site site, Value value)
    {
        var member = new Member(Outline.None, (YamlNode)site.Key!, value);
        Remove(site);
        if (TomlWriter.HasHeader(value.Node))
            Edits.InsertLast(OwnedStart(StartOf(site.Item)), Sections(site.Parent!, member));
        else
            InsertPair(site.Parent!, member, after: Outline[site.Parent!.Item].Last, before: Outline.None);
    }

    /// <summary>A new table is inline among inline tables, and where its parent has no header to go under.</summary>
    private bool WantsHeader(Site parent, YamlNode value) =>
        TomlWriter.HasHeader(value)
        && forms[parent.Item] != TomlForm.Dotted
        && !(
            value.IsMapping()
            && parent.Parent is not null
            && ChildrenOf(parent.Item)
                .Any(child => forms[child] == TomlForm.Value && Outline[child].Shape == Shape.Mapping)
        );

    private void InsertSection(Site parent, Member member, int after, int before)
    {
        string lines = Sections(parent, member);
        if (after == Outline.None && before != Outline.None)
            Edits.InsertLast(OwnedStart(StartOf(before)), lines + "\n");
        else if (after == Outline.Root)
            Edits.InsertLast(
                Text.Length,
                (Text == "" && Edits.IsEmpty) || Text.EndsWith("\n\n", StringComparison.Ordinal) ? lines : "\n" + lines
            );
        else
            Edits.InsertLast(
                PastClosingComments(SpansOf(after == Outline.None ? parent.Item : after).Max(span => span.End.Value)),
                "\n" + lines
            );
    }

    private static string Sections(Site parent, Member member)
    {
        var output = new ByteBuffer();
        string name = string.Join('.', parent.Keys.Concat(member.Name is { } key ? [key] : []).Select(TomlWriter.Key));
        new TomlWriter(output).WriteSections(name, member.Value.Node, isArrayItem: !member.Key.Exists);
        return output.ToString();
    }

    /// <summary>The line after a table, and after the comments that hang on its last line and on nothing below.</summary>
    private int PastClosingComments(int end)
    {
        int line = NextLine(end);
        while (line < Text.Length && IsCommentLine(line))
            line = NextLine(line);
        return line == Text.Length || IsBlankLine(line) ? line : NextLine(end);
    }

    private void InsertPair(Site table, Member member, int after, int before)
    {
        int above = LastPairUpTo(table.Item, after),
            neighbour = above != Outline.None ? above : Pairs(table.Item).FirstOrDefault(Outline.None);
        string indent = neighbour == Outline.None ? "" : IndentAt(PlaceOf(neighbour).Start),
            lines = EntryLines(member, indent, Pair(PrefixOf(table), member, neighbour, table.Item));
        if (above != Outline.None)
            InsertAfterLine(PlaceOf(above).End, lines);
        else if (neighbour != Outline.None)
            InsertAbove(
                PlaceOf(before != Outline.None && GroupOf(before) == 0 ? PairsAt(before).First() : neighbour).Start,
                lines
            );
        else if (table.Parent is not null && forms[table.Item] == TomlForm.Header)
            InsertAfterLine(PlaceOf(table.Item).End, lines);
        else
            InsertFirstPair(table, lines);
    }

    /// <summary>The first pair of the root, or of a table that has no header yet, goes above its sub-tables.</summary>
    private void InsertFirstPair(Site table, string lines)
    {
        bool isFirst = givenHeaders.Add(table.Item);
        if (Outline[table.Item].Count == 0)
        {
            InsertAtEnd(lines);
            return;
        }

        // A table and its parent may both need this place, and the parent's lines come first.
        (int place, int rank) = (OwnedStart(StartOf(table.Item)), (table.Depth * 2) + 1);
        Edits.InsertLast(place, isFirst && table.Parent is not null ? $"[{HeaderOf(table)}]\n{lines}" : lines, rank);
        if (isFirst)
            Edits.InsertLast(place, "\n", rank + 1);
    }

    private int LastPairUpTo(int table, int after)
    {
        if (after == Outline.None)
            return Outline.None;
        if ((lastAnchor.Table, lastAnchor.After) != (table, after))
        {
            IEnumerable<int> earlier = ChildrenOf(table).TakeWhile(child => child != after).Append(after);
            lastAnchor = (table, after, earlier.SelectMany(PairsAt).DefaultIfEmpty(Outline.None).Max());
        }

        return lastAnchor.Pair;
    }

    /// <summary>The pairs that stand under a table's own header, or that start with its dotted key.</summary>
    private IEnumerable<int> Pairs(int table) => ChildrenOf(table).SelectMany(PairsAt);

    private IEnumerable<int> PairsAt(int item) =>
        forms[item] switch
        {
            TomlForm.Value => [item],
            TomlForm.Dotted => Pairs(item),
            _ => [],
        };

    private int StartOf(int table) => SpansOf(table).Min(span => span.Start.Value);

    /// <summary>All of an item's text: each section from its header to its last pair, and each pair outside those.</summary>
    private IEnumerable<Range> SpansOf(int item, bool isInSection = false)
    {
        Place place = PlaceOf(item);
        if (forms[item] == TomlForm.Value)
            return isInSection ? [] : [place.Start..place.End];
        bool hasHeader = forms[item] == TomlForm.Header && item != Outline.Root;
        IEnumerable<Range> below = ChildrenOf(item).SelectMany(child => SpansOf(child, isInSection || hasHeader));
        return hasHeader ? below.Prepend(place.Start..Pairs(item).Append(item).Max(last => PlaceOf(last).End)) : below;
    }
}
