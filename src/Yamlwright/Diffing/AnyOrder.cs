using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Diffing;

/// <summary>Compares data as if every list in it had no order.</summary>
internal sealed class AnyOrder : IEqualityComparer<Value>
{
    public static AnyOrder Comparer { get; } = new();

    public bool Equals(Value one, Value other) =>
        Equality.AreEqual(one, other) || (one.Resolve().IsCollection && Equality.AreEqual(Sorted(one), Sorted(other)));

    public int GetHashCode(Value value) => Hash(value, depth: 0);

    private static int Hash(Value value, int depth)
    {
        value = value.Resolve();
        if (!value.IsCollection)
            return Equality.Hash(value);
        Limits.CheckDepth(depth);
        int hash = (int)value.Kind;
        foreach (Value item in value.Kind == YamlNodeKind.Sequence ? value.Children : default)
            hash += HashCode.Combine(Hash(item, depth + 1));
        foreach ((Value key, Value child) in value.Entries)
            hash += HashCode.Combine(Hash(key, depth + 1), Hash(child, depth + 1));
        return hash;
    }

    /// <summary>A copy in which every list is in an order that depends on its items alone.</summary>
    private static YamlNode Sorted(Value item)
    {
        YamlNode copy = item.Copy();
        Aliases.Explode(copy);
        foreach (YamlNode list in copy.DescendantsAndSelf().Where(node => node.Kind == YamlNodeKind.Sequence).Reverse())
            list.ReplaceChildren([.. list.Items.OrderBy(Equality.Comparer.GetHashCode)]);
        return copy;
    }
}
