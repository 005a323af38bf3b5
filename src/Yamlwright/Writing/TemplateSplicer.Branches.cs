using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// Edits that would be right in the branches as they are read side by side, and wrong in one of them alone.
internal sealed partial class TemplateSplicer
{
    private const string OtherShape = "this may render something that no entry can stand beside, such as {}";

    private void RefuseUnreadRival(Value near, RowRef collection, RowRef owner, TemplateAction? branch)
    {
        int start = owner.Exists ? owner.Row.EntryStart : home.Start,
            first = collection.FirstChild.Row.EntryStart;
        foreach (TemplateAction unread in template.Unread)
        {
            if (unread.Start < start || unread.Start >= layout.StartOfNextRow(collection))
                continue;
            bool isInsteadOfEntries = unread.Opener!.Start < first;
            if (
                unread.Opener != branch?.Opener
                && (isInsteadOfEntries || layout.IndentOfBranch(unread) <= collection.FirstChild.EntryColumn)
            )
                throw Refuse(unread, near, "this branch is not read, and may hold such an entry or another value");
        }
    }

    /// <summary>Where no entry is sure to be rendered, a branch without one may render a whole value instead.</summary>
    private void RefuseOtherShapes(Value near, int[] old, RowRef collection, RowRef owner, TemplateAction? branch)
    {
        HashSet<TemplateAction?> withEntries = [.. old.Select(row => template.BranchAt(home.Rows[row].EntryStart))];
        if (!owner.Exists || withEntries.Contains(branch))
            return;
        bool isMapping = collection.Row.Kind == YamlNodeKind.Mapping;
        foreach (TemplateAction action in template.Between(owner.Row.EntryStart, layout.EndOf(owner)))
        {
            if (action.IsText || HasAny(action.BranchAfter, withEntries))
                continue;
            if (
                action.Kind == ActionKind.Output
                    ? !RendersEntries(action, branch, isMapping) && !IsIncluded(action)
                    : action.Kind == ActionKind.Else
                        && Text[Text.SkipBlanks(action.End)..] is [(byte)'{' or (byte)'[', (byte)'}' or (byte)']', ..]
            )
                throw Refuse(action, near, OtherShape);
        }
    }

    private static bool IsIncluded(TemplateAction output) => output.Word is "include" or "template";

    /// <summary>Whether a branch is one of a set, or lies inside one.</summary>
    private static bool HasAny(TemplateAction? branch, HashSet<TemplateAction?> set)
    {
        while (branch is not null && !set.Contains(branch))
            branch = branch.Opener!.Outer;
        return branch is not null;
    }

    /// <summary>Each branch may end with a key or a dash of its own, and the lines after the construct go on with any.</summary>
    private void RefuseToOrphan(Value near, RowRef entry)
    {
        if (
            template.BranchAt(entry.Row.EntryStart) is not { Closer: { Kind: ActionKind.Else } other } branch
            || layout.StartOfNextRow(entry.EntryValue) < other.Start
        )
            return;
        for (RowRef row = entry.EntryValue.Next; row.Index < home.RowCount; row = new RowRef(home, row.Index + 1))
        {
            if (row.Row.Start < branch.Opener!.ConstructEnd)
                continue;
            if (Text[Text.StartOfLine(row.Row.Start)..].LeadingSpaces() > entry.EntryColumn)
                throw Refuse(other, near, "the lines after this construct belong to the entry too");
            return;
        }
    }

    /// <summary>Ansible renders a lone entry below an indented comment or statement further right than it is written.</summary>
    private void RefuseUncertainIndent(Value near, RowRef collection)
    {
        if (
            collection.FirstChild == collection.LastEntry
            && layout.StatementRunningInto(Text.StartOfLine(collection.FirstChild.Row.EntryStart))
                is { Kind: ActionKind.Silent or ActionKind.Assignment, TrimsBefore: false } above
        )
            throw Refuse(above, near, "with trim_blocks the indent of this line is added to the next");
    }
}
