namespace Yamlwright.Schema.Loading;

/// <summary>A schema with an address of its own: the root of a file, or one with an <c>$id</c>.</summary>
internal sealed class Resource(YamlNode root, Uri address, Dialect dialect, Resource? outer, string? file)
{
    /// <summary>The name under which <c>$recursiveAnchor</c> is one of the <see cref="DynamicAnchors"/>.</summary>
    public const string RecursiveAnchor = "";

    public YamlNode Root => root;

    public Uri Address => address;

    public Dialect Dialect => dialect;

    /// <summary>The resource at the root of the same file.</summary>
    public Resource Outermost => outer?.Outermost ?? this;

    /// <summary>Null unless it was read from a file, beside which others may be looked for.</summary>
    public string? File => file;

    public Dictionary<string, YamlNode> Anchors { get; } = [];

    public Dictionary<string, YamlNode> DynamicAnchors { get; } = [];
}
