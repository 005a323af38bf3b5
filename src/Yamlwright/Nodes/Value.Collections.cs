using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>A key and its value. The default stands for "none".</summary>
internal readonly record struct Entry(Value Key, Value Value)
{
    public bool Exists => Key.Exists;
}

// Reading mappings and sequences.
internal readonly partial struct Value
{
    /// <summary>The children as written: no alias is followed and no merge key applied.</summary>
    public Walk Children => new(this);

    /// <summary>
    /// The children of the data: an alias is followed, merge keys are applied and repeated keys dropped.
    /// </summary>
    public Walk EffectiveChildren =>
        Resolve() is var value && value.IsIrregular ? new Walk(MergeKeys.Flatten(value)) : new Walk(value);

    /// <summary>The entries of a mapping's data; none for anything else.</summary>
    public EntryWalk Entries => new(Resolve().Kind == YamlNodeKind.Mapping ? EffectiveChildren : default);

    /// <summary>The entries of a mapping as they are written.</summary>
    public EntryWalk OwnEntries => new(Kind == YamlNodeKind.Mapping ? Children : default);

    /// <inheritdoc cref="YamlNode.Count"/>
    public int Count => EffectiveChildren.Count() / (Resolve().Kind == YamlNodeKind.Mapping ? 2 : 1);

    /// <summary>Whether this is a mapping that may itself have a merge key or a repeated key.</summary>
    public bool IsIrregular
    {
        get
        {
            if (Kind != YamlNodeKind.Mapping || IsPlainRows)
                return false;
            if (!IsRow)
                return AsNode.List.MayBeIrregular;
            foreach (Value each in Children)
            {
                if (each.Row.Has(RowTraits.MergeKey | RowTraits.Shadowed))
                    return true;
            }

            return false;
        }
    }

    /// <summary>The value of a key, merged or not.</summary>
    public Value Find(string key) => FindEntry(key).Value;

    public Entry FindEntry(string key)
    {
        Value mapping = Resolve();
        Entry own = mapping.FindOwn(key);
        return own.Exists || !mapping.IsIrregular ? own : MergeKeys.FindMerged(mapping, key);
    }

    /// <summary>The entries of a key that a template has in several branches; null if it has not.</summary>
    public List<Entry>? FindInBranches(string key)
    {
        if (Resolve().Origin is not { Document.Template: not null } origin || !origin.Row.Has(RowTraits.Irregular))
            return null;
        List<Entry> found = [];
        foreach (Entry entry in Resolve().OwnEntries)
        {
            if (entry.Key.HasText(key) && !entry.Key.IsShadowed)
                found.Add(entry);
        }

        return found.Count > 1 ? found : null;
    }

    /// <summary>Whether two keys were parsed with one name from different branches of a template.</summary>
    public bool IsTwinOf(Value key) =>
        Slot is { Document.Template: { } template, IsKey: true } ours
        && key.Slot is var theirs
        && theirs.Document == ours.Document
        && template.BranchAt(ours.Row.Start) != template.BranchAt(theirs.Row.Start)
        && ours.Document.StringOf(ours.Row) == ours.Document.StringOf(theirs.Row);

    /// <summary>The entry of a key that is written in this mapping itself.</summary>
    public Entry FindOwn(string key)
    {
        if (Kind != YamlNodeKind.Mapping)
            return default;
        if (!IsRow)
            return AsNode.List.Find(key);
        Row[] rows = List.Document!.Rows;
        Entry found = default;
        for (int next = row + 1, end = row + Row.Link, seen = 0; next < end; seen += 2)
        {
            // A wide mapping gets its node, whose list can keep an index.
            if (seen > 2 * ChildList.MostWalked)
                return Node.List.Find(key);
            int value = next + rows[next].Extent;
            if (At(next).HasText(key) && !rows[next].Has(RowTraits.MergeKey))
                found = new Entry(At(next), At(value));
            next = value + rows[value].Extent;
        }

        return found;
    }

    /// <summary>An item of a sequence, or none if there are too few.</summary>
    public Value Item(int index)
    {
        Value sequence = Resolve();
        if (sequence.Kind != YamlNodeKind.Sequence || index < 0)
            return default;
        if (sequence.IsRow && index <= ChildList.MostWalked)
        {
            foreach (Value item in sequence.Children)
            {
                if (index-- == 0)
                    return item;
            }

            return default;
        }

        ChildList list = sequence.Node.List;
        list.CloseHoles();
        return index < list.Count ? list[index] : default;
    }

    private Value At(int descendant) => new(List, child, descendant);

    /// <summary>Goes through children: the rows below a row, a node's list, or what merge keys add up to.</summary>
    public struct Walk
    {
        private readonly ChildList? list;
        private readonly List<Value>? flattened;

        // Below a row, the place in the list of that row's ancestor; else -1, and the walk is of the list itself.
        private readonly int child;
        private readonly int end;
        private int next;
        private int row;

        public Walk(Value parent)
        {
            if (!parent.IsCollection)
                return;
            if (parent.IsRow)
            {
                (list, child, next, end) = (parent.List, parent.child, parent.row + 1, parent.row + parent.Row.Link);
                return;
            }

            list = parent.AsNode.List;
            list.CloseHoles();
            (child, end) = (-1, list.Count);
        }

        public Walk(List<Value> children) => (flattened, end) = (children, children.Count);

        public Value Current { get; private set; }

        public readonly Walk GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (next >= end)
                return false;
            if (flattened is not null)
            {
                Current = flattened[next++];
            }
            else if (child < 0)
            {
                Current = list!.Step(next++, ref row);
            }
            else
            {
                Current = new Value(list!, child, next);
                next += list!.Document!.Rows[next].Extent;
            }

            return true;
        }

        /// <summary>How many are left.</summary>
        public readonly int Count()
        {
            if (flattened is not null || child < 0)
                return end - next;
            int count = 0;
            for (Walk rest = this; rest.MoveNext();)
                count++;
            return count;
        }

        public readonly Value[] ToArray()
        {
            if (flattened is not null)
                return CollectionsMarshal.AsSpan(flattened)[next..].ToArray();
            var values = new Value[Count()];
            int index = 0;
            foreach (Value value in this)
                values[index++] = value;
            return values;
        }
    }

    /// <summary>Goes through a mapping's children two at a time.</summary>
    public struct EntryWalk(Walk children)
    {
        private Walk children = children;

        public Entry Current { get; private set; }

        public readonly EntryWalk GetEnumerator() => this;

        public bool MoveNext()
        {
            if (!children.MoveNext())
                return false;
            Value key = children.Current;
            children.MoveNext();
            Current = new Entry(key, children.Current);
            return true;
        }
    }
}
