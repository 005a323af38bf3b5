using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Places the entries and sections of an INI file. Its other part spells values.</summary>
internal sealed partial class IniEditor(
    IniFormat format,
    Outline outline,
    string text,
    TextEdits edits,
    RepeatedPlaces repeats
) : FormatEditor("INI", outline, text, edits)
{
    private readonly IniDialect dialect = IniDialects.Of(outline.Source.Name);
    private bool hasNewLines;

    protected override Blur Blurs => Blur.Types;

    protected override string CommentMark =>
        field ??= FirstCommentMark() ?? (dialect is IniDialect.Common or IniDialect.Php ? ";" : "#");

    protected override bool HasLineComments => dialect.HasQuotes();

    public override YamlNode Read(SourceText source) => format.Read(source, isRoundTrip: false)[0].Root;

    public override void Replace(Site site, Value value)
    {
        if (site.Parent is null)
            throw Refuse(value, "the whole of it is a mapping", "nothing was written");
        if (IsSection(site.Item) || (site.Depth == 1 && value.Kind == YamlNodeKind.Mapping))
            throw Refuse(value, "a section and a value cannot take each other's place", "delete the old one first");
        ReplaceScalar(site, value);
    }

    public override void Rename(Site site, Value key)
    {
        foreach (Place place in repeats.Of(Outline, site.Item))
            Edits.Replace(place.KeyStart, place.KeyEnd, NameOf(key, IsSection(site.Item)));
    }

    // A new key of the top level must stand above the sections, whatever its place in the data.
    public override void Reshape(Site site, Member[] members) =>
        base.Reshape(site, [.. members.OrderBy(member => member.Value.Resolve().Kind == YamlNodeKind.Mapping)]);

    protected override bool StartsComment(ReadOnlySpan<char> rest) => rest is [';' or '#', ..];

    protected override int GroupOf(int item) => IsSection(item) ? 1 : 0;

    protected override Range? MovableSpan(int item) =>
        repeats.Of(Outline, item).Count > 1 ? null : OwnedStart(PlaceOf(item).Start)..EndOfLine(EndOf(item));

    protected override void Remove(Site site)
    {
        List<Place> places = repeats.Of(Outline, site.Item);
        int[] ends =
        [
            .. ChildrenOf(site.Item).SelectMany(child => repeats.Of(Outline, child)).Select(each => each.End),
        ];
        for (int index = 0; index < places.Count; index++)
        {
            int next = index + 1 < places.Count ? places[index + 1].Start : int.MaxValue;
            RemoveLines(places[index].Start, ends.Where(end => end < next).Append(places[index].End).Max());
        }
    }

    protected override void Insert(Site parent, Member member, int after, int before)
    {
        if (parent.Parent is null && member.Value.Resolve().Kind == YamlNodeKind.Mapping)
            InsertSection(member, after, before);
        else if (after != Outline.None)
            InsertAfterLine(PlaceOf(after).End, EntryLike(member, after));
        else if (before != Outline.None && !IsSection(before))
            InsertAbove(PlaceOf(before).Start, EntryLike(member, before));
        else if (parent.Parent is not null)
            InsertAfterLine(PlaceOf(parent.Item).End, EntryLike(member, ChildrenOf(parent.Item).FirstOrDefault(Model)));
        else if (before != Outline.None)
            InsertAbove(repeats.Of(Outline, before)[0].Start, EntryLike(member, Model, indent: ""));
        else
            InsertAtEnd(EntryLike(member, Model, indent: ""));
        hasNewLines = true;
    }

    /// <summary>The last entry of the file that has a value, for a new one that has no neighbour to look like.</summary>
    private int Model =>
        ChildrenOf(Outline.Root)
            .SelectMany(item => IsSection(item) ? ChildrenOf(item) : [item])
            .LastOrDefault(HasValue, Outline.None);

    private bool HasValue(int item) =>
        PlaceOf(item) is { Form: (int)IniForm.Entry } && ValueText(item) is [not '\n', ..];

    private bool IsSection(int item) => Outline[item].Shape == Shape.Mapping;

    private int EndOf(int item) => ChildrenOf(item).Append(item).Max(each => PlaceOf(each).End);

    private void InsertSection(Member member, int after, int before)
    {
        int model = Model;
        string lines = EntryLines(member, "", $"[{NameOf(member.Key, isSection: true)}]");
        foreach ((Value key, Value value) in member.Value.Entries)
            lines += EntryLike(new Member(Outline.None, key, value), model);
        int[] headers = [.. ChildrenOf(Outline.Root).Where(IsSection).Select(item => OwnedStart(PlaceOf(item).Start))];
        bool isSpaced =
            headers.Length < 2
                ? dialect != IniDialect.Git
                : headers[^1] > 0 && IsBlankLine(StartOfLine(headers[^1] - 1));
        string gap = isSpaced ? "\n" : "";
        bool endsInGap = Text.Length == 0 || IsBlankLine(StartOfLine(Text.Length - 1));
        bool followsText = after != Outline.None || Outline[Outline.Root].Count == 0;
        if (before != Outline.None)
            InsertAbove(repeats.Of(Outline, before)[0].Start, lines + gap);
        else
            InsertAtEnd((hasNewLines || (followsText && !endsInGap) ? gap : "") + lines);
    }

    private string EntryLike(Member member, int neighbour, string? indent = null)
    {
        indent ??=
            neighbour != Outline.None ? IndentAt(PlaceOf(neighbour).Start)
            : dialect == IniDialect.Git ? "\t"
            : "";
        string name = NameOf(member.Key, isSection: false);
        if (member.Value.Resolve().IsNull)
            return EntryLines(member, indent, name);
        string value = Spell(member.Value, indent + "    ", quote: default, startsBelow: false);
        return EntryLines(member, indent, name + Join(SignLike(neighbour, name.Length), value));
    }

    private string SignLike(int neighbour, int keyLength)
    {
        neighbour = neighbour != Outline.None && HasValue(neighbour) ? neighbour : Model;
        if (neighbour == Outline.None)
            return dialect == IniDialect.Systemd ? "=" : " = ";
        int section = ChildrenOf(Outline.Root)
            .FirstOrDefault(item => IsSection(item) && ChildrenOf(item).Contains(neighbour), Outline.Root);
        return SeparatorLike(neighbour, section, keyLength);
    }

    private string NameOf(Value key, bool isSection) =>
        key.KeyText is [not ('[' or ';' or '#' or '\uFEFF'), ..] name
        && name.Trim() == name
        && !name.Any(letter => char.IsControl(letter) || (!isSection && letter is '=' or ':'))
            ? name
            : throw Refuse(key, "it cannot have this name", "nothing was written");

    private string? FirstCommentMark()
    {
        foreach (Range line in Text.AsSpan().Split('\n'))
        {
            if (Text.AsSpan(line).TrimStart() is [(';' or '#') and var mark, ..])
                return mark.ToString();
        }

        return null;
    }
}
