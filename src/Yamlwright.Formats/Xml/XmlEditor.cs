using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Edits an XML file. This part changes names and values.</summary>
internal sealed partial class XmlEditor(XmlFormat format, Outline outline, string text, TextEdits edits)
    : FormatEditor("XML", outline, text, edits)
{
    private readonly Dictionary<int, string> newNames = [];

    private XmlSpelling Spelling => field ??= LearnSpelling();

    public override YamlNode Read(SourceText source)
    {
        CheckEncoding(source);
        return ElementReader.Read(format, new XmlText(source), isRoundTrip: false)[0].Root;
    }

    public override void Rename(Site site, Value key)
    {
        foreach (int part in PartsOf(site.Item))
        {
            Place place = PlaceOf(part);
            if (format.FormOf(key.KeyText) != place.Form)
                throw Refuse(
                    key,
                    "the new key is that of another kind of markup",
                    "delete the entry, and add the new one"
                );
            string name = newNames[part] = Spelling.Name(key.Node);
            ReplaceKey(part, name);
            if (place.Form == XmlForm.Element && !IsSelfClosed(place))
                Edits.Replace(ClosingOf(place) + 2, ClosingOf(place) + 2 + place.KeyEnd - place.KeyStart, name);
        }
    }

    public override void Replace(Site site, Value value)
    {
        if (site.Parent is null)
            FillEmptyFile(site, value);
        else if (PlaceOf(site.Item).Form == XmlForm.Implied || value.ValueKind == YamlValueKind.Sequence)
            ChangeNumber(site, value);
        else
            ReplacePart(site.Item, value.Node);
    }

    private void FillEmptyFile(Site root, Value value)
    {
        if (value.ValueKind != YamlValueKind.Mapping)
            throw Refuse(value, $"{value.Describe()} cannot stand outside an element");
        Reshape(
            root,
            [
                .. Expressions
                    .Entries.Of(value.Resolve())
                    .Select(entry => new Member(Outline.None, entry.Key, entry.Value)),
            ]
        );
    }

    /// <summary>Makes several elements of one, or one of several. One that is still wanted keeps its text.</summary>
    private void ChangeNumber(Site site, Value value)
    {
        int[] old = [.. PartsOf(site.Item)];
        IReadOnlyList<YamlNode> wanted = XmlSpelling.Each(value.Node);
        if (site.Key is null && value.ValueKind == YamlValueKind.Sequence)
            throw value.Node.CannotHold("XML", "a sequence directly inside a sequence");
        Member[] members = [.. wanted.Select(item => new Member(Outline.None, default, item))];
        (int part, int index) = old.SelectMany(_ => Enumerable.Range(0, wanted.Count), (part, index) => (part, index))
            .FirstOrDefault(pair => Holds(pair.part, wanted[pair.index]), (part: old[0], index: 0));
        if (wanted.Count > 0)
        {
            members[index] = members[index] with { Item = part };
            if (!Holds(part, wanted[index]))
                ReplacePart(part, wanted[index]);
        }

        ReshapeSeries(site, old, members, value);
    }

    private void ReplacePart(int item, YamlNode value)
    {
        Place place = PlaceOf(item);
        if (place.Form == XmlForm.Attribute)
            ReplaceAttribute(place, XmlSpelling.TextOf(value));
        else if (place.Form == XmlForm.Text)
            ReplaceValue(item, Spelling.Content(value, ValueText(item).ToString()));
        else if (place.Form != XmlForm.Element)
            ReplaceMarkup(item, value);
        else if (value.IsSequence())
            throw value.CannotHold("XML", "a sequence directly inside a sequence");
        else if (Outline[item].Count == 0)
            ReplaceLeaf(item, value);
        else
            ReplaceBranch(item, value);
    }

    // A line break in a value is read as a space, so those in the unchanged ends are kept.
    private void ReplaceAttribute(Place place, string wanted)
    {
        (int start, int end) = (place.ValueStart + 1, place.ValueEnd - 1);
        string old = Text[start..end];
        if (!old.Contains('&'))
        {
            (int before, int after) = SharedEnds.Of(old.Replace('\n', ' ').Replace('\t', ' '), wanted);
            (start, end, wanted) = (start + before, end - after, wanted[before..^after]);
        }

        Edits.Replace(start, end, Spelling.Escape(wanted, Text[place.ValueStart], old));
    }

    private void ReplaceMarkup(int item, YamlNode value)
    {
        Place place = PlaceOf(item);
        string wanted = XmlKeys.MarkupTextOf(value, place.Form == XmlForm.Directive);
        ReplaceValue(item, (place.Form == XmlForm.Instruction && place.ValueStart == place.KeyEnd ? " " : "") + wanted);
    }

    private void ReplaceLeaf(int item, YamlNode value)
    {
        Place place = PlaceOf(item);
        InsertIfAny(place.KeyEnd, Spelling.Attributes(value));
        string old = ValueText(item).ToString(),
            texts = Spelling.Texts(value, old);
        if (old == "")
        {
            Fill(item, texts, indent => Spelling.Children(value, indent));
            return;
        }

        // White space round the old text would join the new text's own, or be left as the whole text.
        (int start, int end) = (place.ValueStart, place.ValueEnd);
        if (texts == "" || (texts[0] == '<' && old[0] != '<'))
            (start, end) = (SpaceBefore(start), SpaceAfter(end));
        Edits.Replace(start, end, texts);
        Fill(item, "", indent => Spelling.Children(value, indent), hasText: texts != "");
    }

    private void ReplaceBranch(int item, YamlNode value)
    {
        Place place = PlaceOf(item);
        int attributesEnd = ChildrenIn(item, XmlForm.Attribute)
            .Select(child => PlaceOf(child).End)
            .LastOrDefault(place.KeyEnd);
        Edits.Replace(place.KeyEnd, attributesEnd, Spelling.Attributes(value));
        SetInside(item, Spelling.Inside(value, OwnIndent(place)));
    }

    private void SetInside(int element, string inside)
    {
        Place place = PlaceOf(element);
        if (!IsSelfClosed(place))
            Edits.Replace(InsideOf(place), ClosingOf(place), inside);
        else if (inside != "")
            Edits.Replace(SpaceBefore(place.End - 2), place.End, $">{inside}</{NameOf(element)}>");
    }

    private void InsertIfAny(int offset, string spelled)
    {
        if (spelled != "")
            Edits.Insert(offset, spelled);
    }

    private string NameOf(int element) =>
        newNames.GetValueOrDefault(element) ?? Text[PlaceOf(element).KeyStart..PlaceOf(element).KeyEnd];

    private bool IsSelfClosed(Place element) => Text[element.End - 2] == '/';

    private int InsideOf(Place element) => MarkupScanner.EndOfTag(Text, element.KeyEnd);

    private int ClosingOf(Place element) => Text.LastIndexOf('<', element.End - 1);

    /// <summary>The pieces of markup or text that an entry has: several, if it is a series.</summary>
    private IEnumerable<int> PartsOf(int item) => PlaceOf(item).Form == XmlForm.Implied ? ChildrenOf(item) : [item];

    private IEnumerable<int> ChildrenIn(int parent, int form) =>
        ChildrenOf(parent).SelectMany(PartsOf).Where(part => PlaceOf(part).Form == form);
}
