using Yamlwright.Codecs;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Expressions;

/// <summary>Where the text of the results goes.</summary>
internal enum Destination
{
    /// <summary>It is printed in UTF-8, perhaps among that of other files.</summary>
    Printed,

    /// <summary>It is all that is printed, so whole documents keep their file's encoding and byte-order mark.</summary>
    PrintedAlone,

    /// <summary>It replaces a file, and so must read back as the same data.</summary>
    Stored,
}

/// <summary>What the format that is written has to do with the one that was read.</summary>
internal enum Fidelity
{
    /// <summary>Nothing: every result is written afresh.</summary>
    Converts,

    /// <summary>A whole JSON document keeps its own layout.</summary>
    KeepsJson,

    /// <summary>The result replaces a file of the same format, which is neither YAML nor JSON.</summary>
    RewritesOriginal,

    /// <summary>A part of a file that its own format cannot write alone, such as a TOML array, is YAML.</summary>
    FallsBackToYaml,
}

/// <summary>What stands between results.</summary>
internal enum Separator
{
    /// <summary><c>---</c> between those of different documents.</summary>
    Marker,
    None,

    /// <summary>A NUL after each, in place of its line break.</summary>
    Nul,
}

/// <summary>When the text round front matter is printed with it.</summary>
internal enum PageText
{
    WithWholeDocument,
    Always,
    Never,
}

/// <summary>Whose habits are followed where ours and yq's differ.</summary>
internal enum Manner
{
    Own,

    /// <summary>Document markers come and go, and flow collections in query results are spaced, as in yq.</summary>
    Yq,
}

/// <summary>How the results of an expression are printed.</summary>
internal sealed record OutputOptions
{
    public YamlFormat Format { get; init; } = YamlCodec.Instance;

    public WriteSettings Settings { get; init; }

    /// <summary>The new layout of YAML, or null to keep the one that it has.</summary>
    public FormatOptions? Layout { get; init; }

    public Destination Destination { get; init; }

    public Fidelity Fidelity { get; init; }

    /// <summary>Whether edits of a file in another format go into its own text, which is else laid out afresh.</summary>
    public bool Splices { get; init; }

    public Separator Separator { get; init; }

    public PageText PageText { get; init; }

    public Manner Manner { get; init; }

    /// <summary>Colours the text that ends a buffer, from an offset on.</summary>
    public Action<ByteBuffer, int>? Highlight { get; init; }

    public bool IsStored => Destination == Destination.Stored;

    public bool KeepsJson => Fidelity == Fidelity.KeepsJson;

    public bool MimicsYq => Manner == Manner.Yq;
}
