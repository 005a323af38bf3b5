namespace Yamlwright;

/// <summary>A place in a text. The default value, with line 0, is no place.</summary>
/// <param name="File">The name that the text was read under.</param>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column in characters, counted from 1.</param>
public readonly record struct YamlPosition(string? File, int Line, int Column)
{
    /// <summary>Formats the place as <c>file:line:column</c>, leaving out what is not known.</summary>
    public override string ToString() =>
        Line == 0 ? File ?? ""
        : File is null ? $"{Line}:{Column}"
        : $"{File}:{Line}:{Column}";
}
