namespace Yamlwright;

/// <summary>The language of the actions, such as <c>{{ .Values.name }}</c>, that stand in a YAML file.</summary>
public enum YamlTemplate
{
    /// <summary>The file is plain YAML.</summary>
    None,

    /// <summary>Go's templates, as Helm and Helmfile use them.</summary>
    Helm,

    /// <summary>Jinja, as Ansible and Salt use it.</summary>
    Jinja,
}
