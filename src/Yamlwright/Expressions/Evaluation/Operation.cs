namespace Yamlwright.Expressions;

/// <summary>
/// A part of an expression. As in yq, and unlike jq, it takes a list of nodes to a list of nodes, and the nodes are
/// the tree's own: that is how the left of an assignment names what to change.
/// </summary>
internal abstract class Operation
{
    /// <summary>Whether it changes its inputs and then gives them back.</summary>
    public virtual bool IsEdit => false;

    /// <summary>
    /// Whether giving nothing means what it does in jq: the rest of a pipe is skipped, and an update removes its
    /// target. In yq a literal still gives its value then, and the target stays.
    /// </summary>
    public virtual bool IsFromJq => false;

    public abstract void Evaluate(Context context, ReadOnlySpan<YamlNode> inputs, Results results);

    /// <summary>Whether any result is true.</summary>
    public virtual bool Holds(Context context, YamlNode input)
    {
        foreach (YamlNode result in All(context.ReadOnly, input))
        {
            if (Scalars.IsTrue(result))
                return true;
        }

        return false;
    }

    public Results All(Context context, params ReadOnlySpan<YamlNode> inputs)
    {
        var results = new Results();
        Evaluate(context, inputs, results);
        return results;
    }
}

/// <summary>An operation that works on each input by itself.</summary>
internal abstract class NodeOperation : Operation
{
    public sealed override void Evaluate(Context context, ReadOnlySpan<YamlNode> inputs, Results results)
    {
        foreach (YamlNode input in inputs)
        {
            if (results.IsFull)
                return;
            EvaluateNode(context, input, results);
        }
    }

    protected abstract void EvaluateNode(Context context, YamlNode input, Results results);
}

/// <summary>
/// An operation that works on each input by itself, but once on the documents of <c>eval-all</c> and once on no input
/// at all.
/// </summary>
internal abstract class GroupOperation : Operation
{
    public sealed override void Evaluate(Context context, ReadOnlySpan<YamlNode> inputs, Results results)
    {
        if (inputs.Length <= 1 || context.Run.AreTogether(inputs))
        {
            EvaluateGroup(context, inputs, results);
            return;
        }

        for (int index = 0; index < inputs.Length && !results.IsFull; index++)
            EvaluateGroup(context, inputs.Slice(index, 1), results);
    }

    protected abstract void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results);
}
