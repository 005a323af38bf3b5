using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>
/// A number, a string, a boolean or null. As in yq, it gives its value once even if there is no input.
/// </summary>
internal sealed class Literal(YamlNode value) : Operation
{
    public YamlNode Value => value;

    public override Value[] Constant { get; } = [Lineage.Unplaced(value.Copy())];

    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        for (int count = Math.Max(1, inputs.Length); count > 0; count--)
            results.Add(Lineage.Unplaced(value.Copy()));
    }
}

/// <summary><c>"text \(value)"</c></summary>
internal sealed class Interpolation(Operation[] parts) : NodeOperation
{
    protected override Operation?[] Parts => parts;

    protected override void EvaluateNode(Context context, Value input, Sink results) =>
        results.Add(
            Lineage.Derive(
                string.Concat(
                    parts.Select(part =>
                        part.All(context, MayEdit, input).First is { Exists: true } value ? Scalars.Display(value) : ""
                    )
                ),
                input
            )
        );
}

/// <summary><c>[items]</c></summary>
internal sealed class SequenceConstructor(Operation? items) : GroupOperation
{
    protected override Operation?[] Parts => [items];

    public Operation? Items => items;

    public override Value[]? Constant { get; } =
        items?.Constant is { } all ? [Lineage.Unplaced(Sequences.Of(all))] : null;

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        var collector = new Collector(YamlNode.CreateSequence(), MayEdit);
        items?.Evaluate(context, group, collector);
        results.Add(Lineage.Derive(collector.Finish(), group));
    }
}

/// <summary><c>[items] | length</c></summary>
internal sealed class ResultCount(Operation items) : GroupOperation
{
    protected override Operation?[] Parts => [items];

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        var tally = new Tally();
        items.Evaluate(context, group, tally);
        results.Add(Lineage.Derive(tally.Count, group));
    }
}

/// <summary><c>{key: value}</c>: a mapping for each way of choosing one result from every key and value.</summary>
internal sealed class MappingConstructor((Operation Key, Operation Value)[] entries) : Operation
{
    protected override Operation?[] Parts => [.. entries.SelectMany(entry => (Operation[])[entry.Key, entry.Value])];

    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        for (int index = 0; index < Math.Max(1, inputs.Length); index++)
        {
            ReadOnlySpan<Value> input = inputs.IsEmpty ? [] : inputs.Slice(index, 1);
            foreach (YamlNode mapping in Build(context.Writable, input))
                results.Add(Lineage.Derive(mapping, input));
        }
    }

    private List<YamlNode> Build(Context context, ReadOnlySpan<Value> input)
    {
        List<YamlNode> mappings = [YamlNode.CreateCollection(YamlNodeKind.Mapping, entries.Length * 2)];
        foreach ((Operation key, Operation value) in entries)
        {
            (Results keys, Results values) = (key.All(context, MayEdit, input), value.All(context, MayEdit, input));
            if (keys.Count == 1 && values.Count == 1)
                mappings.ForEach(mapping => Entries.Put(mapping, keys.First, values.First));
            else
                mappings = Multiply(context, mappings, keys, values);
        }

        return mappings;
    }

    private static List<YamlNode> Multiply(Context context, List<YamlNode> mappings, Results keys, Results values)
    {
        List<YamlNode> product = [];
        foreach (YamlNode mapping in mappings)
        {
            foreach (Value key in keys)
            {
                context.Run.Step(product.Count);
                foreach (Value value in values)
                    product.Add(Entries.Put(mapping.Copy(), key, value));
            }
        }

        return product;
    }
}

/// <summary><c>key: value</c> outside braces, which in yq gives a row of one-entry mappings for each input.</summary>
internal sealed class LoosePair(MappingConstructor pair) : Operation
{
    public override bool NeedsAllInputs => true;

    protected override Operation?[] Parts => [pair];

    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        YamlNode rows = YamlNode.CreateSequence();
        foreach (Value input in inputs)
        {
            YamlNode row = YamlNode.CreateSequence(pair.All(context, MayEdit, input).ToNodes());
            row.Style = YamlStyle.Flow;
            rows.Add(row);
        }

        results.Add(Lineage.Unplaced(rows));
    }
}
