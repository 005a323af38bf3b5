namespace Yamlwright.Schema;

/// <summary>A schema and the part of a document that it is for.</summary>
/// <param name="Schema">The schema.</param>
/// <param name="Node">The document's root, or an item of a Kubernetes list.</param>
/// <param name="NamingKey">The <c>$schema</c> key that chose the schema, which the schema need not allow.</param>
internal sealed record SchemaChoice(YamlSchema Schema, YamlNode Node, YamlNode? NamingKey = null)
{
    /// <summary>The path to the node, which is empty for the root.</summary>
    public string Path { get; init; } = "";

    public IEnumerable<YamlSchemaFailure> Validate() =>
        Schema.Validate(Node).Where(failure => !RefusesNamingKey(failure)).Select(FromRoot);

    private bool RefusesNamingKey(YamlSchemaFailure failure) =>
        failure.Position == NamingKey?.Start && failure.Path.Contains(NamingKey.Text, StringComparison.Ordinal);

    private YamlSchemaFailure FromRoot(YamlSchemaFailure failure) =>
        Path is "" ? failure : failure with { Path = failure.Path is "." ? Path : Path + failure.Path };
}
