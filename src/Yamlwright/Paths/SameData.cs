using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary>Groups and finds values by their data, with no nodes made for them.</summary>
internal static class SameData
{
    public static IEqualityComparer<Value> Comparer { get; } =
        EqualityComparer<Value>.Create((one, other) => Equality.AreEqual(one, other), Equality.Hash);
}
