using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class DotenvEditor(Outline outline, string text, TextEdits edits, RepeatedPlaces repeats)
    : FormatEditor("dotenv", outline, text, edits)
{
    protected override Blur Blurs => Blur.Types;

    protected override string CommentMark => "#";

    /// <summary>The values of several lines.</summary>
    private Place[] LongValues =>
        field ??= [.. ChildrenOf(Outline.Root).Select(PlaceOf).Where(place => EndOfLine(place.Start) < place.End)];

    public override YamlNode Read(SourceText source) => new DotenvReader(source, keepsComments: false).Read()[0].Root;

    public override void Replace(Site site, Value value)
    {
        if (site.Key is null)
            throw Refuse(value, "the whole of it is a mapping", "nothing was written");
        string sign = PlaceOf(site.Item).ValueStart == PlaceOf(site.Item).KeyEnd ? "=" : "";
        ReplaceValue(site.Item, sign + DotenvWords.Spell(site.Key, value, ValueText(site.Item).ToString()));
    }

    public override void Rename(Site site, Value key)
    {
        foreach (Place place in repeats.Of(Outline, site.Item))
            Edits.Replace(place.KeyStart, place.KeyEnd, DotenvWords.Name(key));
    }

    protected override bool IsInsideValue(int line) =>
        LongValues.Any(place => place.ValueStart < line && line < place.ValueEnd);

    protected override Range? MovableSpan(int item) =>
        repeats.Of(Outline, item).Count > 1 ? null : base.MovableSpan(item);

    protected override void Remove(Site site)
    {
        foreach (Place place in repeats.Of(Outline, site.Item))
            RemoveLines(place.Start, place.End);
    }

    protected override void Insert(Site parent, Member member, int after, int before)
    {
        int neighbour = after != Outline.None ? after : before;
        string export = neighbour == Outline.None ? "" : Text[PlaceOf(neighbour).Start..PlaceOf(neighbour).KeyStart];
        string name = DotenvWords.Name(member.Key);
        string lines = EntryLines(member, "", $"{export}{name}={DotenvWords.Spell(name, member.Value)}");
        if (after != Outline.None)
            InsertAfterLine(PlaceOf(after).End, lines);
        else if (before != Outline.None)
            InsertAbove(PlaceOf(before).Start, lines);
        else
            InsertAtEnd(lines);
    }
}
