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
            call.Arguments[1].Evaluate(call.Context with { DateLayout = call.Text(0) }, [call.Subject], call.Results)
        );
        table.Add("format_datetime", 1, call => call.Yield(Read(call).ToNode(call.Text(0))));
        table.Add("tz", 1, call => call.Yield(InZone(Read(call), call.Text(0)).ToNode(call.Context.DateLayout)));
        table.Map("from_unix", node =>
            Moment.FromUnix(Scalars.Number(node)).In(TimeZoneInfo.Local).ToNode(layout: null)
        );
        table.Add("to_unix fromdate fromdateiso8601", 0, call => call.Yield(Read(call).Time.ToUnixTimeSeconds()));
        AddFromJq(table);
    }

    private static void AddFromJq(BuiltinTable table)
    {
        table.Add("todate todateiso8601 date", 0, call => call.Yield(Format(call, "%FT%TZ", TimeZoneInfo.Utc)));
        table.Add("strftime", 1, call => call.Yield(Format(call, call.Text(0), TimeZoneInfo.Utc)));
        table.Add("strflocaltime", 1, call => call.Yield(Format(call, call.Text(0), TimeZoneInfo.Local)));
        table.Add("gmtime", 0, call => call.Yield(BrokenDownTime.Of(Read(call, TimeZoneInfo.Utc)).ToNode()));
        table.Add("localtime", 0, call => call.Yield(BrokenDownTime.Of(Read(call, TimeZoneInfo.Local)).ToNode()));
        table.Map("mktime", node => BrokenDownTime.Read(node).ToTime().ToUnixTimeSeconds());
        table.Add("strptime", 1, call => call.Yield(Parse(call.Input, call.Text(0))));
    }

    private static Moment Read(Call call) => Moment.Read(call.Context, call.Input);

    // jq's dates are seconds, and yq's "now" is a timestamp.
    private static Moment Read(Call call, TimeZoneInfo zone) =>
        (call.Input.IsNumber ? Moment.FromUnix(call.Input.FloatValue) : Read(call)).In(zone);

    private static string Format(Call call, string layout, TimeZoneInfo zone)
    {
        if (call.Input.ValueKind != YamlValueKind.Sequence)
        {
            Moment moment = Read(call, zone);
            return PercentLayout.Format(layout, BrokenDownTime.Of(moment), () => moment);
        }

        var time = BrokenDownTime.Read(call.Input);
        return PercentLayout.Format(layout, time, () => Moment.OnClock(time.ToTime().DateTime, zone));
    }

    private static YamlNode Parse(YamlNode date, string layout)
    {
        (BrokenDownTime time, string remainder) = PercentParser.Parse(layout, Scalars.String(date))
            ?? throw date.Error($"\"{date.Text}\" is not a date in the layout {layout}");
        YamlNode fields = time.ToNode();
        if (remainder.Length > 0)
            fields.Add(remainder);
        return fields;
    }

    private static Moment InZone(Moment moment, string name)
    {
        if (name is "" or "UTC" or "Local")
            return moment.In(name == "Local" ? TimeZoneInfo.Local : TimeZoneInfo.Utc);
        TimeZoneInfo? own = TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? found) ? found : null;
        if ((own is null || !Platforms.Platform.Current.HasZoneFiles) && BundledZone.Find(name) is { } bundled)
            return Moment.Checked(() => bundled.Show(moment));
        return moment.In(
            own ?? throw new YamlException($"there is no time zone {name}", "zones are named like Europe/Paris")
        );
    }
}
