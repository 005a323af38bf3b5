using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// yq's <c>*</c>. Its flags: <c>+</c> appends sequences, <c>d</c> merges them by index, <c>?</c> changes only keys
/// that exist, <c>n</c> only those that do not, and <c>c</c> replaces custom tags.
/// </summary>
internal sealed class DeepMerge(string flags)
{
    private readonly bool takesTags = flags.Contains('c');
    private readonly bool onlyNew = flags.Contains('n');

    /// <summary>Whether the result is the right side as it stands, comments and all, as in <c>{} * $file</c>.</summary>
    public static bool CanStartFrom(YamlNode left, YamlNode right, string flags) =>
        left is { Kind: YamlNodeKind.Mapping, IsEmptyCollection: true, Tag: null, Slot.IsRoot: false }
        && right is { Kind: YamlNodeKind.Mapping, Style: YamlStyle.Block }
        && !flags.Contains('?');

    public void MergeWhole(YamlNode target, YamlNode source)
    {
        if (target.Slot.IsRoot && source.Slot.IsRoot && target.HeadComment is null && source.HeadComment is { } header)
            target.HeadComment = header;
        Merge(target, source, depth: 0);
    }

    private static void TakeComments(YamlNode target, YamlNode source)
    {
        if (source.HeadComment is { } head && head != target.HeadComment)
            target.HeadComment = head;
        if (source.LineComment is { } line && line != target.LineComment)
            target.LineComment = line;
    }

    // The mappings inside a flow mapping were flow by force, not by choice.
    private static YamlNode Unflowed(YamlNode value)
    {
        YamlNode copy = value.Copy();
        foreach (
            YamlNode mapping in copy.DescendantsAndSelf(node =>
                node is { Kind: YamlNodeKind.Mapping, IsEmptyCollection: false }
            )
        )
            mapping.Style = YamlStyle.Block;
        return copy;
    }

    private void Merge(YamlNode target, YamlNode source, int depth)
    {
        Limits.CheckDepth(depth);
        bool goesInside =
            target.ValueKind == source.ValueKind
            && (
                source.Kind == YamlNodeKind.Mapping
                || (source.Kind == YamlNodeKind.Sequence && flags.AsSpan().ContainsAny('+', 'd'))
            );
        if (!goesInside)
        {
            if (!onlyNew || target.IsNull)
                Assigning.Set(target, source, takesTags);
            return;
        }

        if (target.Kind == YamlNodeKind.Alias)
            Aliases.Inline(target);
        if (takesTags || target.Tag is null)
            target.Tag = source.Tag;
        if (source.Kind == YamlNodeKind.Mapping)
            MergeEntries(target, source, depth);
        else
            MergeItems(target, source, depth);
    }

    private void MergeEntries(YamlNode target, YamlNode source, int depth)
    {
        bool unflows = source.Style == YamlStyle.Flow && target.Style != YamlStyle.Flow;
        foreach ((YamlNode key, YamlNode value) in source.OwnEntries.Where(entry => !entry.Key.IsShadowed))
        {
            YamlNode? existing = key.IsMergeKey
                ? target.OwnEntries.LastOrDefault(entry => entry.Key.IsMergeKey).Key
                : target.FindOwnKey(key.KeyText);
            if (existing is not null)
                MergeEntry(existing, key, depth);
            else if (!flags.Contains('?'))
                target.AppendEntry(key, unflows ? Unflowed(value) : value);
        }
    }

    private void MergeEntry(YamlNode existing, YamlNode key, int depth)
    {
        (YamlNode target, YamlNode source) = (existing.EntryValue, key.EntryValue);
        Merge(target, source, depth + 1);
        if (onlyNew)
            return;
        if (target.Kind != YamlNodeKind.Alias)
            target.Anchor ??= source.Anchor;
        TakeComments(existing, key);
        TakeComments(target, source);
    }

    private void MergeItems(YamlNode target, YamlNode source, int depth)
    {
        bool appends = flags.Contains('+');
        if (appends && onlyNew)
            return;
        foreach ((int index, YamlNode item) in source.Items.Index())
        {
            if (!appends && index < target.Count)
                Merge(target[index], item, depth + 1);
            else
                target.Add(item);
        }
    }
}
