using System.Text;

namespace Yamlwright.Tests.Parsing;

public class ParserTests
{
    [Theory]
    [InlineData("a: one\n  two\n\n  three\n", """{"a":"one two\nthree"}""")]
    [InlineData("a: 'it''s'\nb: \"\\u00e9\\ud83d\\ude00\\x41\\\n  b\"\n", """{"a":"it's","b":"é😀Ab"}""")]
    [InlineData("- >\n  a\n  b\n\n   c\n- |+\n  d\n\n- |2-\n    e\n", """["a b\n\n c\n","d\n\n","  e"]""")]
    [InlineData("a: |\n  cut off", """{"a":"cut off"}""")]
    [InlineData("? [a, b]\n: c\n? d\n", """{"[a, b]":"c","d":null}""")]
    [InlineData("[a: 1, {\"b\":2}, ? c]", """[{"a":1},{"b":2},{"c":null}]""")]
    [InlineData("a:\r- 1\r- 2\r", """{"a":[1,2]}""")]
    [InlineData(
        "[0x10, 0o10, +1, 1., -.5e3, 007, 1_000, Null, TRUE, tRUE]",
        """[16,8,1,1.0,-0.5e3,7,"1_000",null,true,"tRUE"]"""
    )]
    [InlineData("%YAML 1.1\n---\n[on, 010, 1:30, 1_000, 0b11, y]", """[true,8,90,1000,3,"y"]""")]
    [InlineData("[!!str 1, !!int '2', !!float 3, ! 4, !thing 5]", """["1",2,3,"4",5]""")]
    [InlineData(
        "x: &x {a: 1, b: 1}\ny: &y {b: 2, c: 2}\nz: {a: 0, <<: [*x, *y]}",
        """{"x":{"a":1,"b":1},"y":{"b":2,"c":2},"z":{"a":0,"b":1,"c":2}}"""
    )]
    public void ReadsTheData(string yaml, string json) =>
        Assert.Equal(json + "\n", Sandbox.Yaml(yaml, "to-json", "--compact"));

    [Theory]
    [InlineData("a:\n\tb: 1\n", "2:1", "replace the tab")]
    [InlineData("a: \"open\nb: 1\n", "2:1", "quote")]
    [InlineData("é: b: c\n", "1:5", "put the value in quotes")]
    [InlineData("a: 1\nb:2\n", "2:1", "a colon needs a space")]
    [InlineData("a: [1, 2\n", "1:4", "add the ']'")]
    [InlineData("a: *gone\n", "1:4", "no anchor")]
    [InlineData("a: \"\\q\"\n", "1:5", "not a valid escape")]
    [InlineData("a: 1\n{{ end }}\n", "2:1", "template")]
    [InlineData("a: 1\n<<<<<<< ours\n=======\n>>>>>>> theirs\n", "2:1", "conflict")]
    [InlineData("a: \u0001\n", "1:4", "control character")]
    [InlineData("a:\u00A01\nb: 2\n", "2:2", "no-break space")]
    [InlineData("```yaml\na: 1\n```\n", "1:1", "code fence")]
    [InlineData("1: a\n0x1: b\n", "2:1", "duplicate")]
    public void NamesThePlaceAndTheCause(string yaml, string place, string cause)
    {
        Outcome outcome = Sandbox.Run(yaml, "yaml", "valid");
        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith($"<stdin>:{place}: ", outcome.Errors);
        Assert.Contains(cause, outcome.Errors);
    }

    [Theory]
    [InlineData("a: [\n1\n]\n")]
    [InlineData("a:\n  b: 'x\n  y'\n")]
    [InlineData("{\"a\": 1}\n{\"a\": 2}\n")]
    [InlineData("%TAG !e! tag:e,\n--- !e!a 1\n--- !e!a 2\n")]
    public void LetsSlipsThroughUnlessStrict(string yaml)
    {
        Assert.Equal(yaml, YamlStream.Parse(yaml).ToString());
        Assert.Throws<YamlSyntaxException>(() => YamlStream.Parse(yaml, new YamlReadOptions { Strict = true }));
    }

    [Fact]
    public void NestingHasALimit()
    {
        static string Nested(int depth) => new string('[', depth) + new string(']', depth);
        Assert.Equal(Nested(1000) + "\n", Sandbox.Yaml(Nested(1000), "to-json", "--compact"));
        Assert.Throws<YamlLimitException>(() => YamlStream.Parse(Nested(1001)));
    }

    [Theory]
    [InlineData("---\nn: {0}\ntext: |\n  --- not a marker\n")]
    [InlineData("# before\n%YAML 1.2\n---\nn: {0}\n...\n")]
    [InlineData("{{\"n\": {0}}}\r\n")]
    public void ALongStreamIsCutOnlyBetweenDocuments(string format)
    {
        string[] numbers = [.. Enumerable.Range(0, 20_000).Select(number => $"{number}")];
        string stream = string.Concat(numbers.Select(number => string.Format(null, format, number)));
        Assert.Equal(string.Join('\n', numbers) + "\n", Sandbox.Yaml(stream, "get", ".n", "--all-documents"));
        Assert.Equal(
            stream.Replace(" 19000", " 5", StringComparison.Ordinal),
            Sandbox.Yaml(stream, "set", ".n", "5", "-d", "19000")
        );
        YamlStream loaded = YamlStream.Load(new MemoryStream(Encoding.UTF8.GetBytes(stream)));
        Assert.Equal(stream, loaded.ToString());
        Assert.Equal(YamlStream.Parse(stream)[^1].Root.Start, loaded[^1].Root.Start);
    }
}
