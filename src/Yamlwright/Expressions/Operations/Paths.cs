using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary><c>.name</c>, and <c>.[key]</c> with a literal key.</summary>
internal sealed class Field(YamlNode key, bool isOptional = false) : NodeOperation
{
    public string Name => key.KeyText;

    public YamlNode Key => key;

    /// <summary>What to tell the user if the key is missing where that gives no result at all.</summary>
    public Surprise? WhenSkipped { get; set; }

    /// <summary>What to tell the user if the key is missing, and the key that starts its name is there.</summary>
    public (string Start, Surprise Surprise)? WhenMisread { get; init; }

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        if (WhenSkipped is not null && context.IsReadOnly && !input.Find(Name).Exists)
            context.Run.Warn(WhenSkipped);
        if (WhenMisread is var (start, surprise) && !input.Find(Name).Exists && input.Find(start).Exists)
            context.Run.Warn(surprise);
        if (!isOptional || input.ValueKind != YamlValueKind.Sequence || Traversal.TryIndex(key, out _))
            Traversal.Member(context, input, key, results);
    }
}

/// <summary><c>.[]</c></summary>
internal sealed class Splat : NodeOperation
{
    protected override void EvaluateNode(Context context, Value input, Sink results) => Traversal.Splat(input, results);
}

/// <summary><c>target[keys]</c>. The keys are computed from the same input as the target.</summary>
internal sealed class Subscript(Operation target, Operation keys) : GroupOperation
{
    protected override Operation?[] Parts => [target, keys];

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        Results found = keys.All(context.ReadOnly, MayEdit, group);
        foreach (Value value in target.All(context, MayEdit, group))
        {
            foreach (Value key in found)
                Traversal.Member(context, value, key, results);
        }
    }
}

/// <summary><c>target[from:to]</c>, of a sequence or a string.</summary>
internal sealed class Slice(Operation target, Operation? from, Operation? to) : NodeOperation
{
    protected override Operation?[] Parts => [target, from, to];

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        (int? start, int? end) = (Bound(from, context, input), Bound(to, context, input));
        foreach (Value value in target.All(context, MayEdit, input))
            results.Add(value.IsNull ? value : Cut(value.Resolve(), start, end, context));
    }

    private int? Bound(Operation? bound, Context context, Value input) =>
        bound?.All(context.ReadOnly, MayEdit, input).First is { Exists: true, IsNull: false } value
            ? Scalars.Whole(value)
            : null;

    private static YamlNode Cut(Value whole, int? start, int? end, Context context)
    {
        int length = Scalars.IsString(whole)
            ? Scalars.Length(whole.Text)
            : Scalars.Expect(whole, YamlValueKind.Sequence).Count;
        int Clamp(int index) => Math.Clamp(index < 0 ? index + length : index, 0, length);
        Range range = Clamp(start ?? 0)..Math.Max(Clamp(start ?? 0), Clamp(end ?? length));
        if (Scalars.IsString(whole))
            return Lineage.Derive(Scalars.StyledLike(whole, Strings.Slice(whole.Text, range)), whole);
        YamlNode slice = Sequences.Of(whole.Children.ToArray().AsSpan(range));
        slice.Owner = new SliceOf(context.Run.Script.MayEdit ? whole.Node : whole, range);
        return slice;
    }
}
