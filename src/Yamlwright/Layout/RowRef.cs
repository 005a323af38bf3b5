using System.Runtime.CompilerServices;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Layout;

/// <summary>A row of a parsed document, and the questions about its text that more than one writer asks.</summary>
internal readonly record struct RowRef(ParsedDocument Document, int Index)
{
    public bool Exists => Document is not null;

    public ref readonly Row Row
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Document.Rows[Index];
    }

    public ReadOnlySpan<byte> Text => Document.Text;

    public ReadOnlySpan<byte> Content => Text[Row.Start..Row.End];

    public RowRef FirstChild => new(Document, Index + 1);

    /// <summary>The next sibling: for a key, its value.</summary>
    public RowRef Next => new(Document, Index + Row.Extent);

    public bool IsRoot => Exists && Index == 0;

    public bool IsKey => Exists && Row.Has(RowTraits.Key);

    public bool IsBlockKey => IsKey && !Row.Has(RowTraits.FlowKey);

    public bool IsBlockItem => Exists && Index > 0 && Row.Lead >= 0 && Text[Row.Lead] == '-';

    /// <summary>Whether this is a key or an item of a block collection.</summary>
    public bool OpensBlockEntry => IsBlockKey || IsBlockItem;

    public bool OpensFlowEntry =>
        Exists && (IsKey ? Row.Has(RowTraits.FlowKey) : Index > 0 && Row.Lead < 0 && !Row.IsEmpty);

    /// <summary>The last key or item of a collection that has one.</summary>
    public RowRef LastEntry
    {
        get
        {
            RowRef entry = FirstChild;
            while (entry.EntryValue.Next.Index < Next.Index)
                entry = entry.EntryValue.Next;
            return entry;
        }
    }

    /// <summary>The node whose text ends the entry that this key or item opens.</summary>
    public RowRef EntryValue => IsKey ? Next : this;

    public int EntryColumn => Text.ColumnOf(Row.EntryStart);

    /// <summary>The column from which the indent of an entry's or a root's comments is measured.</summary>
    public int OwnerColumn =>
        this switch
        {
            { IsRoot: false } => EntryColumn,
            { Row.Style: YamlStyle.Block } => FirstChild.EntryColumn,
            _ => 0,
        };

    /// <summary>The start of the line after the node's last.</summary>
    public int LinesEnd => Text.NextLine(Row.End);

    /// <summary>The block scalar that this node's text ends with, if it ends with one.</summary>
    public RowRef FinalBlockScalar
    {
        get
        {
            int last = Index + Row.Extent - 1;
            while (last > 0 && Document.Rows[last] is { IsEmpty: true, Lead: < 0 })
                last--;
            return Document.Rows[last].IsBlockScalar && Document.Rows[last].End == Row.End
                ? new RowRef(Document, last)
                : default;
        }
    }

    /// <summary>Whether adding a line break after this node's text would change its value.</summary>
    public bool EndsInCutOffScalar =>
        Row.End == Text.Length
        && FinalBlockScalar is { Exists: true } last
        && ScalarDecoder.LacksFinalBreak(Text, last.Row);

    /// <summary>The rows of a mapping's keys or a sequence's items.</summary>
    public int[] EntryRows()
    {
        (int count, int end) = (0, Index + Row.Link);
        for (RowRef entry = FirstChild; entry.Index < end; entry = entry.EntryValue.Next)
            count++;
        int[] entries = new int[count];
        count = 0;
        for (RowRef entry = FirstChild; entry.Index < end; entry = entry.EntryValue.Next)
            entries[count++] = entry.Index;
        return entries;
    }
}
