using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>The first row of a table.</summary>
/// <param name="Names">The keys of each row.</param>
/// <param name="Cells">Where each of them stands.</param>
/// <param name="End">The end of its line.</param>
/// <param name="Separator">What stands between cells.</param>
internal sealed record CsvHeader(string[] Names, Range[] Cells, int End, char Separator);

/// <summary>
/// Edits a table. Its rows share their keys, so a row is changed as a whole, and so is the table if its columns change.
/// </summary>
internal sealed class CsvEditor(
    CsvHeader header,
    Func<SourceText, YamlNode> read,
    Outline outline,
    string text,
    TextEdits edits
) : FormatEditor(header.Separator == '\t' ? "TSV" : "CSV", outline, text, edits)
{
    private Column[] columns = [];

    protected override Blur Blurs => Blur.Types;

    private bool KeepsColumns => columns.Select(column => column.Name).SequenceEqual(header.Names);

    public override YamlNode Read(SourceText source) => read(source);

    public override bool CanEnter(Site site, Value collection)
    {
        if (site.Parent is not null)
            return false;
        columns = CsvColumns.Of(collection, header.Names, hadRows: Outline[Outline.Root].Count > 0);
        return KeepsColumns;
    }

    public override void Replace(Site site, Value value)
    {
        if (site.Parent is not null)
            ReplaceRow(site.Item, value);
        else if (value.ValueKind == YamlValueKind.Sequence && columns.Length > 0)
            ReplaceTable(site, value);
        else
            throw Refuse(value, "a table is a sequence of rows, and has at least one column");
    }

    public override void Rename(Site site, Value key) => throw Refuse(key, "a column has one name in all rows");

    // A key that a row lacks is an empty cell.
    public override Value FindDifference(Value stored, Value wanted, int depth = 0)
    {
        Value difference = base.FindDifference(stored, wanted, depth);
        if (depth != 1 || !difference.IsSameAs(wanted) || stored.Kind != wanted.Resolve().Kind)
            return difference;
        foreach ((Value key, Value cell) in stored.Entries)
        {
            if (!wanted.Find(key.KeyText).Exists && cell.Text != "")
                return wanted;
        }

        return default;
    }

    // A row goes and comes with the break before it, as the header is always there and the last break may not be.
    protected override void Remove(Site site) => Edits.Remove(PlaceOf(site.Item).Start - 1, PlaceOf(site.Item).End);

    protected override void Insert(Site parent, Member member, int after, int before)
    {
        int like = after != Outline.None ? after : Outline.FirstChild(Outline.Root);
        Edits.Insert(after == Outline.None ? header.End : PlaceOf(after).End, "\n" + SpellRow(member.Value, like));
    }

    protected override Range? MovableSpan(int item) => PlaceOf(item).Start..PlaceOf(item).End;

    private void ReplaceTable(Site root, Value table)
    {
        string names = Join(columns.Select(SpellName));
        if (header.Cells.Length == 0)
        {
            InsertAtEnd(
                string.Concat(
                    table
                        .EffectiveChildren.ToArray()
                        .Select(row => SpellRow(row, Outline.None) + "\n")
                        .Prepend(names + "\n")
                )
            );
            return;
        }

        Edits.Replace(header.Cells[0].Start.Value, header.Cells[^1].End.Value, names);
        (int row, int last) = (Outline.FirstChild(Outline.Root), Outline.None);
        foreach (Value wanted in table.EffectiveChildren)
        {
            if (row == Outline.None)
            {
                Insert(root, new Member(Outline.None, default, wanted), last, Outline.None);
                continue;
            }

            ReplaceRow(row, wanted);
            (last, row) = (row, Outline[row].Next);
        }

        for (; row != Outline.None; row = Outline[row].Next)
            Remove(SiteOf(row, root));
    }

    private void ReplaceRow(int row, Value wanted)
    {
        int[] old = [.. ChildrenOf(row)];
        string[] cells =
        [
            .. columns.Select(column =>
                column.Source < 0
                    ? SpellNew(wanted, column, old)
                    : Respell(old[column.Source], wanted.Find(column.Name))
            ),
        ];
        if (!KeepsColumns || cells.All(string.IsNullOrWhiteSpace))
        {
            Edits.Replace(PlaceOf(old[0]).Start, PlaceOf(old[^1]).End, Join(cells));
            return;
        }

        foreach ((int cell, string spelled) in old.Zip(cells).Where(pair => pair.Second != RawText(pair.First)))
            Edits.Replace(PlaceOf(cell).Start, PlaceOf(cell).End, spelled);
    }

    private string SpellRow(Value row, int like)
    {
        int[] neighbours = like == Outline.None ? [] : [.. ChildrenOf(like)];
        return Join(columns.Select(column => SpellNew(row, column, neighbours)));
    }

    // A row of empty cells would be taken for a blank line.
    private string Join(IEnumerable<string> cells)
    {
        string[] all = [.. cells];
        if (all.All(string.IsNullOrWhiteSpace))
            all[0] = $"\"{all[0]}\"";
        return string.Join(header.Separator, all);
    }

    private string SpellName(Column column)
    {
        string old = header.Cells.Length == 0 ? "" : Text[header.Cells[column.Source < 0 ? ^1 : column.Source]];
        if (column.Source >= 0 && header.Names[column.Source] == column.Name)
            return old;

        // The header's separators decide which kind of table this is.
        return Quote(
            column.Name,
            ChoosesQuotes(old) == true
                || column.Name.AsSpan().ContainsAny(",;\t")
                || column.Name.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        );
    }

    private string SpellNew(Value row, Column column, int[] neighbours)
    {
        Value value = row.Find(column.Name);
        Index index = column.Source < 0 ? ^1 : column.Source;
        bool? byHeader = header.Cells.Length == 0 ? null : ChoosesQuotes(Text[header.Cells[index]]);
        if (neighbours.Length == 0)
            return Quote(TextOf(value), byHeader == true);

        // Some files quote all but their numbers, so a neighbour of the same kind is asked first.
        bool isNumber = value.Exists && value.IsNumber;
        bool? byRow = neighbours
            .Prepend(neighbours[index])
            .OrderBy(cell => (Outline[cell].Shape == Shape.Plain) != isNumber)
            .Select(cell => ChoosesQuotes(RawText(cell)))
            .FirstOrDefault(choice => choice is not null);
        return Quote(TextOf(value), (byRow ?? byHeader) == true);
    }

    private string Respell(int cell, Value value)
    {
        (string old, Outline.Entry entry) = (RawText(cell), Outline[cell]);
        if (entry.Shape >= Shape.Mapping && value.Exists && value.Resolve().IsCollection)
            return value.IsUntouchedAt(value.Origin) && !value.IsChanged
                ? old
                : Quote(Canonical.FlowText(value.Readable), always: false);
        string wanted = TextOf(value),
            had = entry.Shape >= Shape.Mapping
                ? old
                : Encoding.UTF8.GetString(Outline.Text.Span[entry.First..entry.Last]);
        if (had == wanted || (value.Exists && had == value.Text))
            return old;

        // The spaces round a number or outside quotes are only layout.
        Place place = PlaceOf(cell);
        string spelled = Quote(wanted, ValueText(cell) is ['"', ..]);
        return spelled is ['"', ..] ? (ValueText(cell) is ['"', ..] ? Padded(place, spelled) : spelled)
            : value.Exists && value.IsNumber ? Padded(place, spelled)
            : spelled;
    }

    private string Padded(Place cell, string spelled) =>
        Text[cell.Start..cell.ValueStart] + spelled + Text[cell.ValueEnd..cell.End];

    private string RawText(int cell) => Text[PlaceOf(cell).Start..PlaceOf(cell).End];

    private static string TextOf(Value value) =>
        !value.Exists || value.IsNull ? ""
        : value.Resolve().IsCollection
            ? throw value.Node.CannotHold("a table", $"{value.Describe()} in a cell", "@json makes a string of it")
        : value.Text;

    /// <summary>Whether a cell has quotes that it does not need; null if it is empty or needs them.</summary>
    private bool? ChoosesQuotes(string cell) =>
        cell.Trim(' ') is ['"', .. var inner, '"'] ? (NeedsQuotes(inner) ? null : true)
        : cell == "" ? null
        : false;

    private bool NeedsQuotes(string cell) =>
        cell.AsSpan().ContainsAny([header.Separator, '"', '\n', '\r', '\uFEFF'])
        || cell.AsSpan().Trim().Length != cell.Length
        || (columns.Length == 1 && cell.AsSpan().ContainsAny(';', '\t'));

    private string Quote(string cell, bool always) =>
        always || NeedsQuotes(cell) ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
}
