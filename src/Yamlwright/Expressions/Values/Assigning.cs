namespace Yamlwright.Expressions;

/// <summary>Changes what an expression has named, by the tree's own edits.</summary>
internal static class Assigning
{
    /// <param name="target">A node of a tree, a vacancy or a slice.</param>
    /// <param name="value">What it is to hold.</param>
    /// <param name="takesTag">Whether the value's tag replaces a custom tag of the target.</param>
    public static void Set(YamlNode target, YamlNode value, bool takesTag = false)
    {
        if (target.Owner is SliceOf { Items: var range, Source.Node: var sequence })
        {
            YamlNode[] items = [.. sequence.Items];
            sequence.ReplaceChildren([
                .. items[..range.Start],
                .. Scalars.Expect(value, YamlValueKind.Sequence).Items.Select(item => item.Copy()),
                .. items[range.End..],
            ]);
            return;
        }

        target = Vacancies.Settle(target);
        string? custom = target.HasCustomTag ? target.Tag : null;
        if (custom is not null && !takesTag && value.Tag is not null && value.Tag != custom)
            (value = value.Copy()).Tag = custom;
        target.SetValue(value);
        if (custom is not null && takesTag && target.Kind != YamlNodeKind.Alias)
            target.Tag = value.Tag;
    }

    /// <summary>
    /// Sets each target to what <paramref name="update"/> first gives for it. Descendants come after their ancestors,
    /// so it goes backwards. Vacancies among the targets are replaced with their nodes.
    /// </summary>
    public static void Update(Context context, Span<YamlNode> targets, Operation update, bool takesTag = false)
    {
        foreach (ref YamlNode target in targets)
            target = Vacancies.Settle(target);
        for (int index = targets.Length - 1; index >= 0; index--)
        {
            if (update.All(context.Writable, outlastsEdits: true, targets[index]).First.Node is { } value)
                Set(targets[index], value, takesTag);
            else if (update.IsFromJq)
                targets[index].Detach();
        }
    }

    /// <summary>Removes nodes from their parents. All are found before any goes, as indexes would shift.</summary>
    public static void Delete(ReadOnlySpan<YamlNode> targets)
    {
        List<YamlNode> nodes = [];
        foreach (YamlNode target in targets)
            nodes.AddRange(
                target.Owner is SliceOf { Items: var range, Source.Node: var sequence }
                    ? sequence.Children[range]
                    : [target]
            );
        nodes.ForEach(node => node.Detach());
    }
}
