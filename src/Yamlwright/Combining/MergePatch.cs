using Yamlwright.Paths;

namespace Yamlwright.Combining;

/// <summary>RFC 7386: a mapping is merged key by key, null removes a key, and anything else replaces.</summary>
internal sealed class MergePatch : TreeWalk
{
    protected override Step Choose(PathMatch left, YamlNode right) =>
        right.ValueKind switch
        {
            YamlValueKind.Null when left.Parent is not null => Step.Remove,
            YamlValueKind.Mapping when left.IsMapping => Step.WalkEntries,
            _ => Step.Replace,
        };

    protected override void Replace(PathMatch left, YamlNode right) =>
        base.Replace(left, NullEntries.RemoveFrom(right.ForAnotherDocument()).WithoutOuterComments());

    protected override YamlNode? Find(YamlNode left, YamlNode key) => left.Find(key.KeyText);

    protected override (YamlNode Key, YamlNode Value)? Bring(PathMatch left, YamlNode key, YamlNode value) =>
        value.IsNull ? null : (key.ForAnotherDocument(), NullEntries.RemoveFrom(value.ForAnotherDocument()));
}
