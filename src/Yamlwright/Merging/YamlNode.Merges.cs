using Yamlwright.Merging;

namespace Yamlwright;

// Merging.
public sealed partial class YamlNode
{
    /// <summary>
    /// Merges another node into this one, deeply. The other's values win and bring their comments; this node's layout
    /// stays.
    /// </summary>
    /// <exception cref="YamlException">The two cannot be merged, such as a sequence into a mapping.</exception>
    public void Merge(YamlNode other, YamlMergeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        Merger.Merge(this, other, options ?? new YamlMergeOptions());
    }
}

public sealed partial class YamlDocument
{
    /// <inheritdoc cref="YamlNode.Merge"/>
    public void Merge(YamlDocument other, YamlMergeOptions? options = null) => Root.Merge(other?.Root!, options);
}
