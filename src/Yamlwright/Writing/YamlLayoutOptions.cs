namespace Yamlwright;

/// <summary>How text is laid out afresh.</summary>
public sealed record YamlLayoutOptions
{
    /// <summary>Spaces a level, from 1 to 9. The default is 2.</summary>
    public int Indent
    {
        get;
        init =>
            field = value is >= 1 and <= 9
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), "An indent is from 1 to 9.");
    } = Layout.Indentation.DefaultWidth;

    /// <summary>Whether the keys of every mapping are sorted. Each takes its comments along.</summary>
    public bool SortKeys { get; init; }
}
