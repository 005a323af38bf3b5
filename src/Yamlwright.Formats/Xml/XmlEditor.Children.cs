using Yamlwright.Nodes;

namespace Yamlwright.Formats;

// Adding, removing and moving the attributes, texts and elements in an element.
internal sealed partial class XmlEditor
{
    public override void Reshape(Site site, Member[] members)
    {
        int[] old = [.. ChildrenOf(site.Item)];
        if (Outline[site.Item].Shape is Shape.Series or Shape.Sequence)
        {
            ReshapeSeries(site, old, members, members.FirstOrDefault(member => member.IsNew).Value);
            return;
        }

        int[] staying = RemoveOthers(site, old, members);
        MoveEntries(staying, members, XmlForm.Attribute);
        MoveEntries(staying, members, XmlForm.Element);
        ILookup<int, Member> byForm = members.ToLookup(member =>
            format.FormOf(member.Name!) is XmlForm.Attribute or XmlForm.Text
                ? format.FormOf(member.Name!)
                : XmlForm.Element
        );
        if (site.Parent is null && byForm[XmlForm.Attribute].Concat(byForm[XmlForm.Text]).ToArray() is [var stray, ..])
            throw Refuse(stray.Value, "an attribute or a text cannot stand outside an element");
        AddAttributes(site.Item, [.. byForm[XmlForm.Attribute]]);
        AddContent(site.Item, [.. byForm[XmlForm.Text]], [.. byForm[XmlForm.Element]]);
    }

    protected override void Remove(Site site)
    {
        foreach (Place place in PartsOf(site.Item).Select(PlaceOf))
        {
            if (place.Form != XmlForm.Attribute)
                RemoveSpan(place.Form == XmlForm.Text ? place.Start : FirstComment(place.Start), place.End);
            else if (StartsLine(place.Start) && Text[SkipBlanks(place.End)] is not ('\n' or '/' or '>'))
                Edits.Remove(place.Start, SkipBlanks(place.End));
            else
                Edits.Remove(SpaceBefore(place.Start), place.End);
        }
    }

    /// <summary>Adds an element or an instruction beside a part that is no series.</summary>
    protected override void Insert(Site parent, Member member, int after, int before) =>
        PutBeside(parent.Item, after, before, indent => Spelling.Entry(member.Key.Node, member.Value.Node, indent));

    protected override Range? MovableSpan(int item) =>
        PlaceOf(item) is { Form: XmlForm.Attribute or XmlForm.Text } place
            ? place.Start..place.End
            : FirstComment(PlaceOf(item).Start)..(
                LineEndAfter(PlaceOf(item).End) is { } end && StartsLine(PlaceOf(item).Start) ? end : PlaceOf(item).End
            );

    private int[] RemoveOthers(Site parent, int[] old, Member[] members)
    {
        HashSet<int> kept = [.. members.Select(member => member.Item)];
        foreach (int item in old.Where(item => !kept.Contains(item)))
            Remove(SiteOf(item, parent));
        return [.. old.Where(kept.Contains)];
    }

    // Elements of one name that stand apart come together only when the order of the names changes.
    private void MoveEntries(int[] staying, Member[] members, int form)
    {
        Member[] wanted = [.. members.Where(member => !member.IsNew && format.FormOf(member.Name!) == form)];
        HashSet<int> items = [.. wanted.Select(member => member.Item)];
        if (staying.Where(items.Contains).SequenceEqual(wanted.Select(member => member.Item)))
            return;
        Reorder(
            [.. items.SelectMany(PartsOf).OrderBy(part => PlaceOf(part).Start)],
            [.. wanted.SelectMany(member => PartsOf(member.Item).Select(part => member with { Item = part }))]
        );
    }

    private void ReshapeSeries(Site site, int[] old, Member[] members, Value added)
    {
        int[] staying = RemoveOthers(site, old, members);
        Reorder(staying, members);
        if (!members.Any(member => member.IsNew))
            return;
        (int parent, Place first) = (site.Parent!.Item, PlaceOf(old[0]));
        if (first.Form is XmlForm.Text or XmlForm.Attribute)
            throw Refuse(added, "only elements can be repeated");
        int count = 0,
            last = AppendsAtEnd(parent, old) ? LastOf(MarkupIn(parent)) : staying.LastOrDefault(old[^1]);
        foreach (Member member in members)
        {
            if (!member.IsNew)
            {
                count++;
                continue;
            }

            YamlNode value = member.Value.Node;
            PutBeside(
                parent,
                after: count == staying.Length ? last
                    : count > 0 ? staying[count - 1]
                    : Outline.None,
                before: staying.FirstOrDefault(),
                indent =>
                    [
                        first.Form == XmlForm.Element
                            ? Spelling.Element(NameOf(old[0]), value, indent)
                            : MarkupLike(first, value),
                    ]
            );
        }
    }

    private string MarkupLike(Place other, YamlNode value) =>
        other.Form == XmlForm.Directive
            ? $"<!{XmlKeys.MarkupTextOf(value, isDirective: true)}>"
            : $"{Text[other.Start..other.KeyEnd]} {XmlKeys.MarkupTextOf(value, isDirective: false)}?>";

    // Where names alternate, their order has a meaning: in a property list, nothing may come between a key and its value.
    private bool AppendsAtEnd(int parent, int[] series)
    {
        (int start, int end) = (PlaceOf(series[0]).Start, PlaceOf(series[^1]).End);
        return (parent != Outline.Root && NameOf(parent) == "dict")
            || ChildrenIn(parent, XmlForm.Element)
                .Count(part => PlaceOf(part).Start >= start && PlaceOf(part).End <= end) > series.Length;
    }

    private void AddAttributes(int element, Member[] members)
    {
        int[] old = [.. ChildrenIn(element, XmlForm.Attribute)];
        int[] staying = [.. old.Intersect(members.Select(member => member.Item))];
        int count = 0;
        foreach (Member member in members)
        {
            count += member.IsNew ? 0 : 1;
            if (!member.IsNew)
                continue;
            Place? neighbour = old.Length == 0 ? null : PlaceOf(count > 0 ? staying[count - 1] : old[0]);
            string space = neighbour is { } wrapped && StartsLine(wrapped.Start) ? "\n" + IndentAt(wrapped.Start) : " ";
            Edits.Insert(
                count > 0 ? neighbour!.Value.End : PlaceOf(element).KeyEnd,
                space
                    + Spelling.Attribute(
                        member.Key.Node,
                        member.Value.Node,
                        neighbour is { } like ? Text[like.ValueStart] : null
                    )
            );
        }
    }

    private void AddContent(int parent, Member[] texts, Member[] markup)
    {
        string added = texts is [{ IsNew: true } text]
            ? string.Join(' ', XmlSpelling.Each(text.Value.Node).Select(part => Spelling.Content(part)))
            : "";
        if (!MarkupIn(parent).Any())
        {
            Fill(
                parent,
                added,
                indent => markup.SelectMany(member => Spelling.Entry(member.Key.Node, member.Value.Node, indent)),
                hasText: texts.Length > 0
            );
            return;
        }

        if (added != "")
            Edits.Insert(InsideOf(PlaceOf(parent)), added);
        if (markup.Any(member => member.IsNew))
            AddMarkup(parent, markup);
    }

    private void AddMarkup(int parent, Member[] markup)
    {
        int[] kept = [.. markup.Where(member => !member.IsNew).SelectMany(member => PartsOf(member.Item))];
        int first = kept.Length > 0 ? kept.MinBy(part => PlaceOf(part).Start) : Outline.None,
            after = kept.Length > 0 ? Outline.None : LastOf(MarkupIn(parent));
        var site = new Site(parent, Parent: null, Key: null);
        foreach (Member member in markup)
        {
            if (!member.IsNew)
                after = LastOf(after == Outline.None ? PartsOf(member.Item) : PartsOf(member.Item).Append(after));
            else if (parent == Outline.Root && member.Name == format.InstructionPrefix + "xml")
                Edits.Insert(0, format.MarkupOf(member.Key.Node, member.Value.Node) + "\n");
            else if (parent == Outline.Root && format.FormOf(member.Name!) != XmlForm.Element)
                Insert(
                    site,
                    member,
                    Outline.None,
                    before: ChildrenIn(parent, XmlForm.Element).FirstOrDefault(LastOf(MarkupIn(parent)))
                );
            else
                Insert(site, member, after, first);
        }
    }

    private IEnumerable<int> MarkupIn(int parent) =>
        ChildrenOf(parent)
            .SelectMany(PartsOf)
            .Where(part => PlaceOf(part).Form is not (XmlForm.Attribute or XmlForm.Text));

    private int LastOf(IEnumerable<int> parts) => parts.MaxBy(part => PlaceOf(part).End);
}
