using Yamlwright.Text;

namespace Yamlwright;

// What must be known of a format before any text is read.
public abstract partial class YamlFormat
{
    internal YamlFormat(params string[] names) => Names = names;

    /// <summary>The name that <c>-p</c>, <c>-o</c> and <c>to_NAME</c> know it by.</summary>
    public string Name => Names[0];

    /// <summary>
    /// Its name, then its other names. Those of more than one letter are extensions of its files too.
    /// </summary>
    internal IReadOnlyList<string> Names { get; }

    /// <summary>Whether what it writes is YAML, whose documents need <c>---</c> between them.</summary>
    internal virtual bool IsYaml => false;

    /// <summary>Whether its files may be long streams, which YAML's parser is to take a piece at a time.</summary>
    internal virtual bool MayBeStream => IsYaml;

    /// <summary>The format that a text is in, where a file's name leaves more than one open.</summary>
    internal virtual YamlFormat Settle(SourceText source) => this;
}
