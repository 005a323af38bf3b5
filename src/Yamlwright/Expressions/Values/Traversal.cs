using System.Globalization;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>Going from a node to its children.</summary>
internal static class Traversal
{
    /// <summary>
    /// The child under a key or an index. A key with <c>*</c> or <c>?</c> that no entry has exactly is a wildcard.
    /// </summary>
    public static void Member(YamlNode input, YamlNode key, bool isReadOnly, Sink results)
    {
        if (Find(input, key) is { } found)
        {
            results.Add(found);
            return;
        }

        int before = results.Count;
        if (input.ValueKind == YamlValueKind.Mapping && key.KeyText.AsSpan().ContainsAny('*', '?'))
        {
            foreach (YamlNode value in Children(input))
            {
                if (Patterns.MatchesWildcard(value.Key!.KeyText, key.KeyText))
                    results.Add(value);
            }
        }

        bool hasRoom = input.ValueKind switch
        {
            YamlValueKind.Sequence => true,
            YamlValueKind.Mapping => !isReadOnly,
            _ => input.IsNull && (!isReadOnly || key.ValueKind == YamlValueKind.Integer),
        };
        if (hasRoom && results.Count == before)
            results.Add(Vacancies.At(input, key));
    }

    /// <summary>The child under exactly this key or index, or null.</summary>
    public static YamlNode? Find(YamlNode input, YamlNode key)
    {
        YamlNode node = input.Resolve();
        if (node.Kind != YamlNodeKind.Sequence)
            return node.Find(key.KeyText);
        int index = IndexIn(node, key);
        return index < node.Count ? node.Children[index] : null;
    }

    /// <summary>Turns a key into an index from the start, which may be past the end.</summary>
    public static int IndexIn(YamlNode sequence, YamlNode key)
    {
        if (!TryIndex(key, out int index))
            throw sequence.Error(
                $"cannot index a sequence with \"{key.KeyText}\"",
                "[] gives each item, as in .[].name"
            );
        return index >= 0 ? index
            : index + sequence.Count >= 0 ? index + sequence.Count
            : throw sequence.Error($"the index {index} is out of range: the sequence has {sequence.Count} items");
    }

    public static bool TryIndex(YamlNode key, out int index)
    {
        index = key.IsNumber ? Scalars.Whole(key) : 0;
        return key.IsNumber
            || int.TryParse(key.KeyText, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out index);
    }

    /// <summary>A sequence's items or a mapping's values, merged ones included.</summary>
    public static YamlNode[] Children(YamlNode input)
    {
        YamlNode node = input.Resolve();
        ReadOnlySpan<YamlNode> children = node.EffectiveChildren;
        if (node.Kind != YamlNodeKind.Mapping)
            return children.ToArray();
        var values = new YamlNode[children.Length / 2];
        for (int index = 0; index < values.Length; index++)
            values[index] = children[(index * 2) + 1];
        return values;
    }

    /// <summary>
    /// The children in the order of yq's <c>[]</c>, which lists what the last merged mapping brings first.
    /// </summary>
    public static YamlNode[] Splat(YamlNode input)
    {
        YamlNode node = input.Resolve();
        YamlNode[] children = Children(node);
        if (node.Kind != YamlNodeKind.Mapping || node.IsPlainRows || !MergeKeys.SourcesOf(node).Any())
            return children;
        Dictionary<string, int> order = [];
        foreach (YamlNode value in MergeKeys.SourcesOf(node).Reverse().SelectMany(Children))
            order.TryAdd(value.Key!.KeyText, order.Count);
        return [.. children.OrderBy(value => order.GetValueOrDefault(value.Key!.KeyText, int.MaxValue))];
    }

    /// <summary>Follows exact keys and indexes. What is missing is a vacancy.</summary>
    public static YamlNode AtPath(YamlNode node, YamlNode path)
    {
        foreach (YamlNode key in Scalars.Expect(path, YamlValueKind.Sequence).Items)
        {
            if (!node.IsNull)
                Scalars.ExpectCollection(node);
            node = Find(node, key) ?? Vacancies.At(node, key);
        }

        return node;
    }
}
