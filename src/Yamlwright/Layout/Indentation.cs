using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Layout;

/// <summary>Finds how a document indents what it nests under a key, from the example nearest to a place.</summary>
internal sealed class Indentation(ParsedDocument? document)
{
    public const int DefaultWidth = 2;

    private List<int>? mappings;
    private List<int>? sequences;

    /// <summary>How far a mapping, or a block scalar's text, stands in from its key.</summary>
    public int Width(int nearRow)
    {
        Collect();
        int width = Nearest(mappings!, nearRow) ?? Nearest(sequences!, nearRow) ?? 0;
        return width > 0 ? width : DefaultWidth;
    }

    /// <summary>How far a sequence's dashes stand in from its key.</summary>
    public int DashOffset(int nearRow)
    {
        Collect();
        return Nearest(sequences!, nearRow) ?? Width(nearRow);
    }

    private int? Nearest(List<int> examples, int nearRow)
    {
        if (examples.Count == 0)
            return null;
        int found = examples.BinarySearch(nearRow);
        int after = Math.Min(found >= 0 ? found : ~found, examples.Count - 1),
            before = Math.Max(after - 1, 0);
        int row = examples[
            Math.Abs(examples[before] - nearRow) <= Math.Abs(examples[after] - nearRow) ? before : after
        ];
        return document!.Text.ColumnOf(document.Rows[row].Start)
            - document.Text.ColumnOf(document.Rows[row - 1].EntryStart);
    }

    private void Collect()
    {
        if (mappings is not null)
            return;
        (mappings, sequences) = ([], []);
        ReadOnlySpan<Row> rows = document is null ? [] : document.Rows.AsSpan(0, document.RowCount);
        for (int index = 2; index < rows.Length; index++)
        {
            if (
                rows[index].Style == YamlStyle.Block
                && rows[index - 1] is { IsCollection: false, Lead: < 0 } key
                && key.Has(RowTraits.Key)
            )
                (rows[index].Kind == YamlNodeKind.Mapping ? mappings : sequences).Add(index);
        }
    }
}
