using Yamlwright.Diffing;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// Merges flow collections, and so JSON, as data: their entries share lines and commas, which text cannot divide.
/// </summary>
internal static class FlowMerger
{
    /// <summary>Makes their changes in our tree. Returns false on a conflict, with the tree half changed.</summary>
    public static bool TryMerge(YamlNode? original, YamlNode ours, YamlNode theirs)
    {
        if (YamlNode.DeepEquals(ours, theirs) || (original is not null && YamlNode.DeepEquals(original, theirs)))
            return true;
        if (
            !ours.IsCollection
            || ours.Kind != theirs.Kind
            || (original ?? ours).Kind != ours.Kind
            || (original ?? ours).Tag != theirs.Tag
        )
        {
            bool isUntouched = original is not null && YamlNode.DeepEquals(original, ours);
            ours.SetValue(theirs);
            return isUntouched;
        }

        return TryMergeChildren(Values(original), Values(ours), Values(theirs), ours);
    }

    private static YamlNode[] Values(YamlNode? collection) =>
        collection?.Kind == YamlNodeKind.Mapping
            ? [.. collection.OwnEntries.Select(entry => entry.Value)]
            : [.. collection?.Items ?? []];

    private static bool TryMergeChildren(YamlNode[] original, YamlNode[] ours, YamlNode[] theirs, YamlNode collection)
    {
        bool isMapping = collection.Kind == YamlNodeKind.Mapping;
        if (
            Alignment.Align(
                original,
                ours,
                theirs,
                isMapping ? Alignment.ByKey : ListPairing.Natural,
                orderCounts: !isMapping
            )
            is not { } triples
        )
            return false;
        var children = new List<YamlNode>();
        foreach (Triple child in triples)
        {
            (YamlNode? old, YamlNode? mine, YamlNode? other) = (
                original.ElementAtOrDefault(child.Original),
                ours.ElementAtOrDefault(child.Ours),
                theirs.ElementAtOrDefault(child.Theirs)
            );
            YamlNode kept = (mine ?? other)!;
            bool isRemoved = old is not null && (mine is null || other is null);
            if (
                isRemoved
                    ? !YamlNode.DeepEquals(old!, kept)
                    : mine is not null && other is not null && !TryMerge(old, mine, other)
            )
                return false;
            children.AddRange(
                isRemoved ? []
                : isMapping ? [kept.Key!, kept]
                : [kept]
            );
        }

        collection.ReplaceChildren(children);
        return true;
    }
}
