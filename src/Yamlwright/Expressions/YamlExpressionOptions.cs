namespace Yamlwright;

/// <summary>What an expression is given, and what it may reach. By default it sees only its input.</summary>
public sealed record YamlExpressionOptions
{
    internal static YamlExpressionOptions Default { get; } = new();

    /// <summary>The values of <c>$name</c>, by name without the dollar sign.</summary>
    public IReadOnlyDictionary<string, YamlNode> Variables { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, YamlNode>.Empty;

    /// <summary>
    /// The formats of <c>to_NAME</c>, <c>from_NAME</c>, <c>@NAME</c> and <c>load_NAME</c>, besides YAML, JSON, base64
    /// and URI.
    /// </summary>
    public IReadOnlyList<YamlFormat> Formats { get; init; } = [];

    /// <summary>Lets <c>env</c>, <c>strenv</c>, <c>envsubst</c> and <c>$ENV</c> read the environment.</summary>
    public bool AllowEnvironment { get; init; }

    /// <summary>Lets <c>load</c> and its kin read files.</summary>
    public bool AllowFiles { get; init; }

    /// <summary>Lets <c>system</c> start programs.</summary>
    public bool AllowProcesses { get; init; }

    /// <summary>
    /// The most values that one generator, such as <c>range</c>, may make. The default is 10 million.
    /// </summary>
    public int MaxValues { get; init; } = Text.Limits.GeneratedValues;

    /// <summary>
    /// The most turns of one <c>repeat</c>, <c>while</c>, <c>until</c> or <c>recurse(f)</c>. The default is 1 million.
    /// </summary>
    public int MaxIterations { get; init; } = Text.Limits.Iterations;

    /// <summary>How deep functions may call one another. The default is 5,000.</summary>
    public int MaxCallDepth { get; init; } = Text.Limits.CallDepth;

    /// <summary>Whether <c>\(...)</c> in a string is an expression.</summary>
    internal bool Interpolates { get; init; } = true;
}
