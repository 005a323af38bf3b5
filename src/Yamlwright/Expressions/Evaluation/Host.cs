namespace Yamlwright.Expressions;

/// <summary>What the program that runs an expression lends it. The library lends nothing.</summary>
internal sealed record Host
{
    public static Host None { get; } = new();

    /// <summary>Gives <c>input</c> the next document, or null after the last.</summary>
    public Func<YamlNode?>? NextInput { get; init; }

    /// <summary>Takes the text of <c>debug</c>, <c>stderr</c> and <c>halt_error</c>.</summary>
    public Action<string>? WriteError { get; init; }

    /// <summary>Is told of each <see cref="Surprise"/> once.</summary>
    public Action<YamlDiagnostic>? Warn { get; init; }

    /// <summary>Is told that <c>halt</c> or <c>halt_error</c> has ended the evaluation.</summary>
    public Action<HaltException>? Halt { get; init; }
}
