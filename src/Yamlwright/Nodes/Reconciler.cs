using Yamlwright.Layout;

namespace Yamlwright.Nodes;

/// <summary>
/// Gives a collection new contents while keeping every child that has a counterpart among them, so that an edit
/// phrased as "replace the whole list" still changes only the lines that differ.
/// </summary>
internal static class Reconciler
{
    /// <param name="target">The collection.</param>
    /// <param name="value">Its new contents, which are used up.</param>
    /// <param name="meeting">Is first shown each new value or item, and any old one that stays for it.</param>
    public static void Reconcile(YamlNode target, YamlNode value, Action<YamlNode?, YamlNode>? meeting = null)
    {
        YamlNode[] wanted = [.. value.Children];
        int stride = target.Kind == YamlNodeKind.Mapping ? 2 : 1;
        YamlNode?[] kept = stride == 2 ? PairEntries(target, wanted) : PairItems(target.Children.ToArray(), wanted);
        for (int index = stride - 1; meeting is not null && index < wanted.Length; index += stride)
            meeting(kept[index], wanted[index]);
        value.SurrenderChildren();
        for (int index = 0; index < wanted.Length; index++)
        {
            kept[index]?.Absorb(wanted[index]);
            wanted[index] = kept[index] ?? wanted[index];
        }

        target.ReplaceChildren(wanted);
    }

    private static YamlNode?[] PairEntries(YamlNode target, YamlNode[] wanted)
    {
        var kept = new YamlNode?[wanted.Length];
        var claimed = new HashSet<YamlNode>();
        for (int index = 0; index < wanted.Length; index += 2)
        {
            YamlNode? key =
                wanted[index].IsMergeKey
                || wanted[index].IsShadowed
                || ((Value)target)
                    .FindInBranches(wanted[index].KeyText)
                    ?.Exists(entry => entry.Key.Slot == wanted[index].Slot) == true
                    ? target.OwnEntries.FirstOrDefault(entry => entry.Key.Slot == wanted[index].Slot).Key
                    : target.FindOwnKey(wanted[index].KeyText);
            if (key is not null && claimed.Add(key))
                (kept[index], kept[index + 1]) = (key, key.EntryValue);
        }

        return kept;
    }

    // An item is paired with the one that it was copied from, else with an equal one, else by position.
    private static YamlNode?[] PairItems(YamlNode[] old, YamlNode[] wanted)
    {
        var bySlot = new Dictionary<RowRef, YamlNode>();
        foreach (YamlNode item in old.Where(item => item.Slot.Exists))
            bySlot.TryAdd(item.Slot, item);
        YamlNode?[] kept = [.. wanted.Select(item => bySlot.Remove(item.Slot, out YamlNode? source) ? source : null)];
        PairEqual([.. old.Except(kept).OfType<YamlNode>()], wanted, kept);

        YamlNode[] spare = [.. old.Except(kept).OfType<YamlNode>()];
        int[] unpaired =
        [
            .. Enumerable
                .Range(0, wanted.Length)
                .Where(index => kept[index] is null && !wanted[index].Slot.IsBlockItem),
        ];
        if (spare.Length == unpaired.Length)
        {
            foreach ((int index, YamlNode item) in unpaired.Zip(spare))
                kept[index] = item;
        }

        return kept;
    }

    private static void PairEqual(YamlNode[] spare, YamlNode[] wanted, YamlNode?[] kept)
    {
        if (spare.Length == 0 || !kept.Contains(null))
            return;
        IEqualityComparer<YamlNode> comparer = Equality.ComparerAmong(spare.Length);
        var byData = spare
            .GroupBy(item => item, comparer)
            .ToDictionary(group => group.Key, group => new Queue<YamlNode>(group), comparer);
        for (int index = 0; index < wanted.Length; index++)
        {
            if (kept[index] is null && byData.TryGetValue(wanted[index], out Queue<YamlNode>? equal))
                equal.TryDequeue(out kept[index]);
        }
    }
}
