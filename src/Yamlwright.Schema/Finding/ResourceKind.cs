using Yamlwright.Nodes;

namespace Yamlwright.Schema;

/// <summary>What a Kubernetes document says that it is.</summary>
internal sealed record ResourceKind(string ApiVersion, string Kind)
{
    /// <summary>Empty for the core group.</summary>
    public string Group => ApiVersion[..Math.Max(0, ApiVersion.LastIndexOf('/'))];

    public string Version => ApiVersion[(ApiVersion.LastIndexOf('/') + 1)..];

    public static ResourceKind? Of(Value document) =>
        Fields.Text(document, "apiVersion") is { } version && Fields.Text(document, "kind") is { } kind
            ? new ResourceKind(version, kind)
            : null;

    public override string ToString() => $"{ApiVersion} {Kind}";
}
