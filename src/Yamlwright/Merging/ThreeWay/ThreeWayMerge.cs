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
        YamlReadOptions options,
        int markerSize = ConflictMarkers.UsualSize
    )
    {
        SourceText[] sources = [original, ours, theirs];
        string[] texts = [.. sources.Select(source => StrayBytes.Decode(source.Span))];
        options = options with { Template = LanguageOf(sources, options) };
        YamlSyntaxException? fault = sources
            .Skip(ConflictMarkers.AreIn(texts[0]) ? 1 : 0)
            .Select(source => FaultIn(source, options))
            .FirstOrDefault(found => found is not null);
        if (fault is null && MergedText.Pick(texts[0], texts[1], texts[2]) is { } settled)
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
        var merger = new StreamTextMerger(texts[1], texts[2], lineBreak, markerSize, options);
        (string merged, bool hasConflict) = fault is null
            ? merger.Merge(texts[0])
            : (merger.MergeCleanlyByLines(texts[0]) ?? throw fault, false);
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

    // The texts are read again without their names, which would then tell nothing.
    private static YamlTemplate LanguageOf(SourceText[] sources, YamlReadOptions options) =>
        sources
            .Where(source => source.Span.IndexOf("{{"u8) >= 0 || source.Span.IndexOf("{%"u8) >= 0)
            .Where(source => FaultIn(source, options) is null)
            .Select(source => DocumentReader.Read(source, options).FirstOrDefault()?.Parsed.Template?.Language)
            .FirstOrDefault(language => language is not null)
        ?? YamlTemplate.None;

    private static YamlSyntaxException? FaultIn(SourceText source, YamlReadOptions options)
    {
        try
        {
            DocumentReader.Read(source, options);
            return null;
        }
        catch (YamlSyntaxException fault)
        {
            return fault;
        }
    }
}
