using Yamlwright.Diffing;
using Yamlwright.Nodes;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// Finds, among the items that seem to have been removed and added, those that were only moved or renamed. Left
/// apart, the other side's change to such an item would clash with its removal, or be undone by its addition.
/// </summary>
internal static class Successors
{
    // Each removed item is compared with each added one.
    private const int MostCompared = 10_000;

    public static List<Pair> Join(List<Pair> pairs, IReadOnlyList<YamlNode> original, IReadOnlyList<YamlNode> changed)
    {
        int[] removed = [.. pairs.Where(pair => pair.Right < 0).Select(pair => pair.Left)];
        List<int> added = [.. pairs.Where(pair => pair.Left < 0).Select(pair => pair.Right)];
        if ((long)removed.Length * added.Count > MostCompared)
            return pairs;
        Dictionary<int, int> successors = [];
        foreach (
            Func<YamlNode, YamlNode, bool> isSuccessor in (Func<YamlNode, YamlNode, bool>[])
                [YamlNode.DeepEquals, IsRenamed]
        )
        {
            foreach (int old in removed.Where(old => !successors.ContainsKey(old)))
            {
                if (
                    added.FindAll(index => isSuccessor(original[old], changed[index])) is [int only]
                    && added.Remove(only)
                )
                    successors[old] = only;
            }
        }

        return
        [
            .. pairs
                .Where(pair => pair.Left >= 0 || added.Contains(pair.Right))
                .Select(pair => pair with { Right = successors.GetValueOrDefault(pair.Left, pair.Right) }),
        ];
    }

    /// <summary>Whether two records differ in just one entry, which holds their name, and agree in another.</summary>
    private static bool IsRenamed(YamlNode old, YamlNode changed) =>
        old.Entries.Count > 1
        && old.Entries.Count == changed.Entries.Count
        && old.Entries.Count(entry =>
            Equality.FindCounterpart(changed, entry.Key) is not { } value || !YamlNode.DeepEquals(entry.Value, value)
        ) == 1;
}
