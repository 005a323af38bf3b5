using Yamlwright.Json;
using Yamlwright.Paths;

namespace Yamlwright;

/// <summary>What happened at a path.</summary>
public enum YamlDifferenceKind
{
    /// <summary>Only the new data has the entry or item.</summary>
    Added,

    /// <summary>Only the old data has it.</summary>
    Removed,

    /// <summary>Both have it, with different values.</summary>
    Changed,

    /// <summary>
    /// The items of a list, told apart by a key, are in another order. The values are lists of that key's values.
    /// </summary>
    Reordered,
}

/// <summary>One difference between two nodes' data. Later edits of the nodes do not change it.</summary>
public sealed class YamlDifference
{
    private string? settledPath;

    internal YamlDifference(YamlDifferenceKind kind, PathMatch place, PathMatch? left, PathMatch? right) =>
        (Kind, Place, Left, Right) = (kind, place, left, right);

    /// <summary>What happened.</summary>
    public YamlDifferenceKind Kind { get; }

    /// <summary>Where it happened. An index is the new list's, except that of a removed item.</summary>
    public string Path => settledPath ?? Place.Path + OrderPath;

    /// <summary>A loose copy of the old value, or null if it was added.</summary>
    public YamlNode? OldValue => Left?.Node;

    /// <summary>A loose copy of the new value, or null if it was removed.</summary>
    public YamlNode? NewValue => Right?.Node;

    internal PathMatch Place { get; }

    internal PathMatch? Left { get; }

    internal PathMatch? Right { get; }

    /// <summary>The collections that were being compared, on the side that has no value too.</summary>
    internal (YamlNode? Left, YamlNode? Right) Parents { get; init; }

    /// <summary>For a new order, the way from the list to what names its items.</summary>
    internal string? OrderPath { get; init; }

    /// <summary>The values are equal after all. Reported only where a caller asks for those too.</summary>
    internal bool IsSame { get; init; }

    /// <summary>
    /// Formats as <c>+ PATH: value</c>, <c>- PATH: value</c> or <c>~ PATH: old -> new</c>, with values as JSON.
    /// </summary>
    public override string ToString() =>
        Kind switch
        {
            YamlDifferenceKind.Added => $"+ {Path}: {Show(NewValue!)}",
            YamlDifferenceKind.Removed => $"- {Path}: {Show(OldValue!)}",
            _ => $"~ {Path}: {Show(OldValue!)} -> {Show(NewValue!)}",
        };

    /// <summary>The same difference, with nothing that an edit of either tree could change.</summary>
    internal YamlDifference Settled() => new(Kind, Place, CopyOf(Left), CopyOf(Right)) { settledPath = Path };

    private static PathMatch? CopyOf(PathMatch? side) => side is null ? null : new PathMatch(side.Node.Clone());

    private static string Show(YamlNode value) =>
        (value.Resolve().HasCustomTag ? value.Resolve().Tag + " " : "") + JsonWriter.Compact(value);
}

/// <summary>What a comparison overlooks.</summary>
public sealed record YamlDiffOptions
{
    /// <summary>Paths whose differences do not count.</summary>
    public IReadOnlyList<YamlPath> Ignore { get; init; } = [];

    /// <summary>Whether the order of a list's items does not count.</summary>
    public bool IgnoreOrder { get; init; }
}
