namespace Yamlwright.Expressions;

/// <summary>
/// C's <c>struct tm</c>, which jq shows as a sequence. The month and the day of the year count from 0, and the week
/// starts on Sunday. The fields need not make a date: <c>strptime</c> leaves those that it has not read.
/// </summary>
internal sealed record BrokenDownTime(
    int Year,
    int Month,
    int Day,
    int Hour,
    int Minute,
    double Second,
    int Weekday,
    int DayOfYear
)
{
    public static BrokenDownTime Of(Moment moment)
    {
        DateTimeOffset time = moment.Time;
        double second = (double)(time.Second + (moment.Nanosecond / 1e9m));
        (int month, int weekday, int dayOfYear) = (time.Month - 1, (int)time.DayOfWeek, time.DayOfYear - 1);
        return new(time.Year, month, time.Day, time.Hour, time.Minute, second, weekday, dayOfYear);
    }

    public static BrokenDownTime Read(YamlNode node)
    {
        if (node.Items.Count < 8 || !node.Items.Take(8).All(item => item.IsNumber))
            throw node.Error(
                $"{node.Describe()} is not a broken-down time",
                "that is a sequence of eight numbers, as gmtime and strptime give"
            );
        int Field(int index) => Scalars.Whole(node.Items[index]);
        return new(Field(0), Field(1), Field(2), Field(3), Field(4), Field(5), Field(6), Field(7));
    }

    /// <summary>The time in UTC. A field beyond its range carries over, so that one can add days to a date.</summary>
    public DateTimeOffset ToTime() =>
        Moment.Checked(() =>
            new DateTimeOffset(Year, 1, 1, 0, 0, 0, TimeSpan.Zero)
                .AddMonths(Month)
                .Add(TimeSpan.FromSeconds(((Day - 1L) * 86_400) + (Hour * 3600L) + (Minute * 60L) + (long)Second))
        );

    public YamlNode ToNode() =>
        YamlNode.CreateSequence([Year, Month, Day, Hour, Minute, Scalars.FromDouble(Second), Weekday, DayOfYear]);
}
