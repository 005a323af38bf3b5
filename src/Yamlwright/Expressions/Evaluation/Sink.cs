using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Where an operation puts what it gives: a list, or the next stage of a pipe.</summary>
internal abstract class Sink
{
    /// <summary>How many it has been given.</summary>
    public int Count { get; protected set; }

    /// <summary>Whether the reader has seen enough. A generator stops there, so it need have no end of its own.</summary>
    public virtual bool IsFull => false;

    /// <summary>Whether it may become full.</summary>
    public virtual bool IsBounded => false;

    public abstract void Add(Value value);

    public void AddRange(ReadOnlySpan<Value> values)
    {
        for (int index = 0; index < values.Length && !IsFull; index++)
            Add(values[index]);
    }
}

/// <summary>Counts what it is given, and keeps nothing.</summary>
internal sealed class Tally : Sink
{
    public override void Add(Value value) => Count++;
}

/// <summary>Hands each value to a method as it comes.</summary>
internal sealed class Consumer(Action<Value> consume, Sink? reader = null) : Sink
{
    public override bool IsFull => reader?.IsFull == true;

    public override bool IsBounded => reader?.IsBounded == true;

    public override void Add(Value value)
    {
        Count++;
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
