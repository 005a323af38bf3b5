using System.Globalization;
using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Edits a properties file. Only a scalar has a line; the <see cref="Place.Form"/> of each item is the number of
/// characters that stand before its level in the keys of those lines.
/// </summary>
/// <param name="format">Says how an index is written.</param>
/// <param name="overridden">For a key that is repeated, its earlier lines.</param>
/// <param name="read">Reads the edited text.</param>
/// <param name="outline">The file's items and their places.</param>
/// <param name="text">The text that the places count in.</param>
/// <param name="edits">Takes the spans.</param>
internal sealed class PropertiesEditor(
    PropertiesFormat format,
    Dictionary<int, List<Place>> overridden,
    Func<SourceText, YamlNode> read,
    Outline outline,
    string text,
    TextEdits edits
) : FormatEditor("properties", outline, text, edits)
{
    protected override string CommentMark => "#";

    protected override bool HasLineComments => false;

    protected override Blur Blurs => Blur.Types | Blur.EmptyAndMissing;

    private PropertiesSpelling Spelling => field ??= new PropertiesSpelling(format, Text, Outline.Source.Encoding);

    public override YamlNode Read(SourceText source) => read(source);

    public override void Rename(Site site, Value key) =>
        RenameLevel(site.Item, Outline.Keys[Outline[site.Item].Key].Text.Length, key.KeyText);

    public override void Replace(Site site, Value value)
    {
        if (site.Parent is null && !value.Resolve().IsCollection)
            throw Refuse(value, "a value needs a key");
        if (PlaceOf(site.Item).End > 0 && !value.Resolve().IsCollection)
            SetValue(site.Item, PropertiesSpelling.TextOf(value));
        else
            ReplaceLines(site, [(value, site.Depth)]);
    }

    public override void Reshape(Site site, Member[] members)
    {
        int[] old = [.. ChildrenOf(site.Item)];
        Member[] kept = [.. members.Where(member => !member.IsNew && LinesOf(member.Item).Any())];
        if (kept.Length == 0)
        {
            ReplaceLines(
                site,
                [.. members.Where(member => member.IsNew).Select(member => (member.Value, site.Depth + 1))]
            );
            return;
        }

        HashSet<int> staying = [.. kept.Select(member => member.Item)];
        foreach (int child in old.Where(child => !staying.Contains(child)))
            Remove(SiteOf(child, site));
        if (Outline[site.Item].Shape == Shape.Sequence)
            Renumber(old, members);
        if (!old.Where(staying.Contains).SequenceEqual(kept.Select(member => member.Item)))
            Reorder(
                [.. staying.SelectMany(LinesOf).Order(ByPlace)],
                [
                    .. kept.SelectMany(member =>
                        LinesOf(member.Item).Order(ByPlace).Select(line => member with { Item = line })
                    ),
                ]
            );
        if (members.Any(member => member.IsNew))
            AddMembers(site, members, first: staying.SelectMany(LinesOf).Min(ByPlace));
    }

    // "a.b" as one key and as two are the same property.
    public override Value FindDifference(Value stored, Value wanted, int depth = 0)
    {
        Value difference = base.FindDifference(stored, wanted, depth);
        if (depth > 0 || !difference.Exists)
            return difference;
        Dictionary<string, Value> found = [];
        foreach ((string name, Value value) in Spelling.Flatten(stored, "").Where(property => !property.Value.IsNull))
            found[name] = value;
        foreach ((string name, Value value) in Spelling.Flatten(wanted, ""))
        {
            if (found.Remove(name, out Value other) ? !AreSameScalars(other, value.Resolve()) : !value.IsNull)
                return value;
        }

        return found.Count == 0 ? default : wanted;
    }

    protected override bool StartsComment(ReadOnlySpan<char> rest) => rest is ['#' or '!', ..];

    protected override bool IsInsideValue(int line)
    {
        // Above lines that each end in a backslash, the first that is no comment starts a value that runs on to here.
        while (
            line > 0 && Text.AsSpan(0, line - 1) is var above && (above.Length - above.TrimEnd('\\').Length) % 2 == 1
        )
        {
            if (!IsCommentLine(line = StartOfLine(line - 1)))
                return true;
        }

        return false;
    }

    protected override void Remove(Site site)
    {
        foreach (Place line in LinesOf(site.Item).SelectMany(AllPlacesOf))
            RemoveLines(line.Start, line.End);
    }

    protected override void Insert(Site parent, Member member, int after, int before)
    {
        Place neighbour = PlaceOf(after == Outline.None ? before : after);
        string lines = SpellLines(member.Value, parent.Depth + 1, after == Outline.None ? before : after, parent.Item);
        if (lines == "")
            return;
        if (after == Outline.None)
            InsertAbove(neighbour.Start, lines);
        else
            Edits.Insert(neighbour.End, "\n" + lines[..^1]);
    }

    private Comparer<int> ByPlace =>
        field ??= Comparer<int>.Create((one, other) => PlaceOf(one).Start - PlaceOf(other).Start);

    /// <summary>The scalars at or below an item that are in the file, as the nulls before a far index are not.</summary>
    private IEnumerable<int> LinesOf(int item) => PlaceOf(item).End > 0 ? [item] : ChildrenOf(item).SelectMany(LinesOf);

    private IEnumerable<Place> AllPlacesOf(int line) =>
        (overridden.GetValueOrDefault(line) ?? []).Append(PlaceOf(line));

    private void AddMembers(Site site, Member[] members, int first)
    {
        int last = Outline.None;
        foreach (Member member in members)
        {
            if (member.IsNew)
                Insert(site, member, last, first);
            else
                last = LinesOf(member.Item)
                    .Aggregate(last, (one, other) =>
                        one == Outline.None || ByPlace.Compare(other, one) > 0 ? other : one
                    );
        }
    }

    /// <summary>Puts values, each with the number of its levels, where the first line of an item was.</summary>
    private void ReplaceLines(Site site, (Value Value, int Depth)[] values)
    {
        int[] old = [.. LinesOf(site.Item).Order(ByPlace)];
        int like = old.Length > 0 ? old[0] : LinesOf(Outline.Root).LastOrDefault(Outline.None);
        string lines = string.Concat(
            values.Select(each => SpellLines(each.Value, each.Depth, like, (site.Parent ?? site).Item))
        );
        if (lines == "")
            Remove(site);
        else if (old.Length == 0)
            InsertAtEnd(lines);
        else
            foreach (Place line in old.SelectMany(AllPlacesOf))
            {
                if (line == PlaceOf(like))
                    Edits.Replace(StartOfLine(line.Start), line.End, lines[..^1]);
                else
                    RemoveLines(line.Start, line.End);
            }
    }

    private string SpellLines(Value value, int depth, int like, int parent)
    {
        var lines = new StringBuilder();
        string indent = like == Outline.None ? "" : IndentAt(PlaceOf(like).Start);
        foreach ((string name, Value scalar) in Spelling.Flatten(value, Spelling.NameOf(value.Node, depth)))
        {
            string key = Spelling.Key(name, isFirstLevel: true),
                separator = Separator(like, parent, key.Length),
                spelled = Spelling.Value(PropertiesSpelling.TextOf(scalar), after: separator);
            lines.Append(
                EntryLines(new Member(Outline.None, scalar.Node.Key, scalar), indent, key + separator + spelled)
            );
        }

        return lines.ToString();
    }

    // A line with no value may lack the separator, or the space after it.
    private string Separator(int like, int parent, int keyLength)
    {
        bool HasValue(int line) => PlaceOf(line).ValueEnd > PlaceOf(line).ValueStart;
        if (like == Outline.None)
            return format.Separator;
        int model = HasValue(like) ? like : LinesOf(Outline.Root).FirstOrDefault(HasValue, Outline.None);
        return model == Outline.None || keyLength == 0 ? "=" : SeparatorLike(model, parent, keyLength);
    }

    private void Renumber(int[] old, Member[] members)
    {
        var numbers = old.Index().ToDictionary(each => each.Item, each => each.Index);

        // A number is part of its item's text, and moves with it.
        Edits.Depth++;
        foreach (
            (int index, Member member) in members
                .Index()
                .Where(each => !each.Item.IsNew && numbers[each.Item.Item] != each.Index)
        )
            RenameLevel(
                member.Item,
                numbers[member.Item].ToString(CultureInfo.InvariantCulture).Length,
                index.ToString(CultureInfo.InvariantCulture)
            );
        Edits.Depth--;
    }

    private void RenameLevel(int item, int length, string name)
    {
        int before = PlaceOf(item).Form;
        foreach (Place line in LinesOf(item).SelectMany(AllPlacesOf))
        {
            int start = Spelling.Skip(line.KeyStart, before, isKey: true);
            start += format.UsesBrackets && before == 0 && Text[start] == '[' ? 1 : 0;
            Edits.Replace(
                start,
                Spelling.Skip(start, length, isKey: true),
                Spelling.Key(name, isFirstLevel: before == 0)
            );
        }
    }

    // What the two values share at their ends keeps its escapes and its continued lines.
    private void SetValue(int item, string wanted)
    {
        Place place = PlaceOf(item);
        string old = Encoding.UTF8.GetString(Outline.Text.Span[Outline[item].First..Outline[item].Last]),
            separator = Text[place.KeyEnd..place.ValueStart];
        if (old == wanted)
            return;
        (int before, int after) = ValueText(item).Contains('\\') ? SharedEnds.Of(old, wanted) : (0, 0);
        after = before + after == wanted.Length && before == 0 ? 0 : after;
        int start = Spelling.Skip(place.ValueStart, before),
            end = after == 0 ? place.ValueEnd : Spelling.Skip(start, old.Length - before - after);
        if (before > 0 && before + after < Math.Min(old.Length, wanted.Length))
            start = Spelling.SkipContinuations(start);
        string missing =
            separator == "" ? Separator(item, Outline.Root, place.KeyEnd - place.KeyStart)
            : old == "" && separator is [' ', .., not ' '] ? " "
            : "";
        string? preceding =
            before == 0 ? separator + missing
            : StartsLine(start) ? "="
            : null;
        Edits.Replace(start, end, missing + Spelling.Value(wanted[before..^after], preceding));
    }
}
