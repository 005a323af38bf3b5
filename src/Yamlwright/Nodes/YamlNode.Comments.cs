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
        get => details?.HeadComment is { } set ? NullIfEmpty(set) : CommentOwnership.CommentText(SourceHead());
        set => Edit().HeadComment = CheckComment(value);
    }

    /// <summary>
    /// The comment at the end of a value's line. On a key, the comment after its colon when the value starts below.
    /// </summary>
    public string? LineComment
    {
        get => details?.LineComment is { } set ? NullIfEmpty(set) : CommentOwnership.CommentText(SourceTrailer());
        set => Edit().LineComment = CheckComment(value);
    }

    /// <summary>
    /// The comment lines after a key's entry or an item that belong to no entry, or those that end the document of a
    /// root.
    /// </summary>
    public string? FootComment
    {
        get => details?.FootComment is { } set ? NullIfEmpty(set) : CommentOwnership.CommentText(SourceFoot());
        set => Edit().FootComment = CheckComment(value);
    }

    /// <summary>The comments that a caller has set, as against those of the source.</summary>
    internal NodeDetails? Overrides => details;

    internal bool HasCommentOverrides =>
        details is not (null or { HeadComment: null, LineComment: null, FootComment: null });

    private string CheckComment(string? comment)
    {
        string lines = comment?.ReplaceLineEndings("\n") ?? "";
        return lines.Any(letter => char.IsControl(letter) && letter is not ('\n' or '\t'))
            ? throw Error("a comment cannot hold control characters")
            : lines;
    }

    private ReadOnlySpan<byte> SourceHead() =>
        Slot.IsRoot ? Slot.Text[slotDocument!.Start..Math.Max(slotDocument.Start, Slot.BodyStart())]
        : Slot.IsBlockKey || Slot.IsBlockItem ? Slot.HeadLines()
        : default;

    private ReadOnlySpan<byte> SourceTrailer()
    {
        if (!Slot.Exists || slotDocument!.IsPlaceholder)
            return default;
        if (Slot.IsKey)
            return Slot.Next.Row.IsEmpty ? Slot.Next.Trailer() : Slot.Next.LeadTrailer();
        return Slot.IsBlockItem && Slot.Row.Style == YamlStyle.Block ? Slot.LeadTrailer() : Slot.Trailer();
    }

    private ReadOnlySpan<byte> SourceFoot() =>
        Slot.IsRoot ? Slot.Text[Math.Min(Slot.LinesEnd, slotDocument!.End)..slotDocument.End]
        : Slot.IsBlockKey || Slot.IsBlockItem ? Slot.FootLines()
        : default;
}
