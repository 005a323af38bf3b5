using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Parsing;

namespace Yamlwright.Objects;

/// <summary>Has what is a string only in JSON written without quotes: dates, infinities and typed keys.</summary>
internal static class PlainScalars
{
    public static IEnumerable<JsonConverter> Converters(JsonSerializerOptions given)
    {
        yield return new Timestamp<DateTime>(JsonMetadataServices.DateTimeConverter);
        yield return new Timestamp<DateTimeOffset>(JsonMetadataServices.DateTimeOffsetConverter);
        yield return new Timestamp<DateOnly>(JsonMetadataServices.DateOnlyConverter);
        if (given.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
            yield break;
        yield return new Float<double>(JsonMetadataServices.DoubleConverter);
        yield return new Float<float>(JsonMetadataServices.SingleConverter);
        yield return new Float<Half>(JsonMetadataServices.HalfConverter);
    }

    public static void Adjust(JsonTypeInfo contract)
    {
        MarkTraits traits = contract.ElementType == typeof(object) ? MarkTraits.UntypedValues : MarkTraits.None;
        if (contract.KeyType is { } key && ReadPlan.ShapeOfBuiltIn(key) is not (Shape.Text or Shape.Untyped))
            traits |= MarkTraits.TypedKeys;
        if (traits != MarkTraits.None)
            contract.OnSerializing += _ => ObjectWriter.MarkNext(traits);
        foreach (JsonPropertyInfo member in contract.Kind == JsonTypeInfoKind.Object ? contract.Properties : [])
        {
            if (member.PropertyType == typeof(object) && member.Get is { } get)
                member.Get = owner => MarkIfFloat(get(owner));

            // Only the built-in converters heed this attribute.
            if ((member.NumberHandling ?? contract.NumberHandling)?.HasFlag(JsonNumberHandling.WriteAsString) != true)
                continue;
            if (member.PropertyType == typeof(double))
                member.CustomConverter ??= JsonMetadataServices.DoubleConverter;
            else if (member.PropertyType == typeof(float))
                member.CustomConverter ??= JsonMetadataServices.SingleConverter;
        }
    }

    private static object? MarkIfFloat(object? value)
    {
        if (value is double or float)
            ObjectWriter.MarkNext(MarkTraits.UntypedValues);
        return value;
    }

    private abstract class Wrapper<T>(JsonConverter<T> builtIn) : JsonConverter<T>
        where T : struct
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            builtIn.Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            builtIn.Write(writer, value, options);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            builtIn.WriteAsPropertyName(writer, value, options);
    }

    private sealed class Timestamp<T>(JsonConverter<T> builtIn) : Wrapper<T>(builtIn)
        where T : struct
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            ObjectWriter.MarkPlain(writer);
            base.Write(writer, value, options);
        }
    }

    private sealed class Float<T>(JsonConverter<T> builtIn) : Wrapper<T>(builtIn)
        where T : struct, IFloatingPointIeee754<T>
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            if (T.IsInteger(value))
                ObjectWriter.MarkWholeFloat(writer);
            if (T.IsFinite(value))
                base.Write(writer, value, options);
            else if (ObjectWriter.MarkPlain(writer))
                writer.WriteStringValue(Numbers.Spell(double.CreateChecked(value)));
            else
                writer.WriteStringValue(value.ToString(format: null, CultureInfo.InvariantCulture));
        }
    }
}
