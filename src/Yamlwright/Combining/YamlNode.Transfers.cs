using Yamlwright.Nodes;

namespace Yamlwright;

// Copies that are meant for another document.
public sealed partial class YamlNode
{
    /// <summary>
    /// A copy without aliases. One from JSON or flow style loses its layout; one from a block keeps its comments.
    /// </summary>
    internal YamlNode ForAnotherDocument()
    {
        YamlNode copy = Copy();
        Aliases.Explode(copy);
        return Parent?.Style == YamlStyle.Block || Style == YamlStyle.Block ? copy : copy.WithoutLayout();
    }

    /// <summary>Has the copy of a root leave behind the comments that open and close its document.</summary>
    internal YamlNode WithoutOuterComments()
    {
        if (!Slot.IsRoot)
            return this;
        if (details is not null)
            (details.Head, details.Foot) = (null, null);
        return WithoutSlot();
    }
}
