using System.Globalization;
using System.Text.RegularExpressions;

namespace Yamlwright.Expressions;

/// <summary>Reads a text by a <see cref="PercentLayout"/>, as the GNU C library's <c>strptime</c> does.</summary>
internal sealed partial class PercentParser(string text)
{
    // What has been read, by the letter of its usual field.
    private readonly Dictionary<char, int> fields = [];
    private BrokenDownTime start = new(1900, 0, 0, 0, 0, 0, Weekday: 8, DayOfYear: 367);
    private int position;

    /// <summary>Returns null unless the layout fits. What follows white space after the date is the rest.</summary>
    public static (BrokenDownTime Time, string Remainder)? Parse(string layout, string text)
    {
        var parser = new PercentParser(text);
        return parser.Read(layout) && text[parser.position..] is var rest && (rest == "" || char.IsWhiteSpace(rest[0]))
            ? (parser.Result(), rest)
            : null;
    }

    private bool Read(string layout)
    {
        int done = 0;
        foreach (Match field in PercentLayout.Field().Matches(layout))
        {
            if (!layout[done..field.Index].All(ReadLiteral) || !ReadField(field.Value[^1]))
                return false;
            done = field.Index + field.Length;
        }

        return layout[done..].All(ReadLiteral);
    }

    private bool ReadLiteral(char expected) =>
        char.IsWhiteSpace(expected)
            ? SkipWhile(char.IsWhiteSpace)
            : position < text.Length && text[position++] == expected;

    private bool ReadField(char field) =>
        field switch
        {
            'Y' or 'G' => ReadNumber(field, 0, 9999),
            'C' or 'y' or 'g' => ReadNumber(field, 0, 99),
            'm' => ReadNumber(field, 1, 12),
            'd' or 'e' => ReadNumber('d', 1, 31),
            'j' => ReadNumber(field, 1, 366),
            'U' or 'V' or 'W' => ReadNumber(field, 0, 53),
            'u' => ReadNumber('w', 1, 7),
            'w' => ReadNumber(field, 0, 6),
            'H' or 'k' => ReadNumber('H', 0, 23),
            'I' or 'l' => ReadNumber('I', 1, 12),
            'M' => ReadNumber(field, 0, 59),
            'S' => ReadNumber(field, 0, 61),
            'A' or 'a' => ReadName('w', PercentLayout.Names.DayNames, first: 0),
            'B' or 'b' or 'h' => ReadName('m', PercentLayout.Names.MonthNames[..12], first: 1),
            'p' or 'P' => ReadName('p', ["AM", "PM"], first: 0),
            's' => ReadSeconds(),

            // As in jq, a zone is read and does not move the time.
            'z' => Take(Offset()) is not null,
            'Z' => SkipWhile(char.IsWhiteSpace) && SkipWhile(letter => !char.IsWhiteSpace(letter)),
            'n' or 't' => SkipWhile(char.IsWhiteSpace),
            '%' => ReadLiteral('%'),
            _ => Read(PercentLayout.Expansion(field) ?? throw PercentLayout.UnknownField(field)),
        };

    private bool ReadNumber(char field, int least, int most)
    {
        SkipWhile(char.IsWhiteSpace);
        (int first, int value) = (position, 0);
        for (int room = most; room > 0 && value * 10 <= most; room /= 10)
        {
            if (char.IsAsciiDigit(text.ElementAtOrDefault(position)))
                value = (value * 10) + text[position++] - '0';
        }

        fields[field] = value;
        return position > first && value >= least && value <= most;
    }

    private bool ReadName(char field, string[] names, int first)
    {
        int index = Array.FindIndex(names, name => Take(name) || Take(name[..Math.Min(3, name.Length)]));
        fields[field] = first + index;
        return index >= 0;
    }

    private bool ReadSeconds()
    {
        if (Take(Seconds()) is not { } digits)
            return false;
        Moment moment = Moment.FromUnix(double.Parse(digits, CultureInfo.InvariantCulture));
        start = BrokenDownTime.Of(moment.In(TimeZoneInfo.Local));
        return true;
    }

    private BrokenDownTime Result()
    {
        BrokenDownTime time = start with
        {
            Year = Year(),
            Month = fields.GetValueOrDefault('m', start.Month + 1) - 1,
            Day = fields.GetValueOrDefault('d', start.Day),
            Hour = fields.TryGetValue('I', out int hour)
                ? (hour % 12) + (12 * fields.GetValueOrDefault('p'))
                : fields.GetValueOrDefault('H', start.Hour),
            Minute = fields.GetValueOrDefault('M', start.Minute),
            Second = fields.GetValueOrDefault('S', (int)start.Second),
        };
        if (!fields.ContainsKey('d') && DayOfYear(time.Year) is { } day)
        {
            DateTimeOffset date = (time with { Month = 0, Day = day + 1 }).ToTime();
            time = time with { Year = date.Year, Month = date.Month - 1, Day = date.Day };
        }

        if (fields.Keys.Any("YyCmdj".Contains))
        {
            DateTimeOffset date = (time with { Second = 0 }).ToTime();
            int dayOfYear = date.Year < time.Year ? -1 : date.DayOfYear - 1;
            time = time with { Weekday = (int)date.DayOfWeek, DayOfYear = dayOfYear };
        }

        return fields.TryGetValue('w', out int weekday) ? time with { Weekday = weekday % 7 } : time;
    }

    private int Year() =>
        fields.TryGetValue('C', out int century) ? (century * 100) + fields.GetValueOrDefault('y')
        : fields.TryGetValue('y', out int year) ? year + (year < 69 ? 2000 : 1900)
        : fields.GetValueOrDefault('Y', start.Year);

    private int? DayOfYear(int year)
    {
        if (fields.TryGetValue('j', out int day))
            return day - 1;
        int firstWeekday = fields.ContainsKey('U') ? 0 : 1;
        if (!fields.TryGetValue("UW"[firstWeekday], out int week) || !fields.TryGetValue('w', out int weekday))
            return null;
        int newYear = (int)(start with { Year = year, Month = 0, Day = 1 }).ToTime().DayOfWeek;
        return ((7 + firstWeekday - newYear) % 7) + ((week - 1) * 7) + ((7 + weekday - firstWeekday) % 7);
    }

    private bool SkipWhile(Func<char, bool> isSkipped)
    {
        while (position < text.Length && isSkipped(text[position]))
            position++;
        return true;
    }

    private bool Take(string name)
    {
        bool isThere = string.Compare(text, position, name, 0, name.Length, StringComparison.OrdinalIgnoreCase) == 0;
        position += isThere ? name.Length : 0;
        return isThere;
    }

    private string? Take(Regex token)
    {
        Match match = token.Match(text, position);
        position += match.Length;
        return match.Success ? match.Value : null;
    }

    [GeneratedRegex(@"\G\s*(?:Z|[-+][0-9]{2}(?::?[0-5][0-9])?)")]
    private static partial Regex Offset();

    [GeneratedRegex(@"\G[0-9]+")]
    private static partial Regex Seconds();
}
