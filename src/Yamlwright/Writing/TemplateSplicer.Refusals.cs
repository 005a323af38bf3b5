using System.Text;
using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// What would make a template render more than the edit asks for.
internal sealed partial class TemplateSplicer
{
    private YamlException Refuse(TemplateAction obstacle, Value near, string reason) =>
        Refuse(template, obstacle, near, reason);

    private static YamlException Refuse(Template owner, TemplateAction obstacle, Value near, string reason) =>
        new(
            owner.Source.Diagnose(
                obstacle.Start,
                near.Node.Key is { } key
                    ? $"the edit of \"{key.KeyText}\" cannot be made safely: {reason}"
                    : $"the edit cannot be made safely: {reason}",
                "nothing was written"
            )
        );

    /// <summary>A document that ends in the middle of a line cannot be read back by itself.</summary>
    private void RefuseOpenEnd(Value root)
    {
        int end = home.ContentEnd;
        if (root.IsChanged && end < Text.Length && Text.ColumnOf(end) > 0 && template.Before(end) is { } action)
            throw Refuse(action, root, "a document marker stands on the line of this action");
    }

    /// <summary>A span may go only with whole constructs, and with nothing that the rest depends on.</summary>
    private void RefuseToCut(Value near, int start, int end)
    {
        foreach (TemplateAction action in template.Between(start, end))
        {
            if (!action.LiesWithin(start, end))
                throw Refuse(action, near, "it would leave half of this construct");
            if (
                action.Kind == ActionKind.Definition
                || (
                    action is { Kind: ActionKind.Assignment, Word: not "$_" }
                    && Text[end..].IndexOf(Encoding.UTF8.GetBytes(action.Word)) >= 0
                    && !IsScoped(action, start)
                )
            )
                throw Refuse(action, near, "what this sets may be used elsewhere");
        }
    }

    /// <summary>A value that is set whole must not go on with what actions rendered into the old one.</summary>
    private void RefuseToReplaceInPart(Value near, RowRef owner)
    {
        (int start, int end) = (owner.Row.EntryStart, layout.EndOf(owner));
        RefuseToCut(near, start, end);
        if (template.Between(start, end).FirstOrDefault(IsLineOfOutput) is { } output)
            throw Refuse(output, near, "what this renders would stay in the new value; delete the entry first");
    }

    private static bool IsLineOfOutput(TemplateAction action) => action is { Kind: ActionKind.Output, IsText: false };

    // Go's := makes a variable that ends with its branch.
    private bool IsScoped(TemplateAction assignment, int start) =>
        assignment.BranchAfter?.Start >= start && Text[assignment.Start..assignment.End].IndexOf(":="u8) >= 0;

    /// <summary>The line after a trimming action is rendered at that action's column, whatever its own indent.</summary>
    private void RefuseToShift(Value near, int start, int end, int column)
    {
        int next = Text[end..].IndexOfAnyExcept(" \t\r\n"u8) is >= 0 and int blanks ? end + blanks : -1;
        if (
            layout.TrimmerAbove(start) is { } trimmer
            && next >= 0
            && Text.ColumnOf(next) != column
            && !template.Between(next, next + 1).Any()
        )
            throw Refuse(trimmer, near, "this would pull the next line to another indent");
    }

    /// <summary>A block scalar's new text is indented evenly, which an action that stood further left would render.</summary>
    private static void RefuseToIndent(Value value, RowRef scalar)
    {
        foreach (TemplateAction action in scalar.Document.Template?.Between(scalar.Row.Start, scalar.Row.End) ?? [])
        {
            if (
                !action.TrimsBefore
                && scalar.Text.ColumnOf(action.Start) < scalar.Row.Link
                && value.Utf8.IndexOf(scalar.Text[action.Start..action.End]) >= 0
            )
                throw Refuse(scalar.Document.Template!, action, value, "this action would be indented anew");
        }
    }

    /// <summary>Text that is copied to another place may hold no line of actions, and none that indents what it renders.</summary>
    private static void RefuseMovedActions(Value value, RowRef place)
    {
        Limits.CheckStack();
        RowRef origin = value.Origin;
        if (origin is { Exists: true, Document.Template: { } owner } && origin != place)
        {
            foreach (TemplateAction action in new TemplateLayout(origin.Document, owner).ActionsOf(origin))
            {
                if (!action.IsText || origin.Text[action.Start..action.End].IndexOf("indent"u8) >= 0)
                    throw Refuse(owner, action, value, "this action would be moved or indented anew");
            }
        }

        if (origin != place && !value.IsCollection && place is { Exists: true, Row.IsBlockScalar: true })
            RefuseToIndent(value, place);
        foreach (Value child in value.IsChanged ? value.Children : default)
        {
            bool stays =
                origin == place
                && origin.Exists
                && child.Slot.Document == origin.Document
                && child.Slot.Index > origin.Index
                && child.Slot.Index < origin.Next.Index;
            RefuseMovedActions(child, stays ? child.Slot : default);
        }
    }
}
