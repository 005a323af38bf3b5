using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Yamlwright.Tests.Library;

public partial class ObjectTests
{
    private static JsonTypeInfo<Job> Contract => Contracts.Default.Job;

    [Theory]
    [InlineData("name: 1.10\nratio: 1.50  # spelled\nunknown: [x]\n")]
    [InlineData("NAME: 'a'\nsteps:\n- {name: b, extra: 1}\n")]
    [InlineData("base: &base {retries: 0x10}\n<<: *base\n")]
    public void AnUnchangedObjectChangesNoByte(string text) => Assert.Equal(text, Updated(text, job => job));

    [Fact]
    public void OnlyWhatDiffersIsRewritten() =>
        Assert.Equal(
            "NAME: 'b' # who\nunknown: 1\nlabels: {x: a, z: \"no\"}\nretries: 3\n",
            Updated("NAME: 'a' # who\nunknown: 1\nlabels: {x: a, y: b}\n", job =>
                job with
                {
                    Name = "b",
                    Retries = 3,
                    Labels = new() { ["x"] = "a", ["z"] = "no" },
                }
            )
        );

    [Fact]
    public void ItemsKeepTheirCommentsWhenOthersComeAndGo() =>
        Assert.Equal(
            "steps:\n  # last\n  - name: c\n    extra: 1\n    retries: 2\n  - name: a\n",
            Updated("steps:\n  - name: a\n  # gone\n  - name: b\n  # last\n  - name: c\n    extra: 1\n", job =>
                job with
                {
                    Steps = [job.Steps![2] with { Retries = 2 }, job.Steps[0]],
                }
            )
        );

    [Fact]
    public void ARenamedItemKeepsWhatTheTypeDoesNotKnow() =>
        Assert.Equal(
            "steps:\n  - name: new\n  # second\n  - name: b\n    retries: 0x2  # twice\n    extra: 1\n",
            Updated("steps:\n  - name: x\n  # second\n  - name: a\n    retries: 0x2  # twice\n    extra: 1\n", job =>
                job with
                {
                    Steps = [job.Steps![0] with { Name = "new" }, job.Steps[1] with { Name = "b" }],
                }
            )
        );

    [Fact]
    public void AnAliasKeepsItsValueWhenOnlyItsAnchorChanges() =>
        Assert.Equal(
            "steps:\n  - &one\n    retries: 2\n  - <<: *one\n    retries: 1\n",
            Updated("steps:\n  - &one\n    retries: 1\n  - *one\n", job =>
                job with
                {
                    Steps = [job.Steps![0] with { Retries = 2 }, job.Steps[1]],
                }
            )
        );

    [Fact]
    public void AnEmptyDocumentIsFilled() =>
        Assert.Equal("# head\nname: a\nretries: 0\nratio: 0\n", Updated("# head\n", _ => new Job("a")));

    [Fact]
    public void AStringTakesAScalarAsItIsSpelled() =>
        Assert.Equal(
            ["1.10", "007", "true"],
            YamlNode.Parse("labels: {a: 1.10, b: 007, c: true}").Deserialize(Contract)!.Labels!.Values
        );

    [Fact]
    public void AValueOfTheWrongTypeIsNamedWithItsPlace()
    {
        YamlException error = Assert.Throws<YamlException>(() =>
            YamlNode.Parse("steps:\n- retries: many").Deserialize(Contract)
        );
        Assert.StartsWith("2:12: cannot read .steps[0].retries", error.Message);
    }

    [Fact]
    public void JsonNodesKeepEveryDigitAndStayStrings()
    {
        const string Json = """{"big":123456789012345678901234567890,"exact":0.10,"word":"no","none":null}""";
        YamlNode node = YamlNode.FromJsonNode(JsonNode.Parse(Json));
        Assert.Equal(
            "big: 123456789012345678901234567890\nexact: 0.10\nword: \"no\"\nnone: null\n",
            node.ToYamlString()
        );
        Assert.Equal(Json, node.ToJsonNode()!.ToJsonString());
    }

    private static string Updated(string text, Func<Job, Job> change)
    {
        var document = YamlDocument.Parse(text);
        document.Root.Update(change(document.Root.Deserialize(Contract)!), Contract);
        return document.ToString();
    }

    internal sealed record Job(
        string? Name = null,
        int Retries = 0,
        double Ratio = 0,
        Dictionary<string, string>? Labels = null,
        List<Job>? Steps = null
    );

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        PropertyNameCaseInsensitive = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
    )]
    [JsonSerializable(typeof(Job))]
    private sealed partial class Contracts : JsonSerializerContext;
}
