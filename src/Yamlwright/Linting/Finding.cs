namespace Yamlwright.Linting;

/// <param name="Offset">Where it is in the text.</param>
/// <param name="Rule">The rule's name, or <c>syntax</c>.</param>
/// <param name="Level">How much it matters.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Mend">What would mend it, if that was asked for and is known.</param>
internal sealed record Finding(int Offset, string Rule, LintLevel Level, string Message, Mend? Mend = null)
{
    public YamlPosition Position { get; set; }
}

/// <summary>Replaces a span, and moves the lines that start in another sideways.</summary>
internal sealed record Mend(int Start, int End, string Text)
{
    public Range Shifted { get; init; }

    public int Shift { get; init; }

    /// <summary>What every line is to end in.</summary>
    public string? LineBreak { get; init; }

    public static Mend Spaces(int start, int end, int count) => new(start, end, new string(' ', count));

    public static Mend Move(Range lines, int shift) => new(0, 0, "") { Shifted = lines, Shift = shift };
}
