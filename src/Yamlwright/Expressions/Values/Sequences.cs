using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Making sequences of values.</summary>
internal static class Sequences
{
    public static YamlNode Of(ReadOnlySpan<Value> items)
    {
        YamlNode sequence = YamlNode.CreateCollection(YamlNodeKind.Sequence, items.Length);
        foreach (Value item in items)
            sequence.AppendChild(item);
        return sequence;
    }

    /// <summary>An empty sequence with the layout and the comments of the collection that it is made from.</summary>
    public static YamlNode EmptyLike(Value source)
    {
        if (source.ValueKind == YamlValueKind.Sequence)
            return source.EmptyCopy(capacity: 0);
        YamlNode sequence = YamlNode.CreateSequence();
        if (source.Style == YamlStyle.Flow)
            sequence.Style = YamlStyle.Flow;
        return sequence;
    }
}

/// <summary>
/// Puts what it is given into a sequence. Each value goes in as it comes, so that nothing is held twice, unless the
/// operation that gives them may yet edit it.
/// </summary>
internal sealed class Collector(YamlNode empty, bool waitsForEdits) : Sink
{
    private readonly Results? waiting = waitsForEdits ? new Results(outlastsEdits: true) : null;
    private CollectionBuilder builder = new(empty);

    public override void Add(Value value)
    {
        Count++;
        if (waiting is null)
            builder.Add(value);
        else
            waiting.Add(value);
    }

    public YamlNode Finish()
    {
        foreach (Value value in waiting is null ? [] : waiting.Span)
            builder.Add(value);
        return builder.Finish();
    }
}
