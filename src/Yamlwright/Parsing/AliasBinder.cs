using System.Runtime.InteropServices;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>
/// Points each alias row at the latest row before it that has its anchor. Rows are compared by the bytes of their
/// names, so that no string is made.
/// </summary>
internal sealed class AliasBinder(ParsedDocument document) : IEqualityComparer<int>
{
    public void Bind()
    {
        var anchors = new Dictionary<int, int>(this);
        Span<Row> rows = document.Rows.AsSpan(0, document.RowCount);
        ReadOnlySpan<byte> latestName = [];
        int latestTarget = 0;
        for (int index = 0; index < rows.Length; index++)
        {
            ref Row row = ref rows[index];
            if (!row.Has(RowTraits.Linked))
            {
                index += row.Extent - 1;
            }
            else if (row.Has(RowTraits.Anchor))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(anchors, index, out _) = index;
                latestName = [];
            }
            else if (row.Kind == YamlNodeKind.Alias)
            {
                // Aliases come in runs that name the same anchor.
                ReadOnlySpan<byte> name = document.LinkNameOf(row);
                if (!name.SequenceEqual(latestName) && !anchors.TryGetValue(index, out latestTarget))
                    throw UnknownAlias(row);
                latestName = name;
                row.Link = latestTarget;
            }
        }
    }

    bool IEqualityComparer<int>.Equals(int one, int other) => NameAt(one).SequenceEqual(NameAt(other));

    int IEqualityComparer<int>.GetHashCode(int row) => ByteHash.Of(NameAt(row));

    private ReadOnlySpan<byte> NameAt(int row)
    {
        ReadOnlySpan<byte> name = document.LinkNameOf(document.Rows[row]);
        return document.Source.HasStrayBytes ? System.Text.Encoding.UTF8.GetBytes(StrayBytes.Decode(name)) : name;
    }

    private YamlSyntaxException UnknownAlias(in Row row)
    {
        string name = document.AliasNameOf(row);
        return document.Source.Error(
            row.Start,
            $"the alias *{name} has no anchor &{name} before it",
            "if this is text, put it in quotes"
        );
    }
}
