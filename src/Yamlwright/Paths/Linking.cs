using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary>Making one place in a document refer to another.</summary>
internal static class Linking
{
    /// <summary>Gives a node the anchor that is asked for, or the one it has, or one named after its key.</summary>
    public static YamlNode Anchor(PathMatch match, string? name)
    {
        YamlNode node = match.Node.Resolve();
        HashSet<string> taken =
        [
            .. node.Root.Links().Where(link => link != node).Select(link => link.Anchor).OfType<string>(),
        ];
        if (name is not null && taken.Contains(name))
            throw node.Error($"the anchor &{name} is already in use");
        string stem = match.Key?.KeyText is { } key && Parsing.Tags.IsAnchorName(key) ? key : "id";
        IEnumerable<string> candidates = Enumerable
            .Range(stem == "id" ? 1 : 0, int.MaxValue - 1)
            .Select(number => number == 0 ? stem : $"{stem}{number:D3}");
        node.Anchor = name ?? node.Anchor ?? candidates.First(candidate => !taken.Contains(candidate));
        return node;
    }

    /// <summary>Makes a mapping merge in an anchored one, after any that it merges already.</summary>
    public static void Merge(YamlNode mapping, YamlNode source)
    {
        if (mapping.IsNull)
            mapping.SetValue(YamlNode.CreateMapping());
        if (
            (
                mapping.Kind != YamlNodeKind.Mapping ? mapping
                : source.Kind != YamlNodeKind.Mapping ? source
                : null
            ) is
            { } wrong
        )
            throw wrong.Error($"a merge key joins two mappings, but {wrong.Path} is {wrong.Describe()}");
        if (mapping == source || MergeKeys.SourcesOf(mapping).Any(merged => merged.Resolve() == source))
            return;
        YamlNode alias = YamlNode.CreateAlias(source);
        YamlNode? sources = mapping.OwnEntries.FirstOrDefault(entry => entry.Key.IsMergeKey).Value;
        if (sources is null)
        {
            // First is where even readers that let later keys win give the mapping's own keys their due.
            mapping.InsertEntry(0, YamlNode.CreateMergeKey(), alias);
        }
        else if (sources.Kind == YamlNodeKind.Sequence)
        {
            sources.Add(alias);
        }
        else
        {
            sources.Become(YamlNode.CreateSequence(sources.Copy().WithoutSlot(), alias));
            sources.Style = YamlStyle.Flow;
        }
    }
}
