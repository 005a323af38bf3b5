using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

// What XML cannot tell apart, and what makes a document of it unsound.
internal sealed partial class XmlEditor
{
    protected override Blur Blurs => Blur.Types | Blur.OneAndMany | Blur.EmptyAndMissing;

    public override Value FindDifference(Value stored, Value wanted, int depth = 0)
    {
        if (depth == 0)
            CheckDocument(stored, wanted);
        if (wanted.ValueKind != YamlValueKind.Mapping || wanted.Find(format.ContentName) is not { Exists: true } texts)
            return base.FindDifference(stored, wanted, depth);

        // Without attributes and children, an element is its text. Texts join when the element between them goes.
        bool isMapping = stored.Kind == YamlNodeKind.Mapping;
        Value found = isMapping ? stored.Find(format.ContentName) : stored;
        bool areSame = !found.Exists
            ? Squeezed(texts) == ""
            : !base.FindDifference(found, texts, depth + 1).Exists
                || (texts.Count > Math.Max(1, found.Count) && Squeezed(found) == Squeezed(texts));
        return areSame
            ? base.FindDifference(
                isMapping ? WithoutTexts(stored) : wanted.EmptyCopy(0),
                WithoutTexts(wanted),
                depth + 1
            )
            : texts;
    }

    private static string Squeezed(Value texts) =>
        string.Concat(
            XmlSpelling.Each(texts.Readable).SelectMany(XmlSpelling.TextOf).Where(letter => !char.IsWhiteSpace(letter))
        );

    private Value WithoutTexts(Value element)
    {
        List<Value> children = [];
        foreach ((Value key, Value value) in element.Entries)
        {
            if (!key.HasText(format.ContentName))
                children.AddRange(key, value);
        }

        return element.CopyWith([.. children]);
    }

    private void CheckDocument(Value stored, Value wanted)
    {
        int tops = 0;
        foreach ((Value key, Value value) in stored.Entries)
            tops +=
                format.FormOf(key.KeyText) != XmlForm.Element ? 0
                : value.Kind == YamlNodeKind.Sequence ? value.Count
                : 1;
        int before = ChildrenIn(Outline.Root, XmlForm.Element).Count();
        if (tops != 1 && before <= 1 && tops != before)
            throw Refuse(
                wanted,
                $"it would have {tops} root elements, and XML needs one",
                "start the path with the name of the root element"
            );
    }

    /// <summary>Whether an item of the file has just this data.</summary>
    private bool Holds(int item, YamlNode value)
    {
        Outline.Entry entry = Outline[item];
        if (entry.Shape < Shape.Mapping)
            return value.IsScalar()
                && Encoding.UTF8.GetString(Outline.Text.Span[entry.First..entry.Last]) == XmlSpelling.TextOf(value);
        if (entry.Shape != Shape.Mapping)
            return value.IsSequence()
                && value.Items.Count == entry.Count
                && ChildrenOf(item).Zip(value.Items).All(pair => Holds(pair.First, pair.Second));
        return value.IsMapping()
            && ((Value)value).Count == entry.Count
            && ChildrenOf(item)
                .All(child => value.Find(Outline.Keys[Outline[child].Key].Text) is { } other && Holds(child, other));
    }

    // The file is stored as it was, so it can name another encoding only if its text is the same in that.
    private void CheckEncoding(SourceText edited)
    {
        static int CodePageOf(SourceText source) => (XmlEncoding.DeclaredBy(source) ?? Encoding.UTF8).CodePage;
        Encoding stored = edited.Encoding.Stored ?? Encoding.UTF8;
        Encoding named = XmlEncoding.DeclaredBy(edited) ?? (edited.Encoding.IsCodePage ? Encoding.UTF8 : stored);
        if (CodePageOf(edited) == CodePageOf(Outline.Source) || named.CodePage == stored.CodePage)
            return;
        string all = StrayBytes.Decode(edited.Span);
        if (!edited.Encoding.CanStore(all) || named.GetString(stored.GetBytes(all)) != all)
            throw new YamlException(
                $"nothing was written, as the file is stored in {stored.WebName} and would declare {named.WebName}",
                "convert the file with a program such as iconv"
            );
    }
}
