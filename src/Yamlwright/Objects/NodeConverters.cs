using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>A converter that reads the YAML itself, so that no JSON need be made for it.</summary>
internal interface ITakesNodes;

/// <summary>Lets a member keep a part of the document as it is.</summary>
internal sealed class NodeConverter : YamlConverter<YamlNode>
{
    public override YamlNode Read(YamlNode node, JsonSerializerOptions options) => node.Clone();

    public override YamlNode Write(YamlNode value, JsonSerializerOptions options) => value;
}

internal sealed class BigIntegerConverter : YamlConverter<BigInteger>
{
    public override BigInteger Read(YamlNode node, JsonSerializerOptions options) => node.GetValue<BigInteger>();

    public override YamlNode Write(BigInteger value, JsonSerializerOptions options) =>
        YamlNode.CreatePlain(value.ToString(CultureInfo.InvariantCulture));
}

/// <summary>Reads an <see cref="object"/> as dictionaries, lists and typed scalars.</summary>
internal sealed class PlainDataConverter : JsonConverter<object>, ITakesNodes
{
    public override object? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Convert(ObjectReader.Take(ref reader));

    public override object ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => ObjectReader.Take(ref reader) is var key && key.IsNull ? key.Text : Convert(key)!;

    // Only a converter that writes while it reads comes here.
    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        if (value.GetType() == typeof(object))
            writer.WriteRawValue("{}");
        else
            JsonSerializer.Serialize(writer, value, options.GetTypeInfo(value.GetType()));
    }

    private static object? Convert(Value written)
    {
        Value value = written.Resolve();
        return value.ValueKind switch
        {
            YamlValueKind.Null => null,
            YamlValueKind.Boolean => value.BooleanValue,
            YamlValueKind.Integer => value.IntegerValue is var whole && whole.GetBitLength() < 64
                ? (object)(long)whole
                : whole,
            YamlValueKind.Float => value.FloatValue,
            YamlValueKind.String => value.Text,
            YamlValueKind.Sequence => ToList(value),
            _ => ToDictionary(value),
        };
    }

    private static List<object?> ToList(Value sequence)
    {
        Limits.CheckStack();
        var items = new List<object?>(sequence.Count);
        foreach (Value item in sequence.Children)
            items.Add(Convert(item));
        return items;
    }

    private static Dictionary<string, object?> ToDictionary(Value mapping)
    {
        Limits.CheckStack();
        Dictionary<string, object?> entries = [];
        foreach ((Value key, Value value) in mapping.Entries)
        {
            if (!entries.TryAdd(key.KeyText, Convert(value)))
                throw BindingErrors.At(key, $"two keys, such as 1 and \"1\", are both the string \"{key.KeyText}\"");
        }

        return entries;
    }
}
