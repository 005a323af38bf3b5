namespace Yamlwright.Codecs;

/// <summary>What any format may be told about writing.</summary>
/// <param name="Indent">Spaces a level; null for the format's own.</param>
/// <param name="UnwrapsScalars">Whether a scalar by itself is written without quotes.</param>
internal readonly record struct WriteSettings(int? Indent = null, bool UnwrapsScalars = false)
{
    /// <summary>Is told of what is written right but may surprise.</summary>
    public Action<YamlDiagnostic>? Warn { get; init; }
}
