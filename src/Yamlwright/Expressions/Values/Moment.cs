using System.Globalization;
using System.Text.RegularExpressions;

namespace Yamlwright.Expressions;

/// <summary>A date and time, with the abbreviation of its zone if that is known.</summary>
internal readonly partial record struct Moment(DateTimeOffset Time, string? Zone = null)
{
    public const string Rfc3339 = "2006-01-02T15:04:05Z07:00";

    private static readonly string[] StandardLayouts =
    [
        Rfc3339,
        "2006-01-02",
        "2006-1-2 15:4:5Z07:00",
        "2006-1-2 15:4:5 Z07:00",
        "2006-1-2 15:4:5",
        "2006-1-2T15:4:5",
    ];

    /// <summary>The fraction of the second, in nanoseconds.</summary>
    public int Nanosecond => ((int)(Time.Ticks % TimeSpan.TicksPerSecond) * 100) + BeyondTick;

    // .NET counts in hundreds of nanoseconds.
    private int BeyondTick { get; init; }

    /// <summary>Reads a string by the layout in force, or returns null.</summary>
    public static Moment? Find(Context context, YamlNode node)
    {
        if (!Scalars.IsString(node))
            return null;
        if (context.DateLayout is { } layout)
            return TimeParser.Parse(layout, node.Text);
        return node.Text is [_, _, _, _, '-', _, _, ..]
            ? StandardLayouts
                .Select(standard => TimeParser.Parse(standard, node.Text))
                .FirstOrDefault(found => found is not null)
            : null;
    }

    public static Moment Read(Context context, YamlNode node) =>
        (context.DateLayout is { } layout ? TimeParser.Parse(layout, node.Text) : Find(context, node))
        ?? throw node.Error(
            $"\"{node.Text}\" is not a date in the layout {context.DateLayout ?? Rfc3339}",
            "with_dtf(LAYOUT; ...) sets another layout"
        );

    public static Moment FromUnix(double seconds) =>
        Checked(() =>
            new Moment(DateTimeOffset.UnixEpoch, "UTC").Plus(
                Exactly(seconds.ToString(CultureInfo.InvariantCulture)) * 1e9m
            )
        );

    /// <summary>The moment at which the clocks of a zone show a time.</summary>
    public static Moment OnClock(DateTime shown, TimeZoneInfo zone) =>
        Checked(() => new Moment(new DateTimeOffset(shown, zone.GetUtcOffset(shown))).In(zone));

    /// <summary>
    /// Adds or takes away a duration such as <c>1h30m</c>. Returns null if the operands are not a date and a duration.
    /// </summary>
    public static YamlNode? Shift(Context context, YamlNode date, string duration, bool backwards)
    {
        if (!(context.DateLayout is not null || date.IsTimestamp || date.Tag == "!!timestamp" || backwards))
            return null;
        if (Find(context, date) is not { } moment || Duration().Match(duration) is not { Success: true } match)
            return null;
        int sign = duration.StartsWith('-') == backwards ? 1 : -1;
        return Checked(() => moment.Plus(sign * NanosecondsIn(match))).ToNode(context.DateLayout);
    }

    public Moment Plus(decimal nanoseconds)
    {
        decimal total = BeyondTick + decimal.Floor(nanoseconds),
            ticks = decimal.Floor(total / 100);
        return this with { Time = Time.AddTicks((long)ticks), BeyondTick = (int)(total - (ticks * 100)) };
    }

    public Moment In(TimeZoneInfo zone)
    {
        DateTimeOffset local = TimeZoneInfo.ConvertTime(Time, zone);
        string? name = zone.Id is "UTC" or "Etc/UTC" ? "UTC" : ZoneNames.Abbreviate(zone, local.Offset);
        return this with { Time = local, Zone = name };
    }

    public YamlNode ToNode(string? layout) => YamlNode.CreatePlain(TimeLayout.Format(layout ?? Rfc3339, this));

    private static decimal Exactly(string number) =>
        decimal.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static decimal NanosecondsIn(Match duration) =>
        duration
            .Groups["count"]
            .Captures.Zip(duration.Groups["unit"].Captures)
            .Sum(part => decimal.Floor(Exactly(part.First.Value) * NanosecondsIn(part.Second.Value)));

    private static decimal NanosecondsIn(string unit) =>
        unit switch
        {
            "h" => 3600e9m,
            "m" => 60e9m,
            "s" => 1e9m,
            "ms" => 1e6m,
            "ns" => 1,
            _ => 1e3m,
        };

    public static T Checked<T>(Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error) when (error is ArgumentException or OverflowException or FormatException)
        {
            throw new YamlException("the date is outside the years 1 to 9999");
        }
    }

    [GeneratedRegex(@"^[-+]?((?<count>[0-9]+(\.[0-9]*)?|\.[0-9]+)(?<unit>h|ms|m|s|us|µs|μs|ns))+\z")]
    private static partial Regex Duration();
}
