namespace Yamlwright.Expressions;

/// <summary>The nodes that an operation gives. Most give one, which needs no array.</summary>
internal sealed class Results : Sink
{
    private YamlNode only = null!;
    private YamlNode[]? many;

    /// <summary>How many the reader will look at.</summary>
    public int Wanted { get; init; } = int.MaxValue;

    public override bool IsFull => Count >= Wanted;

    public override bool IsBounded => Wanted < int.MaxValue;

    public ReadOnlySpan<YamlNode> Span =>
        many is not null ? many.AsSpan(0, Count)
        : Count == 0 ? []
        : new ReadOnlySpan<YamlNode>(in only);

    public YamlNode? First => Count == 0 ? null : only;

    public YamlNode? Last => Count == 0 ? null : Span[^1];

    public override void Add(YamlNode node)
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

    public ReadOnlySpan<YamlNode>.Enumerator GetEnumerator() => Span.GetEnumerator();
}
