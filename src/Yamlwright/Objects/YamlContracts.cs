using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>
/// A caller's contracts with YAML's rules added. The caller's own converters come first, so they always win.
/// </summary>
internal sealed partial class YamlContracts
{
    public const string NeedsReflection =
        "The type's members are found by reflection. With trimming or Native AOT, pass a JsonTypeInfo<T> instead.";

    private static readonly ConditionalWeakTable<JsonSerializerOptions, YamlContracts> Known = [];
    private static readonly ConditionalWeakTable<JsonTypeInfo, JsonTypeInfo> ReadingContracts = [];
    private static readonly ConditionalWeakTable<JsonTypeInfo, JsonTypeInfo> WritingContracts = [];

    private readonly JsonSerializerOptions reading;
    private readonly JsonSerializerOptions writing;

    private YamlContracts(JsonSerializerOptions given)
    {
        reading = Extend(given);
        reading.NumberHandling |= JsonNumberHandling.AllowNamedFloatingPointLiterals;
        reading.Converters.Add(new PlainDataConverter());
        reading.MakeReadOnly();

        writing = Extend(given);
        writing.TypeInfoResolver = JsonTypeInfoResolver
            .Combine(given.TypeInfoResolver, PlainDataContracts.Default)
            .WithAddedModifier(PlainScalars.Adjust);
        foreach (JsonConverter converter in PlainScalars.Converters(given))
            writing.Converters.Add(converter);
        writing.MakeReadOnly();

        // Converters are handed these options, and pass them back for the parts of their values.
        Known.AddOrUpdate(reading, this);
        Known.AddOrUpdate(writing, this);
    }

    public static JsonSerializerOptions Defaults { get; } =
        new() { PropertyNamingPolicy = JsonNamingPolicy.CamelCase, PropertyNameCaseInsensitive = true };

    [RequiresUnreferencedCode(NeedsReflection)]
    [RequiresDynamicCode(NeedsReflection)]
    public static JsonTypeInfo<T> Reflect<T>(JsonSerializerOptions? options) =>
        (JsonTypeInfo<T>)Reflect(typeof(T), options);

    [RequiresUnreferencedCode(NeedsReflection)]
    [RequiresDynamicCode(NeedsReflection)]
    public static JsonTypeInfo Reflect(Type type, JsonSerializerOptions? options)
    {
        options ??= Defaults;
        options.MakeReadOnly(populateMissingResolver: true);
        return options.GetTypeInfo(type);
    }

    public static JsonTypeInfo ForReading(JsonTypeInfo typeInfo) =>
        ReadingContracts.GetValue(typeInfo, static given => Of(given)?.reading.GetTypeInfo(given.Type) ?? given);

    public static JsonTypeInfo ForWriting(JsonTypeInfo typeInfo) =>
        WritingContracts.GetValue(typeInfo, static given =>
            (HasOnlyGeneratedCode(given) ? null : Of(given))?.writing.GetTypeInfo(given.Type) ?? given
        );

    // A contract that was put together by hand cannot be made again under other options.
    private static YamlContracts? Of(JsonTypeInfo given) =>
        given.Options.IsReadOnly && given.Options.TryGetTypeInfo(given.Type, out JsonTypeInfo? own) && own == given
            ? Known.GetValue(given.Options, static options => new YamlContracts(options))
            : null;

    // A context generated for serialization alone lists no members, and works only under its own options.
    private static bool HasOnlyGeneratedCode(JsonTypeInfo contract)
    {
        HashSet<Type> seen = [];
        while (contract.ElementType is { } element && seen.Add(element))
        {
            if (!contract.Options.TryGetTypeInfo(element, out JsonTypeInfo? inner))
                return false;
            contract = inner;
        }

        return contract
            is
        {
            Kind: JsonTypeInfoKind.Object,
            Properties.Count: 0,
            PolymorphismOptions: null,
            OriginatingResolver: JsonSerializerContext
        };
    }

    private static JsonSerializerOptions Extend(JsonSerializerOptions given) =>
        new(given)
        {
            MaxDepth = given.MaxDepth == 0 ? Limits.Depth + 1 : given.MaxDepth,
            Converters = { new EnumConverters(given), new NodeConverter(), new BigIntegerConverter() },
        };

    /// <summary>What an <see cref="object"/> is read as, so that it can be written whatever a context lists.</summary>
    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Dictionary<string, object>))]
    [JsonSerializable(typeof(List<object>))]
    [JsonSerializable(typeof(bool))]
    [JsonSerializable(typeof(long))]
    [JsonSerializable(typeof(double))]
    [JsonSerializable(typeof(BigInteger))]
    private sealed partial class PlainDataContracts : JsonSerializerContext;
}
