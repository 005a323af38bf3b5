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
        table.Read("length", 0, call => call.Yield(Length(call.Subject)));
        table.Read("map", 1, Map);
        table.Edit("map_values", 1, call =>
            Assigning.Update(call.Context, Traversal.ChildNodes(call.Input), call.Arguments[0])
        );
        table.Read("filter", 1, Filter);
        table.Add("walk", 1, Walk);
        table.Map("to_array", node => node.ValueKind == YamlValueKind.Sequence ? node : YamlNode.CreateSequence(node));
        table.Read("flatten", 0, call => call.Yield(Flatten(call.Subject, int.MaxValue)));
        table.Read("flatten", (list, levels) => Flatten(list, Scalars.Whole(levels)));
        table.Map("pivot", node => Pivot(node, Scalars.Blank));
        table.Map("transpose", node => Pivot(node, YamlNode.CreateNull));
        table.Read("first", 0, call => call.Yield(Traversal.Children(call.Subject).FirstOrDefault()));
        table.Read("first", 1, call =>
            call.Yield(Array.Find(call.Held(Traversal.Children(call.Subject)), item => call.Holds(0, item)))
        );
        table.Read("last", 0, call =>
            call.Yield(Traversal.Children(call.Subject).LastOrDefault(YamlNode.CreateNull()))
        );
        table.Read("add", 0, call => call.Yield(Sum(call.Context, Traversal.Children(call.Subject))));
        table.Read("add", 1, call => call.Yield(Sum(call.Context, call.Read(0, call.Subject).Span)));
        table.Read("INDEX", 1, call => call.Yield(Index(call, call.Children, keyArgument: 0)));
        table.Read("INDEX", 2, call => call.Yield(Index(call, call.Read(0, call.Subject).Span, keyArgument: 1)));
        table.Add("JOIN", 2, call =>
            call.Yield(YamlNode.CreateSequence(Join(call, [.. call.Children.Select(row => row.Node)], keyArgument: 1)))
        );
        table.Generate("JOIN", 3, call => Join(call, call.Values(1), keyArgument: 2));
        table.Generate("JOIN", 4, call =>
            Join(call, call.Values(1), keyArgument: 2).SelectMany(pair => call.Apply(3, pair))
        );
        table.Generate("combinations", 0, call => Combinations(call.Children.Select(list => list.Node)));
        table.Generate("combinations", 1, call =>
            call.Values(0)
                .SelectMany(count => Combinations(Enumerable.Repeat(call.Input, Math.Max(0, Scalars.Whole(count)))))
        );
    }

    private static int Length(Value value)
    {
        if (value.Resolve().IsCollection)
            return value.Count;
        return value.IsNull ? 0 : Scalars.Length(value.Text);
    }

    private static IEnumerable<YamlNode> Combinations(IEnumerable<YamlNode> lists)
    {
        IEnumerable<YamlNode[]> starts = [Array.Empty<YamlNode>()];
        foreach (YamlNode choices in lists)
            starts = starts.SelectMany(start => choices.Items.Select(choice => (YamlNode[])[.. start, choice]));
        return starts.Select(YamlNode.CreateSequence);
    }

    // As in yq this is "[.[] | f]", where f gets all the items as one list, except that no items give no values
    // and a scalar stays as it is.
    private static void Map(Call call)
    {
        if (call.Subject.Resolve() is { IsCollection: false, IsNull: false })
        {
            call.Yield(call.Subject);
            return;
        }

        var mapped = new Collector(Sequences.EmptyLike(call.Subject), call.MayEdit);
        Value current = default;
        Feed feed = call.Arguments[0]
            .Open(
                call.Context.Writable,
                new Consumer(value =>
                {
                    mapped.Add(InPlaceOf(current, value));
                    current = default;
                })
            );
        Traversal.Splat(call.Subject, new Consumer(item => feed.Add(current = item)));
        current = default;
        if (feed.Count > 0)
            feed.Finish();
        call.YieldRebuilt(mapped.Finish());
    }

    // A scalar computed from an item takes the item's place, and so its comments.
    private static Value InPlaceOf(Value item, Value value)
    {
        if (
            item is not { Exists: true, Kind: YamlNodeKind.Scalar }
            || value.MadeNode is not { Kind: YamlNodeKind.Scalar, Owner: Derivation, Slot.Exists: false }
        )
            return value;
        YamlNode successor = item.Copy();
        successor.Become(value.Copy());
        return successor;
    }

    private static void Filter(Call call)
    {
        var items = new Results(call.MayEdit);
        var kept = new Collector(Sequences.EmptyLike(call.Subject), call.MayEdit);
        Traversal.Splat(call.Subject, items);
        foreach (Value item in items)
        {
            if (call.Holds(0, item))
                kept.Add(item);
        }

        call.Yield(kept.Finish());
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

    private static YamlNode Flatten(Value sequence, int levels)
    {
        Aliases.CheckExpansion(sequence);
        var items = new CollectionBuilder(Scalars.Expect(sequence, YamlValueKind.Sequence).EmptyCopy(capacity: 0));
        void Visit(Value list, int depth)
        {
            Limits.CheckDepth(depth);
            foreach (Value item in list.EffectiveChildren)
            {
                if (item.ValueKind == YamlValueKind.Sequence && depth < levels)
                    Visit(item, depth + 1);
                else
                    items.Add(item);
            }
        }

        Visit(sequence, depth: 0);
        return items.Finish();
    }

    private static YamlNode Pivot(YamlNode table, Func<YamlNode> gap)
    {
        IReadOnlyList<YamlNode> rows = Scalars.Expect(table, YamlValueKind.Sequence).Items;
        YamlValueKind kind = rows.Count == 0 ? YamlValueKind.Sequence : Scalars.ExpectCollection(rows[0]).ValueKind;
        var columns = rows.SelectMany(row => Entries.Of(Scalars.Expect(row, kind)))
            .Select(entry => Scalars.Bare(entry.Key))
            .DistinctBy(key => key.KeyText)
            .Select(key =>
                (Key: key, Cells: YamlNode.CreateSequence(rows.Select(row => Traversal.Find(row, key).Node ?? gap())))
            );
        return kind == YamlValueKind.Sequence
            ? YamlNode.CreateSequence(columns.Select(column => column.Cells))
            : columns.Aggregate(YamlNode.CreateMapping(), (mapping, column) =>
                Entries.Put(mapping, column.Key, column.Cells)
            );
    }

    private static YamlNode Sum(Context context, ReadOnlySpan<Value> values)
    {
        YamlNode total = YamlNode.CreateNull();
        foreach (Value value in values)
        {
            if (!Arithmetic.Plus.TryApplyInPlace(total, value.Readable))
                total = Arithmetic.Plus.Apply(context, total, value.Readable);
        }

        return total;
    }

    private static IEnumerable<YamlNode> Join(Call call, YamlNode[] rows, int keyArgument)
    {
        YamlNode index = call.Value(0);
        return rows.Select(row =>
            Lineage.Unplaced(
                YamlNode.CreateSequence([
                    row,
                    .. call.Apply(keyArgument, row).Select(key => Traversal.Find(index, key).Node),
                ])
            )
        );
    }

    private static YamlNode Index(Call call, ReadOnlySpan<Value> rows, int keyArgument)
    {
        YamlNode index = YamlNode.CreateMapping();
        foreach (Value row in rows)
        {
            foreach (Value key in call.Read(keyArgument, row))
                Entries.Put(index, (YamlNode)Scalars.Display(key), row);
        }

        return index;
    }
}
