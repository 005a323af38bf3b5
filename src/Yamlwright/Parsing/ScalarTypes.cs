using System.Runtime.CompilerServices;
using System.Text;
using static Yamlwright.Parsing.JsonSyntax;

namespace Yamlwright.Parsing;

/// <summary>Decides what an unquoted scalar is, by the core schema of YAML 1.2 or the types of YAML 1.1.</summary>
internal static class ScalarTypes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static YamlValueKind OfPlain(ReadOnlySpan<byte> text, bool yaml11) =>
        text.Length > 5 && text[0] > '9' ? YamlValueKind.String : Classify(text, yaml11);

    public static YamlValueKind OfPlain(string text, bool yaml11 = false) =>
        OfPlain(Encoding.UTF8.GetBytes(text), yaml11);

    /// <summary>The type that a tag forces on a value, or null where the value's own spelling decides.</summary>
    public static YamlValueKind? OfTag(string tag, string value, bool yaml11)
    {
        if (!tag.StartsWith(Tags.StandardPrefix, StringComparison.Ordinal))
            return tag == "!" ? YamlValueKind.String : null;
        YamlValueKind spelled = OfPlain(value, yaml11) is var type and not YamlValueKind.String
            ? type
            : OfPlain(value, yaml11: true);
        return (tag[Tags.StandardPrefix.Length..], spelled) switch
        {
            ("null", _) => YamlValueKind.Null,
            ("bool", YamlValueKind.Boolean) or ("int", YamlValueKind.Integer) => spelled,
            ("float", YamlValueKind.Integer or YamlValueKind.Float) => YamlValueKind.Float,
            _ => YamlValueKind.String,
        };
    }

    /// <summary>
    /// Whether a reader of YAML 1.2 or 1.1 could take the unquoted text for something other than a string.
    /// </summary>
    public static bool IsAmbiguous(ReadOnlySpan<byte> text) =>
        OfPlain(text, yaml11: false) != YamlValueKind.String
        || OfPlain(text, yaml11: true) != YamlValueKind.String
        || IsTimestamp(text)
        || text is [(byte)'='] or [(byte)'<', (byte)'<'];

    /// <summary>Whether a text may be a number such as <c>1_000</c>, other than one in base 2 or 60.</summary>
    public static bool HasGroupedDigits(ReadOnlySpan<byte> text) =>
        text is [<= (byte)'9', ..]
        && text.Contains((byte)'_')
        && !text.Contains((byte)':')
        && !text.TrimStart("+-"u8).StartsWith("0b"u8);

    public static bool IsOldBoolean(ReadOnlySpan<byte> text) =>
        IsWord(text, "yes"u8) || IsWord(text, "no"u8) || IsWord(text, "on"u8) || IsWord(text, "off"u8);

    public static bool IsTrue(string boolean) => boolean.ToUpperInvariant() is "TRUE" or "YES" or "ON";

    /// <summary>A date, or a date and a time, as YAML 1.1 defines them.</summary>
    public static bool IsTimestamp(ReadOnlySpan<byte> text)
    {
        int length = text.Length;
        if (
            length < 10
            || text[4] != '-'
            || !Field(ref text, 4, 4, '-')
            || !Field(ref text, 1, 2, '-')
            || !Field(ref text, 1, 2)
        )
            return false;
        if (text.IsEmpty)
            return length == 10;
        text = text[0] is (byte)'T' or (byte)'t' ? text[1..] : text.TrimStart(" \t"u8);
        if (!Field(ref text, 1, 2, ':') || !Field(ref text, 2, 2, ':') || !Field(ref text, 2, 2))
            return false;
        text = (text.StartsWith((byte)'.') ? text[1..].TrimStart("0123456789"u8) : text).TrimStart(" \t"u8);
        return text is [] or [(byte)'Z']
            || (text is [(byte)'+' or (byte)'-', _, ..] && !text[1..].ContainsAnyExceptInRange((byte)'0', (byte)':'));
    }

    private static bool Field(ref ReadOnlySpan<byte> text, int fewest, int most, char separator = '\0')
    {
        int before = text.Length;
        SkipDigits(ref text);
        if (
            before - text.Length < fewest
            || before - text.Length > most
            || (separator != 0 && !text.StartsWith((byte)separator))
        )
            return false;
        text = text[(separator == 0 ? 0 : 1)..];
        return true;
    }

    private static YamlValueKind Classify(ReadOnlySpan<byte> text, bool yaml11)
    {
        if (text is [] or [(byte)'~'])
            return YamlValueKind.Null;
        if (text[0] > '9')
        {
            return IsWord(text, "null"u8) ? YamlValueKind.Null
                : IsWord(text, "true"u8) || IsWord(text, "false"u8) || (yaml11 && IsOldBoolean(text))
                    ? YamlValueKind.Boolean
                : YamlValueKind.String;
        }

        ReadOnlySpan<byte> unsigned = text[0] is (byte)'+' or (byte)'-' ? text[1..] : text;
        if (unsigned is not [(>= (byte)'0' and <= (byte)'9') or (byte)'.', ..])
            return YamlValueKind.String;
        if (
            unsigned[0] == '.'
            && (
                IsWord(unsigned[1..], "inf"u8)
                || text.SequenceEqual(".nan"u8)
                || text.SequenceEqual(".NaN"u8)
                || text.SequenceEqual(".NAN"u8)
            )
        )
            return YamlValueKind.Float;
        return yaml11 ? ClassifyOldNumber(unsigned) : ClassifyNumber(unsigned, hasSign: unsigned.Length < text.Length);
    }

    private static YamlValueKind ClassifyNumber(ReadOnlySpan<byte> text, bool hasSign)
    {
        if (!hasSign && (HasBase(text, 'x', "0123456789abcdefABCDEF"u8) || HasBase(text, 'o', "01234567"u8)))
            return YamlValueKind.Integer;
        bool hasDigits = SkipDigits(ref text);
        if (text.IsEmpty)
            return YamlValueKind.Integer;
        if (text[0] == '.')
        {
            text = text[1..];
            hasDigits |= SkipDigits(ref text);
        }

        return hasDigits && (text.IsEmpty || IsExponent(text)) ? YamlValueKind.Float : YamlValueKind.String;
    }

    private static YamlValueKind ClassifyOldNumber(ReadOnlySpan<byte> text)
    {
        if (HasBase(text, 'x', "0123456789abcdefABCDEF_"u8) || HasBase(text, 'b', "01_"u8))
            return YamlValueKind.Integer;
        ReadOnlySpan<byte> rest = text.TrimStart("0123456789_"u8);
        bool hasWholePart = rest.Length < text.Length,
            isBase60 = false;
        while (hasWholePart && rest is [(byte)':', >= (byte)'0' and <= (byte)'9', ..])
        {
            rest = rest[(rest is [_, <= (byte)'5', >= (byte)'0' and <= (byte)'9', ..] ? 3 : 2)..];
            isBase60 = true;
        }

        if (rest.IsEmpty)
            return text[0] != '0' || (!isBase60 && !text.ContainsAny("89"u8))
                ? YamlValueKind.Integer
                : YamlValueKind.String;
        if (rest[0] != '.' || !(hasWholePart || rest is [_, >= (byte)'0' and <= (byte)'9', ..]))
            return YamlValueKind.String;
        rest = rest[1..].TrimStart("0123456789_"u8);
        return rest.IsEmpty || (!isBase60 && rest is [_, (byte)'+' or (byte)'-', ..] && IsExponent(rest))
            ? YamlValueKind.Float
            : YamlValueKind.String;
    }

    private static bool HasBase(ReadOnlySpan<byte> text, char letter, ReadOnlySpan<byte> digits) =>
        text.Length > 2 && text[0] == '0' && text[1] == letter && text[2..].IndexOfAnyExcept(digits) < 0;

    // YAML knows its words in three spellings: null, Null and NULL.
    private static bool IsWord(ReadOnlySpan<byte> text, ReadOnlySpan<byte> lower) =>
        text.Length == lower.Length
        && (text[0] | 0x20) == lower[0]
        && Ascii.EqualsIgnoreCase(text, lower)
        && (text[1..].SequenceEqual(lower[1..]) || !text.ContainsAnyInRange((byte)'a', (byte)'z'));
}
