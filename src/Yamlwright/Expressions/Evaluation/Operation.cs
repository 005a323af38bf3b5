using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>
/// A part of an expression. As in yq, and unlike jq, it takes a list of values to a list of values, and they are
/// the tree's own: that is how the left of an assignment names what to change. One that <see cref="MayEdit"/> is
/// given nodes and holds nodes, as a row does not outlast an edit.
/// </summary>
internal abstract class Operation
{
    private volatile Effect effect;

    private enum Effect
    {
        NotYetKnown,
        Reads,
        Edits,
    }

    /// <summary>Whether it, or a part of it, may change a tree.</summary>
    public bool MayEdit
    {
        get
        {
            if (effect == Effect.NotYetKnown)
                effect = EditsByItself || Parts.Any(part => part?.MayEdit == true) ? Effect.Edits : Effect.Reads;
            return effect == Effect.Edits;
        }
    }

    /// <summary>Whether what it gives for a list is more than what it gives for each node in turn.</summary>
    public virtual bool NeedsAllInputs => false;

    /// <summary>What to tell the user if, as a stage of a pipe, it gives a value though nothing reached it.</summary>
    public Surprise? WithoutInput { get; set; }

    /// <summary>Whether it changes its inputs and then gives them back.</summary>
    public virtual bool IsEdit => false;

    /// <summary>
    /// Whether giving nothing means what it does in jq: the rest of a pipe is skipped, and an update removes its
    /// target. In yq a literal still gives its value then, and the target stays.
    /// </summary>
    public virtual bool IsFromJq => false;

    /// <summary>The operations that it is made of.</summary>
    protected virtual Operation?[] Parts => [];

    protected virtual bool EditsByItself => IsEdit;

    public abstract void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results);

    /// <summary>Makes ready for inputs that come one by one.</summary>
    public virtual Feed Open(Context context, Sink results) => new(this, before: null, context, results);

    /// <summary>Whether any result is true.</summary>
    public virtual bool Holds(Context context, Value input)
    {
        var verdict = new Verdict();
        Evaluate(context.ReadOnly, [input], verdict);
        return verdict.IsTrue;
    }

    /// <summary>Gathers the results, as nodes if an edit may come while the caller holds them.</summary>
    public Results All(Context context, bool outlastsEdits, params ReadOnlySpan<Value> inputs)
    {
        var results = new Results(outlastsEdits);
        Evaluate(context, inputs, results);
        return results;
    }
}

/// <summary>An operation that works on each input by itself.</summary>
internal abstract class NodeOperation : Operation
{
    public sealed override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        foreach (Value input in inputs)
        {
            if (results.IsFull)
                return;
            EvaluateNode(context, input, results);
        }
    }

    protected abstract void EvaluateNode(Context context, Value input, Sink results);
}

/// <summary>
/// An operation that works on each input by itself, but once on the documents of <c>eval-all</c> and once on no input
/// at all.
/// </summary>
internal abstract class GroupOperation : Operation
{
    public sealed override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        if (inputs.Length <= 1 || context.Run.AreTogether(inputs))
        {
            EvaluateGroup(context, inputs, results);
            return;
        }

        for (int index = 0; index < inputs.Length && !results.IsFull; index++)
            EvaluateGroup(context, inputs.Slice(index, 1), results);
    }

    protected abstract void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results);
}
