namespace Yamlwright.Expressions;

/// <summary><c>.name</c>, and <c>.[key]</c> with a literal key.</summary>
internal sealed class Field(YamlNode key, bool isOptional = false) : NodeOperation
{
    public string Name => key.KeyText;

    public bool IsIndex => key.IsNumber;

    /// <summary>What to tell the user if the key is missing where that gives no result at all.</summary>
    public Surprise? WhenSkipped { get; set; }

    /// <summary>What to tell the user if the key is missing, and the key that starts its name is there.</summary>
    public (string Start, Surprise Surprise)? WhenMisread { get; init; }

    protected override void EvaluateNode(Context context, YamlNode input, Sink results)
    {
        if (WhenSkipped is not null && context.IsReadOnly && input.Find(Name) is null)
            context.Run.Warn(WhenSkipped);
        if (WhenMisread is var (start, surprise) && input.Find(Name) is null && input.Find(start) is not null)
            context.Run.Warn(surprise);
        if (!isOptional || input.ValueKind != YamlValueKind.Sequence || Traversal.TryIndex(key, out _))
            Traversal.Member(input, key, context.IsReadOnly, results);
    }
}

/// <summary><c>.[]</c></summary>
internal sealed class Splat : NodeOperation
{
    protected override void EvaluateNode(Context context, YamlNode input, Sink results) =>
        results.AddRange(Traversal.Splat(input));
}

/// <summary><c>target[keys]</c>. The keys are computed from the same input as the target.</summary>
internal sealed class Subscript(Operation target, Operation keys) : GroupOperation
{
    protected override Operation?[] Parts => [target, keys];

    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Sink results)
    {
        Results found = keys.All(context.ReadOnly, group);
        foreach (YamlNode node in target.All(context, group))
        {
            foreach (YamlNode key in found)
                Traversal.Member(node, key, context.IsReadOnly, results);
        }
    }
}

/// <summary><c>target[from:to]</c>, of a sequence or a string.</summary>
internal sealed class Slice(Operation target, Operation? from, Operation? to) : NodeOperation
{
    protected override Operation?[] Parts => [target, from, to];

    protected override void EvaluateNode(Context context, YamlNode input, Sink results)
    {
        (int? start, int? end) = (Bound(from, context, input), Bound(to, context, input));
        foreach (YamlNode node in target.All(context, input))
            results.Add(node.IsNull ? node : Cut(node.Resolve(), start, end));
    }

    private static int? Bound(Operation? bound, Context context, YamlNode input) =>
        bound?.All(context.ReadOnly, input).First is { IsNull: false } value ? Scalars.Whole(value) : null;

    private static YamlNode Cut(YamlNode node, int? start, int? end)
    {
        int length = Scalars.IsString(node)
            ? Scalars.Length(node.Text)
            : Scalars.Expect(node, YamlValueKind.Sequence).Count;
        int Clamp(int index) => Math.Clamp(index < 0 ? index + length : index, 0, length);
        Range range = Clamp(start ?? 0)..Math.Max(Clamp(start ?? 0), Clamp(end ?? length));
        if (Scalars.IsString(node))
            return Lineage.Derive(Scalars.StyledLike(node, Strings.Slice(node.Text, range)), node);
        YamlNode slice = YamlNode.CreateSequence(node.Children[range].ToArray());
        slice.Owner = new Derivation(node) { Slice = range };
        return slice;
    }
}
