using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright;

// Scalar values, to and from .NET types.
public sealed partial class YamlNode
{
    /// <summary>A scalar's content without quotes or escapes. A number keeps its spelling.</summary>
    /// <exception cref="YamlException">The node is a collection.</exception>
    public string Text =>
        Kind switch
        {
            YamlNodeKind.Scalar => (string)(payload ??= originDocument!.StringOf(Origin.Row)),
            YamlNodeKind.Alias => Resolve().Text,
            _ => throw Error($"expected a single value, but found {Describe()}"),
        };

    /// <summary>Whether the spelling is to be read by the rules of YAML 1.1.</summary>
    internal bool IsYaml11 => Resolve().originDocument?.Yaml11 ?? false;

    /// <summary>Whether this is an unquoted date, which YAML 1.1 gives a type of its own.</summary>
    internal bool IsTimestamp =>
        Kind == YamlNodeKind.Scalar
        && style == YamlStyle.Plain
        && ScalarTypes.IsTimestamp(Origin.Exists ? Origin.Content : System.Text.Encoding.UTF8.GetBytes(Text));

    internal bool BooleanValue => ((Value)this).BooleanValue;

    internal BigInteger IntegerValue => ((Value)this).IntegerValue;

    internal double FloatValue => ((Value)this).FloatValue;

    /// <summary>Makes a string, or null from null.</summary>
    public static implicit operator YamlNode(string? value) =>
        value is null ? CreateNull() : CreateScalar(value, YamlValueKind.String);

    /// <summary>Makes a boolean.</summary>
    public static implicit operator YamlNode(bool value) =>
        CreateScalar(value ? "true" : "false", YamlValueKind.Boolean);

    /// <summary>Makes an integer.</summary>
    public static implicit operator YamlNode(long value) =>
        CreateScalar(value.ToString(CultureInfo.InvariantCulture), YamlValueKind.Integer);

    /// <summary>Makes a float.</summary>
    public static implicit operator YamlNode(double value) => CreateScalar(Numbers.Spell(value), YamlValueKind.Float);

    /// <summary>Makes a number with the decimal's digits.</summary>
    public static implicit operator YamlNode(decimal value) =>
        CreatePlain(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Makes a null.</summary>
    public static YamlNode CreateNull() => CreateScalar("null", YamlValueKind.Null);

    /// <summary>
    /// Reads a scalar as a <see cref="string"/>, a <see cref="bool"/>, an <see cref="int"/>, a <see cref="long"/>,
    /// a <see cref="BigInteger"/>, a <see cref="double"/>, a <see cref="decimal"/> or a <see cref="DateTimeOffset"/>.
    /// Any scalar can be read as a string.
    /// </summary>
    /// <exception cref="YamlException">The value is of another type, or does not fit.</exception>
    public T GetValue<T>() =>
        TryGetValue(out T? value)
            ? value
            : throw Error(
                $"cannot read {Describe()}{(Resolve().IsCollection ? "" : $" ({Text})")} as {typeof(T).Name}"
            );

    /// <summary>Reads a scalar as <see cref="GetValue{T}"/> does, and tells whether that worked.</summary>
    public bool TryGetValue<T>([NotNullWhen(true)] out T? value)
    {
        object? converted = Resolve().IsCollection ? null : ConvertTo(typeof(T));
        value = converted is null ? default : (T)converted;
        return converted is not null;
    }

    internal static YamlNode CreateScalar(string text, YamlValueKind type, YamlStyle style = YamlStyle.Any) =>
        new(YamlNodeKind.Scalar, text) { scalarType = type, style = style };

    /// <summary>Makes the scalar that the text would be if it stood unquoted in a file.</summary>
    internal static YamlNode CreatePlain(string text) => CreateScalar(text, ScalarTypes.OfPlain(text), YamlStyle.Plain);

    /// <summary>A scalar's value in UTF-8, straight from the source where it can be.</summary>
    internal ReadOnlySpan<byte> Utf8Text(ByteBuffer scratch)
    {
        if (originDocument is { Source.HasStrayBytes: false })
            return originDocument.ValueOf(Origin.Row, scratch);
        scratch.Length = 0;
        scratch.Append(Text);
        return scratch.Span;
    }

    private object? ConvertTo(Type type) =>
        ValueKind switch
        {
            _ when type == typeof(string) => Text,
            YamlValueKind.Boolean when type == typeof(bool) => BooleanValue,
            YamlValueKind.Integer when type == typeof(BigInteger) => IntegerValue,
            YamlValueKind.Integer when type == typeof(int) && IntegerValue.GetBitLength() < 32 => (int)IntegerValue,
            YamlValueKind.Integer when type == typeof(long) && IntegerValue.GetBitLength() < 64 => (long)IntegerValue,
            _ when IsNumber && type == typeof(double) => FloatValue,
            _ when IsNumber
                    && type == typeof(decimal)
                    && decimal.TryParse(
                        Numbers.ToJson(Text, ValueKind, IsYaml11),
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out decimal exact
                    ) => exact,
            YamlValueKind.String
                when type == typeof(DateTimeOffset)
                    && DateTimeOffset.TryParse(
                        Text,
                        CultureInfo.InvariantCulture,
                        DateTimeStyles.AssumeUniversal,
                        out DateTimeOffset moment
                    ) => moment,
            _ => null,
        };
}
