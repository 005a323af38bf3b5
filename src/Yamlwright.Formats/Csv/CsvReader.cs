using nietras.SeparatedValues;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Reads rows with Sep, and refuses what could be read in more than one way.</summary>
internal sealed class CsvReader(SourceText source, bool parsesCollections)
{
    private const string TitleHint =
        "if a title stands above the header, remove it; a cell that holds the separator needs quotes";

    private readonly Outline outline = new(source);
    private readonly ByteBuffer scratch = new();
    private int[]? columns;
    private int headerLine;
    private int line;
    private int nextLine = 1;
    private char separator;

    public List<YamlDocument> Read(char? given, bool isRoundTrip)
    {
        string text = Cursor.WithLineFeeds(StrayBytes.Decode(source.Span));
        if (text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, '\n', ..])
            (given, text, nextLine) = (named, text[6..], 2);
        separator = given ?? Detect(text);
        if (separator is not ('\t' or (>= ' ' and <= '~' and not ('"' or '#'))))
            throw new YamlException(
                "the separator must be a tab or a printable ASCII character other than a quote or #"
            );
        outline.Make(Outline.Root, Shape.Sequence);
        ReadRows(text);
        if (isRoundTrip && columns?.Length > 1 && separator is ';' or '\t')
            outline.Hints[Outline.Root] = separator == ';' ? "semicolons" : "tabs";
        outline.Warning = DoubtSeparator(text);
        return OutlineWriter.ToDocuments(outline, source);
    }

    private YamlDiagnostic? DoubtSeparator(string text)
    {
        char likely = Detect(text);
        bool isDoubtful = columns is [int only] && likely != separator && outline.Keys[only].Text.Contains(likely);
        return isDoubtful
            ? source.Diagnose(
                0,
                "the file is read as one column, as its header does not hold the separator",
                "-p csv detects commas, semicolons and tabs"
            )
            : null;
    }

    // Commas are common inside the cells of the other kinds, as in 1,5, so the header alone decides.
    public static char Detect(string text)
    {
        ReadOnlySpan<char> lines = text.AsSpan().TrimStart();
        string header = (lines.Contains('\n') ? lines[..lines.IndexOf('\n')] : lines).ToString();
        string unquoted = string.Concat(header.Split('"').Where((_, index) => index % 2 == 0));
        return ",;\t".MaxBy(candidate => unquoted.AsSpan().Count(candidate));
    }

    private void ReadRows(string text)
    {
        // A quote that does not open a cell is only text, as in 5" disk.
        bool hasQuotedCells =
            text.StartsWith('"')
            || ((string[])["\n\"", $"{separator}\"", $"{separator} \""]).Any(opening =>
                text.Contains(opening, StringComparison.Ordinal)
            );
        using SepReader reader = new SepReaderOptions(Sep.New(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !hasQuotedCells,
        }.FromText(text);
        try
        {
            foreach (SepReader.Row row in reader)
            {
                (line, nextLine) = (nextLine, nextLine + row.Span.Count('\n') + 1);
                if (!row.Span.ContainsAnyExcept(separator, ' ', '\t'))
                    continue;
                if (columns is null)
                    ReadHeader(row);
                else
                    ReadRecord(row, columns);
            }
        }
        catch (NotSupportedException)
        {
            throw Limits.Exceeded(
                "a row is longer than the limit of 16 Mi characters, which is what an unclosed quote makes of a large file"
            );
        }
    }

    private void ReadHeader(SepReader.Row row)
    {
        List<string> names = [];
        for (int column = 0; column < row.ColCount; column++)
            names.Add(Cell(row, column).ToString());
        while (names is [_, .., ""])
            names.RemoveAt(names.Count - 1);
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1) is { Key: { } twice })
            throw Error(
                twice == ""
                    ? "several columns of the header have no name"
                    : $"two columns of the header are named \"{twice}\"",
                TitleHint
            );
        (columns, headerLine) = ([.. names.Select(name => outline.KeyOf(name))], line);
    }

    private void ReadRecord(SepReader.Row row, int[] keys)
    {
        int cells = row.ColCount;
        while (cells > keys.Length && row[cells - 1].Span.IsWhiteSpace())
            cells--;
        for (int column = 0; column < cells && cells != keys.Length; column++)
            Cell(row, column);
        if (cells != keys.Length)
            throw Error(
                $"this row has {cells} cells, but the header on line {headerLine} has {keys.Length}",
                TitleHint
            );
        if (keys.Length == 1 && row.Span.ContainsAny(';', '\t') && separator == ',' && !row.Span.Contains('"'))
            throw Error(
                $"this row seems to have several cells, but the header on line {headerLine} has one",
                TitleHint
            );
        int record = outline.Make(outline.Add(Outline.Root), Shape.Mapping);
        for (int column = 0; column < cells; column++)
            SetCell(outline.Add(record, keys[column]), Cell(row, column));
    }

    private ReadOnlySpan<char> Cell(SepReader.Row row, int column)
    {
        ReadOnlySpan<char> cell = row[column].Span.Trim(' ');
        if (!cell.Contains('"'))
            return cell;
        if (cell is ['"', .. var inner, '"'] && inner.Count('"') == inner.Count("\"\"") * 2)
            return inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner;
        if (cell[0] != '"' && !cell.ContainsAny(separator, '\n'))
            return cell;
        throw Error(
            $"the quotes of cell {column + 1} do not pair up",
            "put the whole cell in quotes, and double each quote inside it"
        );
    }

    // Only a number that is spelled as JSON would write it is one: 007 and +4930 are codes, and would lose a character.
    private void SetCell(int item, ReadOnlySpan<char> cell)
    {
        outline.Set(item, cell);
        ReadOnlySpan<byte> text = outline.Text.Span[outline[item].First..];
        if (
            ScalarTypes.OfPlain(text, yaml11: false) is YamlValueKind.Null or YamlValueKind.Boolean
            || JsonSyntax.IsNumber(text)
            || ScalarTypes.IsTimestamp(text)
        )
            outline.Make(item, text.TrimBlanks().Length == text.Length ? Shape.Plain : Shape.String);
        else if (
            parsesCollections
            && (cell is ['[' or '{', ..] or ['-', ' ', ..] || cell.Contains(": ", StringComparison.Ordinal))
            && AsCollection(text) is { } collection
        )
            Graft(item, collection);
    }

    /// <summary>
    /// Null unless the whole text is one collection, with no comment, tag or anchor that reading it would drop.
    /// </summary>
    private static YamlNode? AsCollection(ReadOnlySpan<byte> text)
    {
        if (text.ContainsAny("#!&*%"u8))
            return null;
        try
        {
            List<YamlDocument> documents = DocumentReader.Read(
                new SourceText(text.ToArray(), text.Length, name: null),
                new YamlReadOptions { Strict = true }
            );
            return
                documents is [{ Root: { IsCollection: true, IsPlainRows: true } root }]
                && !root.DescendantsAndSelf().Any(node => node is { IsKey: true, IsCollection: true })
                ? root
                : null;
        }
        catch (YamlException)
        {
            return null;
        }
    }

    private void Graft(int item, YamlNode node)
    {
        bool isPlain =
            !node.IsCollection
            && node.ValueKind != YamlValueKind.String
            && (!node.IsNumber || JsonSyntax.IsNumber(node.Utf8Text(scratch)));
        outline.Set(
            item,
            node.IsCollection ? "" : node.Text,
            node.IsMapping() ? Shape.Mapping
                : node.IsSequence() ? Shape.Sequence
                : isPlain ? Shape.Plain
                : Shape.String
        );
        outline[item].IsFlow = node.Style == YamlStyle.Flow;
        foreach (YamlNode child in Expressions.Traversal.ChildNodes(node))
            Graft(outline.Add(item, child.Key is { } key ? outline.KeyOf(key.Text) : Outline.None), child);
    }

    private YamlSyntaxException Error(string message, string hint) =>
        source.Error(Math.Max(0, source.OffsetOfLine(line)), message, hint);
}
