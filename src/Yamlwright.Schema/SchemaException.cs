namespace Yamlwright.Schema;

/// <summary>The fault is in the schema, not in the document.</summary>
internal sealed class SchemaException(YamlDiagnostic diagnostic) : YamlException(diagnostic)
{
    public static SchemaException Unusable(YamlNode place, string reason, string? hint = null) =>
        new(place.Diagnose($"the schema cannot be used: {reason}", hint));

    public static SchemaException Malformed(YamlNode place, string hint) =>
        new(place.Diagnose($"this is not a JSON Schema: {place.Path} cannot have this value", hint));
}
