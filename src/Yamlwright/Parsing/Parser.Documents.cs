using Yamlwright.Text;
using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

// Documents, their markers and their directives.
internal ref partial struct Parser
{
    /// <summary>
    /// Parses a source's documents, up to <paramref name="most"/> of them. There is always at least a placeholder.
    /// </summary>
    public static List<ParsedDocument> Parse(SourceText source, YamlReadOptions options, int most = int.MaxValue)
    {
        var documents = new List<ParsedDocument>(1);
        ParseInto(documents, source, options, most);
        return documents;
    }

    /// <summary>The same, but an error is handed back, with the documents before the broken one.</summary>
    public static List<ParsedDocument> ParseUpToFault(
        SourceText source,
        YamlReadOptions options,
        int most,
        out YamlException? fault
    )
    {
        var documents = new List<ParsedDocument>(1);
        fault = null;
        try
        {
            ParseInto(documents, source, options, most);
        }
        catch (YamlException error)
        {
            fault = error;
        }

        return documents;
    }

    private void ParseAll(List<ParsedDocument> documents, int most)
    {
        RefuseControlCharacters();
        ResumeAt(0);
        do documents.Add(ParseDocument(documents.Count == 0 ? 0 : documents[^1].End));
        while (documents[^1].End < text.Length && documents.Count < most);
        RowStorage.Return(rows);
    }

    private readonly bool AtMarker(char mark) => indent == Boundary && Current == mark;

    private ParsedDocument ParseDocument(int start)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        document = new ParsedDocument(source, options)
        {
            Start = start,
            Yaml11 = options.Yaml11,
            IsRecord = followsRecord,
            Template = template,
        };
        followsRecord = false;
        (rowCount, inherited) = (0, RowTraits.None);
        SkipEmptyDocuments();
        ParseDirectives();
        ParseRoot();
        document.Rows = rows;
        if (options.JsonOnly && !document.IsPlaceholder && JsonSyntax.FindFault(document) is >= 0 and int fault)
            throw source.Error(fault, "this is not JSON");
        FinishDocument();
        document.Rows = RowStorage.Take(ref rows, rowCount, isLast: document.End == text.Length);
        if ((inherited & RowTraits.Linked) != 0 && !options.AllowsUnknownAliases)
            new AliasBinder(document).Bind();
        if (options.Strict)
            StrictChecks.RefuseUnprintable(document);
        return document;
    }

    private void ParseRoot()
    {
        if (AtMarker('-'))
        {
            position += 3;
            ParseBlockNode(Boundary, lead: position - 1, Place.AfterMarker);
        }
        else if (document.HasDirectives && (options.Strict || position < text.Length))
        {
            throw Error(position, "expected '---' after the directives");
        }
        else if (options.JsonOnly && position < text.Length)
        {
            ParseJsonValue();
        }
        else
        {
            ParseBlockNode(Boundary, lead: -1, Place.BareDocument);
        }
    }

    private void ParseJsonValue()
    {
        if (Current is (byte)'{' or (byte)'[' or (byte)'"')
        {
            ParseInlineNode(Boundary, lead: -1, default, inFlow: true);
        }
        else
        {
            ref Row word = ref AddRow(YamlNodeKind.Scalar, YamlStyle.Plain, lead: -1, default, position);
            position = word.End = Tags.EndOfProperty(text, position);
        }

        indent = 0;
        SkipToToken();
    }

    private void FinishDocument()
    {
        if (indent != Boundary)
        {
            if (
                !options.JsonOnly
                && (options.Strict || !document.IsJson || Current is not ((byte)'{' or (byte)'[' or (byte)'"'))
            )
                throw UnexpectedLine();
            document.IsRecord = followsRecord = true;
            document.End = text.IsFirstOnLine(position) ? lineStart : position;
            return;
        }

        document.End = lineStart;
        if (AtMarker('.'))
        {
            document.EndMarker = position;
            document.End = SkipEndMarker();
            SkipEmptyDocuments();
        }
        else if (Current == ByteOrderMark[0])
        {
            ResumeAt(position);
            if (position < text.Length && !AtMarker('-'))
                throw Error(document.End, "a byte-order mark may stand only at the start of a document");
        }

        if (position >= text.Length)
            document.End = text.Length;
    }

    private readonly YamlSyntaxException UnexpectedLine() =>
        Current switch
        {
            (byte)'%' => Error(position, "a directive must follow '...', which ends the document before it"),
            _ when rows[0].Style == YamlStyle.Block => BadIndentation(),
            _ => Error(position, "unexpected text after the end of the document", "a new document starts with '---'"),
        };

    private void SkipEmptyDocuments()
    {
        while (AtMarker('.') || (indent == Boundary && Current == ByteOrderMark[0]))
        {
            if (AtMarker('.'))
                SkipEndMarker();
            else
                ResumeAt(position);
        }
    }

    /// <summary>Returns the start of the line after the marker.</summary>
    private int SkipEndMarker()
    {
        int next = text.NextLine(position);
        position += 3;
        if (!SkipToToken())
            throw Error(position, "only a comment may follow '...'");
        return next;
    }

    private void ResumeAt(int start)
    {
        StartLine(text[start..].StartsWith(ByteOrderMark) ? start + 3 : start);
        SkipToToken();
    }

    private void ParseDirectives()
    {
        bool hasVersion = false;
        while (Current == '%' && position == lineStart)
        {
            document.HasDirectives = true;
            int start = position;
            string name = NextWord();
            if (name == "%YAML" && hasVersion)
                throw Error(start, "a document may have only one %YAML directive");
            hasVersion |= name == "%YAML";
            ParseDirectiveArguments(name);
            if (!SkipToToken())
                throw Error(position, $"unexpected text after the {name} directive");
        }
    }

    private void ParseDirectiveArguments(string name)
    {
        int start = text.SkipBlanks(position);
        switch (name)
        {
            case "%YAML":
                if (NextWord().Split('.') is not ["1", { Length: > 0 } minor] || !minor.All(char.IsAsciiDigit))
                    throw Error(start, "expected a YAML version such as 1.2");
                document.Yaml11 = minor is "0" or "1";
                break;
            case "%TAG":
                (string handle, string prefix) = (NextWord(), NextWord());
                if (!Tags.IsHandle(handle) || prefix.Length == 0)
                    throw Error(start, "expected a tag handle such as !name! and its prefix");
                if (!(document.TagHandles ??= []).TryAdd(handle, prefix))
                    throw Error(start, $"the tag handle {handle} is declared twice");
                break;
            case "%":
                throw Error(position, "expected a directive's name after '%'");
            default:
                position = text.EndOfLine(position);
                break;
        }
    }

    private string NextWord()
    {
        SkipBlanks();
        int start = position;
        while (!IsSeparator(Current) && text[start] != '#')
            position++;
        return StrayBytes.Decode(text[start..position]);
    }

    private readonly void RefuseControlCharacters()
    {
        SourceText whole = source;
        if (Cores.All(source.Span.Length, (start, end) => Scan.ToForbidden(whole.Span[start..end]) == end - start))
            return;
        int found = Scan.ToForbidden(source.Span);
        throw source.Error(
            found,
            $"the control character U+{source.Span[found]:X4} is not allowed",
            "if this is text, write the character as an escape in double quotes"
        );
    }
}
