using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Writes one row of scalars, rows of scalars, or mappings under a header of the first one's keys.</summary>
internal sealed class CsvWriter(ByteBuffer output, char separator, string format)
{
    public void Write(YamlNode table, Action<YamlDiagnostic>? warn)
    {
        if (!table.IsSequence())
            throw table.CannotHold(format, "a mapping by itself", "[.] makes it a table of one row");
        IReadOnlyList<YamlNode> rows = table.Items;
        if (rows.Count == 0)
            return;
        if (rows.FirstOrDefault(row => row.Resolve().Kind != rows[0].Resolve().Kind) is { } odd && !rows[0].IsScalar())
            throw odd.CannotHold(format, $"{odd.Describe()} among rows that are each {rows[0].Describe()}");
        if (rows[0].IsMapping())
            WriteRecords(rows, warn);
        else
            foreach (YamlNode row in rows[0].IsScalar() ? [table] : rows)
                output.AppendLine(RowText([.. row.Items.Select(CellOf)]));
    }

    private void WriteRecords(IReadOnlyList<YamlNode> records, Action<YamlDiagnostic>? warn)
    {
        string[] header = [.. records[0].Entries.Select(entry => entry.Key.KeyText)];
        HashSet<string> known = [.. header];
        bool misleads = header.Length > 1 && CsvReader.Detect(RowText(header)) != separator;
        output.AppendLine(RowText(header, quotesSeparators: misleads));
        foreach (YamlNode record in records)
        {
            foreach ((YamlNode key, _) in record.Entries.Where(entry => known.Add(entry.Key.KeyText)))
                warn?.Invoke(
                    key.Diagnose(
                        $"{key.Path} is left out, as the first row has no such key",
                        "give the first row every key, or write the rows as sequences"
                    )
                );
            output.AppendLine(RowText([.. header.Select(name => record.Find(name) is { } value ? CellOf(value) : "")]));
        }
    }

    private string CellOf(YamlNode value) =>
        value.IsScalar()
            ? value.Text
            : throw value.CannotHold(format, $"{value.Describe()} in a cell", "@json makes a string of it");

    private string RowText(string[] cells, bool quotesSeparators = false)
    {
        // A row of empty cells would be taken for a blank line, and a header with a semicolon or "sep=" for another
        // kind of file.
        bool isBlank = cells.All(cell => cell == "");
        string Quote(string cell) =>
            isBlank
            || cell.AsSpan().ContainsAny([separator, '"', '\n', '\r', '\uFEFF'])
            || cell.Trim() != cell
            || cell.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            || (cells.Length == 1 && cell.AsSpan().ContainsAny(';', '\t'))
            || (quotesSeparators && cell.AsSpan().ContainsAny(",;\t"))
                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cell;
        return string.Join(separator, cells.Select(Quote));
    }
}
