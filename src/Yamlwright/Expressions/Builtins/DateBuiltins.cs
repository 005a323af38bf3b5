namespace Yamlwright.Expressions;

internal static class DateBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add(
            "now",
            0,
            new Builtin(
                call => call.Yield(new Moment(DateTimeOffset.UtcNow).In(TimeZoneInfo.Local).ToNode(layout: null)),
                IsConstant: true
            )
        );
        table.Add("with_dtf", 2, call =>
            call.Arguments[1].Evaluate(call.Context with { DateLayout = call.Text(0) }, [call.Input], call.Results)
        );
        table.Add("format_datetime", 1, call => call.Yield(Read(call).ToNode(call.Text(0))));
        table.Add("tz", 1, call => call.Yield(Read(call).In(FindZone(call.Text(0))).ToNode(call.Context.DateLayout)));
        table.Map("from_unix", node =>
            Moment.FromUnix(Scalars.Number(node)).In(TimeZoneInfo.Local).ToNode(layout: null)
        );
        table.Add("to_unix fromdate fromdateiso8601", 0, call => call.Yield(Read(call).Time.ToUnixTimeSeconds()));
        table.Add("todate todateiso8601", 0, call => call.Yield(TimeLayout.Format(Moment.Rfc3339, InUtc(call))));
        table.Add("strftime", 1, call => call.Yield(TimeLayout.FormatPercents(call.Text(0), InUtc(call))));
    }

    private static Moment Read(Call call) => Moment.Read(call.Context, call.Input);

    // jq's dates are seconds, and yq's "now" is a timestamp.
    private static Moment InUtc(Call call) =>
        call.Input.IsNumber ? Moment.FromUnix(call.Input.FloatValue) : Read(call).In(TimeZoneInfo.Utc);

    private static TimeZoneInfo FindZone(string name) =>
        name switch
        {
            "" or "UTC" => TimeZoneInfo.Utc,
            "Local" => TimeZoneInfo.Local,
            _ => TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone)
                ? zone
                : throw new YamlException(
                    $"there is no time zone {name}",
                    "zones are named like Europe/Paris, and come from the system's tzdata"
                ),
        };
}
