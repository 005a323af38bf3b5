using Yamlwright.Diffing;

namespace Yamlwright.Merging;

/// <summary>Which documents of one stream are merged into which of another.</summary>
internal enum DocumentMode
{
    /// <summary>All of both sides' into one.</summary>
    Condense,

    /// <summary>Each into the one at its position; those left over are added.</summary>
    Across,

    /// <summary>Each into each.</summary>
    Matrix,

    /// <summary>Each into the Kubernetes object of its kind, namespace and name; those left over are added.</summary>
    ByName,
}

internal static class StreamMerger
{
    public static void Merge(
        IList<YamlDocument> left,
        IList<YamlDocument> right,
        DocumentMode mode,
        YamlMergeOptions options
    )
    {
        if (mode == DocumentMode.ByName)
        {
            MergeByName(left, right, options);
            return;
        }

        if (mode == DocumentMode.Condense)
            Condense(left, options);
        foreach ((int index, YamlDocument later) in right.Index())
        {
            if (mode == DocumentMode.Across && index >= left.Count)
                left.Add(later);
            else
                (mode == DocumentMode.Across ? [left[index]] : left.ToList()).ForEach(earlier =>
                    earlier.Merge(later, options)
                );
        }
    }

    public static void Condense(IList<YamlDocument> documents, YamlMergeOptions options)
    {
        for (; documents.Count > 1; documents.RemoveAt(1))
            documents[0].Merge(documents[1], options);
    }

    private static void MergeByName(IList<YamlDocument> left, IList<YamlDocument> right, YamlMergeOptions options)
    {
        static YamlNode[] Roots(IList<YamlDocument> documents) =>
            [.. documents.Select(document => document.Root).Where(root => !root.IsNull)];
        (YamlNode[] earlier, YamlNode[] later) = (Roots(left), Roots(right));

        // A file may hold several patches for one object, and only the first of them is paired.
        var targets = new Dictionary<string, YamlNode>();
        List<Pair> pairs = ResourcePairing.Match(earlier, later);
        foreach (Pair pair in pairs.Where(pair => pair.Right >= 0).OrderBy(pair => pair.Right))
        {
            YamlNode patch = later[pair.Right];
            string? name = ResourcePairing.NameOf(patch);
            YamlNode? target = earlier.ElementAtOrDefault(pair.Left) ?? targets.GetValueOrDefault(name ?? "");
            if (target is null)
                left.Add(patch.Document!);
            else
                target.Merge(patch, options);
            if (name is not null)
                targets[name] = target ?? patch;
        }
    }
}
