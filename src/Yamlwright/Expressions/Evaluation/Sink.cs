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

    public abstract void Add(YamlNode node);

    public void AddRange(ReadOnlySpan<YamlNode> nodes)
    {
        for (int index = 0; index < nodes.Length && !IsFull; index++)
            Add(nodes[index]);
    }
}

/// <summary>Counts what it is given, and keeps nothing.</summary>
internal sealed class Tally : Sink
{
    public override void Add(YamlNode node) => Count++;
}

/// <summary>Hands each node to a method as it comes.</summary>
internal sealed class Consumer(Action<YamlNode> consume, Sink? reader = null) : Sink
{
    public override bool IsFull => reader?.IsFull == true;

    public override bool IsBounded => reader?.IsBounded == true;

    public override void Add(YamlNode node)
    {
        Count++;
        consume(node);
    }
}
