using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// Reshaping sequences and mappings. A result keeps the layout and the comments of the collection that it is made from.
/// </summary>
internal static class CollectionBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Map("length", node => node.Resolve().IsCollection ? node.Count
            : node.IsNull ? 0
            : Scalars.Length(node.Text));
        table.Map("keys keys_unsorted", Keys);
        table.Add("map", 1, Map);
        table.Edit("map_values", 1, call =>
            Assigning.Update(call.Context, Traversal.Children(call.Input), call.Arguments[0])
        );
        table.Add("filter", 1, call =>
            call.Yield(SequenceLike(call.Input, Traversal.Splat(call.Input).Where(item => call.Holds(0, item))))
        );
        table.Add("walk", 1, Walk);
        table.Map("to_entries", node =>
            node.IsNull ? null : Entries.ToRecords(Entries.Of(Scalars.ExpectCollection(node)))
        );
        table.Map("from_entries", node => Entries.FromRecords(Scalars.Expect(node, YamlValueKind.Sequence).Items));
        table.Add("with_entries", 1, WithEntries);
        table.Map("array_to_map", node =>
            Entries.FromRecords(Entries.ToRecords(Entries.Of(node).Where(entry => !entry.Value.IsNull)).Items)
        );
        table.Map("to_array", node => node.ValueKind == YamlValueKind.Sequence ? node : YamlNode.CreateSequence(node));
        table.Map("pick", (node, keys) => Rearranged(node, Named(node, keys)));
        table.Map("omit", (node, keys) =>
            node.Resolve().IsCollection ? Rearranged(node, Traversal.Children(node).Except(Named(node, keys))) : node
        );
        table.Map("flatten", node => SequenceLike(node, Flatten(node, int.MaxValue)));
        table.Map("flatten", (node, levels) => SequenceLike(node, Flatten(node, Scalars.Whole(levels))));
        table.Map("pivot", node => Pivot(node, Scalars.Blank));
        table.Map("transpose", node => Pivot(node, YamlNode.CreateNull));
        table.Map("first", node => Traversal.Children(node).FirstOrDefault());
        table.Add("first", 1, call =>
            call.Yield(Array.Find(Traversal.Children(call.Input), item => call.Holds(0, item)))
        );
        table.Map("last", node => Traversal.Children(node).LastOrDefault() ?? YamlNode.CreateNull());
        table.Add("add", 0, call => call.Yield(Sum(call.Context, Traversal.Children(call.Input))));
        table.Add("add", 1, call => call.Yield(Sum(call.Context, call.Values(0))));
        table.Add("INDEX", 1, call => call.Yield(Index(call, call.Children, keyArgument: 0)));
        table.Add("INDEX", 2, call => call.Yield(Index(call, call.Values(0), keyArgument: 1)));
        table.Add("JOIN", 2, call => call.Yield(YamlNode.CreateSequence(Join(call, call.Children, keyArgument: 1))));
        table.Generate("JOIN", 3, call => Join(call, call.Values(1), keyArgument: 2));
        table.Generate("JOIN", 4, call => Join(call, call.Values(1), keyArgument: 2).SelectMany(pair => call.Apply(3, pair)));
        table.Generate("combinations", 0, call => Combinations(call.Children));
        table.Generate("combinations", 1, call =>
            call.Values(0).SelectMany(count => Combinations(Enumerable.Repeat(call.Input, Math.Max(0, Scalars.Whole(count)))))
        );
    }

    /// <summary>A copy of a collection that holds these of its items or values, in this order.</summary>
    public static YamlNode Rearranged(YamlNode source, IEnumerable<YamlNode> children) =>
        source
            .Resolve()
            .CopyWith([
                .. source.ValueKind == YamlValueKind.Mapping
                    ? children.SelectMany(value => (YamlNode[])[value.Key!, value])
                    : children,
            ]);

    private static YamlNode Keys(YamlNode collection)
    {
        YamlNode keys = YamlNode.CreateSequence(
            Entries.Of(Scalars.ExpectCollection(collection)).Select(entry => entry.Key.Copy().WithoutSlot())
        );
        keys.Owner = new Derivation(collection) { HasNoDocumentInYq = true };
        return keys;
    }

    private static IEnumerable<YamlNode> Combinations(IEnumerable<YamlNode> lists)
    {
        IEnumerable<YamlNode[]> starts = [Array.Empty<YamlNode>()];
        foreach (YamlNode choices in lists)
            starts = starts.SelectMany(start => choices.Items.Select(choice => (YamlNode[])[.. start, choice]));
        return starts.Select(YamlNode.CreateSequence);
    }

    private static YamlNode SequenceLike(YamlNode source, IEnumerable<YamlNode> items)
    {
        if (source.ValueKind == YamlValueKind.Sequence)
            return source.Resolve().CopyWith([.. items]);
        YamlNode sequence = YamlNode.CreateSequence(items);
        if (source.Style == YamlStyle.Flow)
            sequence.Style = YamlStyle.Flow;
        return sequence;
    }

    // As in yq this is "[.[] | f]", where f gets all the items as one list, except that no items give no values.
    private static void Map(Call call)
    {
        List<YamlNode> values = [];
        YamlNode[] items = Traversal.Splat(call.Input);
        Feed feed = call.Arguments[0].Open(call.Context.Writable, new Consumer(values.Add));
        foreach (YamlNode item in items)
        {
            int before = values.Count;
            feed.Add(item);
            if (values.Count == before + 1)
                values[before] = InPlaceOf(item, values[before]);
        }

        if (items.Length > 0)
            feed.Finish();
        call.YieldRebuilt(SequenceLike(call.Input, values));
    }

    // A scalar computed from an item takes the item's place, and so its comments.
    private static YamlNode InPlaceOf(YamlNode item, YamlNode value)
    {
        if (
            item.Kind != YamlNodeKind.Scalar
            || value is not { Kind: YamlNodeKind.Scalar, Owner: Derivation, Slot.Exists: false }
        )
            return value;
        YamlNode successor = item.Copy();
        successor.Become(value.Copy());
        return successor;
    }

    private static IEnumerable<YamlNode> Named(YamlNode collection, YamlNode keys) =>
        Scalars
            .Expect(keys, YamlValueKind.Sequence)
            .Items.Where(key =>
                Scalars.ExpectCollection(collection).Kind == YamlNodeKind.Mapping || !key.Text.StartsWith('-')
            )
            .Select(key => Traversal.Find(collection, key))
            .OfType<YamlNode>()
            .Distinct();

    private static void WithEntries(Call call)
    {
        YamlNode source = call.Input.Resolve();
        if (source.IsNull)
            return;
        YamlNode records = Lineage.Derive(Entries.ToRecords(Entries.Of(Scalars.ExpectCollection(source))), source);
        YamlNode mapping = Entries.FromRecords(records.Items.SelectMany(record => call.Apply(0, record)));
        if (source is { Kind: YamlNodeKind.Mapping, Style: YamlStyle.Block })
            mapping = source.CopyWith(mapping.SurrenderChildren());
        else
            OuterComments.Of(source).WithLineOf(source).PutRound(mapping, prefersTop: true);
        call.YieldRebuilt(mapping);
    }

    private static void Walk(Call call)
    {
        YamlNode copy = Lineage.Snapshot(call.Input);
        foreach (YamlNode node in copy.DescendantsAndSelf(node => node == copy || !node.IsKey).Skip(1).Reverse())
        {
            // An alias follows its anchor, which is changed by itself.
            if (node.Kind == YamlNodeKind.Alias)
                continue;
            if (call.Apply(0, node) is [var value, ..])
                Assigning.Set(node, value);
            else
                node.Detach();
        }

        call.YieldAll(call.Apply(0, copy));
    }

    private static List<YamlNode> Flatten(YamlNode sequence, int levels)
    {
        Aliases.CheckExpansion(sequence);
        List<YamlNode> items = [];
        void Visit(YamlNode node, int depth)
        {
            Limits.CheckDepth(depth);
            foreach (YamlNode item in node.Items)
            {
                if (item.ValueKind == YamlValueKind.Sequence && depth < levels)
                    Visit(item, depth + 1);
                else
                    items.Add(item);
            }
        }

        Visit(Scalars.Expect(sequence, YamlValueKind.Sequence), depth: 0);
        return items;
    }

    private static YamlNode Pivot(YamlNode table, Func<YamlNode> gap)
    {
        IReadOnlyList<YamlNode> rows = Scalars.Expect(table, YamlValueKind.Sequence).Items;
        YamlValueKind kind = rows.Count == 0 ? YamlValueKind.Sequence : Scalars.ExpectCollection(rows[0]).ValueKind;
        var columns = rows.SelectMany(row => Entries.Of(Scalars.Expect(row, kind)))
            .Select(entry => Scalars.Bare(entry.Key))
            .DistinctBy(key => key.KeyText)
            .Select(key =>
                (Key: key, Cells: YamlNode.CreateSequence(rows.Select(row => Traversal.Find(row, key) ?? gap())))
            );
        return kind == YamlValueKind.Sequence
            ? YamlNode.CreateSequence(columns.Select(column => column.Cells))
            : columns.Aggregate(YamlNode.CreateMapping(), (mapping, column) =>
                Entries.Put(mapping, column.Key, column.Cells)
            );
    }

    private static YamlNode Sum(Context context, YamlNode[] values) =>
        values.Aggregate(YamlNode.CreateNull(), (total, value) =>
            Arithmetic.Plus.TryApplyInPlace(total, value) ? total : Arithmetic.Plus.Apply(context, total, value)
        );

    private static IEnumerable<YamlNode> Join(Call call, YamlNode[] rows, int keyArgument)
    {
        YamlNode index = call.Value(0);
        return rows.Select(row =>
            Lineage.Unplaced(YamlNode.CreateSequence([row, .. call.Apply(keyArgument, row).Select(key => Traversal.Find(index, key))]))
        );
    }

    private static YamlNode Index(Call call, YamlNode[] rows, int keyArgument)
    {
        YamlNode index = YamlNode.CreateMapping();
        foreach (YamlNode row in rows)
            Array.ForEach(call.Apply(keyArgument, row), key => Entries.Put(index, Scalars.Display(key), row));
        return index;
    }
}
