using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Formats a document of a file, to be stored in that file's place.</summary>
internal static class DocumentFormatter
{
    public static void Store(YamlDocument document, FormatOptions options, ByteBuffer output, bool verify)
    {
        if (options.SortsKeys)
            SortKeys(document.Root);
        int start = output.Length;

        // In block style, records of JSON Lines would run together.
        bool staysJson = options.SparesJsonFiles && Splicer.IsNamedJson(document.Parsed);
        if (
            document.Index > 0
            && (document.Parsed.IsRecord || document.Parsed is { Start: 0, IsJson: true })
            && !staysJson
        )
            output.Append([.. "---"u8, .. document.Parsed.Source.LineBreak]);
        if (staysJson)
            NodeWriter.Write(document.Root, output);
        else
            Formatter.Format(document.Root, options, output);
        if (verify)
            NodeWriter.Verify(document.Root, output.Span[start..]);
        NodeWriter.Encode(document, output, start);
    }

    // Merge keys come first, where readers that let later keys win also give the right data.
    private static void SortKeys(YamlNode root)
    {
        var order = Comparer<YamlNode>.Create(
            (left, right) =>
                left.IsMergeKey != right.IsMergeKey
                    ? right.IsMergeKey.CompareTo(left.IsMergeKey)
                    : string.CompareOrdinal(left.KeyText, right.KeyText)
        );
        foreach (YamlNode mapping in root.DescendantsAndSelf().Where(node => node.Kind == YamlNodeKind.Mapping))
            mapping.SortKeys((left, right) => order.Compare(left.Node, right.Node));
    }
}
