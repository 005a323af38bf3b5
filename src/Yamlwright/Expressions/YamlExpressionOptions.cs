namespace Yamlwright;

/// <summary>What an expression is given, and what it may reach. By default it sees only its input.</summary>
public sealed record YamlExpressionOptions
{
    internal static YamlExpressionOptions Default { get; } = new();

    /// <summary>The values of <c>$name</c>, by name without the dollar sign.</summary>
    public IReadOnlyDictionary<string, YamlNode> Variables { get; init; } = System.Collections.ObjectModel.ReadOnlyDictionary<string, YamlNode>.Empty;

    /// <summary>The formats of <c>to_NAME</c>, <c>from_NAME</c>, <c>@NAME</c> and <c>load_NAME</c>, besides YAML, JSON, base64 and URI.</summary>
    public IReadOnlyList<YamlFormat> Formats { get; init; } = [];

    /// <summary>Lets <c>env</c>, <c>strenv</c>, <c>envsubst</c> and <c>$ENV</c> read the environment.</summary>
    public bool AllowEnvironment { get; init; }

    /// <summary>Lets <c>load</c> and its kin read files.</summary>
    public bool AllowFiles { get; init; }

    /// <summary>Lets <c>system</c> start programs.</summary>
    public bool AllowProcesses { get; init; }

    /// <summary>Whether <c>\(...)</c> in a string is an expression.</summary>
    internal bool Interpolates { get; init; } = true;
}
