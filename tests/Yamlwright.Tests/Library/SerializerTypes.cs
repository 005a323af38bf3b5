using System.Text.Json;
using System.Text.Json.Serialization;

namespace Yamlwright.Tests.Library.Serializing;

internal enum Level
{
    Low,
    VeryHigh,

    [JsonStringEnumMemberName("n/a")]
    Unknown,
}

[Flags]
internal enum Access
{
    None = 0,
    Read = 1,
    Write = 2,
}

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Circle), "circle")]
[JsonDerivedType(typeof(Label), "label")]
[JsonDerivedType(typeof(Dot), 3)]
internal abstract record Figure;

internal sealed record Circle(double Radius) : Figure;

internal sealed record Label(string Text) : Figure;

internal sealed record Dot : Figure;

internal readonly record struct Release(string Name, Version? Version, char Mark);

[JsonConverter(typeof(ReferenceConverter))]
internal sealed record Reference(string Tag, string Name);

internal sealed class ReferenceConverter : YamlConverter<Reference>
{
    public override Reference Read(YamlNode node, JsonSerializerOptions options) =>
        new(node.Tag ?? throw new FormatException("a tag is needed"), node.Text);

    public override YamlNode Write(Reference value, JsonSerializerOptions options)
    {
        YamlNode node = value.Name;
        node.Tag = value.Tag;
        return node;
    }
}

internal sealed record Everything
{
    public string? Text { get; init; }
    public long? Whole { get; init; }
    public double? Real { get; init; }
    public float? Small { get; init; }
    public decimal? Money { get; init; }
    public bool? Flag { get; init; }
    public Level? Level { get; init; }
    public Access? Access { get; init; }
    public DateTimeOffset? Moment { get; init; }
    public DateTime? Time { get; init; }
    public DateOnly? Day { get; init; }
    public TimeSpan? Wait { get; init; }
    public byte[]? Bytes { get; init; }
    public Release? Release { get; init; }
    public Figure? Figure { get; init; }
    public Reference? Reference { get; init; }
    public object? Anything { get; init; }
    public Dictionary<int, string>? ByNumber { get; init; }
    public Dictionary<Level, Level>? ByLevel { get; init; }
    public Dictionary<string, Everything>? ByName { get; init; }
    public List<List<Everything?>>? Rows { get; init; }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
[JsonSerializable(typeof(Everything))]
internal sealed partial class Generated : JsonSerializerContext;

/// <summary>The same contract by reflection and by the source generator, which must behave alike.</summary>
internal static class BothWays
{
    public static JsonSerializerOptions Options { get; } =
        new(YamlSerializer.DefaultOptions) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public static Everything Read(string yaml)
    {
        Everything reflected = YamlSerializer.Deserialize<Everything>(yaml, Options)!;
        Assert.Equal(Write(reflected), Write(YamlSerializer.Deserialize(yaml, Generated.Default.Everything)!));
        return reflected;
    }

    public static string Write(Everything value)
    {
        string yaml = YamlSerializer.Serialize(value, Options);
        Assert.Equal(yaml, YamlSerializer.Serialize(value, Generated.Default.Everything));
        return yaml;
    }
}
