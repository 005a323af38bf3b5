using Yamlwright.Layout;

namespace Yamlwright.Nodes;

/// <summary>What few nodes have. In each property null means "as in the source", and an empty one "none".</summary>
internal sealed record NodeDetails
{
    public string? Anchor { get; set; }

    public string? Tag { get; set; }

    public Comment? Head { get; set; }

    public Comment? Line { get; set; }

    public Comment? Foot { get; set; }

    public string? HeadComment => Head?.Words;

    public string? LineComment => Line?.Words;

    public string? FootComment => Foot?.Words;
}
