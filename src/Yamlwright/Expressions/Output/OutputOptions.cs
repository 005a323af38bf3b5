using Yamlwright.Codecs;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Expressions;

/// <summary>How the results of an expression are printed.</summary>
internal sealed record OutputOptions
{
    public YamlFormat Format { get; init; } = YamlCodec.Instance;

    public WriteSettings Settings { get; init; }

    /// <summary>The new layout of YAML, or null to keep the one that it has.</summary>
    public FormatOptions? Layout { get; init; }

    /// <summary>Whether a whole JSON document keeps its own layout, though the format is JSON.</summary>
    public bool KeepsJson { get; init; }

    public bool Separates { get; init; } = true;

    public bool IsNulTerminated { get; init; }

    /// <summary>Whether the text is to replace a file, and so must read back as the same data.</summary>
    public bool IsStored { get; init; }

    /// <summary>Whether the result replaces a file of the same format, one other than YAML and JSON.</summary>
    public bool RewritesOriginal { get; init; }

    /// <summary>
    /// Whether a part of a file that its own format cannot write alone, such as a TOML array, is shown as YAML.
    /// </summary>
    public bool FallsBackToYaml { get; init; }

    /// <summary>Whether whole documents keep the encoding and the byte-order mark of their file.</summary>
    public bool KeepsEncoding { get; init; }

    /// <summary>
    /// Whether the text round front matter is printed with it. Null prints it with the whole document only.
    /// </summary>
    public bool? KeepsSurroundings { get; init; }

    /// <summary>
    /// Whether document markers come and go as they do in yq, and flow collections in query results are spaced as it
    /// spaces them.
    /// </summary>
    public bool MimicsYq { get; init; }

    /// <summary>Colours the text that ends a buffer, from an offset on.</summary>
    public Action<ByteBuffer, int>? Highlight { get; init; }
}
