using System.Text.Json.Nodes;
using Yamlwright.Checks;
using Yamlwright.Json;

namespace Yamlwright.Tests.Writing;

public class PropertyTests
{
    [Fact]
    public void AnyRunOfEditsReadsBackAsTheEditedTree()
    {
        Tally tally = RandomEdits.Run(firstSeed: 0, count: 3000);
        Assert.True(tally.Failed == 0, tally.ToString());
    }

    // The model is System.Text.Json's tree, so a fault in ours cannot hide on both sides of the comparison.
    [Fact]
    public void EditsByPathMatchAnIndependentModel()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            YamlStream stream = YamlStream.Parse(
                DocumentGenerator
                    .Generate(random)
                    .Replace(" &", " !", StringComparison.Ordinal)
                    .Replace("*", "", StringComparison.Ordinal)
                    .Replace("!Ref", "", StringComparison.Ordinal)
                    .Replace("!!str", "", StringComparison.Ordinal)
                    .Replace("&", "!", StringComparison.Ordinal)
            );
            JsonNode model = JsonNode.Parse(JsonWriter.Compact(stream[0].Root))!;
            for (int edit = 0; edit < 5; edit++)
                EditBoth(stream[0], model, $"new{edit}", random);
            Assert.Equal(
                model.ToJsonString(),
                JsonNode.Parse(JsonWriter.Compact(YamlStream.Parse(stream.ToString())[0].Root))!.ToJsonString()
            );
        }
    }

    [Theory]
    [InlineData("v: x\nafter: 1\n")]
    [InlineData("v: 'x' # note\n\n    # deep\n")]
    [InlineData("v: >\n   x\n")]
    [InlineData("v: |-\r\n x")]
    [InlineData("{v: x, after: 1}")]
    [InlineData("{\"v\": 1}")]
    public void AnyStringReadsBackAsValueAndAsKey(string start)
    {
        foreach (string text in Seeded.Draw(Seeded.AwkwardText, 3000))
        {
            var document = YamlDocument.Parse(start);
            document.Root["v"] = text;
            document.Root[text] = YamlNode.CreateSequence(text);
            foreach (bool yaml11 in (bool[])[false, true])
            {
                YamlNode reread = YamlDocument
                    .Parse(document.ToString(), new YamlReadOptions { Strict = true, Yaml11 = yaml11 })
                    .Root;
                Assert.All([reread["v"], reread[text][0], reread[text].Key!], node =>
                    Assert.Equal((text, YamlValueKind.String), (node.Text, node.ValueKind))
                );
                Assert.Same(reread[text], reread.Get(reread[text].Path));
            }
        }
    }

    [Fact]
    public void AnyStringSurvivesFromJson()
    {
        foreach (string text in Seeded.Draw(Seeded.AwkwardText, 1000))
        {
            string yaml = Sandbox.Yaml(
                $"{{{JsonWriter.Compact(text)}: [{JsonWriter.Compact(text)}]}}\n{JsonWriter.Compact(text)}",
                "from-json"
            );
            YamlStream reread = YamlStream.Parse(yaml, new YamlReadOptions { Strict = true });
            Assert.Equal((text, text), (reread[0].Root[text][0].Text, reread[1].Root.Text));
        }
    }

    private static void EditBoth(YamlDocument document, JsonNode model, string word, Random random)
    {
        string path = ".";
        while (
            Children(model) is { Count: > 0 } children
            && children[random.Next(children.Count)] is (string step, var child)
        )
        {
            if (child is JsonObject or JsonArray && random.Next(3) > 0)
            {
                (model, path) = (child, path + step);
                continue;
            }

            if (random.Next(3) == 0)
                break;
            int index = children.FindIndex(entry => entry.Step == step);
            if (random.Next(2) == 0)
            {
                document.Set(path + step, word);
                model[index] = word;
            }
            else
            {
                Assert.Equal(1, document.Remove(path + step));
                (model as JsonArray)?.RemoveAt(index);
                (model as JsonObject)?.RemoveAt(index);
            }

            return;
        }

        document.Set(path + (model is JsonArray list ? $"[{list.Count}]" : $".{word}"), word);
        (model as JsonArray)?.Add((JsonNode)word);
        (model as JsonObject)?.Add(word, word);
    }

    private static List<(string Step, JsonNode? Child)> Children(JsonNode node) =>
        node is JsonObject mapping
            ? [.. mapping.Select(entry => ($".{entry.Key}", entry.Value))]
            : [.. node.AsArray().Select((item, index) => ($"[{index}]", item))];
}
