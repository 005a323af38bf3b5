using System.Buffers;
using System.Globalization;
using System.Numerics;
using System.Text;
using Yamlwright.Nodes;

namespace Yamlwright.Schema.Values;

/// <summary>
/// A number as it was written: its digits, without zeros at either end, times a power of ten. An exponent is never
/// multiplied out, so 1e999999999 costs no more than 1.
/// </summary>
/// <param name="Digits">With the sign.</param>
/// <param name="Exponent">The power of ten.</param>
/// <param name="Length">How many digits there are.</param>
/// <param name="Beyond">An infinity or not-a-number; 0 for all other numbers.</param>
internal readonly record struct ExactNumber(BigInteger Digits, BigInteger Exponent, int Length, double Beyond = 0)
{
    private const int LongestOnStack = 128;

    private static readonly SearchValues<byte> DecimalCharacters = SearchValues.Create("0123456789.-+eE"u8);

    public bool IsInteger => Beyond == 0 && Exponent.Sign >= 0;

    public static ExactNumber Of(Value number)
    {
        if (number.TryGetBytes(out ReadOnlySpan<byte> bytes) && IsPlainDecimal(bytes))
            return Parse(bytes);
        string spelling = Canonical.Spelling(number);
        return char.IsAsciiDigit(spelling[^1])
            ? Parse(Encoding.ASCII.GetBytes(spelling))
            : new ExactNumber(0, 0, 0, number.FloatValue);
    }

    /// <summary>Negative if this is the smaller. Null if either is not a number.</summary>
    public int? Compare(in ExactNumber other)
    {
        if (Beyond != 0 || other.Beyond != 0)
            return double.IsNaN(Beyond) || double.IsNaN(other.Beyond) ? null : Beyond.CompareTo(other.Beyond);
        if (Digits.Sign != other.Digits.Sign)
            return Digits.Sign - other.Digits.Sign;
        if ((Exponent + Length).CompareTo(other.Exponent + other.Length) is not 0 and int order)
            return order * Digits.Sign;
        int longer = Math.Max(Length, other.Length);
        return PaddedTo(longer).CompareTo(other.PaddedTo(longer));
    }

    public bool IsMultipleOf(in ExactNumber divisor) =>
        Beyond == 0
        && (
            Digits.IsZero
            || (
                Exponent >= divisor.Exponent
                && (Digits * BigInteger.ModPow(10, Exponent - divisor.Exponent, divisor.Digits) % divisor.Digits).IsZero
            )
        );

    // A leading zero may make it octal.
    private static bool IsPlainDecimal(ReadOnlySpan<byte> text) =>
        text.IndexOfAnyExcept(DecimalCharacters) < 0
        && text.TrimStart("+-"u8) is not [(byte)'0', >= (byte)'0' and <= (byte)'9', ..];

    private static ExactNumber Parse(ReadOnlySpan<byte> text)
    {
        Span<char> buffer = text.Length <= LongestOnStack ? stackalloc char[text.Length] : new char[text.Length];
        buffer = buffer[..Encoding.ASCII.GetChars(text.TrimStart("+-"u8), buffer)];
        BigInteger exponent = 0;
        if (buffer.IndexOfAny('e', 'E') is >= 0 and int letter)
        {
            exponent = BigInteger.Parse(buffer[(letter + 1)..], provider: CultureInfo.InvariantCulture);
            buffer = buffer[..letter];
        }

        if (buffer.IndexOf('.') is >= 0 and int point)
        {
            buffer[(point + 1)..].CopyTo(buffer[point..]);
            buffer = buffer[..^1];
            exponent -= buffer.Length - point;
        }

        ReadOnlySpan<char> digits = buffer.Trim('0');
        if (digits.IsEmpty)
            return default;
        BigInteger magnitude = BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        exponent += buffer.Length - buffer.TrimEnd('0').Length;
        return new ExactNumber(text[0] == '-' ? -magnitude : magnitude, exponent, digits.Length);
    }

    private BigInteger PaddedTo(int length) => Digits * BigInteger.Pow(10, length - Length);
}
