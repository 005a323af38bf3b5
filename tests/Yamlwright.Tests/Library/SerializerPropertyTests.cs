using System.Text.Json;
using System.Text.Json.Serialization;
using Yamlwright.Tests.Library.Serializing;

namespace Yamlwright.Tests.Library;

public class SerializerPropertyTests
{
    private static readonly string[] Pieces =
    [
        .. "a|é|😀| |  |\n|\n\n|\r|\t|\0|\u0085|\u2028|\uFEFF|: |:| #|- |? |---|...|<<|'|\"|\\|~|null|no|007|1.10|.inf".Split(
            '|'
        ),
        .. "2001-12-14 12:30 *a &a !a | > % @ [ ] { } , $type".Split(' '),
        new('k', 1100),
    ];

    private static readonly JsonSerializerOptions Witness = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private readonly Random random = new(16);

    [Fact]
    public void GeneratedObjectsComeBackEqual()
    {
        for (int round = 0; round < 400; round++)
        {
            Everything value = Generate(depth: 0);
            Everything back = BothWays.Read(BothWays.Write(value));
            Assert.Equal(JsonSerializer.Serialize(value, Witness), JsonSerializer.Serialize(back, Witness));
            Assert.Equal(value.Reference, back.Reference);
            Assert.Equal(BothWays.Write(value), BothWays.Write(YamlNode.Serialize(value).Deserialize<Everything>()!));
        }
    }

    [Fact]
    public void GeneratedStringsComeBackAsWholeDocuments()
    {
        string[] texts = [.. Enumerable.Range(0, 3000).Select(_ => Text())];
        Assert.Equal(texts, YamlSerializer.DeserializeAll<string>(YamlSerializer.SerializeAll(texts)));
    }

    private Everything Generate(int depth) =>
        new()
        {
            Text = Text(),
            Whole = random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64),
            Real = Pick(BitConverter.Int64BitsToDouble(random.NextInt64()), double.NegativeInfinity, -0.0, 1e21),
            Small = Pick(random.NextSingle(), float.NaN),
            Money = random.Next() / 100m,
            Flag = Pick<bool?>(true, false, null),
            Level = (Level)random.Next(-1, 4),
            Access = (Access)random.Next(5),
            Moment = new DateTimeOffset(Time().Ticks, TimeSpan.FromMinutes(random.Next(-720, 720))),
            Time = DateTime.SpecifyKind(Time(), Pick(DateTimeKind.Utc, DateTimeKind.Unspecified)),
            Day = DateOnly.FromDateTime(Time()),
            Wait = TimeSpan.FromSeconds(random.Next(-200_000, 200_000)),
            Bytes = [.. Several(() => (byte)random.Next(256))],
            Release = new Release(Text(), new Version(random.Next(3), random.Next(20)), Pick('7', '~', '\n', ' ')),
            Figure = Pick<Figure?>(new Circle(random.NextDouble()), new Label(Text()), new Dot(), null),
            Reference = new Reference("!Ref", Text()),
            Anything = Pick<object?>(Text(), 1L, 0.5, true, null, Several<object>(Text)),
            ByNumber = Several(() => random.Next(-9, 9)).Distinct().ToDictionary(key => key, _ => Text()),
            ByLevel = Several(() => (Level)random.Next(3)).Distinct().ToDictionary(key => key),
            ByName = depth > 1 ? null : Several(Text).Distinct().ToDictionary(key => key, _ => Generate(depth + 1)),
            Rows = depth > 0 ? null : Several(() => Several(() => Pick(Generate(depth + 2), null))),
        };

    private DateTime Time() => new DateTime(1900, 1, 1).AddTicks(random.NextInt64(TimeSpan.TicksPerDay * 70_000));

    private string Text() => string.Concat(Enumerable.Range(0, random.Next(5)).Select(_ => Pick(Pieces)));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private List<T> Several<T>(Func<T> make) => [.. Enumerable.Range(0, random.Next(3)).Select(_ => make())];
}
