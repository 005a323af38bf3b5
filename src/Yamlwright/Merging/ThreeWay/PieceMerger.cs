using Yamlwright.Diffing;
using Yamlwright.Text;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// Merges text along the structure of the data. Working on text, not on values, is what keeps every comment and
/// change of layout from both sides: whatever only one side has touched is taken from that side, byte for byte.
/// </summary>
internal sealed class PieceMerger(string lineBreak)
{
    /// <summary>
    /// How many block scalars have been merged line by line, and so hold a value that neither side has.
    /// </summary>
    public int MergedScalars { get; private set; }

    /// <summary>Merges each child. Returns null if their order is in conflict.</summary>
    public List<MergedText>? MergeAll(
        List<Piece> original,
        List<Piece> ours,
        List<Piece> theirs,
        Alignment.Pairing pairing,
        bool orderCounts
    )
    {
        static YamlNode[] Values(List<Piece> pieces) => [.. pieces.Select(piece => piece.Value)];
        return Alignment
            .Align(Values(original), Values(ours), Values(theirs), pairing, orderCounts)
            ?.ConvertAll(child =>
                Merge(
                    original.ElementAtOrDefault(child.Original),
                    ours.ElementAtOrDefault(child.Ours),
                    theirs.ElementAtOrDefault(child.Theirs)
                )
            );
    }

    private MergedText Merge(Piece? original, Piece? ours, Piece? theirs)
    {
        if (ours is not null && theirs is not null)
        {
            return MergeGaps(original?.Gap ?? "", ours.Gap, theirs.Gap)
                .Add(MergedText.OfLines(original?.Comments ?? "", ours.Comments, theirs.Comments))
                .Add(MergeBodies(original, ours, theirs))
                .Add(MergeGaps(original?.Foot ?? "", ours.Foot, theirs.Foot));
        }

        Piece only = (ours ?? theirs)!;
        if (original is null)
            return new MergedText().Add(only.Gap + only.Whole);

        // One side has removed it. The old loose lines above it went to that side's next entry; new ones must stay.
        string newLines = string.Concat(
            UnifiedDiff
                .SplitLines(only.Gap)
                .Except(UnifiedDiff.SplitLines(original.Gap))
                .Where(line => line.Contains('#'))
        );
        MergedText merged = new MergedText().Add(newLines);
        return IsOnlyRespaced(original, only) ? merged : merged.AddConflict(ours?.Whole ?? "", theirs?.Whole ?? "");
    }

    // Empty lines are not worth a conflict.
    private static MergedText MergeGaps(string original, string ours, string theirs) =>
        MergedText.OfLines(original, ours, theirs) is var merged
        && merged.HasConflict
        && (string.IsNullOrWhiteSpace(ours) || string.IsNullOrWhiteSpace(theirs))
        && !original.Contains('#')
            ? new MergedText().Add(string.IsNullOrWhiteSpace(theirs) ? ours : theirs)
            : merged;

    private static bool IsOnlyRespaced(Piece original, Piece changed) =>
        original.Whole == changed.Whole
        || (Squeezed(original.Whole) == Squeezed(changed.Whole) && YamlNode.DeepEquals(original.Value, changed.Value));

    private static string Squeezed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    private MergedText MergeBodies(Piece? original, Piece ours, Piece theirs)
    {
        if (MergedText.Pick(original?.Body, ours.Body, theirs.Body) is { } settled)
            return new MergedText().Add(settled);
        bool areBlocks = ours.IsBlock && theirs.IsBlock && ours.Value.Kind == theirs.Value.Kind;
        return (areBlocks ? MergeBlocks(original, ours, theirs) : MergeLeaves(original, ours, theirs))
            ?? new MergedText().AddConflict(ours.Body, theirs.Body);
    }

    private MergedText? MergeBlocks(Piece? original, Piece ours, Piece theirs)
    {
        Piece? oldBlock = original is { IsBlock: true } && original.Value.Kind == ours.Value.Kind ? original : null;
        if (original is not null && oldBlock is null && !original.Value.IsNull && !original.Value.IsEmptyCollection)
            return null;
        Piece layout = oldBlock?.ChildColumn == ours.ChildColumn && oldBlock.Opening == ours.Opening ? theirs : ours;
        if (MergeEntries(oldBlock, ours, theirs, layout.ChildColumn) is not { } entries)
            return null;

        string brackets = ours.Value.Kind == YamlNodeKind.Mapping ? "{}" : "[]";
        string rendered = entries.Render(lineBreak);
        if (rendered.Length == 0 && ours.Opening == theirs.Opening && IsBareKey(ours.Opening))
            return new MergedText().Add($"{ours.Opening.TrimEnd()} {brackets}{lineBreak}");
        if (rendered.Split('\n').All(line => line.Trim() is "" or ['#', ..]))
            entries.Add(
                $"{new string(' ', layout.ChildColumn + (ours.Value.Key is null ? 0 : 1))}{brackets}{lineBreak}"
            );
        if (layout.IsCompact && (layout == theirs || theirs.IsCompact || theirs.Opening == original?.Opening))
            return entries.AfterDash(layout.Opening, lineBreak);
        MergedText? opening =
            layout == theirs ? new MergedText().Add(theirs.Opening) : MergeOpenings(oldBlock, ours, theirs);
        return opening?.Add(entries);
    }

    private MergedText? MergeEntries(Piece? original, Piece ours, Piece theirs, int column)
    {
        bool isMapping = ours.Value.Kind == YamlNodeKind.Mapping;
        return MergeAll(
            original?.Children(column) ?? [],
            ours.Children(column),
            theirs.Children(column),
            isMapping ? Alignment.ByKey : ListPairing.Natural,
            !isMapping
        )
            ?.Aggregate(new MergedText(), (all, child) => all.Add(child));
    }

    private static MergedText? MergeOpenings(Piece? original, Piece ours, Piece theirs)
    {
        if (ours.IsCompact == theirs.IsCompact)
            return MergedText.OfLines(original?.Opening ?? "", ours.Opening, theirs.Opening);
        return theirs.IsCompact ? new MergedText().Add(ours.Opening) : null;
    }

    private static bool IsBareKey(string opening) => !opening.Contains('#') && opening.TrimEnd().EndsWith(':');

    /// <summary>The value and the comment beside it are merged apart, so that one side may change each.</summary>
    private MergedText? MergeLeaves(Piece? original, Piece ours, Piece theirs)
    {
        Piece? chosen = ChooseValue(original, ours, theirs);
        string? trailer = MergedText.Pick(original?.Trailer ?? "", ours.Trailer, theirs.Trailer);
        if (chosen is not null && trailer is not null && (!chosen.IsBlock || !trailer.Contains('#')))
            return new MergedText().Add(
                chosen.IsBlock ? chosen.Body : WithoutTrailer(chosen).Insert(chosen.TrailerIndex(chosen.Body), trailer)
            );
        if (
            original is not null
            && original.Value.Style == ours.Value.Style
            && ours.Value.Style == theirs.Value.Style
            && ours.Value.Style is YamlStyle.Literal or YamlStyle.Folded
        )
        {
            MergedScalars++;
            return MergedText.OfLines(original.Body, ours.Body, theirs.Body);
        }

        return ours.Value.Style == YamlStyle.Flow && theirs.Value.Style == YamlStyle.Flow
            ? MergeFlows(original, ours, theirs, trailer)
            : null;
    }

    private static string WithoutTrailer(Piece piece) =>
        piece.Body.Remove(piece.TrailerIndex(piece.Body), piece.Trailer.Length);

    /// <summary>The side whose value is the result, if the other has changed at most the spelling of its own.</summary>
    private static Piece? ChooseValue(Piece? original, Piece ours, Piece theirs)
    {
        bool Agrees(Piece piece, Piece? with) =>
            with is not null
            && (
                WithoutTrailer(piece) == WithoutTrailer(with)
                || (
                    !piece.Value.HasLinks
                    && !with.Value.HasLinks
                    && !HasOtherComments(piece, with)
                    && YamlNode.DeepEquals(piece.Value, with.Value)
                )
            );
        return original is not null && WithoutTrailer(ours) == WithoutTrailer(original) ? theirs
            : Agrees(theirs, ours) || Agrees(theirs, original) ? ours
            : Agrees(ours, original) || Agrees(ours, theirs) ? theirs
            : null;
    }

    /// <summary>Whether taking only the piece's data would lose a change to its comments.</summary>
    private static bool HasOtherComments(Piece piece, Piece? other) =>
        !piece.InnerComments().SequenceEqual(other?.InnerComments() ?? []);

    private static MergedText? MergeFlows(Piece? original, Piece ours, Piece theirs, string? trailer)
    {
        bool isData =
            trailer is not null
            && !ours.Value.HasLinks
            && !theirs.Value.HasLinks
            && ours.Value.Key?.HasLinks != true
            && !HasOtherComments(theirs, original);
        if (
            isData
            && Nodes.DocumentReader.ReadValue(
                WithoutTrailer(ours).Insert(ours.TrailerIndex(ours.Body), trailer!),
                name: null
            )
                is var entry
            && FlowMerger.TryMerge(
                original?.Value,
                ours.Value.Parent is null ? entry : entry.Children[^1],
                theirs.Value
            )
        )
        {
            return new MergedText().Add(entry.ToYamlString());
        }

        // Lines place the markers more closely, but must not settle what the data could not.
        MergedText lines = MergedText.OfLines(original?.Body ?? "", ours.Body, theirs.Body);
        return lines.HasConflict || !isData ? lines : null;
    }
}
