using Yamlwright.Layout;
using Yamlwright.Nodes;

namespace Yamlwright;

// Comments. They are read from the node's slot until a caller sets them.
public sealed partial class YamlNode
{
    /// <summary>
    /// The comment lines above a key or an item, or those that open the document of a root, without their <c>#</c>.
    /// An entry of a mapping keeps them on its <see cref="Key"/>.
    /// </summary>
    public string? HeadComment
    {
        get => SpelledHead?.Words;
        set => SpelledHead = Choose(value);
    }

    /// <summary>
    /// The comment at the end of a value's line. On a key, the comment after its colon when the value starts below.
    /// </summary>
    public string? LineComment
    {
        get => SpelledLine?.Words;
        set => SpelledLine = Choose(value);
    }

    /// <summary>
    /// The comment lines after a key's entry or an item that stand above no entry, or those that end the document of
    /// a root. Those that close a nested mapping are its last key's.
    /// </summary>
    public string? FootComment
    {
        get => SpelledFoot?.Words;
        set => SpelledFoot = Choose(value);
    }

    internal Comment? SpelledHead
    {
        get => details?.Head is { } set ? OrNull(set) : SourceHead();
        set => Edit().Head = value ?? Comment.None;
    }

    internal Comment? SpelledLine
    {
        get => details?.Line is { } set ? OrNull(set) : Comment.Read(SourceTrailer(), column: 0);
        set => Edit().Line = value ?? Comment.None;
    }

    internal Comment? SpelledFoot
    {
        get => details?.Foot is { } set ? OrNull(set) : SourceFoot();
        set => Edit().Foot = value ?? Comment.None;
    }

    /// <summary>The comments that have been set or brought, as against those of the source.</summary>
    internal NodeDetails? Overrides => details;

    internal bool HasCommentOverrides => details is not (null or { Head: null, Line: null, Foot: null });

    /// <summary>The foot, after the feet of the keys inside that end where this ends.</summary>
    internal Comment? CommentsAfter =>
        Slot.IsRoot || Slot.OpensBlockEntry
            ? Comment.Join(ReadLines(Slot.LinesAfter().Start..Slot.FootRange().Start), SpelledFoot)
            : SpelledFoot;

    /// <summary>Puts the lines of a comment above those of the head that it does not repeat.</summary>
    internal void AddAbove(Comment? comment)
    {
        if (comment?.Except(SpelledHead) is { } news)
            SpelledHead = Comment.Concat(news, SpelledHead);
    }

    /// <summary>Puts the lines of a comment straight after the entry, unless they are after it already.</summary>
    internal void AddAfter(Comment? comment)
    {
        // The lines that ended a collection in another document did not come along with its last entry.
        bool isCutOff = Slot.OpensBlockEntry && !Slot.HasNextSibling() && Slot.Document != Root.Slot.Document;
        Comment? own = isCutOff ? details?.Foot : SpelledFoot;
        if (comment?.Except(isCutOff ? own : CommentsAfter) is not { } news)
            return;
        SpelledFoot = own?.Except(news) is null ? news.TrimEnd() : Comment.Concat(news, own);
    }

    /// <summary>The comments that the root of another document brings when it replaces this value.</summary>
    private OuterComments OuterCommentsOf(YamlNode value)
    {
        bool isGuest = OuterComments.IsDocument(value) && value.Slot.Document != Root.Slot.Document;
        if (!isGuest || (value.details?.Head ?? value.details?.Line ?? value.details?.Foot) is { IsChosen: true })
            return default;

        // In ". = $defaults * ." this document's own opening comes back, above the entry that was its first.
        if (Parent is null && value.IsChanged && SpelledHead is { } own)
        {
            if (OuterComments.OpenersOf(value).Any(opener => own.Except(opener.details?.Head) is null))
                SpelledHead = null;
        }

        return OuterComments.Of(value).WithLineOf(value);
    }

    /// <summary>Takes the comments that were set on a value that replaces this one, and adds those it brings.</summary>
    private void TakeCommentsOf(YamlNode value)
    {
        if (value.details is not { } theirs)
            return;
        if (theirs.Head is { } head && (head.IsChosen || head.Except(SpelledHead) is not null))
            SpelledHead = head.IsChosen || value.Slot == Slot ? head : Comment.Join(SpelledHead, head);
        if (theirs.Line is { } line)
            SpelledLine = line.IsChosen || value.Slot == Slot ? line : Comment.JoinOnLine(SpelledLine, line);
        if (theirs.Foot is { IsChosen: true } foot)
            SpelledFoot = foot;
        else
            AddAfter(theirs.Foot);
    }

    private static Comment? OrNull(Comment comment) => comment.IsEmpty ? null : comment;

    private Comment Choose(string? words)
    {
        string lines = words?.ReplaceLineEndings("\n") ?? "";
        return lines.Any(letter => char.IsControl(letter) && letter is not ('\n' or '\t'))
            ? throw Error("a comment cannot hold control characters")
            : Comment.OfWords(lines);
    }

    private Comment? ReadLines(Range lines) =>
        Slot.Text[lines].HasComment() ? Comment.Read(Slot.Text[lines], Slot.OwnerColumn) : null;

    private Comment? SourceHead() =>
        Slot switch
        {
            { IsRoot: true, Document.Start: var start } => ReadLines(start..Math.Max(start, Slot.BodyStart()))
                ?.TrimStart(),
            { OpensBlockEntry: true } => Comment.Read(Slot.HeadLines(), column: 0)?.Flush(),
            { OpensFlowEntry: true } => Comment.Read(Slot.FlowHeadLines(), column: 0)?.Flush().TrimStart(),
            _ => null,
        };

    private ReadOnlySpan<byte> SourceTrailer()
    {
        if (!Slot.Exists || slotDocument!.IsPlaceholder)
            return default;
        if (Slot.IsKey)
            return Slot.Next.Row.IsEmpty ? Slot.Next.Trailer() : Slot.Next.LeadTrailer();
        return Slot.IsBlockItem && Slot.Row.Style == YamlStyle.Block ? Slot.LeadTrailer() : Slot.Trailer();
    }

    private Comment? SourceFoot() =>
        Slot switch
        {
            { IsRoot: true } or { OpensBlockEntry: true } => ReadLines(Slot.FootRange()),
            { OpensFlowEntry: true } => Comment.Read(Slot.FlowFootLines(), column: 0)?.Flush(),
            _ => null,
        };
}
