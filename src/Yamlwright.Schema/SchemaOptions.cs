namespace Yamlwright.Schema;

/// <summary>How a schema is read.</summary>
internal sealed record SchemaOptions
{
    /// <summary>The local file for each remote address that a <c>$ref</c> names.</summary>
    public IReadOnlyDictionary<Uri, string>? References { get; init; }

    public bool ChecksFormats { get; init; }

    /// <summary>Whether the schema is the <c>openAPIV3Schema</c> of a CustomResourceDefinition.</summary>
    public bool IsKubernetes { get; init; }
}
