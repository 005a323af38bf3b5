using Yamlwright.Diffing;
using Yamlwright.Paths;

namespace Yamlwright.Objects;

/// <summary>
/// Applies to a tree what has changed between two serialized objects: the one that the tree reads as, and the one that
/// is wanted. Comparing with the tree itself would take every key and spelling that the type lacks for a change.
/// </summary>
internal sealed class ObjectUpdater(bool ignoresCase)
{
    private static PathEditor Editor => PathEditor.Overriding;

    /// <param name="root">The tree.</param>
    /// <param name="wanted">The new object.</param>
    /// <param name="readBack">Gives the object that the tree reads as now, or null if it holds nothing.</param>
    public void Update(YamlNode root, YamlNode wanted, Func<YamlNode?> readBack)
    {
        Apply(new PathMatch(root), readBack(), wanted);

        // A change to an anchored value has reached its aliases too, and those that should stay need an override.
        if (root.HasLinks)
            Apply(new PathMatch(root), readBack(), wanted);
    }

    private void Apply(PathMatch target, YamlNode? before, YamlNode after)
    {
        if (before is not null && YamlNode.DeepEquals(before, after))
            return;
        if (target.IsMapping && before?.Kind == YamlNodeKind.Mapping && after.Kind == YamlNodeKind.Mapping)
            ApplyEntries(target, before, after);
        else if (
            target.IsList
            && before?.Kind == YamlNodeKind.Sequence
            && after.Kind == YamlNodeKind.Sequence
            && before.Count == target.Node.Count
        )
            ApplyItems(target, before.Items, after.Items);
        else
            Editor.Set([target], _ => after);
    }

    private void ApplyEntries(PathMatch target, YamlNode before, YamlNode after)
    {
        foreach ((YamlNode key, YamlNode value) in after.Entries)
        {
            YamlNode? old = before.Find(key.Text);
            if (FindEntry(target, key.Text) is { } existing)
                Apply(existing, old, value);
            else if (old is null || !YamlNode.DeepEquals(old, value))
                Editor.OwnCollection(target).Add(key, value);
        }

        foreach ((YamlNode key, _) in before.Entries.Where(entry => after.Find(entry.Key.Text) is null))
        {
            if (FindEntry(target, key.Text) is { } gone)
                Editor.RemoveFromData(gone);
        }
    }

    private void ApplyItems(PathMatch target, IReadOnlyList<YamlNode> before, IReadOnlyList<YamlNode> after)
    {
        Pair[] pairs =
        [
            .. ListPairing.Natural(before, after).Where(pair => pair.Right >= 0).OrderBy(pair => pair.Right),
        ];
        foreach (Pair pair in pairs.Where(pair => pair.IsWhole))
            Apply(target.Item(pair.Left)!, before[pair.Left], after[pair.Right]);
        YamlNode list = Editor.OwnCollection(target);
        list.ReplaceChildren([.. pairs.Select(pair => pair.IsWhole ? list[pair.Left] : after[pair.Right])]);
    }

    private PathMatch? FindEntry(PathMatch mapping, string name)
    {
        YamlNode? value = mapping.Node.Find(name);
        if (value is null && ignoresCase)
            value = mapping
                .Node.Entries.LastOrDefault(entry => entry.Key.KeyText.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Value;
        return value is null ? null : new PathMatch(value, mapping, value.Key);
    }
}
