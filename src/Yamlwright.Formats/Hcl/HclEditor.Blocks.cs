using Yamlwright.Nodes;

namespace Yamlwright.Formats;

// Bodies and the blocks in them. The blocks of one type may stand apart from each other.
internal sealed partial class HclEditor
{
    protected override void Remove(Site site)
    {
        foreach (Place place in PlacesOf(site.Item))
            RemoveLines(place.Start, place.End);
    }

    protected override void Insert(Site parent, Member member, int after, int before)
    {
        if (parent.Item == Outline.Root || PlaceOf(parent.Item).Form == HclForm.Block)
        {
            InsertInBody(parent, member, after, before);
            return;
        }

        bool isFirst = after == Outline.None && before != Outline.None;
        Place beside = isFirst
            ? PlacesOf(before).MinBy(place => place.Start)
            : PlacesOf(after == Outline.None ? parent.Item : after).MaxBy(place => place.End);
        string lines = Blocks(parent, member, IndentAt(beside.Start));
        if (isFirst)
            InsertAbove(beside.Start, lines + "\n");
        else
            InsertAfterLine(beside.End, "\n" + lines);
    }

    protected override int GroupOf(int item) => IsValue(item) ? 0 : 1;

    protected override Range? MovableSpan(int item)
    {
        Place[] places = [.. PlacesOf(item).OrderBy(place => place.Start)];
        bool isInOnePiece = places.Zip(places.Skip(1)).All(pair => SkipTrivia(pair.First.End) >= pair.Second.Start);
        return isInOnePiece && HasOwnLines(places[0].Start, places[^1].End)
            ? OwnedStart(places[0].Start)..EndOfLine(places[^1].End)
            : null;
    }

    private IEnumerable<Place> PlacesOf(int item) =>
        IsLabels(item) || Outline[item].Shape == Shape.Series ? ChildrenOf(item).SelectMany(PlacesOf) : [PlaceOf(item)];

    /// <summary>A file of variables holds no blocks, and nor does <c>locals</c>.</summary>
    private bool WantsBlock(Site body, YamlNode value) =>
        HclWriter.IsBlock(value)
        && HclFormat.AllowsBlocks(Outline.Source.Name)
        && body.Keys.ToArray() is not ["locals"];

    private void InsertInBody(Site body, Member member, int after, int before)
    {
        bool isEmpty = Outline[body.Item].Count == 0,
            isBlock = WantsBlock(body, member.Value.Node);
        string indent = isEmpty ? InnerIndent(body) : IndentAt(PlacesOf(Outline[body.Item].First).First().Start);
        int above = isBlock || after == Outline.None || IsValue(after)
                ? after
                : ChildrenOf(body.Item).TakeWhile(child => child != after).LastOrDefault(IsValue, Outline.None),
            neighbour = above != Outline.None ? above : before;
        string lines = BodyLines(
            body,
            member,
            neighbour != Outline.None && IsValue(neighbour) ? neighbour : Outline.None,
            indent
        );
        if (isBlock && !isEmpty)
            InsertAfterLine(ChildrenOf(body.Item).SelectMany(PlacesOf).Max(place => place.End), "\n" + lines);
        else if (above != Outline.None)
            InsertAfterLine(PlaceOf(above).End, lines);
        else if (!isEmpty)
            InsertAbove(PlacesOf(Outline[body.Item].First).First().Start, lines);
        else if (body.Parent is null)
            InsertAtEnd(lines);
        else
            Edits.Insert(StartOfLine(PlaceOf(body.Item).End - 1), lines);
    }

    private string InnerIndent(Site body) =>
        body.Parent is null ? "" : IndentAt(PlaceOf(body.Item).Start) + IndentStep();

    private string BodyLines(Site body, Member member, int neighbour, string indent) =>
        WantsBlock(body, member.Value.Node)
            ? HclWriter.Blocks(HclWriter.Name(member.Key.Node), member.Value.Node, indent, labels: null)
            : EntryLines(member, indent, Entry(body, member, neighbour, indent));

    /// <summary>New blocks of a type that the file has, with as many labels as the others.</summary>
    private string Blocks(Site parent, Member member, string indent)
    {
        List<string> words = member.Name is { } name ? [name] : [];
        for (
            Site site = parent;
            site.Parent is not null && PlaceOf(site.Item).Form != HclForm.Block;
            site = site.Parent
        )
            words.Insert(0, site.Key!);
        int labels = 0;
        for (int level = Outline[parent.Item].First; IsLabels(level); level = Outline[level].First)
            labels++;
        string header = string.Join(' ', words.Skip(1).Select(HclWriter.Quote).Prepend(words[0]));
        return HclWriter.Blocks(header, member.Value.Node, indent, labels);
    }

    private void ReplaceBlocks(Site site, Value value)
    {
        Place[] places = [.. PlacesOf(site.Item).OrderBy(place => place.Start)];
        string indent = IndentAt(places[0].Start);
        var member = new Member(Outline.None, (YamlNode)site.Key!, value);
        bool staysBlocks =
            IsLabels(site.Parent!.Item) || (value.Node.Items is [_, ..] items && items.All(Data.IsMapping));
        string lines =
            IsLabels(site.Parent.Item) ? Blocks(site.Parent, member, indent)
            : staysBlocks ? HclWriter.Blocks(site.Key!, value.Node, indent, labels: 0)
            : BodyLines(site.Parent, member, Outline.None, indent);
        Edits.Replace(OwnedStart(places[0].Start), NextLine(places[0].End), lines);
        foreach (Place place in places.Skip(1))
            RemoveLines(place.Start, place.End);
    }

    /// <summary>A block on one line may hold one argument at most, so it gets a line for each.</summary>
    private void OpenUp(Site block, Member[] members)
    {
        Place place = PlaceOf(block.Item);
        string indent = InnerIndent(block);
        int end = place.ValueStart + 1;
        foreach (int child in ChildrenOf(block.Item))
        {
            Place entry = PlacesOf(child).First();
            bool stays = members.Any(member => member.Item == child);
            Edits.Replace(end, stays ? SkipBlanks(end) : entry.End, stays ? "\n" + indent : "");
            end = entry.End;
        }

        string added = string.Concat(
            members.Where(member => member.IsNew).Select(member => BodyLines(block, member, Outline.None, indent))
        );
        int last = Text.AsSpan(0, place.End - 1).TrimEnd(" \t").Length;
        Edits.Replace(last, place.End - 1, members.Length == 0 ? "" : $"\n{added}{IndentAt(place.Start)}");
    }
}
