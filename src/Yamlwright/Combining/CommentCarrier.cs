using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Combining;

/// <summary>What becomes of the comments above and beside an entry that both sides have.</summary>
internal enum CommentRule
{
    /// <summary>The left's stay, and a new entry brings only those that it would be removed with.</summary>
    Ignore,

    /// <summary>The left's stay.</summary>
    Earlier,

    /// <summary>The right's replace the left's, as in yq.</summary>
    Later,

    /// <summary>The right's are added to the left's.</summary>
    Both,
}

/// <summary>
/// Carries the comments of one collection's entries into another. Loose lines go with their owner, unless the earlier
/// collection has them already. Those after the last entry are carried with the entry or document that they end.
/// </summary>
internal sealed class CommentCarrier(YamlNode earlier, YamlNode later, CommentRule rule)
{
    private readonly int earlierCount = ((Value)earlier).Children.Count();
    private HashSet<string>? known;
    private Comment? heading;
    private bool hasBegun;

    /// <summary>The entry just brought, and its foot with the empty lines that would part it from another.</summary>
    private (YamlNode Opener, Comment Foot)? unparted;

    /// <summary>Whether loose lines are waiting to go above the next entry.</summary>
    public bool HasHeading => Heading is not null;

    private Comment? Heading
    {
        get
        {
            if (!hasBegun && rule != CommentRule.Ignore && later.Parent is not null)
                heading = Unknown(LinesBefore(later))?.TrimStart();
            hasBegun = true;
            return heading;
        }
    }

    public OuterComments Unknown(OuterComments outer) => new(Unknown(outer.Opening), Unknown(outer.Closing));

    /// <summary>Gives the copy of a key or an item the loose lines round the original.</summary>
    public void Bring(YamlNode copy, YamlNode original)
    {
        if (rule == CommentRule.Ignore || original == later)
            return;
        if (unparted is (YamlNode previous, Comment foot))
            previous.SpelledFoot = foot;
        copy.AddAbove(Heading);
        Comment? tail = TakeTail(original);
        if (tail is not null || copy.Overrides?.Foot is not null)
            copy.SpelledFoot = tail?.TrimEnd();
        unparted = tail is null ? null : (copy, tail);
    }

    /// <summary>Gives the entry of a value the comments of the entry of another.</summary>
    public void Join(YamlNode left, YamlNode right)
    {
        unparted = null;
        if (rule is CommentRule.Ignore or CommentRule.Earlier || right == later)
            return;
        (YamlNode ours, YamlNode theirs) = (left.Key ?? left, right.Key ?? right);
        JoinHeads(ours, theirs.SpelledHead);
        if (!right.IsCollection || right.Style == YamlStyle.Flow || right.Kind != left.Kind)
            JoinHeads(ours, Unknown(LinesBefore(right)?.Except(LinesBefore(left)))?.Flush());
        JoinLines(left, right.SpelledLine ?? theirs.SpelledLine);
        ours.AddAbove(Heading?.TrimStart());
        Comment? tail = TakeTail(theirs);
        if (tail is not null && (IndentUnder(theirs), IndentUnder(ours)) is ( > 0 and int from, > 0 and int to))
            tail = tail.Reindent(from, to);
        ours.AddAfter(tail);
    }

    /// <summary>How far the block that was parsed under a key or a dash stands in from it, or 0.</summary>
    private static int IndentUnder(YamlNode opener) =>
        opener.Slot is { OpensBlockEntry: true, EntryValue: { Row.Style: YamlStyle.Block } block } slot
            ? block.FirstChild.EntryColumn - slot.EntryColumn
            : 0;

    private static Comment? LinesBefore(YamlNode value) =>
        value.Slot is { Exists: true, IsRoot: false } slot && slot.LinesBefore().HasComment()
            ? Comment.Read(slot.LinesBefore(), slot.Text.ColumnOf(slot.Row.Start))
            : null;

    private void JoinHeads(YamlNode ours, Comment? theirs)
    {
        // Above the first entry of a document, the same words are the document's.
        if (theirs?.Except(ours.SpelledHead)?.Except(earlier.Parent is null ? earlier.SpelledHead : null) is not null)
            ours.SpelledHead = rule == CommentRule.Later ? theirs : Comment.Join(ours.SpelledHead, theirs);
    }

    private void JoinLines(YamlNode left, Comment? theirs)
    {
        if (theirs is null || left.Key?.SpelledLine?.Words == theirs.Words)
            return;
        YamlNode holder = left.Style == YamlStyle.Block ? left.Key ?? left : left;
        Comment? own = holder.SpelledLine;
        Comment joined = rule == CommentRule.Later ? theirs : Comment.JoinOnLine(own, theirs);
        if (joined.Words != own?.Words)
            holder.SpelledLine = joined;
    }

    /// <summary>The new lines after an entry that are about it. A heading among them waits for the next.</summary>
    private Comment? TakeTail(YamlNode opener)
    {
        bool isLast = opener.Slot.OpensBlockEntry && !opener.Slot.HasNextSibling();
        Comment? lines = Unknown(isLast || opener.Slot.IsRoot ? opener.Overrides?.Foot : opener.CommentsAfter);

        // A mapping that an expression has made keeps the later one's order, so nothing there needs parting.
        bool staysWhole = lines is null || isLast || !earlier.Slot.Exists;
        (Comment? tail, heading) = staysWhole ? (lines, null) : lines!.SplitAtHeading();
        return tail;
    }

    private Comment? Unknown(Comment? comment) => comment?.Except(known ??= ReadKnown());

    private HashSet<string> ReadKnown()
    {
        HashSet<string> lines = [];
        void Note(Comment? comment) => lines.UnionWith(comment?.Lines.Select(line => line.Essence) ?? []);
        void NoteRound(Value owner)
        {
            if (owner.Slot is { IsRoot: true } or { OpensBlockEntry: true })
                Note(Comment.Read(owner.Slot.Text[owner.Slot.LinesAfter()], column: 0));
            if (owner.IsRow && owner.Slot.OpensBlockEntry)
                Note(Comment.Read(owner.Slot.HeadLines(), column: 0));
            else if (!owner.IsRow || owner.Slot.OpensFlowEntry)
                Note(Comment.Concat(owner.Node.SpelledHead, owner.Node.SpelledFoot));
        }

        Note(LinesBefore(earlier));
        if (earlier.Parent is null)
            Note(Comment.Concat(OuterComments.Of(earlier).Opening, earlier.SpelledLine));
        NoteRound(earlier);
        foreach (Value child in ((Value)earlier).Children.ToArray().Take(earlierCount))
            NoteRound(child);
        return lines;
    }
}
