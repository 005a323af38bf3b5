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
}
