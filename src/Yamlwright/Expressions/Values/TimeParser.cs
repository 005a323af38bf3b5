using System.Globalization;

namespace Yamlwright.Expressions;

/// <summary>Reads a text by a <see cref="TimeLayout"/>.</summary>
internal sealed class TimeParser(string text)
{
    private int position;
    private int year = 1;
    private int month = 1;
    private int day = 1;
    private int dayOfYear = 1;
    private int hour;
    private int minute;
    private int second;
    private int nanosecond;
    private bool? isAfternoon;
    private TimeSpan offset;
    private string? zone = "UTC";

    public static Moment? Parse(string layout, string text) => new TimeParser(text).Read(layout);

    private Moment? Read(string layout)
    {
        if (
            !TimeLayout.Split(layout).All(part => part.IsField ? ReadField(part.Text) : Take(part.Text))
            || position < text.Length
        )
            return null;
        hour = isAfternoon is { } isLate ? (hour % 12) + (isLate ? 12 : 0) : hour;
        try
        {
            var time = new DateTimeOffset(year, month, day, hour, minute, second, offset);
            return new Moment(time.AddDays(dayOfYear - 1), zone).Plus(nanosecond);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private bool ReadField(string field)
    {
        DateTimeFormatInfo names = CultureInfo.InvariantCulture.DateTimeFormat;
        return field switch
        {
            "January" or "Jan" => (
                month =
                    Array.FindIndex(field.Length > 3 ? names.MonthNames : names.AbbreviatedMonthNames, name =>
                        name != "" && Take(name)
                    ) + 1
            ) > 0,
            "Monday" or "Mon" => (field.Length > 3 ? names.DayNames : names.AbbreviatedDayNames).Any(Take),
            "MST" => ReadZoneName(),
            "PM" or "pm" => (
                isAfternoon =
                    Take("PM") ? true
                    : Take("AM") ? false
                    : null
            )
                is not null,
            "2006" => Digits(4, 4, out year),
            "06" => Digits(2, 2, out year) && (year += year < 69 ? 2000 : 1900) > 0,
            "15" => Digits(1, 2, out hour),
            ['Z' or '-', ..] => ReadOffset(field),
            ['.' or ',', ..] => true,
            _ => ReadNumber(field),
        };
    }

    private bool ReadNumber(string field)
    {
        while (field[0] == '_' && position < text.Length && text[position] == ' ')
            position++;
        int fewest = field[0] == '0' ? field.Length : 1;
        return field[^1] switch
        {
            '1' => Digits(fewest, 2, out month),
            '2' => field.Length == 3 ? Digits(fewest, 3, out dayOfYear) : Digits(fewest, 2, out day),
            '3' => Digits(fewest, 2, out hour),
            '4' => Digits(fewest, 2, out minute),
            _ => Digits(fewest, 2, out second) && ReadFraction(),
        };
    }

    // Go takes a fraction after the seconds whether or not the layout shows one.
    private bool ReadFraction()
    {
        if (text.AsSpan(position) is not ['.' or ',', >= '0' and <= '9', ..])
            return true;
        string digits = string.Concat(text.Skip(position + 1).TakeWhile(char.IsAsciiDigit));
        nanosecond = int.Parse(digits.PadRight(9, '0').AsSpan(0, 9), CultureInfo.InvariantCulture);
        position += 1 + digits.Length;
        return true;
    }

    private bool ReadZoneName()
    {
        zone = string.Concat(text.Skip(position).TakeWhile(char.IsAsciiLetterUpper));
        position += zone.Length;
        return zone.Length >= 3;
    }

    private bool ReadOffset(string field)
    {
        if (field[0] == 'Z' && Take("Z"))
            return true;
        int sign = Take("-") ? -1
            : Take("+") ? 1
            : 0,
            minutes = 0;
        int parts = field.Count(char.IsAsciiDigit) / 2;
        bool Part(out int value) => (!field.Contains(':') | Take(":")) & Digits(2, 2, out value);
        if (
            sign == 0
            || !Digits(2, 2, out int hours)
            || (parts > 1 && !Part(out minutes))
            || (parts > 2 && !Part(out _))
        )
            return false;
        (offset, zone) = (new TimeSpan(hours, minutes, 0) * sign, null);
        return true;
    }

    private bool Digits(int fewest, int most, out int value)
    {
        int start = position;
        for (
            value = 0;
            position < text.Length && position - start < most && char.IsAsciiDigit(text[position]);
            position++
        )
            value = (value * 10) + text[position] - '0';
        return position - start >= fewest;
    }

    private bool Take(string expected)
    {
        bool isThere = text.AsSpan(position).StartsWith(expected, StringComparison.OrdinalIgnoreCase);
        position += isThere ? expected.Length : 0;
        return isThere;
    }
}
