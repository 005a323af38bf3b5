using Yamlwright.Nodes;
using Yamlwright.Writing;

namespace Yamlwright.Merging;

/// <summary>
/// Settles the anchors that two sides share before they are merged, so that no name is defined twice.
/// </summary>
internal static class AnchorConflicts
{
    public static void Settle(YamlNode left, YamlNode right, YamlAnchorConflict rule)
    {
        if (!right.HasLinks || !left.HasLinks)
            return;
        ILookup<string, YamlNode> ours = left.Links()
            .Where(link => link.Anchor is not null)
            .ToLookup(link => link.Anchor!);
        YamlNode[] theirs = [.. right.Links()];
        ILookup<YamlNode, YamlNode> aliases = theirs
            .Where(link => link.Kind == YamlNodeKind.Alias)
            .ToLookup(alias => alias.Resolve());
        HashSet<string> names =
        [
            .. ours.Select(same => same.Key),
            .. theirs.Select(link => link.Anchor).OfType<string>(),
        ];
        foreach (YamlNode later in theirs.Where(link => link.Anchor is { } name && ours.Contains(name)))
        {
            YamlNode? equal = ours[later.Anchor!].FirstOrDefault(earlier => YamlNode.DeepEquals(earlier, later));
            YamlNode target = equal ?? Decide(ours[later.Anchor!].Last(), later, rule, names);
            foreach (YamlNode alias in aliases[later])
                alias.Retarget(target);
            if (target != later && later != right && !later.IsMergeKey)
                later.Become(YamlNode.CreateAlias(target));
        }
    }

    /// <summary>Returns the node that the later side's aliases are to name.</summary>
    private static YamlNode Decide(YamlNode earlier, YamlNode later, YamlAnchorConflict rule, HashSet<string> names)
    {
        switch (rule)
        {
            case YamlAnchorConflict.Stop:
                throw later.Error(
                    $"the anchor &{later.Anchor} is also defined at {earlier.Start}, with other data",
                    "choose left, right or rename with --anchors"
                );
            case YamlAnchorConflict.Rename:
                later.Anchor = AnchorRepair.UniqueName(later.Anchor!, names);
                return later;
            case YamlAnchorConflict.Right:
                earlier.SetValue(Aliases.CopyWithoutAnchors(later));
                earlier.Tag = later.Tag;
                return earlier;
            default:
                return earlier;
        }
    }
}
