using Yamlwright.Nodes;

namespace Yamlwright.Formats;

/// <summary>An item of the file, with the way to it.</summary>
/// <param name="Item">Its number in the outline.</param>
/// <param name="Parent">Null at the root.</param>
/// <param name="Key">Its key as it is to be; null for the root and for an item of a sequence.</param>
internal sealed record Site(int Item, Site? Parent, string? Key)
{
    public int Depth { get; } = (Parent?.Depth ?? -1) + 1;

    /// <summary>The keys that lead to it from the root, without the indexes.</summary>
    public IEnumerable<string> Keys => (Parent?.Keys ?? []).Concat(Key is null ? [] : [Key]);
}

/// <summary>An entry or an item that a collection is to have.</summary>
/// <param name="Item">The item of the outline that it is, or <see cref="Outline.None"/> if it is new.</param>
/// <param name="Key">None in a sequence.</param>
/// <param name="Value">What it is to hold.</param>
internal readonly record struct Member(int Item, Value Key, Value Value)
{
    public bool IsNew => Item == Outline.None;

    public string? Name => Key.Exists ? Key.KeyText : null;
}
