using System.Xml;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class ElementReader(XmlFormat format, XmlText text, XmlTextReader reader)
{
    private readonly Outline outline = new(text.Source);
    private readonly MarkupScanner? scanner = text.Source.KeepsPlaces ? new(text.Plain) : null;
    private readonly List<OpenElement> open = [new() { Item = Outline.Root }];
    private readonly Dictionary<string, int> attributeKeys = [];
    private int depth;

    /// <summary>The text since the last tag, which entities and CDATA sections cut into several nodes.</summary>
    private string run = "";
    private (int Start, int End) literal = (int.MaxValue, 0);

    private SourceText Source => text.Source;

    private OpenElement Current => open[depth];

    public static List<YamlDocument> Read(XmlFormat format, XmlText text, bool isRoundTrip)
    {
        // A fragment may have several top elements. Only this reader can leave an entity unexpanded.
        using var reader = new XmlTextReader(text.Text, XmlNodeType.Element, context: null)
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            Normalization = true,
            Namespaces = format.ResolvesNamespaces,
        };
        return new ElementReader(format, text, reader).Read(isRoundTrip);
    }

    private List<YamlDocument> Read(bool isRoundTrip)
    {
        try
        {
            while (reader.Read())
                ReadNode();
        }
        catch (XmlException error)
        {
            throw new YamlSyntaxException(
                Diagnose(
                    error.LineNumber,
                    error.LinePosition,
                    error.Message.Replace(
                        $" Line {error.LineNumber}, position {error.LinePosition}.",
                        "",
                        StringComparison.Ordinal
                    )
                )
            );
        }

        Close();
        outline.Editor = edits =>
            Source.Loss is { } loss ? throw new YamlException(loss) : new XmlEditor(format, outline, text.Plain, edits);
        return OutlineWriter.ToDocuments(outline, text.Source, setsComments: isRoundTrip);
    }

    private void ReadNode()
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element:
                Open();
                break;
            case XmlNodeType.EndElement:
                scanner?.TakeClosing();
                Close();
                break;
            case XmlNodeType.Comment:
                scanner?.TakeComment();
                AddComment(reader.Value.Trim(' '));
                break;
            case XmlNodeType.ProcessingInstruction:
                AddInstruction();
                break;
            default:
                AddText();
                break;
        }
    }

    private void Open()
    {
        Place opening = scanner?.TakeOpening() ?? default;
        EndRun();
        Current.Stage = ElementStage.Children;
        int item = AddChild(outline.KeyOf(NameOf(isAttribute: false)), opening);
        Limits.CheckDepth(++depth);
        if (depth == open.Count)
            open.Add(new OpenElement());
        Current.Reset(item);
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            string name = NameOf(isAttribute: true);
            if (!attributeKeys.TryGetValue(name, out int key))
                attributeKeys[name] = key = outline.KeyOf(format.AttributePrefix + name);
            outline.Set(AddChild(key, scanner?.TakeAttribute() ?? default), reader.Value);
        }

        scanner?.FinishTag();
        Current.Inside = scanner?.Position ?? 0;
        if (isEmpty)
            Close();
    }

    private string NameOf(bool isAttribute)
    {
        if (!format.KeepsNamespaces)
            return reader.Name[(reader.Name.IndexOf(':') + 1)..];
        bool isDeclaration = isAttribute && (reader.Prefix == "xmlns" || reader.Name == "xmlns");
        return format.ResolvesNamespaces && !isDeclaration && reader.NamespaceURI != ""
            ? $"{reader.NamespaceURI}:{reader.LocalName}"
            : reader.Name;
    }

    private int AddChild(int key, Place place)
    {
        int parent = outline.Make(Current.Item, Shape.Mapping);
        int earlier = outline.Find(parent, key);
        if (earlier != Outline.None && earlier != outline[parent].Last)
            outline.Loss ??= Diagnose("elements of one name would be moved together");
        int child = Current.LastChild = earlier == Outline.None ? outline.Add(parent, key) : Repeat(earlier);
        outline.PlaceOf(child) = place;
        return child;
    }

    // A comment after the first of several elements stays with that one.
    private int Repeat(int earlier)
    {
        int child = outline.Repeat(earlier);
        if (outline[earlier].Count == 2 && outline.Comments.Remove(earlier, out Remarks? remarks))
            outline.Remark(outline[earlier].First).Foot = remarks.Foot;
        return child;
    }

    private void AddText()
    {
        bool isEntity = reader.NodeType == XmlNodeType.EntityReference;
        if (run.Length == 0 && reader.NodeType == XmlNodeType.Whitespace)
            return;
        if (depth == 0)
            throw new YamlSyntaxException(Diagnose("text stands outside any element"));
        if (isEntity && format.Strict)
            throw new YamlSyntaxException(Diagnose($"the entity &{reader.Name}; is not expanded"));
        if (isEntity)
            outline.Loss = outline.Warning ??= Diagnose(
                $"the entity &{reader.Name}; is not expanded, and is read as that text"
            );
        int start = run.Length;
        run += isEntity ? $"&{reader.Name};" : reader.Value;
        if (reader.NodeType == XmlNodeType.CDATA && !string.IsNullOrWhiteSpace(reader.Value))
            literal = (Math.Min(literal.Start, start), run.Length);
    }

    // The white space round a text is taken for indentation, unless it is inside CDATA.
    private void EndRun()
    {
        if (run.Length == 0)
            return;
        int start = Math.Min(literal.Start, run.Length - run.AsSpan().TrimStart(" \t\n").Length),
            end = Math.Max(literal.End, run.AsSpan().TrimEnd(" \t\n").Length);
        if (start < end)
        {
            if (Current.Stage == ElementStage.Children)
                outline.Loss ??= Diagnose("text between elements would be moved before them");
            Current.Texts.Add((run[start..end], scanner?.Run ?? default));
            Current.Stage = ElementStage.Text;
        }

        (run, literal) = ("", (int.MaxValue, 0));
    }

    private void AddComment(string comment)
    {
        EndRun();
        if (Current.Stage == ElementStage.Start)
            Current.Head = Remarks.Join(Current.Head, comment, " ");
        else if (Current.Stage == ElementStage.Text)
            Current.Line = Remarks.Join(Current.Line, comment, " ");
        else if (outline.Remark(Current.LastChild) is var remarks)
            remarks.Foot = Remarks.Join(remarks.Foot, comment, " ");
    }

    private void AddInstruction()
    {
        Place place = scanner?.TakeInstruction() ?? default;
        EndRun();
        if (reader.Name == XmlText.DirectiveMark && text.Directives.TryDequeue(out string? directive))
        {
            if (!format.SkipsDirectives)
                outline.Set(AddChild(outline.KeyOf(format.DirectiveName), place), directive);
        }
        else if (!format.SkipsInstructions)
        {
            string target = reader.Name == XmlText.DeclarationMark ? "xml" : reader.Name;
            outline.Set(AddChild(outline.KeyOf(format.InstructionPrefix + target), place), reader.Value);
        }
    }

    private void Close()
    {
        EndRun();
        OpenElement element = open[depth--];
        bool hasChildren = outline[element.Item].Count > 0;
        int holder =
            hasChildren && element.Texts.Count > 0
                ? outline.AddFirst(element.Item, outline.KeyOf(format.ContentName))
                : element.Item;
        foreach ((string part, Place place) in element.Texts)
        {
            int item = element.Texts.Count == 1 ? holder : outline.Add(outline.Make(holder, Shape.Sequence));
            if (outline.Set(item, part) != element.Item)
                outline.PlaceOf(item) = place;
        }

        if (scanner is not null && element.Item != Outline.Root)
            FinishPlace(element, scanner.Position);
        if ((element.Head ?? element.Line) is not null)
            PlaceComments(element, holder, hasChildren);
    }

    private void FinishPlace(OpenElement element, int end)
    {
        ref Place place = ref outline.PlaceOf(element.Item);
        place.End = end;
        (place.ValueStart, place.ValueEnd) =
            outline[element.Item].Count > 0 ? (place.Start, end)
            : element.Texts is [var only] ? (only.Place.Start, only.Place.End)
            : (element.Inside, element.Inside);
    }

    private void PlaceComments(OpenElement element, int holder, bool hasChildren)
    {
        if (!hasChildren && element.Texts.Count == 0)
            (element.Head, element.Line) = (null, element.Head);
        if (!hasChildren && element.Texts.Count > 1)
            (outline.Remark(outline.FirstChild(holder)).Head, element.Line) = (element.Line, null);
        Remarks first = outline.Remark(hasChildren ? outline.FirstChild(element.Item) : holder);
        first.Head = Remarks.Join(element.Head, first.Head);
        outline.Remark(holder).Line = element.Line;
    }

    private YamlDiagnostic Diagnose(string message) => Diagnose(reader.LineNumber, reader.LinePosition, message);

    private YamlDiagnostic Diagnose(int line, int column, string message) =>
        Source.OffsetOfLine(line) is >= 0 and int start
            ? Source.Diagnose(Math.Min(start + column - 1, Source.Span.EndOfLine(start)), message)
            : Source.Diagnose(Source.Span.Length, message);
}
