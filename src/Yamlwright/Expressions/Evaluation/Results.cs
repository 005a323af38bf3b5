namespace Yamlwright.Expressions;

/// <summary>The nodes that an operation gives. Most give one, which needs no array.</summary>
internal sealed class Results
{
    private YamlNode only = null!;
    private YamlNode[]? many;

    public int Count { get; private set; }

    /// <summary>How many the reader will look at. A generator stops there, so it need have no end of its own.</summary>
    public int Wanted { get; init; } = int.MaxValue;

    public bool IsFull => Count >= Wanted;

    public ReadOnlySpan<YamlNode> Span =>
        many is not null ? many.AsSpan(0, Count)
        : Count == 0 ? []
        : new ReadOnlySpan<YamlNode>(in only);

    public YamlNode? First => Count == 0 ? null : only;

    public YamlNode? Last => Count == 0 ? null : Span[^1];

    public void Add(YamlNode node)
    {
        if (Count == 0)
        {
            (only, Count) = (node, 1);
            return;
        }

        many ??= [only, null!, null!, null!];
        if (Count == many.Length)
            Array.Resize(ref many, Count * 2);
        many[Count++] = node;
    }

    public void AddRange(ReadOnlySpan<YamlNode> nodes)
    {
        foreach (YamlNode node in nodes)
            Add(node);
    }

    public ReadOnlySpan<YamlNode>.Enumerator GetEnumerator() => Span.GetEnumerator();
}
