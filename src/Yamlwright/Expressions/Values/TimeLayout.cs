using System.Globalization;

namespace Yamlwright.Expressions;

/// <summary>Go's date layouts, which show how the moment <c>Mon Jan 2 15:04:05 MST 2006</c> would be written.</summary>
internal static class TimeLayout
{
    // Longer fields come before those that they start with.
    private static readonly string[] Fields =
    [
        "January",
        "Jan",
        "Monday",
        "Mon",
        "MST",
        "2006",
        "002",
        "01",
        "02",
        "03",
        "04",
        "05",
        "06",
        "15",
        "1",
        "__2",
        "_2",
        "2",
        "3",
        "4",
        "5",
        "PM",
        "pm",
        "Z07:00:00",
        "Z070000",
        "Z07:00",
        "Z0700",
        "Z07",
        "-07:00:00",
        "-070000",
        "-07:00",
        "-0700",
        "-07",
    ];

    /// <summary>Cuts a layout into fields and single literal characters.</summary>
    public static IEnumerable<(string Text, bool IsField)> Split(string layout)
    {
        for (int index = 0; index < layout.Length;)
        {
            string? field = FieldAt(layout[index..]);
            yield return (field ?? layout[index..(index + 1)], field is not null);
            index += field?.Length ?? 1;
        }
    }

    public static string Format(string layout, Moment moment) =>
        string.Concat(Split(layout).Select(part => part.IsField ? FormatField(part.Text, moment) : part.Text));

    private static string? FieldAt(string rest)
    {
        if (
            rest is ['.' or ',', '0' or '9', ..]
            && rest[1..].TakeWhile(digit => digit == rest[1]).Count() is var count
            && !char.IsAsciiDigit(rest.ElementAtOrDefault(count + 1))
        )
            return rest[..(count + 1)];
        string? field = rest.StartsWith("_2006", StringComparison.Ordinal)
            ? null
            : Array.Find(Fields, known => rest.StartsWith(known, StringComparison.Ordinal));
        return field is "Jan" or "Mon" && char.IsAsciiLetterLower(rest.ElementAtOrDefault(3)) ? null : field;
    }

    private static string FormatField(string field, Moment moment)
    {
        DateTimeOffset time = moment.Time;
        string Custom(string format) => time.ToString(format, CultureInfo.InvariantCulture);
        return field switch
        {
            "January" or "Jan" => Custom(field.Length > 3 ? "MMMM" : "MMM"),
            "Monday" or "Mon" => Custom(field.Length > 3 ? "dddd" : "ddd"),
            "MST" => moment.Zone ?? Offset("-0700", time.Offset),
            "PM" or "pm" => (time.Hour < 12 ? (field == "PM" ? "A" : "a") : field[..1]) + field[1..],
            "2006" or "06" => Custom(new string('y', field.Length)),
            ['Z' or '-', ..] => Offset(field, time.Offset),
            ['.' or ',', '0', ..] => Fraction(field, moment),
            ['.' or ',', ..] => Fraction(field, moment).TrimEnd('0').TrimEnd(field[0]),
            _ => NumberOf(field, time)
                .ToString(CultureInfo.InvariantCulture)
                .PadLeft(field.Length, field[0] == '_' ? ' ' : '0'),
        };
    }

    private static string Fraction(string field, Moment moment) =>
        field[0] + moment.Nanosecond.ToString("D9", CultureInfo.InvariantCulture)[..Math.Min(9, field.Length - 1)];

    private static int NumberOf(string field, DateTimeOffset time) =>
        field switch
        {
            "15" => time.Hour,
            "002" or "__2" => time.DayOfYear,
            [.., '1'] => time.Month,
            [.., '2'] => time.Day,
            [.., '3'] => ((time.Hour + 11) % 12) + 1,
            [.., '4'] => time.Minute,
            _ => time.Second,
        };

    private static string Offset(string field, TimeSpan offset)
    {
        if (field[0] == 'Z' && offset == TimeSpan.Zero)
            return "Z";
        string whole = offset.ToString(field.Contains(':') ? @"hh\:mm\:ss" : "hhmmss", CultureInfo.InvariantCulture);
        return (offset < TimeSpan.Zero ? "-" : "+") + whole[..(field.Length - 1)];
    }
}
