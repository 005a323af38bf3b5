using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>The <c>&lt;&lt;</c> key: a mapping's own keys win, then those of the earlier source.</summary>
internal static class MergeKeys
{
    /// <summary>The keys and values of the data in turn. Merged entries stand where their merge key does.</summary>
    public static YamlNode[] Flatten(YamlNode mapping)
    {
        var children = new List<YamlNode>();
        Collect(mapping, children, taken: [], visited: [mapping], depth: 0);
        return [.. children];
    }

    public static YamlNode? FindMerged(YamlNode mapping, string key) =>
        Find(mapping, key, visited: [mapping], depth: 0);

    /// <summary>The nodes that a mapping merges in, as they are written: mostly aliases.</summary>
    public static IEnumerable<YamlNode> SourcesOf(YamlNode mapping) =>
        mapping.OwnEntries.Where(entry => IsMerge(entry.Key, entry.Value)).SelectMany(entry => Sources(entry.Value));

    /// <summary>A <c>&lt;&lt;</c> whose value is not a mapping or a sequence of mappings is an ordinary key.</summary>
    public static bool IsMerge(YamlNode key, YamlNode value) =>
        key.IsMergeKey && Sources(value).All(source => source.ValueKind == YamlValueKind.Mapping);

    /// <summary>Replaces a mapping's merge keys with copies of the entries that they bring.</summary>
    public static void Inline(YamlNode mapping) =>
        mapping.ReplaceChildren([
            .. Flatten(mapping).Select(child => child.Parent == mapping ? child : Aliases.CopyWithoutAnchors(child)),
        ]);

    private static IReadOnlyList<YamlNode> Sources(YamlNode value) =>
        value.ValueKind == YamlValueKind.Sequence ? value.Items : [value];

    private static void Collect(
        YamlNode mapping,
        List<YamlNode> children,
        HashSet<string?> taken,
        HashSet<YamlNode> visited,
        int depth
    )
    {
        Limits.CheckDepth(depth);
        IReadOnlyList<KeyValuePair<YamlNode, YamlNode>> entries = mapping.OwnEntries;
        bool[] wins =
        [
            .. entries.Select(entry =>
                !entry.Key.IsShadowed
                && !IsMerge(entry.Key, entry.Value)
                && (taken.Add(entry.Key.IsNull ? null : entry.Key.KeyText) || depth == 0)
            ),
        ];
        for (int index = 0; index < entries.Count; index++)
        {
            (YamlNode key, YamlNode value) = entries[index];
            if (wins[index])
                children.AddRange(key, value);
            if (!IsMerge(key, value))
                continue;
            foreach (YamlNode source in Sources(value).Select(source => source.Resolve()).Where(visited.Add))
                Collect(source, children, taken, visited, depth + 1);
        }
    }

    private static YamlNode? Find(YamlNode mapping, string key, HashSet<YamlNode> visited, int depth)
    {
        Limits.CheckDepth(depth);
        if (key == "<<")
            return mapping.OwnEntries.LastOrDefault(entry => entry.Key.IsMergeKey).Key;
        return SourcesOf(mapping)
            .Select(source => source.Resolve())
            .Where(visited.Add)
            .Select(source => source.FindOwnKey(key) ?? Find(source, key, visited, depth + 1))
            .FirstOrDefault(found => found is not null);
    }
}
