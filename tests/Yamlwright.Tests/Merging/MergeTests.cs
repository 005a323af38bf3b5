using Yamlwright.Checks;

namespace Yamlwright.Tests.Merging;

public class MergeTests
{
    [Theory]
    [InlineData("a: 1 # one\nb: 1\n", "a: 2 # two\n# about b\nb: 2\n", "a: 2 # one # two\n# about b\nb: 2\n")]
    [InlineData("a: 1\n", "# about b\nb: {c: 1}\n", "a: 1\n# about b\nb: {c: 1}\n")]
    [InlineData(
        "l:\n- a # kept\n- b\n",
        "{\"l\": [\"a\", \"c\"], \"m\": {\"n\": \"x\"}}",
        "l:\n- a # kept\n- c\nm:\n  n: x\n"
    )]
    [InlineData("{\"a\": 1}\n", "b: [x] # c\n", "{\"a\": 1, \"b\": [\"x\"]}\n")]
    [InlineData(
        "d: &d {x: 1}\np: *d\nq: *d\n",
        "p: {x: 1}\nq: {y: 2}\n",
        "d: &d {x: 1}\np: *d\nq:\n  <<: *d\n  y: 2\n"
    )]
    [InlineData(
        "job:\n  x: 0\n",
        "d: &d {x: 1, y: 2}\njob:\n  <<: *d\n",
        "job:\n  <<: &d {x: 1, y: 2}\n  x: 1\nd: *d\n"
    )]
    [InlineData("a: &v 1\nb: *v\n", "c: &v 2\nd: *v\n", "a: &v 1\nb: *v\nc: &v_1 2\nd: *v_1\n")]
    [InlineData("a: {b: 1}\n", "a: ~\n", "a: ~\n")]
    [InlineData("a: &v 1\nb: *v\n", "b: 1\na: 2\n", "a: &v 2\nb: 1\n")]
    [InlineData("a: 1\n", "a: 1 # why\n", "a: 1 # why\n")]
    [InlineData("a:\n  b: 1\nc: 1\n", "a:\n  # why\n  b: 1\n", "a:\n  # why\n  b: 1\nc: 1\n")]
    [InlineData("l:\n- &x [1]\n", "l:\n- &x [1]\n- 2\n", "l:\n- &x [1]\n- 2\n")]
    public void KeepsTheLeftLayoutAndBothSidesComments(string left, string right, string merged)
    {
        var document = YamlDocument.Parse(left);
        document.Merge(YamlDocument.Parse(right));
        Assert.Equal(merged, document.ToString());
    }

    [Theory]
    [InlineData("x: 0\na: &v 1\n", "b: &v 2\n", "1:4: the anchor &v is also defined at 2:4")]
    [InlineData("\na: 1\n", "- b\n", "1:1: cannot merge a sequence into a mapping, . at 2:1")]
    public void AnImpossibleMergeNamesBothPlaces(string left, string right, string message) =>
        Assert.StartsWith(
            message,
            Assert
                .Throws<YamlException>(() =>
                    YamlDocument
                        .Parse(left)
                        .Merge(YamlDocument.Parse(right), new YamlMergeOptions { Anchors = YamlAnchorConflict.Stop })
                )
                .Message
        );

    [Theory]
    [InlineData(YamlListMerge.Replace)]
    [InlineData(YamlListMerge.Union)]
    [InlineData(YamlListMerge.ByKey)]
    public void MergingWithItselfChangesNoByte(YamlListMerge lists)
    {
        for (int seed = 0; seed < 500; seed++)
        {
            string text = DocumentGenerator.Generate(new Random(seed));
            YamlStream left = YamlStream.Parse(text),
                right = YamlStream.Parse(text);

            // An edit keeps the merge from seeing at a glance that the texts are the same.
            foreach (YamlNode node in right[0].Root.DescendantsAndSelf().Where(_ => seed % 2 == 0))
                node.FootComment = null;
            left[0].Merge(right[0], new YamlMergeOptions { Lists = lists });
            Assert.Equal(text, left.ToString());
        }
    }

    [Theory]
    [InlineData("set", "a: ~\nb: null\nl: [~]\nc: ~\nd: {e: ~, f: 1}\n")]
    [InlineData("skip", "a: 1\nb: null\nl: [~]\nd: {f: 1}\n")]
    [InlineData("delete", "l: [~]\nd: {f: 1}\n")]
    public void NullsAreSetSkippedOrDeleted(string choice, string merged)
    {
        using var sandbox = new Sandbox();
        string right = sandbox.Write("b.yaml", "a: ~\nb: null\nl: [~]\nc: ~\nd: {e: ~, f: 1}\n");
        Assert.Equal(merged, Sandbox.Yaml("a: 1\nb: null\nl: [1]\n", "merge", "--nulls", choice, "-", right));
    }

    [Fact]
    public void DeletingAMergedKeyTakesItOutOfTheData()
    {
        var document = YamlDocument.Parse("d: &d {x: 1, y: 2}\njob:\n  <<: *d\n  x: 3\n");
        document.Merge(YamlDocument.Parse("job: {x: ~}"), new YamlMergeOptions { Nulls = YamlNullMerge.Delete });
        Assert.Equal("d: &d {x: 1, y: 2}\njob:\n  y: 2\n", document.ToString());
    }

    [Theory]
    [InlineData("k:\n  t: |\n    x\n", "k:\n    t: |\n      x\n", "k:\n  t: |\n    x\n")]
    [InlineData("k:\n  t: |\n    x\n    y\n", "k:\n    t: |\n      x\n       y\n", "k:\n  t: |\n    x\n     y\n")]
    public void TextThatMovedSidewaysIsTheSameOnlyIfAllOfItMoved(string left, string right, string merged) =>
        KeepsTheLeftLayoutAndBothSidesComments(left, right, merged);

    [Fact]
    public void RulesByPathBeatTheDefaults()
    {
        using var sandbox = new Sandbox();
        string rules = sandbox.Write(
            "r.ini",
            "[defaults]\narrays = unique\n[rules]\n/keep = left\n/users = deep\n[keys]\n/users[role = ops] = login\n"
        );
        string right = sandbox.Write("b.yaml", "{keep: 2, l: [1, 2], users: [{role: ops, login: x}]}");
        Assert.Equal(
            "keep: 1\nl: [1, 2]\nusers: [{login: x, role: ops}]\n",
            Sandbox.Yaml("keep: 1\nl: [1]\nusers: [{login: x}]\n", "merge", "--rules", rules, "-", right)
        );
    }
}
