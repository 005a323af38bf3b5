using System.Runtime.CompilerServices;
using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>
/// A collection's children; in a mapping, keys and values in turn. Each is a node, or a row for which none has been
/// made yet, so that an edit of one child, or a new order of all, makes no nodes for the rest. Removal leaves holes,
/// which are closed when the list is next read by position, so that many removals cost one pass.
/// </summary>
internal sealed partial class ChildList
{
    /// <summary>Up to this many children, finding one by walking the rows beats an array of them.</summary>
    public const int MostWalked = 32;

    private readonly bool isMapping;
    private YamlNode?[] nodes;

    // Row 0 is a root, so 0 can mean "no row". A place with neither a node nor a row is a hole.
    private int[]? rows;

    /// <summary>The first child's row while the children are just those that were parsed; else 0.</summary>
    private int firstRow;
    private int used;
    private volatile int holes;
    private volatile bool hasUnmade;

    public ChildList(YamlNode owner, int capacity = 0)
    {
        (Owner, isMapping) = (owner, owner.Kind == YamlNodeKind.Mapping);
        nodes = capacity == 0 ? [] : new YamlNode?[capacity];
    }

    /// <summary>The children of a parsed collection.</summary>
    public ChildList(YamlNode owner, RowRef origin, AnchorTable? anchors)
        : this(owner)
    {
        (Document, Anchors, firstRow, hasUnmade) = (origin.Document, anchors, origin.Index + 1, true);
        Row[] all = origin.Document.Rows;
        RowTraits traits = RowTraits.None;
        for (int row = firstRow, end = origin.Next.Index; row < end; row += all[row].Extent, used++)
            traits |= all[row].Traits;
        MayBeIrregular = (traits & (RowTraits.MergeKey | RowTraits.Shadowed)) != 0;

        // With a little room, adding to a wide collection does not copy its arrays.
        nodes = new YamlNode?[used > MostWalked ? used + MostWalked : used];
        rows = used > MostWalked ? ListRows() : null;
    }

    public YamlNode Owner { get; private set; }

    /// <summary>Where the rows are.</summary>
    public ParsedDocument? Document { get; private set; }

    /// <summary>What the aliases among the rows name.</summary>
    public AnchorTable? Anchors { get; set; }

    public int Count => used - holes;

    /// <summary>Whether no child has been added, removed or moved since they were parsed.</summary>
    public bool IsAsParsed => firstRow > 0;

    /// <summary>Whether a key is, or once was, a merge key or a repeated key.</summary>
    public bool MayBeIrregular { get; private set; }

    /// <summary>All the children, each made if need be.</summary>
    public ReadOnlySpan<YamlNode> Span
    {
        get
        {
            CloseHoles();
            if (hasUnmade)
                MakeAll();
            return new ReadOnlySpan<YamlNode?>(nodes, 0, used)!;
        }
    }

    /// <summary>The children that have been made, with null for the others.</summary>
    public ReadOnlySpan<YamlNode?> Made => nodes.AsSpan(0, used);

    public int MadeCount
    {
        get
        {
            int count = 0;
            foreach (YamlNode? child in Made)
                count += child is null ? 0 : 1;
            return count;
        }
    }

    /// <summary>A child, with no node made for it. The holes must be closed.</summary>
    public Value this[int index] => nodes[index] is { } node ? node : new Value(this, index, RowAt(index));

    /// <summary>The node of a child. Threads that make the same one agree on it.</summary>
    public YamlNode Make(int index) => nodes[index] ?? Make(index, RowAt(index));

    /// <summary>A key's value or a value's key, without closing holes.</summary>
    public YamlNode Partner(YamlNode child)
    {
        if (holes == 0)
            return Make(child.ChildIndex ^ 1);
        lock (this)
            return Make(child.ChildIndex ^ 1);
    }

    /// <summary>The child whose rows hold a given row, while the list <see cref="IsAsParsed"/>.</summary>
    public YamlNode MakeHolderOf(int row)
    {
        if (rows is not null)
            return Make(rows.AsSpan(0, used).BinarySearch(row) is var found && found < 0 ? ~found - 1 : found);
        Row[] all = Document!.Rows;
        (int index, int child) = (0, firstRow);
        for (; child + all[child].Extent <= row; index++)
            child += all[child].Extent;
        return nodes[index] ?? Make(index, child);
    }

    /// <summary>Whether a row is still at or below the child at an index.</summary>
    public bool Holds(int index, int row) =>
        index < used
        && !IsHole(index)
        && this[index].Slot is var slot
        && slot.Document == Document
        && row >= slot.Index
        && row < slot.Next.Index;

    /// <summary>The next child of a walk, which passes the row that it was given last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Step(int index, ref int row)
    {
        if (rows is not null)
            row = rows[index];
        else if (firstRow > 0)
            row = index == 0 ? firstRow : row + Document!.Rows[row].Extent;
        return nodes[index] is { } node ? node : new Value(this, index, row);
    }

    /// <summary>Gives the children to another node, or lets go of them.</summary>
    public void HandTo(YamlNode? owner)
    {
        Owner = owner ?? Owner;
        foreach (YamlNode? child in Made)
            child?.Owner = owner;
    }

    public void Insert(int index, YamlNode child)
    {
        if (index < Count)
            CloseHoles();
        index = index == Count ? used : index;
        Open(index);
        (nodes[index], child.ChildIndex) = (child, index);
        NoteChild(index);
    }

    /// <summary>Adds a copy of a row that needs no node, and tells whether the value was such a row.</summary>
    public bool TryAppendRow(Value value)
    {
        if (!value.IsRow || value.IsShadowed || (Document ?? value.Origin.Document) != value.Origin.Document)
            return false;
        if (value.Origin.Row.Has(RowTraits.Linked) && (Anchors ??= value.Anchors) != value.Anchors)
            return false;
        Open(used);
        (rows ??= new int[nodes.Length])[used - 1] = value.Origin.Index;
        (Document, hasUnmade) = (value.Origin.Document, true);
        NoteChild(used - 1);
        return true;
    }

    /// <summary>Puts another node in the place of one.</summary>
    public void Replace(YamlNode child, YamlNode successor)
    {
        lookups?.Snapshot = null;
        (nodes[child.ChildIndex], successor.ChildIndex) = (successor, child.ChildIndex);
    }

    public void Remove(int index)
    {
        Reshape();
        nodes[index] = null;
        rows?[index] = 0;
        holes++;
    }

    /// <summary>An empty list that can take this one's rows.</summary>
    public ChildList EmptyLike(YamlNode owner, int capacity) =>
        new(owner, capacity) { Document = Document, Anchors = Anchors };

    /// <summary>A list of the same rows, and of what <paramref name="copy"/> gives for each node.</summary>
    public ChildList CopyFor(YamlNode owner, Func<YamlNode, YamlNode> copy)
    {
        CloseHoles();
        ChildList list = EmptyLike(owner, used);
        (list.rows, list.firstRow, list.used) = (rows?[..used], firstRow, used);
        (list.MayBeIrregular, list.hasUnmade) = (MayBeIrregular, hasUnmade);
        for (int index = 0; index < used; index++)
        {
            if (nodes[index] is { } child)
                (list.nodes[index] = copy(child)).Owner = owner;
        }

        return list;
    }

    // Readers on several threads may all find the holes that an earlier edit left.
    public void CloseHoles()
    {
        if (holes == 0)
            return;
        lock (this)
        {
            if (holes == 0)
                return;
            int kept = 0;
            for (int index = 0; index < used; index++)
            {
                if (!IsHole(index))
                    Move(index, kept++);
            }

            nodes.AsSpan(kept..used).Clear();
            lookups?.Keys = null;
            used = kept;
            holes = 0;
        }
    }

    private bool IsHole(int index) => nodes[index] is null && firstRow == 0 && (rows is null || rows[index] == 0);

    private int RowAt(int index)
    {
        if (rows is not null)
            return rows[index];
        Row[] all = Document!.Rows;
        int row = firstRow;
        for (; index > 0; index--)
            row += all[row].Extent;
        return row;
    }

    private int[] ListRows()
    {
        int[] list = LargeArrays.Allocate<int>(nodes.Length);
        Row[] all = Document!.Rows;
        for (int index = 0, row = firstRow; index < used; row += all[row].Extent)
            list[index++] = row;
        return list;
    }

    private YamlNode Make(int index, int row)
    {
        var node = new YamlNode(new RowRef(Document!, row), Owner, Anchors) { ChildIndex = index };
        return Interlocked.CompareExchange(ref nodes[index], node, null) ?? node;
    }

    private void MakeAll()
    {
        for (int index = 0, row = 0; index < used; index++)
        {
            if (Step(index, ref row).IsRow)
                Make(index, row);
        }

        hasUnmade = false;
    }

    /// <summary>Is called before the children change.</summary>
    private void Reshape()
    {
        if (firstRow > 0)
            rows ??= ListRows();
        firstRow = 0;
        lookups?.Snapshot = null;
    }

    /// <summary>Makes an empty place.</summary>
    private void Open(int index)
    {
        Reshape();
        if (used == nodes.Length)
            Array.Resize(ref nodes, used + Math.Max(4, used < ushort.MaxValue ? used : used / 4));
        if (rows is not null && rows.Length < nodes.Length)
            Array.Resize(ref rows, nodes.Length);
        if (index < used)
            lookups?.Keys = null;
        for (int moved = used++; moved > index; moved--)
            Move(moved - 1, moved);
        nodes[index] = null;
        rows?[index] = 0;
    }

    private void Move(int from, int to)
    {
        (nodes[to] = nodes[from])?.ChildIndex = to;
        rows?[to] = rows[from];
    }
}
