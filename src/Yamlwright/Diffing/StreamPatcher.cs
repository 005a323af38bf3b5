namespace Yamlwright.Diffing;

/// <summary>Applies a file of patches to the documents of another.</summary>
internal static class StreamPatcher
{
    public static void CheckShape(IEnumerable<YamlDocument> patches)
    {
        if (patches.FirstOrDefault(patch => !patch.Root.IsCollection) is { Root: var wrong })
            throw wrong.Error($"a patch is a sequence or a mapping, but this is {wrong.Describe()}");
    }

    /// <summary>
    /// One patch goes to each selected document. Several are what diff prints: one for each document that has data.
    /// </summary>
    public static void Apply(
        IList<YamlDocument> documents,
        Func<List<YamlDocument>> select,
        IList<YamlDocument> patches
    )
    {
        if (patches is [var only])
        {
            select().ForEach(document => document.Patch(only));
            return;
        }

        List<YamlDocument> targets = [.. documents.Where(document => !document.Root.IsNull)];
        if (patches.Count != targets.Count)
            throw new YamlException($"there are {patches.Count} patches for {targets.Count} documents");
        foreach ((YamlDocument document, YamlDocument patch) in targets.Zip(patches))
            document.Patch(patch);
    }
}
