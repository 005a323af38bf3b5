using System.Globalization;

namespace Yamlwright.Tests.Library;

public class ScalarTests
{
    [Fact]
    public void ReadsEveryNumberTypeWithinItsRange()
    {
        Assert.Equal(
            (byte.MaxValue, ulong.MaxValue, (short)-31),
            (Get<byte>("255"), Get<ulong>("0xFFFFFFFFFFFFFFFF"), Get<short>("-31"))
        );
        Assert.Equal((0.1f, (Half)2, float.NegativeInfinity), (Get<float>("0.1"), Get<Half>("2"), Get<float>("-.inf")));
        Assert.False(Can<byte>("256") || Can<uint>("-1") || Can<int>("1.5") || Can<int>("'1'") || Can<float>("1e300"));
    }

    [Fact]
    public void NullIsNullWhereTheTypeHasOne()
    {
        Assert.Equal((null, null, 3), (Get<string?>("~"), Get<int?>("null"), Get<int?>("3")));
        Assert.Equal("~", Get<string>("'~'"));
        Assert.False(Can<string>("~"));
        Assert.Throws<YamlException>(() => Get<int>("~"));
    }

    [Fact]
    public void ReadsNamesAndAddresses()
    {
        Assert.Equal(FileShare.ReadWrite, Get<FileShare>("read-write"));
        Assert.Equal(DayOfWeek.Monday, Get<DayOfWeek?>("1"));
        Assert.False(Can<DayOfWeek>("9") || Can<DayOfWeek>("someday"));
        Assert.Equal(Guid.AllBitsSet, Get<Guid>("ffffffff-ffff-ffff-ffff-ffffffffffff"));
        Assert.Equal(
            ("example.org", new Version(1, 10), '7'),
            (Get<Uri>("https://example.org/a").Host, Get<Version>("1.10"), Get<char>("7"))
        );
    }

    [Fact]
    public void ReadsDatesOnlyIfTheyAreWhole()
    {
        var moment = new DateTimeOffset(2001, 12, 14, 21, 59, 43, 100, TimeSpan.FromHours(-5));
        Assert.Equal(
            (moment, moment),
            (Get<DateTimeOffset>("2001-12-14t21:59:43.10-05:00"), Get<DateTimeOffset>("2001-12-14 21:59:43.10 -5"))
        );
        Assert.Equal(moment.UtcDateTime, Get<DateTime>("2001-12-15T02:59:43.1Z"));
        Assert.Equal(
            (new DateOnly(2002, 1, 2), new TimeOnly(12, 30), TimeSpan.FromMinutes(90)),
            (Get<DateOnly>("2002-01-02"), Get<TimeOnly>("12:30"), Get<TimeSpan>("01:30:00"))
        );
        Assert.False(
            Can<DateTimeOffset>("'1.10'")
                || Can<DateTimeOffset>("12:30")
                || Can<DateTime>("1.2.3")
                || Can<TimeSpan>("5")
        );
    }

    [Fact]
    public void WritesCharactersAndFloatsAsTheyAreMeant()
    {
        var document = YamlDocument.Parse("a: 1\nb: 1\n");
        (document["a"], document["b"]) = (',', 0.1f);
        Assert.Equal((",", "0.1"), (document["a"].Text, document["b"].Text));
    }

    [Theory]
    [InlineData("a.b", "a: {b: 2}\n'*': 3\n")]
    [InlineData("*", "a.b: 1\na: {b: 2}\n")]
    [InlineData(".a.b", "a.b: 1\na: {}\n'*': 3\n")]
    public void RemoveTakesAnOwnKeyBeforeAPath(string name, string expected)
    {
        var document = YamlDocument.Parse("a.b: 1\na: {b: 2}\n'*': 3\n");
        Assert.Equal((1, expected), (document.Remove(name), document.ToString()));
    }

    private static T Get<T>(string yaml) => YamlNode.Parse(yaml).GetValue<T>();

    private static bool Can<T>(string yaml) => YamlNode.Parse(yaml).TryGetValue(out T? _);

    [Fact]
    public void ShortFloatsAreReadAndSpelledAsTheRuntimeDoes()
    {
        var random = new Random(11);
        for (int round = 0; round < 20_000; round++)
        {
            string digits = string.Concat(random.GetItems<char>("0123456789", random.Next(2, 18)));
            string text = (round % 5 == 0 ? "-" : "") + digits.Insert(random.Next(1, digits.Length), ".");
            double value = double.Parse(text, CultureInfo.InvariantCulture);
            Assert.Equal(value, YamlNode.Parse(text).GetValue<double>());
            if (value.ToString("R", CultureInfo.InvariantCulture) is var shortest && !shortest.Contains('E'))
                Assert.Equal(shortest.Contains('.') ? shortest : shortest + ".0", ((YamlNode)value).Text);
        }
    }
}
