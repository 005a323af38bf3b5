using Yamlwright.Merging;

namespace Yamlwright;

/// <summary>What a merge does with two sequences.</summary>
public enum YamlListMerge
{
    /// <summary>The later one wins.</summary>
    Replace,

    /// <summary>The earlier one stays.</summary>
    Keep,

    /// <summary>The later one's items are added.</summary>
    Append,

    /// <summary>The later one's items are added unless they are there already.</summary>
    Union,

    /// <summary>
    /// Mappings with the same value under a key are merged; other items are added as in <see cref="Union"/>.
    /// </summary>
    ByKey,
}

/// <summary>What a merge does when both sides have an anchor of one name on different data.</summary>
public enum YamlAnchorConflict
{
    /// <summary>The later side's anchor gets a new name, so every alias keeps its meaning.</summary>
    Rename,

    /// <summary>The earlier side's value serves both.</summary>
    Left,

    /// <summary>The later side's value serves both.</summary>
    Right,

    /// <summary>The merge is refused.</summary>
    Stop,
}

/// <summary>What a merge does with a key whose later value is null. Items of sequences are never affected.</summary>
public enum YamlNullMerge
{
    /// <summary>Null is a value like any other.</summary>
    Set,

    /// <summary>The earlier value stays, and a key that is new is left out.</summary>
    Skip,

    /// <summary>The key is removed, and one that is new is left out.</summary>
    Delete,
}

/// <summary>How one node is merged into another.</summary>
public sealed record YamlMergeOptions
{
    /// <summary>What is done with two sequences.</summary>
    public YamlListMerge Lists { get; init; }

    /// <summary>
    /// The key for <see cref="YamlListMerge.ByKey"/>. Null takes <c>name</c>, <c>id</c> or <c>key</c>, else the first
    /// key of the first item.
    /// </summary>
    public string? ListKey { get; init; }

    /// <summary>What is done with a key whose later value is null.</summary>
    public YamlNullMerge Nulls { get; init; }

    /// <summary>What is done with clashing anchors.</summary>
    public YamlAnchorConflict Anchors { get; init; }

    /// <summary>Where to merge, instead of at the top. Missing keys are created.</summary>
    public YamlPath? At { get; init; }

    /// <summary>For sequences of mappings, where that differs from <see cref="Lists"/>.</summary>
    internal YamlListMerge? Records { get; init; }

    /// <summary>For mappings: replace, keep, or else merge by key.</summary>
    internal YamlListMerge Mappings { get; init; } = YamlListMerge.ByKey;

    internal YamlListMerge Sets { get; init; } = YamlListMerge.Union;

    internal RuleFile? Rules { get; init; }

    /// <summary>Makes the policy for a right side, where that is not <see cref="Merger"/> itself.</summary>
    internal Func<YamlMergeOptions, YamlNode, Merger>? Policy { get; init; }

    /// <summary>
    /// Takes each setting from the flags, by yamlpath's name for it, else from the rule file, else from the defaults.
    /// </summary>
    internal static YamlMergeOptions From(RuleFile? rules, YamlMergeOptions defaults, Dictionary<string, string?> flags)
    {
        string? Setting(string name) => flags.GetValueOrDefault(name) ?? rules?.Default(name);
        return defaults with
        {
            Rules = rules,
            Lists = ParseMode(Setting("arrays")) ?? defaults.Lists,
            Records = ParseMode(Setting("aoh")) ?? defaults.Records,
            Mappings = ParseMode(Setting("hashes")) ?? defaults.Mappings,
            Sets = ParseMode(Setting("sets")) ?? defaults.Sets,
            Anchors = ParseAnchors(Setting("anchors")) ?? defaults.Anchors,
        };
    }

    /// <summary>Reads yamlpath's words and ours for a way of merging.</summary>
    internal static YamlListMerge? ParseMode(string? word) =>
        word?.ToLowerInvariant() switch
        {
            null => null,
            "right" or "replace" => YamlListMerge.Replace,
            "left" => YamlListMerge.Keep,
            "all" or "append" => YamlListMerge.Append,
            "unique" or "union" => YamlListMerge.Union,
            "deep" or "by-key" => YamlListMerge.ByKey,
            _ => throw new YamlException($"\"{word}\" is not a way to merge", "use left, right, all, unique or deep"),
        };

    private static YamlAnchorConflict? ParseAnchors(string? word) =>
        word?.ToLowerInvariant() switch
        {
            null => null,
            "rename" => YamlAnchorConflict.Rename,
            "left" => YamlAnchorConflict.Left,
            "right" => YamlAnchorConflict.Right,
            "stop" => YamlAnchorConflict.Stop,
            _ => throw new YamlException(
                $"\"{word}\" is not a way to settle anchors",
                "use rename, left, right or stop"
            ),
        };
}
