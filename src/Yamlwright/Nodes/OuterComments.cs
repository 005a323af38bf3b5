using Yamlwright.Layout;

namespace Yamlwright.Nodes;

/// <summary>The comments that open and close a document, on their way to wherever its root goes.</summary>
internal readonly record struct OuterComments(Comment? Opening, Comment? Closing)
{
    public bool IsEmpty => (Opening ?? Closing) is null;

    /// <summary>Those of a root, or those that a loose node has been given.</summary>
    public static OuterComments Of(YamlNode node)
    {
        if (!IsDocument(node))
            return node is { Parent: null, Slot.Exists: false } ? new(node.SpelledHead, node.SpelledFoot) : default;
        Comment? onMarker = node.Slot.Row.IsEmpty ? null : Comment.Read(node.Slot.LeadTrailer(), column: 0)?.Flush();
        return new(Comment.Concat(onMarker, node.SpelledHead), node.CommentsAfter?.TrimEnd());
    }

    /// <summary>A scalar that was parsed from a string is just a value, even if that string is "#fff".</summary>
    public static bool IsDocument(YamlNode node) =>
        node.Slot.IsRoot && (node.IsCollection || node.Slot.Document.Source.Name is not null);

    /// <summary>The keys of a mapping or the items of a sequence, as they are written.</summary>
    public static YamlNode[] OpenersOf(YamlNode collection) =>
        collection.Kind == YamlNodeKind.Mapping
            ? [.. collection.OwnEntries.Select(entry => entry.Key)]
            : [.. collection.Children];

    /// <summary>Adds the comment beside a root that is not a block, for a place that has no room for it.</summary>
    public OuterComments WithLineOf(YamlNode node) =>
        IsDocument(node) ? this with { Closing = Comment.Concat(node.SpelledLine?.Flush(), Closing) } : this;

    /// <summary>All in one, for a document that has nothing between them.</summary>
    public OuterComments AsClosing() => new(null, Comment.Concat(Opening, Closing));

    /// <summary>
    /// Puts them round a node. The opening goes to the very top if that is free and <paramref name="prefersTop"/>,
    /// or if it works nowhere else; otherwise above <paramref name="first"/>, or the node's own first entry.
    /// </summary>
    public void PutRound(YamlNode target, bool prefersTop, YamlNode? first = null)
    {
        if (IsEmpty)
            return;
        YamlNode holder = target.Key ?? target;
        YamlNode[] openers = target.Style == YamlStyle.Flow && !target.IsChanged ? [] : OpenersOf(target);
        if (Opening?.Except(target.Root.SpelledHead) is { } opening)
            (TakesTop(target, prefersTop) ? target : first ?? openers.FirstOrDefault(holder)).AddAbove(opening);
        (target.Parent is null ? target : openers.LastOrDefault(holder)).AddAfter(Closing);
    }

    private bool TakesTop(YamlNode target, bool prefersTop) =>
        target.Parent is null
        && (Opening!.MustOpenFile ? target.SpelledHead?.MustOpenFile != true : prefersTop && target.SpelledHead is null);
}
