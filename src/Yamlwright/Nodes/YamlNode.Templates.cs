using Yamlwright.Templates;

namespace Yamlwright;

// A value such as {{- include "labels" . | nindent 4 }} reads as a string, but renders a collection that can grow.
public sealed partial class YamlNode
{
    internal bool IsBesideAction => (state & NodeState.BesideAction) != 0;

    /// <summary>Whether this is nothing but an action that renders the lines below its key.</summary>
    internal bool RendersLinesBelow =>
        Origin is { Document.Template: { } template, Row.Style: YamlStyle.Plain } origin
        && origin == Slot
        && template.Before(origin.Row.End) is { Kind: ActionKind.Output } action
        && (action.Start, action.End) == (origin.Row.Start, origin.Row.End)
        && Text.Contains("nindent", StringComparison.Ordinal);

    /// <summary>Becomes an empty collection, so that a null or such an action can gain its first entry.</summary>
    internal void StartCollection(YamlNode empty)
    {
        bool isBesideAction = RendersLinesBelow;
        SetValue(empty);
        state |= isBesideAction ? NodeState.BesideAction : 0;
    }
}
