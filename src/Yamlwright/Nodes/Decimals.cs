using System.Globalization;
using System.Numerics;

namespace Yamlwright.Nodes;

/// <summary>Reads the usual spellings of numbers from bytes. <see cref="Parsing.Numbers"/> knows all the others.</summary>
internal static class Decimals
{
    private const int MostDigits = 18;

    public static bool TryParseSmall<TUnit>(ReadOnlySpan<TUnit> text, out long value)
        where TUnit : IBinaryInteger<TUnit>
    {
        value = 0;
        bool isNegative = !text.IsEmpty && int.CreateTruncating(text[0]) == '-';
        ReadOnlySpan<TUnit> digits = isNegative ? text[1..] : text;

        // A leading zero may make it octal.
        if (digits.Length is 0 or > MostDigits || (digits.Length > 1 && int.CreateTruncating(digits[0]) == '0'))
            return false;
        foreach (TUnit unit in digits)
        {
            uint digit = uint.CreateTruncating(unit) - '0';
            if (digit > 9)
                return false;
            value = (value * 10) + digit;
        }

        value = isNegative ? -value : value;
        return true;
    }

    public static bool TryParse(ReadOnlySpan<byte> text, out double value) =>
        TryParseShort(text, out value)
        || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    // Up to 15 digits and their power of ten are exact as doubles, so one division rounds as a full parse does.
    private static bool TryParseShort(ReadOnlySpan<byte> text, out double value)
    {
        const int MostExact = 15;
        value = 0;
        int point = text.IndexOf((byte)'.');
        if (text.Length > MostExact || point < 1)
            return false;
        (long digits, long scale) = (0, 1);
        for (int index = 0; index < text.Length; index++)
        {
            if (index == point)
                continue;
            if (!char.IsAsciiDigit((char)text[index]))
                return false;
            (digits, scale) = ((digits * 10) + text[index] - '0', index > point ? scale * 10 : scale);
        }

        value = (double)digits / scale;
        return true;
    }
}
