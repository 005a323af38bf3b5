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

    /// <summary>All the comments of a document that holds nothing else.</summary>
    public static Comment? OfEmpty(YamlNode root) =>
        root.Slot.IsRoot ? Comment.Concat(root.SpelledHead, root.SpelledFoot?.TrimEnd()) : null;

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

    /// <summary>
    /// Puts them round a node. The opening goes to the very top if that is free and <paramref name="prefersTop"/>,
    /// and otherwise above <paramref name="first"/> or the node's own first entry. A pragma goes to the top anyway.
    /// </summary>
    public void PutRound(YamlNode target, bool prefersTop, YamlNode? first = null)
    {
        if (IsEmpty)
            return;
        if (Opening?.Except(target.Root.SpelledHead) is { } opening)
            PutOpening(opening, target, prefersTop, first);
        if (Closing is not null)
            (target.Parent is null ? target : HoldersIn(target)[^1]).AddAfter(Closing);
    }

    private static void PutOpening(Comment opening, YamlNode target, bool prefersTop, YamlNode? first)
    {
        bool isTop = target.Parent is null;
        Comment? own = isTop ? target.SpelledHead : null,
            pragma = isTop && own?.Pragma is null ? opening.Pragma : null;
        YamlNode holder = isTop && prefersTop && own is null ? target : first ?? HoldersIn(target)[0];
        holder.AddAbove(pragma is null ? opening : opening.AfterPragma);
        target.AddAbove(pragma);
    }

    /// <summary>The entries of a block, or else the entry that a node is the value of.</summary>
    private static YamlNode[] HoldersIn(YamlNode target) =>
        target.Style != YamlStyle.Flow && OpenersOf(target) is [_, ..] openers ? openers : [target.Key ?? target];
}
