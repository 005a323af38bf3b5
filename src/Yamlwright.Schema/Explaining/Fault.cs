namespace Yamlwright.Schema.Explaining;

internal enum FaultKind
{
    Other,
    Type,
    Choice,
}

/// <summary>A failure, with what is needed to judge how close its branch came.</summary>
internal sealed record Fault(Place Place, string Message)
{
    public FaultKind Kind { get; private init; } = FaultKind.Other;

    /// <summary>The types or the values that would have done, as they are shown.</summary>
    public string[] Expected { get; private init; } = [];

    public static Fault Of(FaultKind kind, Place place, string[] expected)
    {
        string found = kind == FaultKind.Type ? Wording.TypeOf(place.Value) : Wording.Found(place.Value);
        return new Fault(place, $"expected {Wording.List(expected)}, but found {found}")
        {
            Kind = kind,
            Expected = expected,
        };
    }
}
