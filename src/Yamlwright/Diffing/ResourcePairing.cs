using Yamlwright.Nodes;

namespace Yamlwright.Diffing;

/// <summary>Pairs Kubernetes objects, as the documents of a stream or the items of a list.</summary>
internal static class ResourcePairing
{
    public static bool AppliesTo(Value[] left, Value[] right) =>
        Array.Exists(left, IsResource) || Array.Exists(right, IsResource);

    public static bool AppliesTo(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        AppliesTo(ListPairing.ValuesOf(left), ListPairing.ValuesOf(right));

    /// <summary>Kind, namespace and name, such as <c>Service/shop/web</c>. Null without a kind or a name.</summary>
    public static string? NameOf(Value item) =>
        KindOf(item) is { } kind && Metadata(item, "name") is { } name
            ? string.Join('/', ((string?[])[kind, Metadata(item, "namespace"), name]).OfType<string>())
            : null;

    public static string? KindOf(Value item) => ListPairing.ScalarAt(item, "kind");

    /// <summary>
    /// By name. What has none goes with its equal, else with the next of its kind that has none either.
    /// </summary>
    public static List<Pair> Match(Value[] left, Value[] right)
    {
        List<Pair> pairs = MatchCertain(left, right);
        pairs = MatchRest(pairs, left, right, item => Nameless(item, "namespace", "generateName"));
        return MatchRest(pairs, left, right, item => Nameless(item));
    }

    public static List<Pair> Match(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        Match(ListPairing.ValuesOf(left), ListPairing.ValuesOf(right));

    /// <summary>By name, else by equal data. The API version tells apart two objects of one name.</summary>
    public static List<Pair> MatchCertain(Value[] left, Value[] right)
    {
        List<Pair> pairs = ListPairing.ByIdentity(left, right, item =>
            NameOf(item) is { } name ? $"{VersionOf(item)} {name}" : null
        );
        pairs = MatchRest(pairs, left, right, NameOf);
        return MatchRest(pairs, left, right, item => NameOf(item) is null ? item.Node : null, Equality.Comparer);
    }

    public static List<Pair> MatchCertain(IReadOnlyList<YamlNode> left, IReadOnlyList<YamlNode> right) =>
        MatchCertain(ListPairing.ValuesOf(left), ListPairing.ValuesOf(right));

    private static bool IsResource(Value item) =>
        KindOf(item) is not null && (NameOf(item) ?? VersionOf(item)) is not null;

    private static string? VersionOf(Value item) => ListPairing.ScalarAt(item, "apiVersion");

    private static string? Metadata(Value item, string key) => ListPairing.ScalarAt(item.Find("metadata"), key);

    private static string? Nameless(Value item, params string[] keys) =>
        NameOf(item) is null ? string.Join('/', keys.Select(key => Metadata(item, key)).Prepend(KindOf(item))) : null;

    /// <summary>Tries another identity on the items that are still alone.</summary>
    private static List<Pair> MatchRest<TKey>(
        List<Pair> pairs,
        Value[] left,
        Value[] right,
        Func<Value, TKey?> identify,
        IEqualityComparer<TKey>? comparer = null
    )
        where TKey : class
    {
        int[] lefts = [.. pairs.Where(pair => pair.Right < 0).Select(pair => pair.Left)],
            rights = [.. pairs.Where(pair => pair.Left < 0).Select(pair => pair.Right)];
        return
        [
            .. ListPairing
                .ByIdentity<Value, TKey>(
                    [.. lefts.Select(index => left[index])],
                    [.. rights.Select(index => right[index])],
                    identify,
                    comparer
                )
                .Select(pair => pair.Among(lefts, rights))
                .Concat(pairs.Where(pair => pair.IsWhole))
                .OrderBy(pair => pair.Left < 0 ? left.Length + pair.Right : pair.Left),
        ];
    }
}
