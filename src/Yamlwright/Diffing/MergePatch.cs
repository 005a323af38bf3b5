using Yamlwright.Paths;

namespace Yamlwright.Diffing;

/// <summary>RFC 7386: a mapping is merged key by key, null removes a key, and anything else replaces.</summary>
internal static class MergePatch
{
    private static PathEditor Editor => PathEditor.Overriding;

    public static void Apply(PathMatch target, YamlNode patch)
    {
        if (patch.ValueKind != YamlValueKind.Mapping || !target.IsMapping)
        {
            Editor.Set([target], _ => WithoutNulls(patch.ForAnotherDocument()));
            return;
        }

        foreach ((YamlNode key, YamlNode value) in patch.Entries)
        {
            PathMatch? existing = target.Node.Find(key.KeyText) is { } old ? new PathMatch(old, target, old.Key) : null;
            if (existing is not null && value.IsNull)
                Editor.RemoveFromData(existing);
            else if (existing is not null)
                Apply(existing, value);
            else if (!value.IsNull)
                Editor.OwnCollection(target).Add(key.ForAnotherDocument(), WithoutNulls(value.ForAnotherDocument()));
        }
    }

    private static YamlNode WithoutNulls(YamlNode value)
    {
        foreach ((_, YamlNode inner) in value.OwnEntries.Where(entry => WithoutNulls(entry.Value).IsNull))
            inner.Detach();
        return value;
    }
}
