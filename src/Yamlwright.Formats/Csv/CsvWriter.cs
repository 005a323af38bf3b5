using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Writes one row of scalars, rows of scalars, or mappings under a header of the first one's keys.</summary>
internal sealed class CsvWriter(ByteBuffer output, char separator, string format)
{
    private readonly List<string> cells = [];

    public void Write(YamlNode table, Action<YamlDiagnostic>? warn)
    {
        if (!table.IsSequence())
            throw table.CannotHold(format, "a mapping by itself", "[.] makes it a table of one row");
        Value rows = table,
            first = rows.Item(0);
        if (!first.Exists)
            return;
        if (!first.Resolve().IsCollection)
        {
            WriteList(rows);
            return;
        }

        CheckKinds(rows, first);
        if (first.ValueKind == YamlValueKind.Mapping)
        {
            WriteRecords(rows, first, warn);
            return;
        }

        foreach (Value row in rows.EffectiveChildren)
            WriteList(row);
    }

    private void CheckKinds(Value rows, Value first)
    {
        foreach (Value row in rows.EffectiveChildren)
        {
            if (row.Resolve().Kind != first.Resolve().Kind)
                throw row.Node.CannotHold(format, $"{row.Describe()} among rows that are each {first.Describe()}");
        }
    }

    private void WriteList(Value row)
    {
        foreach (Value item in row.EffectiveChildren)
            cells.Add(CellOf(item));
        EndRow();
    }

    private void WriteRecords(Value records, Value first, Action<YamlDiagnostic>? warn)
    {
        foreach (Entry entry in first.Entries)
            cells.Add(entry.Key.KeyText);
        string[] header = [.. cells];
        HashSet<string> known = [.. header];
        string plain = string.Join(separator, header.Select(name => Quote(name, IsBlank, quotesSeparators: false)));
        EndRow(quotesSeparators: header.Length > 1 && CsvReader.Detect(plain) != separator);
        foreach (Value record in records.EffectiveChildren)
        {
            WarnOfNewKeys(record, header, known, warn);
            foreach (string name in header)
                cells.Add(record.Find(name) is { Exists: true } value ? CellOf(value) : "");
            EndRow();
        }
    }

    private static void WarnOfNewKeys(Value record, string[] header, HashSet<string> known, Action<YamlDiagnostic>? warn)
    {
        int column = 0;
        foreach ((Value key, _) in record.Entries)
        {
            if ((column < header.Length && key.HasText(header[column++])) || !known.Add(key.KeyText))
                continue;
            warn?.Invoke(
                key.Node.Diagnose(
                    $"{key.Node.Path} is left out, as the first row has no such key",
                    "give the first row every key, or write the rows as sequences"
                )
            );
        }
    }

    private string CellOf(Value value) =>
        value.Resolve() is { IsCollection: false } scalar
            ? scalar.Text
            : throw value.Node.CannotHold(format, $"{value.Describe()} in a cell", "@json makes a string of it");

    private bool IsBlank => cells.TrueForAll(cell => cell == "");

    private void EndRow(bool quotesSeparators = false)
    {
        bool isBlank = IsBlank;
        for (int index = 0; index < cells.Count; index++)
        {
            if (index > 0)
                output.Append([separator]);
            output.Append(Quote(cells[index], isBlank, quotesSeparators));
        }

        output.Append('\n');
        cells.Clear();
    }

    // A row of empty cells would be taken for a blank line, and a header with a semicolon or "sep=" for another kind
    // of file.
    private string Quote(string cell, bool isBlank, bool quotesSeparators) =>
        isBlank
        || cell.AsSpan().ContainsAny([separator, '"', '\n', '\r', '\uFEFF'])
        || cell.AsSpan().Trim().Length != cell.Length
        || cell.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        || (cells.Count == 1 && cell.AsSpan().ContainsAny(';', '\t'))
        || (quotesSeparators && cell.AsSpan().ContainsAny(",;\t"))
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
}
