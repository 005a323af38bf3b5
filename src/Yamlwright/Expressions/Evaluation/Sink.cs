using System.Runtime.CompilerServices;
using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Where an operation puts what it gives: a list, or the next stage of a pipe.</summary>
internal abstract class Sink
{
    /// <summary>How many it has been given.</summary>
    public int Count { get; protected set; }

    /// <summary>Whether the reader has seen enough. A generator stops there, so it need have no end of its own.</summary>
    public bool IsFull => Reader is { } reader && reader.Count >= reader.Wanted;

    /// <summary>The list at the end of the way, if it wants only so many.</summary>
    public Results? Reader { get; protected set; }

    public abstract void Add(Value value);

    public void AddRange(ReadOnlySpan<Value> values)
    {
        for (int index = 0; index < values.Length && !IsFull; index++)
            Add(values[index]);
    }

    /// <summary>A value goes down a pipe by calls, one inside the other.</summary>
    protected static void CheckStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Text.Limits.Exceeded("the pipes and calls of the expression are nested too deeply");
    }
}

/// <summary>Counts what it is given, and keeps nothing.</summary>
internal sealed class Tally : Sink
{
    public override void Add(Value value) => Count++;
}

/// <summary>
/// Gathers the nodes that an edit is going to change. <see cref="Results"/> would hold each in twice the room, and then
/// copy them all. There is mostly one, which needs no array.
/// </summary>
internal sealed class Targets : Sink
{
    private YamlNode only = null!;
    private YamlNode[]? many;

    public Span<YamlNode> Span => (many ?? new Span<YamlNode>(ref only))[..Count];

    public override void Add(Value value)
    {
        if (Count == 1)
            many = [only, null!, null!, null!];
        else if (Count == many?.Length)
            Array.Resize(ref many, Count * 2);
        Count++;
        Span[^1] = value.Node;
    }
}

/// <summary>Hands each value to a method as it comes.</summary>
internal sealed class Consumer : Sink
{
    private readonly Action<Value> consume;

    /// <param name="consume">The method.</param>
    /// <param name="output">Where the method puts its results, if it is to stop when that is full.</param>
    public Consumer(Action<Value> consume, Sink? output = null) => (this.consume, Reader) = (consume, output?.Reader);

    public override void Add(Value value)
    {
        Count++;
        CheckStack();
        consume(value);
    }
}

/// <summary>Notes whether anything that it is given is true.</summary>
internal sealed class Verdict : Sink
{
    public bool IsTrue { get; private set; }

    public override void Add(Value value)
    {
        Count++;
        IsTrue = IsTrue || Scalars.IsTrue(value);
    }
}
