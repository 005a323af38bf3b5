using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// Missing keys and items. Reading one changes nothing; only an assignment makes it, and its parents, real.
/// </summary>
internal static class Vacancies
{
    public static YamlNode At(Value parent, Value key)
    {
        YamlNode stand = YamlNode.CreateNull();
        stand.Owner = new Vacancy(parent, Lineage.Unplaced(Scalars.Bare(key)));
        return stand;
    }

    /// <summary>What is in a vacancy's place now, if an edit has filled it since it was found.</summary>
    public static YamlNode Current(YamlNode node, int depth = 0)
    {
        Limits.CheckDepth(depth);
        return node.Owner is Vacancy vacancy
            ? Fill(vacancy, depth) ?? node
            : node;
    }

    /// <summary>Makes a vacancy part of the tree, and returns the node that is in its place.</summary>
    public static YamlNode Settle(YamlNode node, int depth = 0)
    {
        if (node.Owner is not Vacancy(Value holder, YamlNode key))
            return node;
        Limits.CheckDepth(depth);
        YamlNode parent = Settle(holder.Node, depth + 1).Resolve();
        if (parent.IsNull)
            parent.Absorb(
                key.ValueKind == YamlValueKind.Integer ? YamlNode.CreateSequence() : YamlNode.CreateMapping()
            );
        if (Traversal.Find(Scalars.ExpectCollection(parent), key).Node is { } existing)
            return existing;
        node.Owner = null;
        if (parent.Kind == YamlNodeKind.Mapping)
            parent.AppendEntry(key.KeyText == "<<" ? YamlNode.CreateMergeKey() : key, node);
        else
            Pad(parent, Traversal.IndexIn(parent, key)).Add(node);
        return node;
    }

    // Below a row nothing has been edited.
    private static YamlNode? Fill(Vacancy vacancy, int depth) =>
        vacancy.Parent.MadeNode is { } parent ? Traversal.Find(Current(parent, depth + 1), vacancy.Key).Node : null;

    private static YamlNode Pad(YamlNode sequence, int count)
    {
        if (count - sequence.Count > Limits.GeneratedValues)
            throw Limits.Exceeded(
                $"the index {count} would add more than the limit of {Limits.GeneratedValues / 1_000_000} million nulls"
            );
        while (sequence.Count < count)
            sequence.Add(YamlNode.CreateNull());
        return sequence;
    }
}
