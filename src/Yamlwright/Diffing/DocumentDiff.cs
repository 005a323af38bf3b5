using Yamlwright.Paths;

namespace Yamlwright.Diffing;

/// <summary>A document of one stream beside its counterpart in another. Either may be missing.</summary>
internal sealed record DocumentDiff(string Name, YamlNode? Left, YamlNode? Right)
{
    /// <summary>
    /// Pairs the documents in the left's order. An empty document between others carries no data, and is left out.
    /// </summary>
    public static List<DocumentDiff> Pair(IReadOnlyList<YamlDocument> left, IReadOnlyList<YamlDocument> right)
    {
        bool areSingle = left.Count == 1 && right.Count == 1;
        YamlNode[] Roots(IReadOnlyList<YamlDocument> documents) =>
            [.. documents.Select(document => document.Root).Where(root => areSingle || !root.IsNull)];
        (YamlNode[] ours, YamlNode[] theirs) = (Roots(left), Roots(right));
        return
        [
            .. ListPairing
                .Documents(ours, theirs)
                .Select(pair =>
                    (Left: ours.ElementAtOrDefault(pair.Left), Right: theirs.ElementAtOrDefault(pair.Right))
                )
                .Select(pair => new DocumentDiff(NameOf((pair.Right ?? pair.Left)!), pair.Left, pair.Right)),
        ];
    }

    public IReadOnlyList<YamlDifference> Differences(YamlDiffOptions options)
    {
        if (Left is not null && Right is not null)
            return new Differ(options).Compare(Left, Right);
        var only = new PathMatch(Left ?? Right);
        return
        [
            Left is null
                ? new YamlDifference(YamlDifferenceKind.Added, only, null, only)
                : new YamlDifference(YamlDifferenceKind.Removed, only, only, null),
        ];
    }

    private static string NameOf(YamlNode root) => ResourcePairing.NameOf(root) ?? $"document {root.Document!.Index}";
}
