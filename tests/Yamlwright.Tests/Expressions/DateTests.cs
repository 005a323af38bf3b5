namespace Yamlwright.Tests.Expressions;

public class DateTests
{
    [Theory]
    [InlineData("""format_datetime("5.000000000s"), format_datetime("5.99s")""", "\"7.290000001s\" \"7.29s\"")]
    [InlineData("""tz("Asia/Tokyo") | format_datetime("Jan 2 3PM")""", "\"Mar 1 7AM\"")]
    [InlineData("to_unix, fromdate, fromdateiso8601", "1709244307 1709244307 1709244307")]
    [InlineData("""to_unix | from_unix | tz("UTC")""", "\"2024-02-29T22:05:07Z\"")]
    [InlineData(
        """with_dtf("2006-01-02T15:04:05.999999999Z07:00"; . - "0.29s2ns")""",
        "\"2024-02-29T22:05:06.999999999Z\""
    )]
    [InlineData("gmtime", "[2024,1,29,22,5,7.290000001,4,59]")]
    [InlineData("gmtime | .[2] += 1 | mktime | date", "\"2024-03-01T22:05:07Z\"")]
    [InlineData("gmtime | todateiso8601", "\"2024-02-29T22:05:07Z\"")]
    [InlineData("""gmtime | strftime("%-m/%e %^b %l%P %V %s %Z")""", "\"2/29 FEB 10pm 09 1709244307 UTC\"")]
    [InlineData("""(now | to_unix) > to_unix""", "true")]
    [InlineData("""-0.5 | todate""", "\"1969-12-31T23:59:59Z\"")]
    [InlineData("""("1 may 23 x" | strptime("%d %B %y"))""", """[2023,4,1,0,0,0,1,120," x"]""")]
    public void DatesAreReadAndWritten(string expression, string expected) =>
        Assert.Equal(expected, Answers.On("2024-02-29T22:05:07.290000001Z", expression));

    [Theory]
    [InlineData("2024-13-01", """strptime("%F")""", "not a date in the layout %F")]
    [InlineData("2024", """strptime("%Y-%m")""", "not a date in the layout")]
    [InlineData("2024-01-01T", """strptime("%F")""", "not a date in the layout")]
    [InlineData("", "[2024, 1] | mktime", "not a broken-down time")]
    [InlineData("", "1e30 | gmtime", "outside the years")]
    [InlineData("", """0 | strftime("%Q")""", "%Q is not a date field")]
    public void WhatIsNoDateIsRefused(string text, string expression, string words) =>
        Assert.Contains(
            words,
            Assert.ThrowsAny<YamlException>(() => Answers.On(text, expression)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void LocalTimeFollowsTheZone()
    {
        using var sandbox = new Sandbox();
        Outcome outcome = sandbox.Bash(
            """
            export TZ=Europe/Paris
            yaml eval -n '1720000000 | localtime | (.[3], strflocaltime("%R %z"))'
            yaml eval -n '1720000000 | strflocaltime("%R %Z")'
            """
        );
        Assert.Equal("11\n11:46 +0200\n11:46 CEST\n", outcome.Output);
    }

    [Fact]
    public void GeneratedDatesAgreeWithJq()
    {
        var random = new Random(1);
        using var sandbox = new Sandbox();
        IEnumerable<long> times = Enumerable.Range(0, 200).Select(_ => random.NextInt64(4_000_000_000));
        sandbox.Write("times", $"[{string.Join(',', times)}]");
        string[] layouts = ["%c", "%D %r", "%Y %j", "%Y%m%d%H%M%S", "%B %e, %Y", "%Y-%m", "%R", "%Y %U %a", "%FT%T%z"];
        string trips = string.Concat(layouts.Select(layout => $"(strftime(\"{layout}\") | strptime(\"{layout}\")), "));
        const string Others = """gmtime, (gmtime | mktime), todate, strftime("%A %C %G %g %k %u %V %W")""";
        sandbox.Write("filter", $"map([{trips}{Others}])");
        string ours = sandbox.Bash("yaml eval -o json -I0 \"$(cat filter)\" times").Output;
        Assert.Equal(sandbox.Bash("TZ=UTC jq -c -f filter times").Output, ours);
    }
}
