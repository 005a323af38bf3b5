using Yamlwright.Nodes;

namespace Yamlwright.Formats;

/// <summary>
/// A format's small part in an edit: it turns each change of the data into spans of text. The result is read back and
/// compared, so what a part does not foresee is refused and never written.
/// </summary>
/// <param name="formatName">For messages.</param>
/// <param name="outline">The file's items and their places.</param>
/// <param name="text">The text that the places count in.</param>
/// <param name="edits">Takes the spans.</param>
internal abstract partial class FormatEditor(string formatName, Outline outline, string text, TextEdits edits)
{
    private readonly string text = text is "" or [.., '\n'] ? text : text + "\n";
    private ILookup<int, Range>? mentions;

    /// <summary>The file's text, in which the last line too ends in a line feed.</summary>
    public string Text => text;

    public TextEdits Edits => edits;

    protected Outline Outline => outline;

    /// <summary>Reads the edited text as the old one was read.</summary>
    public abstract YamlNode Read(Yamlwright.Text.SourceText source);

    /// <summary>Whether a collection can be changed child by child. If not, it is replaced whole.</summary>
    public virtual bool CanEnter(Site site, Value collection) => true;

    /// <summary>Gives an item a value that is another scalar, or of another kind.</summary>
    public abstract void Replace(Site site, Value value);

    public abstract void Rename(Site site, Value key);

    /// <summary>Makes these the children of a collection, in this order. The values of those that stay are done.</summary>
    public virtual void Reshape(Site site, Member[] members)
    {
        HashSet<int> kept = [.. members.Select(member => member.Item)];
        int[] staying = [.. ChildrenOf(site.Item).Where(kept.Contains)];
        foreach (int child in ChildrenOf(site.Item).Where(child => !kept.Contains(child)))
            Remove(SiteOf(child, site));
        Reorder(staying, members);
        int count = 0;
        foreach (Member member in members)
        {
            if (member.IsNew)
                Insert(
                    site,
                    member,
                    after: count > 0 ? staying[count - 1] : Outline.None,
                    before: count < staying.Length ? staying[count] : Outline.None
                );
            else
                count++;
        }
    }

    public YamlException Refuse(Value where, string reason, string? hint = null) =>
        where.Node.Error(
            $"the edit of {where.Node.Path} has no safe place in this {formatName} file: {reason}",
            hint ?? "nothing was written; yaml eval -P lays the whole file out afresh"
        );

    /// <summary>Takes an entry out, with all below it and the comments that it owns.</summary>
    protected virtual void Remove(Site site) => RemoveLines(PlaceOf(site.Item).Start, PlaceOf(site.Item).End);

    /// <summary>Adds an entry between two that stay. Either may be <see cref="Outline.None"/>.</summary>
    protected virtual void Insert(Site parent, Member member, int after, int before) =>
        throw Refuse(member.Value, "nothing can be added there");

    /// <summary>All of an entry's text, if that is in one piece and can trade places with its siblings'.</summary>
    protected virtual Range? MovableSpan(int item) =>
        PlaceOf(item) is { End: > 0 } place && HasOwnLines(place.Start, place.End)
            ? OwnedStart(place.Start)..EndOfLine(place.End)
            : null;

    /// <summary>Entries trade places only with those of their own group, as values must stay before tables.</summary>
    protected virtual int GroupOf(int item) => 0;

    protected Place PlaceOf(int item) => outline.PlaceOf(item);

    protected Site SiteOf(int child, Site parent) =>
        new(child, parent, outline[child].Key == Outline.None ? null : outline.Keys[outline[child].Key].Text);

    protected IEnumerable<int> ChildrenOf(int item)
    {
        for (int child = outline.FirstChild(item); child != Outline.None; child = outline[child].Next)
            yield return child;
    }

    protected ReadOnlySpan<char> ValueText(int item) => text.AsSpan(PlaceOf(item).ValueStart..PlaceOf(item).ValueEnd);

    protected void ReplaceValue(int item, string spelled) =>
        edits.Replace(PlaceOf(item).ValueStart, PlaceOf(item).ValueEnd, spelled);

    protected void ReplaceKey(int item, string spelled) =>
        edits.Replace(PlaceOf(item).KeyStart, PlaceOf(item).KeyEnd, spelled);

    /// <summary>Respells a key wherever it stands: in its place, in those of a series, and in its mentions.</summary>
    protected void ReplaceKeyEverywhere(int item, Func<string, string> respell)
    {
        mentions ??= outline.Mentions.ToLookup(mention => mention.Item, mention => mention.Key);
        IEnumerable<int> holders = outline[item].Shape == Shape.Series ? ChildrenOf(item) : [item];
        foreach (
            Range key in holders
                .Select(holder => PlaceOf(holder).KeyStart..PlaceOf(holder).KeyEnd)
                .Union(mentions[item])
        )
            edits.Replace(key.Start.Value, key.End.Value, respell(text[key]));
    }

    /// <summary>Lets the entries that stay take one another's places, to be in the order of <paramref name="members"/>.</summary>
    protected void Reorder(int[] staying, Member[] members, Func<int, Range?>? spanOf = null)
    {
        spanOf ??= MovableSpan;
        ILookup<int, Member> wanted = members.Where(member => !member.IsNew).ToLookup(member => GroupOf(member.Item));
        foreach (IGrouping<int, int> group in staying.GroupBy(GroupOf))
        {
            foreach (
                (int place, Member member) in group.Zip(wanted[group.Key]).Where(pair => pair.First != pair.Second.Item)
            )
            {
                if (spanOf(place) is not { } target || spanOf(member.Item) is not { } moved)
                    throw Refuse(member.Value, "its text is not in one piece that could be moved");
                edits.Fill(target, moved);
            }
        }
    }
}
