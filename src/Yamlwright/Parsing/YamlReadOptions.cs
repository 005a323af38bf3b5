using System.Text;

namespace Yamlwright;

/// <summary>How input is read.</summary>
public sealed record YamlReadOptions
{
    internal static YamlReadOptions Default { get; } = new();

    /// <summary>
    /// Refuses the slips that common parsers let through: a quoted or flow value continued at too small an
    /// indent, a <c>%TAG</c> handle used in later documents, and JSON Lines.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>Reads booleans, octals and base 60 as YAML 1.1 does, in documents with no <c>%YAML</c> line.</summary>
    public bool Yaml11 { get; init; }

    /// <summary>The encoding of input that has no byte-order mark. Null detects it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Reads only the YAML between the <c>---</c> lines at the top of a Markdown file. Saving keeps the rest as it is.</summary>
    public bool FrontMatter { get; init; }

    /// <summary>Lets through aliases whose anchors are outside the text, for a part of a document that is only laid out.</summary>
    internal bool AllowsUnknownAliases { get; init; }

    /// <summary>Accepts only JSON values, one after another.</summary>
    internal bool JsonOnly { get; init; }
}
