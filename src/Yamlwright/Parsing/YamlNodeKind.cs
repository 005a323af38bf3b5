namespace Yamlwright;

/// <summary>The shape of a node.</summary>
public enum YamlNodeKind : byte
{
    /// <summary>A single value: a string, a number, a boolean or null.</summary>
    Scalar,

    /// <summary>A reference to an anchored node, written <c>*name</c>.</summary>
    Alias,

    /// <summary>Keys with their values.</summary>
    Mapping,

    /// <summary>Items in order.</summary>
    Sequence,
}

/// <summary>The type of the data that a node stands for.</summary>
public enum YamlValueKind : byte
{
    /// <summary><c>null</c>, <c>~</c> or nothing at all.</summary>
    Null,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>A whole number of any size.</summary>
    Integer,

    /// <summary>A number with a fraction or an exponent, an infinity, or not-a-number.</summary>
    Float,

    /// <summary>Text.</summary>
    String,

    /// <summary>Items in order.</summary>
    Sequence,

    /// <summary>Keys with their values.</summary>
    Mapping,
}

/// <summary>How a node is written.</summary>
public enum YamlStyle : byte
{
    /// <summary>The writer chooses what suits the place.</summary>
    Any,

    /// <summary>A scalar without quotes.</summary>
    Plain,

    /// <summary>A scalar in single quotes.</summary>
    SingleQuoted,

    /// <summary>A scalar in double quotes.</summary>
    DoubleQuoted,

    /// <summary>A scalar under a <c>|</c> header.</summary>
    Literal,

    /// <summary>A scalar under a <c>&gt;</c> header.</summary>
    Folded,

    /// <summary>A collection laid out by indentation.</summary>
    Block,

    /// <summary>A collection in braces or brackets.</summary>
    Flow,
}
