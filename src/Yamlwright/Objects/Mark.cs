namespace Yamlwright.Objects;

/// <summary>What JSON cannot say of the token that starts at or after an offset.</summary>
/// <param name="Offset">How much JSON had been written.</param>
/// <param name="Tag">The token's tag.</param>
/// <param name="Style">For a string, its style. A plain one is written as it is.</param>
/// <param name="Traits">What its type adds.</param>
internal readonly record struct Mark(
    long Offset,
    string? Tag = null,
    YamlStyle Style = YamlStyle.Any,
    MarkTraits Traits = MarkTraits.None
);

[Flags]
internal enum MarkTraits : byte
{
    None = 0,

    /// <summary>The mapping's keys are numbers, booleans or dates.</summary>
    TypedKeys = 1,

    /// <summary>The values of the collection or the key are objects, so only their spelling keeps their type.</summary>
    UntypedValues = 2,

    /// <summary>The number is a float that has no fraction.</summary>
    WholeFloat = 4,
}
