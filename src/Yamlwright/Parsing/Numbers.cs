using System.Globalization;
using System.Numerics;

namespace Yamlwright.Parsing;

/// <summary>Converts between numbers and the spellings that <see cref="ScalarTypes"/> accepts.</summary>
internal static class Numbers
{
    public static BigInteger ParseInteger(string text, bool yaml11)
    {
        string digits = text.TrimStart('+', '-').Replace("_", "", StringComparison.Ordinal);
        BigInteger magnitude = digits switch
        {
            ['0', 'x', ..] => BigInteger.Parse(
                "0" + digits[2..],
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture
            ),
            ['0', 'b', ..] => BigInteger.Parse(
                "0" + digits[2..],
                NumberStyles.AllowBinarySpecifier,
                CultureInfo.InvariantCulture
            ),
            ['0', 'o', ..] => ParseOctal(digits[2..]),
            ['0', _, ..] when yaml11 && !digits.AsSpan().ContainsAny('8', '9', ':') => ParseOctal(digits),
            _ when digits.Contains(':') => digits
                .Split(':')
                .Aggregate(BigInteger.Zero, (sum, part) => (sum * 60) + ParseDecimal(part)),
            _ => ParseDecimal(digits),
        };
        return text[0] == '-' ? -magnitude : magnitude;
    }

    public static double ParseFloat(string text, bool yaml11)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double simple))
            return simple;
        string digits = text.TrimStart('+', '-').Replace("_", "", StringComparison.Ordinal);
        double magnitude = digits switch
        {
            ['.', 'i' or 'I', ..] => double.PositiveInfinity,
            ['.', 'n' or 'N', ..] => double.NaN,
            _ when !digits.Contains('.') => (double)ParseInteger(digits, yaml11),
            _ => digits
                .Split(':')
                .Aggregate(0.0, (sum, part) => (sum * 60) + double.Parse("0" + part, CultureInfo.InvariantCulture)),
        };
        return text[0] == '-' ? -magnitude : magnitude;
    }

    /// <summary>The shortest spelling that reads back as the same float, in YAML 1.1 too.</summary>
    public static string Spell(double value)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? ".nan"
                : value > 0 ? ".inf"
                : "-.inf";
        string shortest = SpellShort(value) ?? value.ToString("R", CultureInfo.InvariantCulture);
        if (shortest.Contains('.') && !shortest.Contains('E'))
            return shortest;
        string[] parts = shortest.Split('E');
        return parts[0] + (parts[0].Contains('.') ? "" : ".0") + (parts.Length > 1 ? "e" + parts[1] : "");
    }

    /// <summary>Respells <c>1e4</c> as <c>1.0e+4</c>, the only form of exponent that YAML 1.1 knows.</summary>
    public static string CompleteExponent(string number)
    {
        int letter = number.AsSpan().IndexOfAny('e', 'E');
        if (letter < 0)
            return number;
        (string point, string sign) = (number.Contains('.') ? "" : ".0", number[letter + 1] is '+' or '-' ? "" : "+");
        return number[..letter] + point + number[letter] + sign + number[(letter + 1)..];
    }

    /// <summary>
    /// Respells a number for JSON with every digit kept. Returns null for infinities and not-a-number.
    /// </summary>
    public static string? ToJson(string text, YamlValueKind type, bool yaml11)
    {
        if (type == YamlValueKind.Integer || text is ['0', 'x' or 'o', ..])
            return ParseInteger(text, yaml11).ToString(CultureInfo.InvariantCulture);
        if (text.AsSpan().ContainsAny(":nNxb"))
            return ParseFloat(text, yaml11) is var value && double.IsFinite(value) ? Spell(value) : null;
        string digits = text.TrimStart('+', '-').Replace("_", "", StringComparison.Ordinal);
        int exponent = digits.AsSpan().IndexOfAny('e', 'E') is >= 0 and int found ? found : digits.Length;
        string[] parts = digits[..exponent].Split('.');
        string fraction = parts.Length == 1 ? "" : "." + parts[1].PadRight(1, '0');
        return (text[0] == '-' ? "-" : "") + parts[0].TrimStart('0').PadLeft(1, '0') + fraction + digits[exponent..];
    }

    // No two decimals of up to 15 digits are the same double, so the first that gives the value back is its shortest.
    private static string? SpellShort(double value)
    {
        const byte MostPlaces = 6;
        if (Math.Abs(value) is < 1e-3 or > 1e8)
            return null;
        double scale = 10;
        for (byte places = 1; places <= MostPlaces; places++, scale *= 10)
        {
            if (Math.Round(Math.Abs(value) * scale) is var digits && digits / scale == Math.Abs(value))
            {
                var exact = new decimal((int)(long)digits, (int)((long)digits >> 32), 0, value < 0, places);
                return exact.ToString(CultureInfo.InvariantCulture);
            }
        }

        return null;
    }

    private static BigInteger ParseDecimal(string digits) =>
        BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);

    private static BigInteger ParseOctal(string digits)
    {
        string bits = string.Concat(digits.Select(digit => (digit - '0').ToString("B3", CultureInfo.InvariantCulture)));
        return BigInteger.Parse("0" + bits, NumberStyles.AllowBinarySpecifier, CultureInfo.InvariantCulture);
    }
}
