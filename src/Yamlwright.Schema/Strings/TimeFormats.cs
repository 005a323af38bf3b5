using System.Globalization;
using System.Text.RegularExpressions;

namespace Yamlwright.Schema;

/// <summary>Dates, times and durations as RFC 3339 writes them.</summary>
internal static partial class TimeFormats
{
    private const int MinutesInDay = 24 * 60;
    private const string DurationTime = "T(?:[0-9]+H(?:[0-9]+M(?:[0-9]+S)?)?|[0-9]+M(?:[0-9]+S)?|[0-9]+S)";
    private const string DurationDate = "(?:[0-9]+Y(?:[0-9]+M(?:[0-9]+D)?)?|[0-9]+M(?:[0-9]+D)?|[0-9]+D)";

    public static bool IsDateTime(string text) =>
        text.Length > 11 && text[10] is 'T' or 't' && IsDate(text[..10]) && IsTime(text[11..]);

    // The calendar repeats every 400 years, and .NET has no year 0.
    public static bool IsDate(string text) =>
        Date().Match(text) is { Success: true } date
        && Number(date, "day") <= DateTime.DaysInMonth(400 + (Number(date, "year") % 400), Number(date, "month"));

    public static bool IsTime(string text)
    {
        if (Time().Match(text) is not { Success: true } time)
            return false;
        if (Number(time, "second") < 60)
            return true;

        // A leap second is the last of a day in UTC.
        int offset = (Number(time, "hours") * 60) + Number(time, "minutes");
        int minute = (Number(time, "hour") * 60) + Number(time, "minute") + (text.Contains('-') ? offset : -offset);
        return (minute + 1) % MinutesInDay == 0;
    }

    public static bool IsDuration(string text) => Duration().IsMatch(text);

    private static int Number(Match match, string name) =>
        match.Groups[name] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^(?<year>[0-9]{4})-(?<month>0[1-9]|1[0-2])-(?<day>0[1-9]|[1-3][0-9])\z")]
    private static partial Regex Date();

    [GeneratedRegex(
        @"^(?<hour>[01][0-9]|2[0-3]):(?<minute>[0-5][0-9]):(?<second>[0-5][0-9]|60)(?:\.[0-9]+)?"
            + @"(?:[Zz]|[+-](?<hours>[01][0-9]|2[0-3]):(?<minutes>[0-5][0-9]))\z"
    )]
    private static partial Regex Time();

    [GeneratedRegex($@"^P(?:{DurationDate}(?:{DurationTime})?|{DurationTime}|[0-9]+W)\z")]
    private static partial Regex Duration();
}
