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

    /// <summary>Makes a float with the fewest digits that give this one.</summary>
    public static implicit operator YamlNode(float value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Makes a string of one character.</summary>
    public static implicit operator YamlNode(char value) => value.ToString();

    /// <summary>Makes a number with the decimal's digits.</summary>
    public static implicit operator YamlNode(decimal value) =>
        CreatePlain(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Makes a null.</summary>
    public static YamlNode CreateNull() => CreateScalar("null", YamlValueKind.Null);

    /// <summary>
    /// Reads a scalar as a string, a <see cref="bool"/>, any type of number, a <see cref="char"/>, an enum, a
    /// <see cref="Guid"/>, a <see cref="Uri"/>, a <see cref="Version"/>, a <see cref="TimeSpan"/>, a date or a time. Any
    /// scalar can be read as a string. Null gives null, if the type has one.
    /// </summary>
    /// <exception cref="YamlException">The value is of another type, or does not fit.</exception>
    public T GetValue<T>() =>
        TryGetValue(out T? value) || (IsNull && value is null)
            ? value!
            : throw Error(
                $"cannot read {Describe()}{(Resolve().IsCollection ? "" : $" ({Text})")} as {(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T)).Name}"
            );

    /// <summary>
    /// Reads a scalar as <see cref="GetValue{T}"/> does, and tells whether that worked. Null is a value only of a nullable
    /// struct, so a string that this gives is never null.
    /// </summary>
    public bool TryGetValue<T>([NotNullWhen(true)] out T? value)
    {
        Type? underlying = Nullable.GetUnderlyingType(typeof(T));
        object? converted = Resolve().IsCollection ? null : ScalarConversions.Convert(this, underlying ?? typeof(T));
        value = converted is null ? default! : (T)converted;
        return converted is not null || (underlying is not null && IsNull);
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
}
