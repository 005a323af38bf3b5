using Yamlwright.Checks;
using Yamlwright.Json;
using Yamlwright.Paths;

namespace Yamlwright.Tests.Paths;

public class ReadingRowsTests
{
    [Theory]
    [InlineData("**")]
    [InlineData("**.*")]
    [InlineData("**[0]")]
    [InlineData("**[-1]")]
    [InlineData("*.*[name()]")]
    [InlineData("**[.=word]")]
    [InlineData("**[.!^k]")]
    [InlineData("*.*[parent()]")]
    [InlineData("*[distinct()]")]
    [InlineData("(*)-(*.*)")]
    public void RowsAndNodesGiveTheSameMatches(string text)
    {
        YamlPath path = text;
        for (int seed = 0; seed < 200; seed++)
        {
            string yaml = DocumentGenerator.Generate(new Random(seed));
            YamlNode opened = YamlStream.Parse(yaml)[0].Root;
            Assert.NotEmpty(opened.DescendantsAndSelf().ToList());
            Assert.Equal(Describe(path.Match(opened)), Describe(path.Read(YamlStream.Parse(yaml)[0].Root)));
        }
    }

    [Fact]
    public void OwnKeysAreListedBeforeMergedOnes()
    {
        var document = YamlDocument.Parse("b: &b {x: 1, y: 2}\nm:\n  - {p: 0, <<: [*b, {z: 3}], y: 4, p: 5}\n");
        Assert.Equal(
            [".m[0].y 4", ".m[0].p 5", ".m[0].x 1", ".m[0].z 3"],
            Describe(YamlPath.Parse(".m[0].*").Read(document.Root))
        );
    }

    [Fact]
    public void MatchesMayBeRemovedWhileTheyAreListed()
    {
        var document = YamlDocument.Parse("- {n: 1, k: a}\n- {n: 2, k: a}\n- {n: 3, k: b}\n- {n: 4, k: a}\n");
        List<string> seen = [];
        foreach (YamlNode record in document.Select("[k=a]"))
        {
            seen.Add(record["n"].Text);
            document.Remove($"[n={record["n"].Text}]");
        }

        Assert.Equal(["1", "2", "4"], seen);
        Assert.Equal("- {n: 3, k: b}\n", document.ToString());
    }

    [Fact]
    public void ADifferenceOutlastsEditsOfBothTrees()
    {
        var left = YamlDocument.Parse("base: &b {x: 1}\nlist: [1]\nuse: *b\n");
        var right = YamlDocument.Parse("base: {x: 1}\nlist: {a: 1}\n");
        IReadOnlyList<YamlDifference> differences = left.Diff(right);
        left["base"]["x"].SetValue(9);
        left["list"].Add(2);
        left["list"].Key!.SetValue("renamed");
        right["list"]["a"].SetValue(7);
        Assert.Equal(
            ["~ .list: [1] -> {\"a\":1}", "- .use: {\"x\":1}"],
            differences.Select(difference => difference.ToString())
        );
    }

    private static List<string> Describe(IEnumerable<PathMatch> matches) =>
        [.. matches.Select(match => $"{match.Path} {JsonWriter.Compact(match.Value.Copy())}")];
}
