using Yamlwright.Nodes;

namespace Yamlwright;

// Putting a caller's node in the place of another, as assigning to a JsonNode does.
public sealed partial class YamlNode
{
    /// <summary>Whether no tree holds this node, so that it is taken, and not copied, into one.</summary>
    internal bool IsLoose => owner is null;

    /// <summary>
    /// Changes the text as <see cref="SetValue"/> would, but this node leaves the tree and keeps its value, and a loose
    /// <paramref name="value"/> is the node in its place, with all below it.
    /// </summary>
    internal void ReplaceWith(YamlNode? value)
    {
        if (IsKey || IsLoose || value?.StandsFor(this) == true)
        {
            SetValue(value);
            return;
        }

        // The edit is made on a copy of this node, and the caller's nodes then take over from the copy's.
        YamlNode edited = Copy(),
            top = Root;
        Dictionary<YamlNode, YamlNode> heirs = HasLinks ? AnchorsOf(this, edited) : [];
        edited.SetValue(value);
        if (value is { IsLoose: true } && value != top)
        {
            Dictionary<YamlNode, YamlNode> successors = [];
            value.TakeOver(edited, successors);
            foreach ((YamlNode old, YamlNode copy) in heirs.ToArray())
                heirs[old] = successors.GetValueOrDefault(copy, copy);
            (edited, heirs) = (value, heirs.Concat(successors).ToDictionary());
        }

        GivePlaceTo(edited);
        if (heirs.Count > 0)
            Aliases.Redirect(edited.Root, heirs);
    }

    private static Dictionary<YamlNode, YamlNode> AnchorsOf(YamlNode original, YamlNode copy) =>
        original.Links().Zip(copy.Links()).Where(pair => pair.First.Anchor is not null).ToDictionary();

    private void GivePlaceTo(YamlNode successor)
    {
        if (owner is YamlDocument document)
            document.Root = successor;
        Parent?.List.Replace(this, successor);
        Parent?.MarkChanged();
        (successor.owner, owner) = (owner, null);
    }

    /// <summary>
    /// Becomes a node that holds the same data, and lets its own children become that node's children in turn.
    /// </summary>
    /// <param name="model">It is used up.</param>
    /// <param name="successors">Gets each anchored node of the model, with the node that has taken over.</param>
    private void TakeOver(YamlNode model, Dictionary<YamlNode, YamlNode> successors)
    {
        if (model.Anchor is not null)
            successors[model] = this;
        var own = payload as ChildList;
        own?.CloseHoles();
        if (own is not null && model.Kind == Kind && model.List.Count == own.Count)
        {
            model.List.CloseHoles();
            for (int index = 0; index < own.Count; index++)
            {
                if (own.Made[index] is not { } child)
                    continue;
                YamlNode counterpart = model.List.Make(index);
                child.TakeOver(counterpart, successors);
                model.List.Replace(counterpart, child);
            }
        }

        own?.HandTo(null);
        TakeStateOf(model);
        payload = model.payload;
        (payload as ChildList)?.HandTo(this);
    }
}
