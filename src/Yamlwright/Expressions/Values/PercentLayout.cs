using System.Globalization;
using System.Text.RegularExpressions;

namespace Yamlwright.Expressions;

/// <summary>C's date layouts, such as <c>%Y-%m-%d</c>, which jq uses. Names are English, as in the C locale.</summary>
internal static partial class PercentLayout
{
    public static DateTimeFormatInfo Names => CultureInfo.InvariantCulture.DateTimeFormat;

    /// <summary>The layout that a field is short for, if it is.</summary>
    public static string? Expansion(char field) =>
        field switch
        {
            'c' => "%a %b %e %H:%M:%S %Y",
            'D' or 'x' => "%m/%d/%y",
            'F' => "%Y-%m-%d",
            'r' => "%I:%M:%S %p",
            'R' => "%H:%M",
            'T' or 'X' => "%H:%M:%S",
            _ => null,
        };

    public static YamlException UnknownField(char field) => new($"%{field} is not a date field");

    /// <param name="layout">The layout.</param>
    /// <param name="time">What the clock shows.</param>
    /// <param name="inZone">Gives the moment at which it does, for the fields that depend on the zone.</param>
    public static string Format(string layout, BrokenDownTime time, Func<Moment> inZone) =>
        Field()
            .Replace(layout, match =>
            {
                (char field, string flags) = (match.Value[^1], match.Groups["flags"].Value);
                (string text, int width, char padding) = NumberOf(field, time) is var (number, digits, filler)
                    ? (number.ToString(CultureInfo.InvariantCulture), digits, filler)
                    : (TextOf(field, time, inZone), 0, ' ');
                width = int.TryParse(match.Groups["width"].Value, out int given) ? given
                    : flags.Contains('-') ? 0
                    : width;
                padding = flags.Contains('0') ? '0'
                    : flags.AsSpan().ContainsAny('_', '-') ? ' '
                    : padding;
                return (flags.Contains('^') ? text.ToUpperInvariant() : text).PadLeft(width, padding);
            });

    private static (int Number, int Digits, char Padding)? NumberOf(char field, BrokenDownTime time) =>
        field switch
        {
            'Y' => (time.Year, 1, '0'),
            'C' => (time.Year / 100, 2, '0'),
            'y' => (time.Year % 100, 2, '0'),
            'G' => (ISOWeek.GetYear(time.ToTime().DateTime), 1, '0'),
            'g' => (ISOWeek.GetYear(time.ToTime().DateTime) % 100, 2, '0'),
            'V' => (ISOWeek.GetWeekOfYear(time.ToTime().DateTime), 2, '0'),
            'U' => ((time.DayOfYear + 7 - time.Weekday) / 7, 2, '0'),
            'W' => ((time.DayOfYear + 7 - ((time.Weekday + 6) % 7)) / 7, 2, '0'),
            'm' => (time.Month + 1, 2, '0'),
            'd' or 'e' => (time.Day, 2, field == 'd' ? '0' : ' '),
            'j' => (time.DayOfYear + 1, 3, '0'),
            'u' => (((time.Weekday + 6) % 7) + 1, 1, '0'),
            'w' => (time.Weekday, 1, '0'),
            'H' or 'k' => (time.Hour, 2, field == 'H' ? '0' : ' '),
            'I' or 'l' => (((time.Hour + 11) % 12) + 1, 2, field == 'I' ? '0' : ' '),
            'M' => (time.Minute, 2, '0'),
            'S' => ((int)time.Second, 2, '0'),
            _ => null,
        };

    private static string TextOf(char field, BrokenDownTime time, Func<Moment> inZone) =>
        field switch
        {
            'A' => Names.DayNames.ElementAtOrDefault(time.Weekday) ?? "?",
            'a' => Names.AbbreviatedDayNames.ElementAtOrDefault(time.Weekday) ?? "?",
            'B' => Names.MonthNames[..12].ElementAtOrDefault(time.Month) ?? "?",
            'b' or 'h' => Names.AbbreviatedMonthNames[..12].ElementAtOrDefault(time.Month) ?? "?",
            'p' => time.Hour < 12 ? "AM" : "PM",
            'P' => time.Hour < 12 ? "am" : "pm",
            's' => inZone().Time.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture),
            'Z' => TimeLayout.Format("MST", inZone()),
            'z' => TimeLayout.Format("-0700", inZone()),
            'n' => "\n",
            't' => "\t",
            '%' => "%",
            _ => Format(Expansion(field) ?? throw UnknownField(field), time, inZone),
        };

    [GeneratedRegex("%(?<flags>[-_0^]*)(?<width>[0-9]{0,3})[EO]?.", RegexOptions.Singleline)]
    public static partial Regex Field();
}
