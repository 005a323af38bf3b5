namespace Yamlwright.Nodes;

/// <summary>
/// The lists that <see cref="YamlNode.Items"/> and <see cref="YamlNode.Entries"/> hand out. They are kept until the
/// collection changes, so that indexing them in a loop takes linear time.
/// </summary>
internal sealed class Snapshot
{
    private YamlNode[]? items;
    private Pairs? pairs;

    public YamlNode[] ItemsOf(YamlNode sequence) => items ??= sequence.Children.ToArray();

    public KeyValuePair<YamlNode, YamlNode>[] EntriesOf(YamlNode mapping)
    {
        if (pairs is { } known && Array.TrueForAll(known.Sources, source => source.Node.Stamp == source.Stamp))
            return known.Entries;
        List<KeyValuePair<YamlNode, YamlNode>> entries = [];
        foreach ((Value key, Value value) in ((Value)mapping).Entries)
            entries.Add(new(key.Node, value.Node));
        pairs = new Pairs([.. entries], [.. MergeKeys.Involved(mapping).Select(node => (node, node.Stamp))]);
        return pairs.Entries;
    }

    /// <summary>A mapping's entries, and the state of each node through which others are merged into it.</summary>
    private sealed record Pairs(KeyValuePair<YamlNode, YamlNode>[] Entries, (YamlNode Node, object? Stamp)[] Sources);
}
