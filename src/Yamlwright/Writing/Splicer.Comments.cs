using Yamlwright.Layout;
using Yamlwright.Nodes;

namespace Yamlwright.Writing;

// The comment lines that are not copied with the text round them: those that were set, brought or nested.
internal sealed partial class Splicer
{
    /// <summary>Whether a node is the root of another document, whose outer comments come with it.</summary>
    private bool IsGuest(YamlNode node) => OuterComments.IsDocument(node) && node.Slot.Document != framed;

    /// <summary>JSON has no comments, so it gets only those that a caller insists on.</summary>
    private Comment? Shown(Comment? comment) =>
        isJson && (isNamedJson || comment is { IsChosen: false }) ? null : comment;

    private Comment? HeadOf(YamlNode node) =>
        Shown(IsGuest(node) ? OuterComments.Of(node).Opening : node.Overrides?.Head);

    private void WriteFoot(YamlNode node, int column)
    {
        RowRef slot = node.Slot;
        bool hasLeftItsGap = IsGuest(node) || (depth > 0 && slot.OpensFlowEntry);
        Comment? foot = Shown(hasLeftItsGap ? node.SpelledFoot?.TrimEnd() : node.Overrides?.Foot);
        if (foot is null && (isJson || !IsGuest(node)))
            return;
        if (IsBeforeItsGap(node) && slot.Text[slot.LinesAfter()].HasComment())
        {
            // The feet of the keys inside come first, or they would no longer be theirs.
            (Index start, Range own) = (slot.LinesAfter().Start, slot.FootRange());
            output.CopyGap(slot.Document.Source, slot.Text[start..own.Start], column - slot.OwnerColumn);
            if (!slot.IsRoot)
                output.Spend(slot.Document.Source, start..(slot.Text[own].HasComment() ? own.End : own.Start));
        }

        output.WriteComment(foot, column);
    }

    /// <summary>Whether the lines that followed an entry in its source are going to be written after it.</summary>
    private static bool IsBeforeItsGap(YamlNode opener)
    {
        RowRef slot = opener.Slot;
        if (slot.IsRoot)
            return !slot.Row.IsEmpty;
        if (!slot.OpensBlockEntry || opener.Parent is not { Origin: var origin } parent)
            return false;
        bool isInside = origin.Document == slot.Document && origin.Index < slot.Index && slot.Index < origin.Next.Index;
        YamlNode outer = parent.Slot.IsRoot ? parent : parent.Key ?? parent;
        return isInside && (slot.HasNextSibling() || (parent.Slot == origin && IsBeforeItsGap(outer)));
    }
}
