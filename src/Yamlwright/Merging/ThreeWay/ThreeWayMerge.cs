using Yamlwright.Diffing;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// Merges two versions of a file that both come from a third. Nothing of either is dropped without a conflict.
/// </summary>
internal static class ThreeWayMerge
{
    public static (string Text, bool HasConflict) Merge(
        SourceText original,
        SourceText ours,
        SourceText theirs,
        YamlReadOptions options
    )
    {
        SourceText[] sources = [original, ours, theirs];
        string[] texts = [.. sources.Select(source => StrayBytes.Decode(source.Span))];
        Array.ForEach(sources, source => DocumentReader.Read(source, options));
        if (MergedText.Pick(texts[0], texts[1], texts[2]) is { } settled)
            return (settled, false);

        // A side that has changed the line breaks, or the last one, has made one change and not one to every line.
        string[] breaks = [.. sources.Select(source => StrayBytes.Decode(source.LineBreak))];
        string lineBreak = MergedText.Pick(breaks[0], breaks[1], breaks[2]) ?? breaks[1];
        bool[] lackBreak = [.. texts.Select(text => text is not ("" or [.., '\n' or '\r']))];
        texts =
        [
            .. texts.Select(
                (text, side) =>
                    (breaks[side] == lineBreak ? text : text.Replace(breaks[side], lineBreak, StringComparison.Ordinal))
                    + (lackBreak[side] ? lineBreak : "")
            ),
        ];
        (string merged, bool hasConflict) = MergeTexts(texts, lineBreak, options);
        bool dropsBreak =
            (lackBreak[1] == lackBreak[0] ? lackBreak[2] : lackBreak[1])
            && !hasConflict
            && merged.EndsWith(lineBreak, StringComparison.Ordinal)
            && (
                DocumentReader.Read(SourceText.FromString(merged, name: null), options)[^1].Root.Slot.FinalBlockScalar
                    is not { Exists: true }
                || (lackBreak[1] && lackBreak[2])
            );
        return (dropsBreak ? merged[..^lineBreak.Length] : merged, hasConflict);
    }

    private static (string Text, bool HasConflict) MergeTexts(string[] texts, string lineBreak, YamlReadOptions options)
    {
        List<YamlDocument>[] sides =
        [
            .. texts.Select(text => DocumentReader.Read(SourceText.FromString(text, name: null), options)),
        ];
        var merger = new PieceMerger(lineBreak);
        if (
            merger.MergeAll(
                sides[0].ConvertAll(Piece.Of),
                sides[1].ConvertAll(Piece.Of),
                sides[2].ConvertAll(Piece.Of),
                ListPairing.Documents,
                orderCounts: true
            ) is
            { } documents
        )
        {
            string text = string.Concat(
                documents
                    .Select(document => document.Render(lineBreak))
                    .Where(document => document.Length > 0)
                    .Select(
                        (document, index) => index == 0 || HasMarker(document) ? document : "---" + lineBreak + document
                    )
            );
            bool hasConflict = documents.Exists(document => document.HasConflict);
            if (hasConflict || IsSound(text, sides, merger.MergedScalars, options))
                return (text, hasConflict);
        }

        return (MergedText.OfDifferences(texts[1], texts[2]).Render(lineBreak), true);
    }

    private static bool HasMarker(string document) =>
        document.Split('\n').FirstOrDefault(line => line.Trim() is not ("" or ['#' or '%' or '<', ..]))
            is ['-', '-', '-', ..]
                or ['{', '"', ..];

    /// <summary>
    /// Changes that are each sound can clash at a distance: one side removes an anchor that the other has begun to
    /// use, or one's block scalar swallows the other's comment.
    /// </summary>
    private static bool IsSound(string text, List<YamlDocument>[] sides, int mergedScalars, YamlReadOptions options)
    {
        static IEnumerable<string> BlockScalars(IEnumerable<YamlDocument> documents) =>
            documents
                .Select(document => document.Parsed)
                .SelectMany(parsed =>
                    parsed
                        .Rows.Take(parsed.RowCount)
                        .Where(row => row.IsBlockScalar)
                        .Select(row => parsed.StringOf(row))
                );
        static int Repeats(List<YamlDocument> documents) =>
            documents.Sum(document => document.Parsed.RepeatedKeys?.Count ?? 0);
        try
        {
            List<YamlDocument> merged = DocumentReader.Read(SourceText.FromString(text, name: null), options);
            return Repeats(merged) <= Math.Max(Repeats(sides[1]), Repeats(sides[2]))
                && BlockScalars(merged).Except(BlockScalars([.. sides[1], .. sides[2]])).Count() <= mergedScalars;
        }
        catch (YamlSyntaxException)
        {
            return false;
        }
    }
}
