namespace Yamlwright.Nodes;

/// <summary>What few nodes have. In each property null means "as in the source", and the empty string "none".</summary>
internal sealed record NodeDetails
{
    public string? Anchor { get; set; }

    public string? Tag { get; set; }

    public string? HeadComment { get; set; }

    public string? LineComment { get; set; }

    public string? FootComment { get; set; }
}
