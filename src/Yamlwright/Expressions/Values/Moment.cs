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
        new(Checked(() => DateTimeOffset.UnixEpoch.AddSeconds(seconds)), "UTC");

    /// <summary>
    /// Adds or takes away a duration such as <c>1h30m</c>. Returns null if the operands are not a date and a duration.
    /// </summary>
    public static YamlNode? Shift(Context context, YamlNode date, string duration, bool backwards)
    {
        if (!(context.DateLayout is not null || date.IsTimestamp || date.Tag == "!!timestamp" || backwards))
            return null;
        if (Find(context, date) is not { } moment || Duration().Match(duration) is not { Success: true } match)
            return null;
        double seconds = match
            .Groups["count"]
            .Captures.Zip(match.Groups["unit"].Captures)
            .Sum(part => double.Parse(part.First.Value, CultureInfo.InvariantCulture) * SecondsIn(part.Second.Value));
        double signed = duration.StartsWith('-') == backwards ? seconds : -seconds;
        return (
            moment with
            {
                Time = Checked(() => moment.Time.AddTicks((long)Math.Round(signed * TimeSpan.TicksPerSecond))),
            }
        ).ToNode(context.DateLayout);
    }

    public Moment In(TimeZoneInfo zone)
    {
        DateTimeOffset local = TimeZoneInfo.ConvertTime(Time, zone);
        return new Moment(local, zone.Id is "UTC" or "Etc/UTC" ? "UTC" : ZoneNames.Abbreviate(zone, local.Offset));
    }

    public YamlNode ToNode(string? layout) => YamlNode.CreatePlain(TimeLayout.Format(layout ?? Rfc3339, this));

    private static double SecondsIn(string unit) =>
        unit switch
        {
            "h" => 3600,
            "m" => 60,
            "s" => 1,
            "ms" => 1e-3,
            "ns" => 1e-9,
            _ => 1e-6,
        };

    private static DateTimeOffset Checked(Func<DateTimeOffset> compute)
    {
        try
        {
            return compute();
        }
        catch (ArgumentException)
        {
            throw new YamlException("the date is outside the years 1 to 9999");
        }
    }

    [GeneratedRegex(@"^[-+]?((?<count>[0-9]+(\.[0-9]*)?|\.[0-9]+)(?<unit>h|ms|m|s|us|µs|ns))+\z")]
    private static partial Regex Duration();
}
