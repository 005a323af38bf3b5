using System.Xml;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class ElementReader(XmlFormat format, SourceText source, XmlText text, XmlTextReader reader)
{
    private readonly Outline outline = new(source);
    private readonly List<Element> open = [new() { Item = Outline.Root }];
    private readonly Dictionary<string, int> attributeKeys = [];
    private int depth;

    /// <summary>The text since the last tag, which entities and CDATA sections cut into several nodes.</summary>
    private string run = "";
    private (int Start, int End) literal = (int.MaxValue, 0);

    private Element Current => open[depth];

    public static List<YamlDocument> Read(XmlFormat format, SourceText source, bool isRoundTrip)
    {
        var text = new XmlText(source);

        // A fragment may have several top elements. Only this reader can leave an entity unexpanded.
        using var reader = new XmlTextReader(text.Text, XmlNodeType.Element, context: null)
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            Normalization = true,
            Namespaces = format.ResolvesNamespaces,
        };
        return new ElementReader(format, source, text, reader).Read(isRoundTrip);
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
                Close();
                break;
            case XmlNodeType.Comment:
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
        EndRun();
        Current.Stage = Stage.Children;
        int item = AddChild(outline.KeyOf(NameOf(isAttribute: false)));
        Limits.CheckDepth(++depth);
        if (depth == open.Count)
            open.Add(new Element());
        Current.Reset(item);
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            string name = NameOf(isAttribute: true);
            if (!attributeKeys.TryGetValue(name, out int key))
                attributeKeys[name] = key = outline.KeyOf(format.AttributePrefix + name);
            outline.Set(AddChild(key), reader.Value);
        }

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

    private int AddChild(int key)
    {
        int parent = outline.Make(Current.Item, Shape.Mapping);
        int earlier = outline.Find(parent, key);
        if (earlier != Outline.None && earlier != outline[parent].Last)
            outline.Loss ??= Diagnose("elements of one name would be moved together");
        return earlier == Outline.None ? outline.Add(parent, key) : outline.Repeat(earlier);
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
            if (Current.Stage == Stage.Children)
                outline.Loss ??= Diagnose("text between elements would be moved before them");
            Current.Texts.Add(run[start..end]);
            Current.Stage = Stage.Text;
        }

        (run, literal) = ("", (int.MaxValue, 0));
    }

    private void AddComment(string comment)
    {
        EndRun();
        if (Current.Stage == Stage.Start)
            Current.Head = Remarks.Join(Current.Head, comment, " ");
        else if (Current.Stage == Stage.Text)
            Current.Line = Remarks.Join(Current.Line, comment, " ");
        else if (outline.Remark(outline[Current.Item].Last) is var remarks)
            remarks.Foot = Remarks.Join(remarks.Foot, comment, " ");
    }

    private void AddInstruction()
    {
        EndRun();
        if (reader.Name == XmlText.DirectiveMark && text.Directives.TryDequeue(out string? directive))
        {
            if (!format.SkipsDirectives)
                outline.Set(AddChild(outline.KeyOf(format.DirectiveName)), directive);
        }
        else if (!format.SkipsInstructions)
        {
            string target = reader.Name == XmlText.DeclarationMark ? "xml" : reader.Name;
            outline.Set(AddChild(outline.KeyOf(format.InstructionPrefix + target)), reader.Value);
        }
    }

    private void Close()
    {
        EndRun();
        Element element = open[depth--];
        bool hasChildren = outline[element.Item].Count > 0;
        int holder =
            hasChildren && element.Texts.Count > 0
                ? outline.AddFirst(element.Item, outline.KeyOf(format.ContentName))
                : element.Item;
        if (element.Texts.Count == 1)
            outline.Set(holder, element.Texts[0]);
        else
            foreach (string part in element.Texts)
                outline.Set(outline.Add(outline.Make(holder, Shape.Sequence)), part);
        if ((element.Head ?? element.Line) is not null)
            PlaceComments(element, holder, hasChildren);
    }

    private void PlaceComments(Element element, int holder, bool hasChildren)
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
        source.OffsetOfLine(line) is >= 0 and int start
            ? source.Diagnose(Math.Min(start + column - 1, source.Span.EndOfLine(start)), message)
            : source.Diagnose(source.Span.Length, message);

    /// <summary>What was read last in an element, which decides what a comment is about.</summary>
    private enum Stage
    {
        Start,
        Text,
        Children,
    }

    /// <summary>An element whose end has not been reached. One is kept for each depth, and used again.</summary>
    private sealed class Element
    {
        public int Item { get; set; }

        public Stage Stage { get; set; }

        public List<string> Texts { get; } = [];

        public string? Head { get; set; }

        public string? Line { get; set; }

        public void Reset(int item)
        {
            (Item, Stage, Head, Line) = (item, Stage.Start, null, null);
            Texts.Clear();
        }
    }
}
