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
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}
