using Yamlwright.Combining;
using Yamlwright.Diffing;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Merging;

// Sequences.
internal partial class Merger
{
    protected override void WalkItems(PathMatch left, YamlNode right, CommentCarrier carrier)
    {
        if (left.IsSet)
            AddMembers(left, MembersOf(right));
        else
            MergeLists(left, new Items(right.Items, right, carrier), RuleFor(right));
    }

    /// <summary>Merges a value that is not a list as a list of itself, or a set as a list of its members.</summary>
    protected void AddToList(PathMatch left, YamlNode right, YamlListMerge? rule) =>
        MergeLists(left, new Items(IsSet(right) ? MembersOf(right) : [right], right, CarrierFor(left, right)), rule);

    protected virtual void MergeLists(PathMatch left, Items later, YamlListMerge? rule)
    {
        bool areRecords = later.Nodes is [{ ValueKind: YamlValueKind.Mapping }, ..];
        switch (rule ?? (areRecords ? options.Records : null) ?? options.Lists)
        {
            case YamlListMerge.Replace when later.Source.ValueKind == YamlValueKind.Sequence:
                Replace(left, later.Source);
                break;
            case YamlListMerge.Replace:
                Replace(left, YamlNode.CreateSequence(later.Nodes.Select(BringItem)));
                break;
            case YamlListMerge.Append:
                foreach (YamlNode item in later.Nodes)
                    Append(left, item, later.Carrier);
                break;
            case YamlListMerge.ByKey when areRecords:
                MergeRecords(left, later);
                break;
            case YamlListMerge.Union or YamlListMerge.ByKey:
                Unite(left, later);
                break;
        }
    }

    protected virtual void Unite(PathMatch left, Items later)
    {
        Dictionary<YamlNode, Queue<PathMatch>> present = left.Children()
            .GroupBy(item => Comparable(item.Node), Equality.Comparer)
            .ToDictionary(same => same.Key, same => new Queue<PathMatch>(same), Equality.Comparer);
        foreach (YamlNode item in later.Nodes)
        {
            if (present.TryAdd(Comparable(item), []))
                Append(left, item, later.Carrier);
            else if (present[Comparable(item)].TryDequeue(out PathMatch? equal))
                TakeComments(equal, item, later.Carrier);
        }
    }

    /// <summary>What stands for an item when it is looked for among others.</summary>
    protected virtual YamlNode Comparable(YamlNode item) => item;

    protected virtual string? GuessKey(IReadOnlyList<YamlNode> records) => ListPairing.IdentityKey(records);

    protected virtual string? IdentityOf(YamlNode record, string key) => ListPairing.ScalarAt(record, key);

    /// <summary>Among records that share an identity, the equal one if there is one.</summary>
    private static int? Closest(IEnumerable<int> candidates, YamlNode[] records, YamlNode item) =>
        candidates.Skip(1).Any()
            ? candidates.Take(100).MinBy(index => !YamlNode.DeepEquals(records[index], item))
            : candidates.Cast<int?>().FirstOrDefault();

    private void MergeRecords(PathMatch left, Items later)
    {
        YamlNode[] records = [.. left.Node.Items];
        string? usual = keys.GetValueOrDefault(later.Source)
            ?? keys.GetValueOrDefault(later.Nodes[0])
            ?? options.ListKey
            ?? GuessKey(later.Nodes)
            ?? (later.Nodes[0].Entries is [var first, ..] ? first.Key.KeyText : null);
        var indexes = new Dictionary<string, ILookup<string?, int>>();
        var present = new Lazy<HashSet<YamlNode>>(() => records.ToHashSet(Equality.Comparer));
        foreach (YamlNode item in later.Nodes)
        {
            string key = keys.GetValueOrDefault(item) ?? usual ?? "";
            if (!indexes.TryGetValue(key, out ILookup<string?, int>? index))
                indexes[key] = index = records
                    .Index()
                    .ToLookup(record => ListPairing.ScalarAt(record.Item, key), record => record.Index);
            string? identity = IdentityOf(item, key);
            if (identity is not null && Closest(index[identity], records, item) is { } position)
                Meet(new PathMatch(records[position], left, index: position), item, later.Carrier);
            else if (identity is not null || present.Value.Add(item))
                Append(left, item, later.Carrier);
        }
    }

    /// <summary>The later side's items, the node that they are of, and what carries their comments.</summary>
    protected readonly record struct Items(IReadOnlyList<YamlNode> Nodes, YamlNode Source, CommentCarrier Carrier);
}
