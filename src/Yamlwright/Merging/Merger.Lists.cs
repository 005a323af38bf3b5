using Yamlwright.Diffing;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Merging;

// Sequences.
internal sealed partial class Merger
{
    private void MergeLists(PathMatch left, IReadOnlyList<YamlNode> items, YamlNode right, YamlListMerge? rule)
    {
        if (items.Count == 0 && options.LikeYamlPath)
            return;
        bool areRecords = items is [{ ValueKind: YamlValueKind.Mapping }, ..];
        switch (rule ?? (areRecords ? options.Records : null) ?? options.Lists)
        {
            case YamlListMerge.Replace:
                Replace(
                    left,
                    right.ValueKind == YamlValueKind.Sequence ? right : YamlNode.CreateSequence(items.Select(Bring))
                );
                break;
            case YamlListMerge.Append:
                Append(left, items);
                break;
            case YamlListMerge.ByKey when areRecords:
                MergeRecords(left, items, right);
                break;
            case YamlListMerge.Union or YamlListMerge.ByKey:
                if (options.LikeYamlPath)
                    TakeTags(left, items);
                HashSet<YamlNode> present = left.Node.Items.Select(Comparable).ToHashSet(Equality.Comparer);
                Append(left, [.. items.Where(item => present.Add(Comparable(item)))]);
                break;
        }
    }

    // To yamlpath a scalar is the same item whatever its tag.
    private YamlNode Comparable(YamlNode item) =>
        options.LikeYamlPath && item.Resolve() is { IsCollection: false, HasCustomTag: true }
            ? YamlNode.CreatePlain(item.Text)
            : item;

    private void TakeTags(PathMatch left, IReadOnlyList<YamlNode> items)
    {
        ILookup<YamlNode, YamlNode> later = items
            .Where(item => item.Kind == YamlNodeKind.Scalar)
            .ToLookup(Comparable, Equality.Comparer);
        foreach (PathMatch item in left.Children().Where(item => item.Node.Kind == YamlNodeKind.Scalar))
        {
            if (later[Comparable(item.Node)].LastOrDefault() is { } same && same.Tag != item.Node.Tag)
                editor.Own(item).Tag = same.Tag;
        }
    }

    private void Append(PathMatch left, IReadOnlyList<YamlNode> items)
    {
        foreach (YamlNode item in items)
            editor.OwnCollection(left).Add(Bring(item));
    }

    private void MergeRecords(PathMatch left, IReadOnlyList<YamlNode> items, YamlNode right)
    {
        IReadOnlyList<YamlNode> records = left.Node.Items;
        string? usual = keys.GetValueOrDefault(right)
            ?? keys.GetValueOrDefault(items[0])
            ?? options.ListKey
            ?? (options.LikeYamlPath ? null : ListPairing.IdentityKey(items))
            ?? (items[0].Entries is [var first, ..] ? first.Key.KeyText : null);
        var indexes = new Dictionary<string, ILookup<string?, int>>();
        var present = new Lazy<HashSet<YamlNode>>(() => records.ToHashSet(Equality.Comparer));
        foreach (YamlNode item in items)
        {
            string key = keys.GetValueOrDefault(item) ?? usual ?? "";
            if (!indexes.TryGetValue(key, out ILookup<string?, int>? index))
                indexes[key] = index = records
                    .Index()
                    .ToLookup(record => ListPairing.ScalarAt(record.Item, key), record => record.Index);
            string? identity = ListPairing.ScalarAt(item, key);
            if (identity is null && options.LikeYamlPath)
                throw item.Error($"this record has no \"{key}\", by which the list is merged");
            if (identity is not null && Closest(index[identity], records, item) is { } position)
                MergeEntry(new PathMatch(records[position], left, index: position), item);
            else if (identity is not null || present.Value.Add(item))
                Append(left, [item]);
        }
    }

    /// <summary>Among records that share an identity, the equal one if there is one.</summary>
    private static int? Closest(IEnumerable<int> candidates, IReadOnlyList<YamlNode> records, YamlNode item) =>
        candidates.Skip(1).Any()
            ? candidates.Take(100).MinBy(index => !YamlNode.DeepEquals(records[index], item))
            : candidates.Cast<int?>().FirstOrDefault();
}
