using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Tests.Library.Serializing;

namespace Yamlwright.Tests.Library;

public partial class SerializerRuleTests
{
    [Theory]
    [InlineData("figure: {radius: 2, kind: circle}", "figure:\n  kind: circle\n  radius: 2")]
    [InlineData("figure: !label {text: 007}", "figure:\n  kind: label\n  text: \"007\"")]
    [InlineData("figure: {kind: 3}", "figure:\n  kind: 3")]
    [InlineData("x: &x {kind: label}\nfigure: {text: a, <<: *x}", "figure:\n  kind: label\n  text: a")]
    [InlineData("x: &x 1.10\ntext: *x", "text: \"1.10\"")]
    [InlineData("moment: 2001-12-14 21:59:43.10 -5", "moment: 2001-12-14T21:59:43.1-05:00")]
    [InlineData("moment: 2001-12-14", "moment: 2001-12-14T00:00:00+00:00")]
    [InlineData("time: 2001-2-4t1:59:43 Z", "time: 2001-02-04T01:59:43Z")]
    [InlineData("time: 2001-12-14 21:59:43", "time: 2001-12-14T21:59:43")]
    [InlineData("day: '2002-12-14'", "day: 2002-12-14")]
    [InlineData("real: -.Inf\nsmall: .NaN", "real: -.inf\nsmall: .nan")]
    [InlineData("whole: 0x1F\nmoney: +1.50\nflag: yes", "whole: 31\nmoney: 1.50\nflag: true")]
    [InlineData("level: very-high\naccess: write, read", "level: VeryHigh\naccess: Read, Write")]
    [InlineData("level: 2\naccess: 8", "level: n/a\naccess: 8")]
    [InlineData("byNumber: {0x10: 1, -2: b}", "byNumber:\n  16: \"1\"\n  -2: b")]
    [InlineData("byLevel: {low: n/a}\nbyName: {1: {}}", "byLevel:\n  Low: n/a\nbyName:\n  \"1\": {}")]
    [InlineData(
        "release: {name: 007, version: 1.10, mark: 7}",
        "release:\n  name: \"007\"\n  version: \"1.10\"\n  mark: \"7\""
    )]
    [InlineData("x: &x !Ref a\nreference: *x", "reference: !Ref a")]
    [InlineData("reference: !GetAZs", "reference: !GetAZs \"\"")]
    [InlineData("real: 2.0\nanything: 2.0", "real: 2\nanything: 2.0")]
    [InlineData("anything: {a: 2.0, b: [3.0, 3]}", "anything:\n  a: 2.0\n  b:\n    - 3.0\n    - 3")]
    [InlineData("text: \"a\\n b\\n\"", "text: |\n  a\n   b")]
    [InlineData("bytes: !!binary |\n  AAEC\n  Aw==", "bytes: AAECAw==")]
    [InlineData("anything: {a: [1, .inf, '2', ~]}", "anything:\n  a:\n    - 1\n    - .inf\n    - \"2\"\n    - null")]
    [InlineData("rows: [[{text: a, whole: 1}, ~], []]", "rows:\n  - - text: a\n      whole: 1\n    - null\n  - []")]
    public void ValuesAreReadAndWrittenByYamlRules(string given, string written)
    {
        Everything value = BothWays.Read(given);
        Assert.Equal(written + "\n", BothWays.Write(value));
        Assert.Equal(written + "\n", YamlNode.Serialize(value, BothWays.Options).ToYamlString());
        Assert.Equal(written + "\n", BothWays.Write(BothWays.Read(written + "\n")));
    }

    [Fact]
    public void ObjectGivesDictionariesListsAndTypedScalars()
    {
        var data =
            (Dictionary<string, object?>)
                YamlSerializer.Deserialize<object>("a: [1, 1.0, true, x, ~, 99999999999999999999]")!;
        Assert.Equal([1L, 1.0, true, "x", null, BigInteger.Pow(10, 20) - 1], (List<object?>)data["a"]!);
        Assert.Equal("x", YamlSerializer.Deserialize<Dictionary<object, object>>("1: x")![1L]);
    }

    [Fact]
    public void TheRulesReachValuesOfTypesKnownOnlyAtRunTime() =>
        Assert.Equal(
            "- level: Low\n  day: 2020-01-02\n  map:\n    1: .nan\n",
            YamlSerializer.Serialize<object[]>([
                new
                {
                    Level = Level.Low,
                    Day = new DateOnly(2020, 1, 2),
                    Map = new Dictionary<int, double> { [1] = double.NaN },
                },
            ])
        );

    [Fact]
    public void TheCallersOptionsAndConvertersWin()
    {
        var options = new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.KebabCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        };
        const string Text = "level: very_high\nby-number: {}\n";
        Assert.Equal(Text, YamlSerializer.Serialize(YamlSerializer.Deserialize<Everything>(Text, options), options));
    }

    [Fact]
    public void AttributesNodesAndExtensionDataWork()
    {
        const string Text = "the-ratio: \"1.5\"\nraw: !If\n  - 'a'\n  - !Ref b\nsize: !Mi 3\nother:\n  - .inf\n";
        Annotated value = YamlSerializer.Deserialize<Annotated>(Text)!;
        Assert.Equal((1.5, "!If", 3), (value.Ratio, value.Raw!.Tag, value.Size));
        Assert.Equal(Text, YamlSerializer.Serialize(value));
    }

    [Fact]
    public void AContractChangedByHandOrGeneratedOnlyForWritingIsUsedAsItIs()
    {
        var contract =
            (JsonTypeInfo<Label>)
                new DefaultJsonTypeInfoResolver().GetTypeInfo(typeof(Label), YamlSerializer.DefaultOptions);
        contract.Properties[0].Name = "words";
        Assert.Equal(new Label("1.10"), YamlSerializer.Deserialize("words: 1.10", contract));
        Assert.Equal("words: a\n", YamlSerializer.Serialize(new Label("a"), contract));
        Assert.Equal("Text: a\n", YamlSerializer.Serialize(new Label("a"), OnlyWriting.Default.Label));
    }

    [Fact]
    public async Task StreamsFilesAndSeveralDocumentsGoBothWays()
    {
        Label?[] labels = [new("a\n"), null, new("---")];
        Assert.Equal(
            labels,
            YamlSerializer.DeserializeAll<Label>("---\n# gap\n---\n" + YamlSerializer.SerializeAll(labels))
        );
        Assert.Empty(YamlSerializer.DeserializeAll<Label>(""));
        Assert.Null(YamlSerializer.Deserialize<Label>("# nothing"));
        Assert.Throws<YamlException>(() => YamlSerializer.Deserialize<int>("1\n---\n2"));

        using var stream = new MemoryStream();
        await YamlSerializer.SerializeAsync(stream, labels[0]);
        stream.Position = 0;
        Assert.Equal(labels[0], await YamlSerializer.DeserializeAsync<Label>(stream));

        string path = Path.GetTempFileName();
        YamlSerializer.SerializeFile(path, labels);
        Assert.Equal(labels, YamlSerializer.DeserializeFile<Label?[]>(path));
        Assert.Equal(path, Assert.Throws<YamlException>(() => YamlSerializer.DeserializeFile<int>(path)).Position.File);
        File.Delete(path);
    }

    [Fact]
    public void UpdateByReflectionKeepsSpellings()
    {
        var document = YamlDocument.Parse("level: low # why\nday: 2020-01-02\ntext: 'a'\n");
        Everything value = document.Root.Deserialize<Everything>()!;
        document.Root.Update(value with { Day = new DateOnly(2021, 1, 2), Text = "b" });
        Assert.Equal("level: low # why\nday: 2021-01-02\ntext: 'b'\n", document.ToString());
    }

    [Theory]
    [InlineData("!circle {radius: 1} # why\n", "!label {text: b} # why\n")]
    [InlineData("!label {text: a}\n", "!label {text: b}\n")]
    [InlineData("!other {kind: circle, radius: 1}\n", "!other {kind: label, text: b}\n")]
    public void UpdateChangesATagThatNamesTheType(string before, string after)
    {
        var document = YamlDocument.Parse(before);
        document.Root.Update<Figure>(new Label("b"));
        Assert.Equal(after, document.ToString());
    }

    [Fact]
    public void NestingGoesAsDeepAsTheParserAllows()
    {
        string text = string.Concat(Enumerable.Repeat("- ", 200)) + "x\n";
        Assert.Equal(text, YamlSerializer.Serialize(YamlSerializer.Deserialize<object>(text)));
        List<object> cycle = [];
        cycle.Add(cycle);
        Assert.Throws<JsonException>(() => YamlSerializer.Serialize(cycle));
    }

    internal sealed class Annotated
    {
        [JsonPropertyName("the-ratio")]
        [JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)]
        public double Ratio { get; set; }

        public YamlNode? Raw { get; set; }

        [JsonConverter(typeof(SizeConverter))]
        public int? Size { get; set; }

        [JsonExtensionData]
        public Dictionary<string, object>? Rest { get; set; }
    }

    internal sealed class SizeConverter : YamlConverter<int>
    {
        public override int Read(YamlNode node, JsonSerializerOptions options) =>
            node.Tag == "!Mi" ? node.Deserialize<int>(options) : -1;

        public override YamlNode Write(int value, JsonSerializerOptions options)
        {
            YamlNode node = YamlNode.Serialize(value, options);
            node.Tag = "!Mi";
            return node;
        }
    }

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Serialization)]
    [JsonSerializable(typeof(Label))]
    private sealed partial class OnlyWriting : JsonSerializerContext;
}
