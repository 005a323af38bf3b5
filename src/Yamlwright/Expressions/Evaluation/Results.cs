using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>The values that an operation gives. Most give one, which needs no array.</summary>
/// <param name="outlastsEdits">Whether an edit may come while they are held, so that each row needs its node.</param>
internal sealed class Results(bool outlastsEdits) : Sink
{
    private Value only;
    private Value[]? many;

    /// <summary>How many the reader will look at.</summary>
    public int Wanted
    {
        get;
        init => (field, Reader) = (value, this);
    }

    public ReadOnlySpan<Value> Span =>
        many is not null ? many.AsSpan(0, Count) : new ReadOnlySpan<Value>(in only)[..Count];

    public Value First => only;

    public Value Last => Count == 0 ? default : Span[^1];

    public override void Add(Value value)
    {
        value = outlastsEdits ? value.Node : value;
        if (Count == 0)
        {
            (only, Count) = (value, 1);
            return;
        }

        many ??= [only, default, default, default];
        if (Count == many.Length)
            Array.Resize(ref many, Count * 2);
        many[Count++] = value;
    }

    public YamlNode[] ToNodes()
    {
        var nodes = new YamlNode[Count];
        for (int index = 0; index < nodes.Length; index++)
            nodes[index] = Span[index].Node;
        return nodes;
    }

    public ReadOnlySpan<Value>.Enumerator GetEnumerator() => Span.GetEnumerator();
}
