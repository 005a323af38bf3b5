namespace Yamlwright.Formats;

/// <summary>
/// Where an item stands in its file. Offsets are into the text that a <see cref="Cursor"/> has, in which every line ends
/// in a line feed. An item that is only implied, as a level of a dotted key is, has just its key.
/// <code>
/// export name = "value"  # comment
/// ^      ^   ^  ^      ^
/// Start  Key    Value  End
/// </code>
/// </summary>
/// <param name="Start">The first token of the entry.</param>
/// <param name="KeyStart">The key, with its quotes.</param>
/// <param name="KeyEnd">Equal to <paramref name="KeyStart"/> if there is no key.</param>
/// <param name="ValueStart">The value, with its quotes or brackets.</param>
/// <param name="ValueEnd">Just after the value.</param>
/// <param name="End">Just after the entry's last token, before any comma or comment.</param>
/// <param name="Form">Which of its format's constructs it is.</param>
internal record struct Place(int Start, int KeyStart, int KeyEnd, int ValueStart, int ValueEnd, int End, int Form = 0)
{
    public readonly bool HasKey => KeyEnd > KeyStart;

    /// <summary>A value with no key.</summary>
    public static Place OfItem(int start, int end, int form = 0) => new(start, start, start, start, end, end, form);
}
