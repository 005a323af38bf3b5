using Yamlwright.Diffing;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// Merges two texts that have the same line breaks: by structure, and where that finds a conflict, by lines. Lines
/// follow what structure cannot, such as an edit below a key that the other side has renamed.
/// </summary>
internal sealed class StreamTextMerger(
    string ours,
    string theirs,
    string lineBreak,
    int markerSize,
    YamlReadOptions options
)
{
    private readonly Dictionary<string, List<YamlDocument>?> parsed = [];

    public (string Text, bool HasConflict) Merge(string original)
    {
        if (options.Template is YamlTemplate.Helm or YamlTemplate.Jinja)
            return MergeTemplates(original);

        // Git makes the base of a criss-cross merge by merging, conflicts and all. Either side of those may be the
        // true base, so a result counts only if it does not depend on which.
        string[] bases = ConflictMarkers.AreIn(original) ? ConflictMarkers.Sides(original) : [original];
        (string Text, bool HasConflict)?[] results = [.. bases.Select(MergeByStructure).Distinct()];
        if (results is [{ HasConflict: false } clean])
            return clean;
        if (MergeCleanlyByLines(original) is { } text)
            return (text, false);
        if (results is [{ } conflicting])
            return conflicting;
        MergedText marked =
            bases.Length > 1 && MergeByLines(original) is { HasConflict: true } lines
                ? lines
                : MergedText.OfDifferences(ours, theirs);
        return (marked.Render(lineBreak, markerSize), true);
    }

    /// <summary>What git would make, if that has no conflict and is YAML.</summary>
    public string? MergeCleanlyByLines(string original) =>
        MergeByLines(original) is { HasConflict: false } lines && lines.Render(lineBreak) is var text && IsValid(text)
            ? text
            : null;

    // Lines of actions belong to no entry, so a merge along the structure would lose or move them.
    private (string Text, bool HasConflict) MergeTemplates(string original)
    {
        if (
            MergeCleanlyByLines(original) is { } text
            && Unbalanced(text) <= Math.Max(Unbalanced(ours), Unbalanced(theirs))
        )
            return (text, false);
        MergedText lines = MergeByLines(original);
        return (
            (lines.HasConflict ? lines : MergedText.OfDifferences(ours, theirs)).Render(lineBreak, markerSize),
            true
        );
    }

    private int Unbalanced(string text) => Read(text)?.FirstOrDefault()?.Parsed.Template?.Unbalanced.Count ?? 0;

    private MergedText MergeByLines(string original) => MergedText.OfLines(original, ours, theirs, likeGit: true);

    private (string Text, bool HasConflict)? MergeByStructure(string original)
    {
        List<Piece> Pieces(string text) => Read(text)!.ConvertAll(Piece.Of);
        var merger = new PieceMerger(lineBreak);
        if (
            Read(original) is null
            || merger.MergeAll(Pieces(original), Pieces(ours), Pieces(theirs), ListPairing.Documents, orderCounts: true)
                is not { } documents
        )
            return null;
        string text = string.Concat(
            documents
                .Select(document => document.Render(lineBreak, markerSize))
                .Where(document => document.Length > 0)
                .Select(
                    (document, index) => index == 0 || HasMarker(document) ? document : "---" + lineBreak + document
                )
        );
        bool hasConflict = documents.Exists(document => document.HasConflict);
        return hasConflict || IsSound(text, merger.MergedScalars) ? (text, hasConflict) : null;
    }

    private static bool HasMarker(string document) =>
        document.Split('\n').FirstOrDefault(line => line.Trim() is not ("" or ['#' or '%' or '<', ..]))
            is ['-', '-', '-', ..]
                or ['{', '"', ..];

    /// <summary>
    /// Changes that are each sound can clash at a distance: one side removes an anchor that the other has begun to
    /// use, or one's block scalar swallows the other's comment.
    /// </summary>
    private bool IsSound(string text, int mergedScalars) =>
        IsValid(text)
        && BlockScalars(text).Except(BlockScalars(ours)).Except(BlockScalars(theirs)).Count() <= mergedScalars;

    private bool IsValid(string text) =>
        Read(text) is not null && RepeatedKeys(text) <= Math.Max(RepeatedKeys(ours), RepeatedKeys(theirs));

    private int RepeatedKeys(string text) => Read(text)?.Sum(document => document.Parsed.RepeatedKeys?.Count ?? 0) ?? 0;

    private IEnumerable<string> BlockScalars(string text) =>
        from document in Read(text)!
        from row in document.Parsed.Rows.Take(document.Parsed.RowCount)
        where row.IsBlockScalar
        select document.Parsed.StringOf(row);

    /// <summary>Returns null if the text is not YAML.</summary>
    private List<YamlDocument>? Read(string text)
    {
        try
        {
            return parsed.TryGetValue(text, out List<YamlDocument>? known)
                ? known
                : parsed[text] = DocumentReader.Read(SourceText.FromString(text, name: null), options);
        }
        catch (YamlSyntaxException)
        {
            return parsed[text] = null;
        }
    }
}
