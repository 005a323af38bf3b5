using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>Reads a scalar as one of .NET's types. Each method gives null if the scalar is not such a value.</summary>
internal static partial class ScalarConversions
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static object? Convert(YamlNode scalar, Type type) =>
        scalar.ValueKind switch
        {
            YamlValueKind.Null => null,
            _ when type == typeof(string) => scalar.Text,
            _ when type.IsEnum => ToEnum(scalar, type),
            YamlValueKind.Boolean when type == typeof(bool) => scalar.BooleanValue,
            YamlValueKind.Integer => ToInteger(scalar.IntegerValue, type)
                ?? ToFloat(scalar, type)
                ?? FromSpelling(scalar.Text, type),
            YamlValueKind.Float => ToFloat(scalar, type) ?? FromSpelling(scalar.Text, type),
            _ => FromSpelling(scalar.Text, type),
        };

    private static object? ToInteger(BigInteger value, Type type)
    {
        object? As<T>()
            where T : IBinaryInteger<T> =>
            type == typeof(T) && T.CreateSaturating(value) is var near && BigInteger.CreateChecked(near) == value
                ? near
                : null;
        return As<int>()
            ?? As<long>()
            ?? As<BigInteger>()
            ?? As<short>()
            ?? As<sbyte>()
            ?? As<byte>()
            ?? As<ushort>()
            ?? As<uint>()
            ?? As<ulong>()
            ?? As<nint>()
            ?? As<nuint>()
            ?? As<Int128>()
            ?? As<UInt128>();
    }

    private static object? ToFloat(YamlNode number, Type type)
    {
        if (type == typeof(decimal))
            return decimal.TryParse(
                Numbers.ToJson(number.Text, number.ValueKind, number.IsYaml11),
                NumberStyles.Float,
                Invariant,
                out decimal exact
            )
                ? exact
                : null;
        double value = number.FloatValue;
        object? As<T>()
            where T : IFloatingPointIeee754<T> =>
            type == typeof(T) && T.CreateSaturating(value) is var near && T.IsFinite(near) == double.IsFinite(value)
                ? near
                : null;
        return As<double>() ?? As<float>() ?? As<Half>();
    }

    /// <summary>By name, in any case and with or without dashes and underscores; or by a number that has a name.</summary>
    private static object? ToEnum(YamlNode scalar, Type type)
    {
        string name = scalar.Text;
        bool isKnown =
            Enum.TryParse(type, name, ignoreCase: false, out object? value)
            || Enum.TryParse(type, name, ignoreCase: true, out value)
            || Enum.TryParse(
                type,
                string.Concat(name.Where(letter => letter is not ('-' or '_'))),
                ignoreCase: true,
                out value
            );
        return isKnown && value!.ToString() is [not ('-' or (>= '0' and <= '9')), ..] ? value : null;
    }

    private static object? FromSpelling(string text, Type type)
    {
        if (type == typeof(char))
            return text is [var only] ? only : null;
        if (type == typeof(Guid))
            return Guid.TryParse(text, out Guid guid) ? guid : null;
        if (type == typeof(Uri))
            return Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out Uri? address) ? address : null;
        if (type == typeof(Version))
            return Version.TryParse(text, out Version? version) ? version : null;
        if (type == typeof(TimeSpan))
            return text.Contains(':') && TimeSpan.TryParse(text, Invariant, out TimeSpan span) ? span : null;
        if (type == typeof(TimeOnly))
            return
                text.Contains(':')
                && !WholeDate().IsMatch(text)
                && TimeOnly.TryParse(text, Invariant, out TimeOnly time)
                ? time
                : null;
        return WholeDate().IsMatch(text) ? ToDate(text.ToUpperInvariant(), type) : null;
    }

    private static object? ToDate(string text, Type type)
    {
        if (type == typeof(DateTimeOffset))
            return DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out DateTimeOffset moment)
                ? moment
                : null;
        if (type == typeof(DateTime))
            return DateTime.TryParse(text, Invariant, DateTimeStyles.AdjustToUniversal, out DateTime instant)
                ? instant
                : null;
        return type == typeof(DateOnly) && !text.Contains(':') && DateOnly.TryParse(text, Invariant, out DateOnly day)
            ? day
            : null;
    }

    // .NET fills in what a date lacks from today's, and so would take 1.10 and 12:30.
    [GeneratedRegex(@"[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]|[0-9][-/.][0-9]{1,2}[-/.][0-9]{4}|[A-Za-z]{3}.*[0-9]{4}")]
    private static partial Regex WholeDate();
}
