namespace Yamlwright.Text;

/// <summary>The bounds that keep hostile input from exhausting the stack, the memory or the user.</summary>
internal static class Limits
{
    public const int Depth = 1000;

    /// <summary>Aliases are refused only when they pass both this count and <see cref="ExpansionFactor"/>.</summary>
    public const long ExpandedNodes = 10_000_000;

    public const long ExpansionFactor = 100;

    /// <summary>The most values that one generator of an expression makes.</summary>
    public const int GeneratedValues = 10_000_000;

    public const int Iterations = 1_000_000;

    public const int CallDepth = 5000;

    public const int RepeatedCharacters = 10 << 20;

    public const int IntegerBits = 1 << 16;

    public static int DocumentBytes => Array.MaxLength;

    public static string DepthMessage(int limit = Depth) => $"nesting is deeper than the limit of {limit} levels";

    /// <summary>Guards a walk over a tree that edits or aliases may have made deeper than any parsed text.</summary>
    public static void CheckDepth(int depth)
    {
        if (depth > Depth || !System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new YamlLimitException(new YamlDiagnostic(DepthMessage()));
    }

    /// <summary>Guards a walk that does not count its levels.</summary>
    public static void CheckStack() => CheckDepth(0);

    public static YamlLimitException Exceeded(string message) => new(new YamlDiagnostic(message));

    public static YamlLimitException TooLarge(string? file) =>
        new(new YamlDiagnostic("a document is larger than the limit of 2 GiB", new YamlPosition(file, 0, 0)));
}
