using System.Collections.Concurrent;
using System.Globalization;

namespace Yamlwright.Expressions;

/// <summary>
/// A time zone from the copy of the IANA's database in <c>zones.txt</c>, for systems that have none: Windows, and most
/// containers. <c>make-zones</c> writes that file and describes it.
/// </summary>
internal sealed class BundledZone
{
    private static readonly ConcurrentDictionary<string, BundledZone?> Found = new();

    private readonly (int Offset, string Name)[] clocks;
    private readonly List<long> changeTimes = [];
    private readonly List<int> changeClocks = [];
    private readonly YearlyChange[] yearly;

    private BundledZone(string[] fields)
    {
        clocks = [.. Items(fields[1]).Select(parts => ((int)Number(parts[0]), parts[1]))];
        foreach (string[] parts in Items(fields[2]))
        {
            changeTimes.Add(changeTimes.LastOrDefault() + Number(parts[0]));
            changeClocks.Add((int)Number(parts[1]));
        }

        yearly =
        [
            .. from parts in Items(fields[3])
            let numbers = Array.ConvertAll(parts, part => (int)Number(part))
            select new YearlyChange(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]),
        ];
    }

    public static BundledZone? Find(string name) => Found.GetOrAdd(name, Read);

    /// <summary>The same moment on this zone's clocks.</summary>
    public Moment Show(Moment moment)
    {
        (int offset, string name) = clocks[ClockAt(moment.Time)];

        // .NET knows offsets only in whole minutes, and up to 14 hours.
        TimeSpan shift = TimeSpan.FromMinutes(Math.Clamp(offset / 60, -14 * 60, 14 * 60));
        return moment with { Time = moment.Time.ToOffset(shift), Zone = char.IsAsciiLetter(name[0]) ? name : null };
    }

    private static BundledZone? Read(string name)
    {
        using var lines = new StreamReader(typeof(BundledZone).Assembly.GetManifestResourceStream("zones.txt")!);
        while (lines.ReadLine() is { } line)
        {
            if (line.Split('|') is [var names, _, _, _] fields && names.Split(' ').Contains(name))
                return new BundledZone(fields);
        }

        return null;
    }

    private static IEnumerable<string[]> Items(string field) =>
        field.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(item => item.Split(','));

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private int ClockAt(DateTimeOffset time)
    {
        long seconds = time.ToUnixTimeSeconds();
        int index = changeTimes.BinarySearch(seconds);
        index = index < 0 ? ~index - 1 : index;
        if (index < 0)
            return 0;
        (long since, int clock) = (changeTimes[index], changeClocks[index]);
        if (index < changeTimes.Count - 1)
            return clock;
        for (int year = time.Year - 1; year <= time.Year; year++)
        {
            foreach (YearlyChange change in yearly)
            {
                if (change.In(year) is var start && start > since && start <= seconds)
                    (since, clock) = (start, change.Clock);
            }
        }

        return clock;
    }

    /// <summary>A change some seconds after midnight UTC on a weekday of a month. Week 5 is the last.</summary>
    private readonly record struct YearlyChange(int Month, int Week, int Weekday, int Seconds, int Clock)
    {
        public long In(int year)
        {
            var first = new DateTimeOffset(year, Month, 1, 0, 0, 0, TimeSpan.Zero);
            int days = ((Weekday - (int)first.DayOfWeek + 7) % 7) + (7 * (Week - 1));
            days -= days >= DateTime.DaysInMonth(year, Month) ? 7 : 0;
            return first.AddDays(days).ToUnixTimeSeconds() + Seconds;
        }
    }
}
