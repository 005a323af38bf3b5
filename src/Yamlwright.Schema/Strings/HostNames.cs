using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>
/// Host names by RFC 1123 and IDNA 2008. .NET knows no character's direction, joining type or combining class, so
/// those rules go by the blocks of the scripts that they were made for.
/// </summary>
internal static partial class HostNames
{
    private const int LongestName = 253;
    private const int LongestLabel = 63;
    private const string Viramas =
        @"\u094D\u09CD\u0A4D\u0ACD\u0B4D\u0BCD\u0C4D\u0CCD\u0D4D\u0DCA\u0E3A\u0F84\u1039\u103A\u1714\u17D2\u1B44\uA9C0";
    private const string RightToLeft = @"\u0590-\u06EF\u06FA-\u08FF";
    private const string Digits = @"0-9\u06F0-\u06F9";

    public static bool IsAscii(string text) => Ascii.IsValid(text) && IsInternational(text);

    public static bool IsInternational(string text)
    {
        if (text.Length > 2 * LongestName)
            return false;
        try
        {
            (string Ascii, string Unicode)[] labels = [.. text.Split('.', '\u3002', '\uFF0E', '\uFF61').Select(Spell)];
            bool hasDirections = labels.Any(label => RightToLeftLetter().IsMatch(label.Unicode));
            return labels.Sum(label => label.Ascii.Length + 1) <= LongestName + 1
                && labels.All(label => IsLabel(label.Ascii, label.Unicode))
                && (!hasDirections || labels.All(label => OneDirection().IsMatch(label.Unicode)));
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static (string Ascii, string Unicode) Spell(string label) =>
        !Ascii.IsValid(label) ? (new IdnMapping().GetAscii(label), label)
        : IsEncoded(label) ? (label, new IdnMapping().GetUnicode(label.ToLowerInvariant()))
        : (label, label);

    private static bool IsEncoded(string label) => label.StartsWith("xn--", StringComparison.OrdinalIgnoreCase);

    private static bool IsLabel(string ascii, string unicode) =>
        ascii is [not '-', ..] and [.., not '-'] and { Length: <= LongestLabel }
        && ascii.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
        && (
            Ascii.IsValid(unicode)
                ? !IsEncoded(ascii)
                : unicode.EnumerateRunes().All(IsAllowed) && !Misplaced().IsMatch(unicode)
        );

    private static bool IsAllowed(Rune rune) =>
        rune.Value switch
        {
            '-' or 0xB7 or 0x375 or 0x5F3 or 0x5F4 or 0x6FD or 0x6FE or 0xF0B => true,
            0x200C or 0x200D or 0x3007 or 0x30FB => true,
            0x640 or 0x7FA or 0x302E or 0x302F or (>= 0x3031 and <= 0x3035) or 0x303B => false,
            _ => Rune.GetUnicodeCategory(rune) switch
            {
                UnicodeCategory.UppercaseLetter => rune.IsAscii,
                UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark => true,
                _ => Rune.IsLetterOrDigit(rune),
            },
        };

    // The rules of context, from RFC 5891 and the appendix of RFC 5892.
    [GeneratedRegex(
        @"^[\p{M}-]|-\z|^..--|(?<!l)\u00B7|\u00B7(?!l)|\u0375(?![\p{IsGreek}\p{IsGreekExtended}])"
            + @"|(?<!\p{IsHebrew})[\u05F3\u05F4]|^(?!.*[\u3041-\u30FA\u3400-\u9FFF]).*\u30FB"
            + $@"|^(?=.*[\u0660-\u0669]).*[\u06F0-\u06F9]|(?<![{Viramas}])\u200D"
            + @"|(?<![" + Viramas + @"])(?!(?<=[\u0620-\u08FF])\u200C\p{Mn}*[\u0620-\u08FF])\u200C"
    )]
    private static partial Regex Misplaced();

    [GeneratedRegex($"[{RightToLeft}]")]
    private static partial Regex RightToLeftLetter();

    // RFC 5893: a label starts with a letter, keeps its direction, and has one kind of digits.
    [GeneratedRegex(
        $@"^(?!\d)(?:[^{RightToLeft}]+"
            + $@"|(?!(?=.*[{Digits}]).*[\u0660-\u0669])[{RightToLeft}][{RightToLeft}{Digits}\p{{Mn}}\u200C\u200D-]*)\z"
    )]
    private static partial Regex OneDirection();
}
