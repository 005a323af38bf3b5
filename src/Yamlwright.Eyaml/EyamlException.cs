namespace Yamlwright.Eyaml;

/// <summary>
/// A key cannot be read or does not fit, or an encrypted value is damaged. The message never holds a secret.
/// </summary>
public sealed class EyamlException : YamlException
{
    internal EyamlException(YamlDiagnostic diagnostic)
        : base(diagnostic) { }
}
