using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Parts of a template in a tree that is none. Their text could hold half a construct, so their data is written.</summary>
internal static class TemplateParts
{
    /// <summary>The node itself, or a copy in which such parts have let go of their text.</summary>
    /// <exception cref="YamlException">A file would lose the lines of actions in a part, and no warning says so.</exception>
    public static YamlNode AsData(YamlNode node)
    {
        if (!HasPart(node, intoFile: node.Slot.IsRoot))
            return node;
        YamlNode copy = node.Copy();
        foreach (YamlNode part in copy.DescendantsAndSelf())
        {
            if (HasStructure(part.Origin.Document) || HasStructure(part.Slot.Document))
                part.ForgetLayout(keepQuotes: true);
        }

        return copy;
    }

    private static bool HasStructure(ParsedDocument? document) =>
        document?.Template?.FindStructure(document.Start, document.End) is not null;

    private static bool HasPart(Value value, bool intoFile)
    {
        Limits.CheckStack();
        RowRef origin = value.Origin;
        bool found = HasStructure(origin.Document) || HasStructure(value.Slot.Document);
        if (found && intoFile && origin.Document is { Template: { } template, Options.WarnsOfBranches: false })
            RefuseToDrop(new TemplateLayout(origin.Document, template).ActionsOf(origin), template);
        foreach (Value child in value.IsChanged || !origin.Exists ? value.Children : default)
        {
            if (!child.IsRow || child.Origin.Document.Template is not null)
                found |= HasPart(child, intoFile);
        }

        return found;
    }

    private static void RefuseToDrop(IEnumerable<TemplateAction> actions, Template template)
    {
        if (actions.FirstOrDefault(action => !action.IsText) is { } lost)
            throw new YamlException(
                template.Source.Diagnose(
                    lost.Start,
                    "this action cannot be copied to another file",
                    "nothing was written"
                )
            );
    }
}
