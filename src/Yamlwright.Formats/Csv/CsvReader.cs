using nietras.SeparatedValues;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Reads rows with Sep, and refuses what could be read in more than one way.</summary>
internal sealed class CsvReader(SourceText source, bool parsesCollections)
{
    private const string TitleHint =
        "if a title stands above the header, remove it; a cell that holds the separator needs quotes";

    private readonly Outline outline = new(source);
    private int[]? columns;
    private int headerLine;
    private int line;
    private int nextLine = 1;
    private char separator;
    private int rowStart;
    private CsvHeader? header;

    private CsvCells Values => field ??= new CsvCells(outline, parsesCollections);

    public List<YamlDocument> Read(char? given, bool isRoundTrip)
    {
        string whole = Cursor.WithLineFeeds(StrayBytes.Decode(source.Span)),
            text = whole;
        if (text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, '\n', ..])
            (given, text, nextLine, rowStart) = (named, text[6..], 2, 6);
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
        outline.Editor = edits => new CsvEditor(
            header ?? new CsvHeader([], [], 0, separator),
            edited => new CsvReader(edited, parsesCollections).Read(given, isRoundTrip)[0].Root,
            outline,
            whole,
            edits
        );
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
                bool isBlank = !row.Span.ContainsAnyExcept(separator, ' ', '\t');
                if (!isBlank && columns is null)
                    ReadHeader(row);
                else if (!isBlank)
                    ReadRecord(row, columns!);
                rowStart += row.Span.Length + 1;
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
        while (names is [_, .., var last] && last.AsSpan().Trim(' ').IsEmpty)
            names.RemoveAt(names.Count - 1);
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1) is { Key: { } twice })
            throw Error(
                twice == ""
                    ? "several columns of the header have no name"
                    : $"two columns of the header are named \"{twice}\"",
                TitleHint
            );
        (columns, headerLine) = ([.. names.Select(name => outline.KeyOf(name))], line);
        var cells = new Range[names.Count];
        for (int column = 0, start = rowStart; column < cells.Length; start += row[column++].Span.Length + 1)
            cells[column] = start..(start + row[column].Span.Length);
        header = new CsvHeader([.. names], cells, rowStart + row.Span.Length, separator);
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
        {
            int cell = outline.Add(record, keys[column]);
            ReadOnlySpan<char> text = Cell(row, column);
            if (!Values.TrySetPadded(cell, row[column].Span))
                Values.Set(cell, text);
        }

        if (outline.KeepsPlaces)
            NotePlaces(record, row, header!.Cells);
    }

    private void NotePlaces(int record, SepReader.Row row, Range[] names)
    {
        outline.PlaceOf(record) = Place.OfItem(rowStart, rowStart + row.Span.Length);
        for (int column = 0, start = rowStart, cell = outline[record].First; column < names.Length; column++)
        {
            ReadOnlySpan<char> raw = row[column].Span,
                value = raw.Trim(' ');
            int end = start + raw.Length;
            bool isPadded = value.Length < raw.Length && (value is ['"', ..] || outline[cell].Shape == Shape.Plain);
            int valueStart = isPadded ? end - raw.TrimStart(' ').Length : start;
            (int keyStart, int keyEnd) = (names[column].Start.Value, names[column].End.Value);
            outline.PlaceOf(cell) = new Place(
                start,
                keyStart,
                keyEnd,
                valueStart,
                isPadded ? valueStart + value.Length : end,
                end
            );
            (start, cell) = (end + 1, outline[cell].Next);
        }
    }

    private ReadOnlySpan<char> Cell(SepReader.Row row, int column)
    {
        ReadOnlySpan<char> raw = row[column].Span;
        if (!raw.Contains('"'))
            return raw;
        ReadOnlySpan<char> cell = raw.Trim(' ');
        if (cell is ['"', .. var inner, '"'] && inner.Count('"') == inner.Count("\"\"") * 2)
            return inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner;
        if (cell[0] != '"' && !cell.ContainsAny(separator, '\n'))
            return raw;
        throw Error(
            $"the quotes of cell {column + 1} do not pair up",
            "put the whole cell in quotes, and double each quote inside it"
        );
    }

    private YamlSyntaxException Error(string message, string hint) =>
        source.Error(Math.Max(0, source.OffsetOfLine(line)), message, hint);
}
