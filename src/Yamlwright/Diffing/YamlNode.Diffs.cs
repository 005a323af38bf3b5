using Yamlwright.Combining;
using Yamlwright.Diffing;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright;

// Comparing and patching.
public sealed partial class YamlNode
{
    /// <summary>
    /// The differences from this node's data to another's. Items of lists are paired by <c>name</c>, <c>id</c> or
    /// <c>key</c> where they have one, else by the longest common run.
    /// </summary>
    public IReadOnlyList<YamlDifference> Diff(YamlNode other, YamlDiffOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new Differ(options ?? new YamlDiffOptions()).Compare(this, other).ConvertAll(found => found.Settled());
    }

    /// <summary>Makes the JSON Patch (RFC 6902) that turns this node's data into another's.</summary>
    public YamlNode CreatePatch(YamlNode other, YamlDiffOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        return JsonPatch.Create(this, other, options ?? new YamlDiffOptions());
    }

    /// <summary>
    /// Applies a JSON Patch (RFC 6902), which is a sequence, or a Merge Patch (RFC 7386), which is anything else.
    /// </summary>
    /// <exception cref="YamlException">An operation failed. Nothing has been changed.</exception>
    public void Patch(YamlNode patch)
    {
        ArgumentNullException.ThrowIfNull(patch);
        Aliases.CheckExpansion(patch);

        // A rehearsal on a copy makes it all or nothing, and the nodes that callers hold stay part of the tree.
        foreach (YamlNode target in (YamlNode[])[Clone(), this])
        {
            if (patch.ValueKind != YamlValueKind.Sequence)
                new MergePatch().Run(new PathMatch(target), patch);
            foreach (YamlNode operation in patch.Items)
                JsonPatch.Apply(target, operation);
        }
    }
}

public sealed partial class YamlDocument
{
    /// <inheritdoc cref="YamlNode.Diff"/>
    public IReadOnlyList<YamlDifference> Diff(YamlDocument other, YamlDiffOptions? options = null) =>
        Root.Diff(other?.Root!, options);

    /// <inheritdoc cref="YamlNode.Patch"/>
    public void Patch(YamlDocument patch) => Root.Patch(patch?.Root!);
}
