using Yamlwright.Checks;
using Yamlwright.Merging.ThreeWay;
using Yamlwright.Text;

namespace Yamlwright.Tests.Merging;

public class ThreeWayMergeTests
{
    [Theory]
    [InlineData("a: 1 # old\n", "a: 2 # old\n", "# above\na: 1 # new\n", "# above\na: 2 # new\n")]
    [InlineData("m:\n  a: 1\n", "m:\n    a: 1\n", "m:\n  a: 1\n  b:\n    c: 1\n", "m:\n    a: 1\n    b:\n      c: 1\n")]
    [InlineData(
        "- name: a\n  v: 1\n",
        "- name: z\n- name: a\n  v: 2\n",
        "- name: a\n  v: 1\n  w: 1\n",
        "- name: z\n- name: a\n  v: 2\n  w: 1\n"
    )]
    [InlineData("l: [a, b] # c\n", "l: [z, a, b] # c\n", "l: [a] # d\n", "l: [z, a] # d\n")]
    [InlineData(
        "{\n  \"a\": 1\n}\n",
        "{\n  \"a\": 1,\n  \"b\": 1\n}\n",
        "{\n  \"a\": 1,\n  \"c\": 1\n}\n",
        "{\n  \"a\": 1,\n  \"b\": 1,\n  \"c\": 1\n}\n"
    )]
    [InlineData("s: |\n  a\n  b\n", "s: |\n  A\n  b\n", "s: |\n  a\n  B\n", "s: |\n  A\n  B\n")]
    [InlineData("a: 1\nb: 1", "a: 1\r\nb: 2", "a: 2\nb: 1", "a: 2\r\nb: 2")]
    [InlineData("a: 1\n", "a: 1\n---\nb: 1\n", "a: 2\n", "a: 2\n---\nb: 1\n")]
    [InlineData("", "a: 1\n", "b: 1\n", "a: 1\nb: 1\n")]
    [InlineData("- name: t\n", "- name: t\n- name: deploy\n", "- name: test\n", "- name: test\n- name: deploy\n")]
    [InlineData("l: [a, b]\n", "l: [b, a]\n", "l: [b]\n", "l: [b]\n")]
    [InlineData("- name: a\n  run: x\n", "- name: b\n  run: x\n", "- name: a\n  run: y\n", "- name: b\n  run: y\n")]
    [InlineData("l:\n- a\n- b\n", "l:\n- a\n", "l:\n- b\n", "l: []\n")]
    public void SeparateChangesMerge(string original, string ours, string theirs, string merged) =>
        Assert.Equal((merged, false), Merge(original, ours, theirs));

    [Theory]
    [InlineData(
        "a: 1\nb: 1\n",
        "b: 1\n",
        "a: 1 # mind\nb: 1\n",
        "<<<<<<< ours\n=======\na: 1 # mind\n>>>>>>> theirs\nb: 1\n"
    )]
    [InlineData(
        "- v: 1\n  w: 1\n",
        "- v: 2\n  w: 1\n",
        "- v: 3\n  w: 2\n",
        "<<<<<<< ours\n- v: 2\n=======\n- v: 3\n>>>>>>> theirs\n  w: 2\n"
    )]
    [InlineData(
        "a: &x 1\n",
        "a: 1\n",
        "a: &x 1\nb: *x\n",
        "<<<<<<< ours\na: 1\n=======\na: &x 1\nb: *x\n>>>>>>> theirs\n"
    )]
    [InlineData(
        "- name: a\n  run: x\n",
        "- name: b\n  run: x\n",
        "- name: c\n  run: x\n",
        "<<<<<<< ours\n- name: b\n=======\n- name: c\n>>>>>>> theirs\n  run: x\n"
    )]
    [InlineData(
        "[a]\n",
        "[a, -s, x]\n",
        "[a, -s, y]\n",
        "<<<<<<< ours\n[a, -s, x]\n=======\n[a, -s, y]\n>>>>>>> theirs\n"
    )]
    public void ClashesGetMarkers(string original, string ours, string theirs, string merged) =>
        Assert.Equal((merged, true), Merge(original, ours, theirs));

    [Fact]
    public void EditsToSeparatePathsMergeAndOneSidedEditsAreKeptExactly()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            string text = DocumentGenerator.Generate(random).Replace("*", "", StringComparison.Ordinal);
            string[] paths =
            [
                .. YamlStream
                    .Parse(text)[0]
                    .Root.DescendantsAndSelf()
                    .Where(node => !node.IsCollection && node.Key is not null)
                    .Select(node => node.Path),
            ];
            random.Shuffle(paths);
            if (
                paths.Length < 2
                || text.Contains("&k", StringComparison.Ordinal) && text.AsSpan().ContainsAny('[', '{')
            )
                continue;
            string ours = Edited(text, paths[0], "ours"),
                theirs = Edited(text, paths[1], "theirs");
            Assert.Equal(((ours, false), (ours, false)), (Merge(text, ours, text), Merge(text, text, ours)));
            (string merged, bool hasConflict) = Merge(text, ours, theirs);
            Assert.False(hasConflict, $"seed {seed}\n{text}\n{merged}");
            Assert.True(
                YamlNode.DeepEquals(
                    YamlStream.Parse(Edited(ours, paths[1], "theirs"))[0].Root,
                    YamlStream.Parse(merged)[0].Root
                ),
                $"seed {seed}\n{text}\n{merged}"
            );
            Assert.Equal(
                text.Count('#'),
                merged.Count('#') + (text.Count('#') - Edited(ours, paths[1], "theirs").Count('#'))
            );
        }
    }

    [Fact]
    public void GitMergesThroughTheDriver()
    {
        using var sandbox = new Sandbox();
        Outcome outcome = sandbox.Bash(
            """
            set -e
            git init -q -b main . && git config user.name test && git config user.email test@example.com
            git config merge.yaml.driver 'yaml merge3 -i %O %A %B' && echo '*.yaml merge=yaml' > .gitattributes
            commit() { printf "$1" > f.yaml; git add -A; git commit -qm edit; }
            commit 'a: 1\nb: 1\n'
            git checkout -qb side; commit 'a: 1\nb: 2\n'
            git checkout -qb broken; commit 'a: [\n'
            git checkout -q main; commit 'a: 2 # mine\nb: 1\n'
            git merge -q --no-edit side > /dev/null; cat f.yaml
            git merge broken > /dev/null 2>&1 || git status --short
            """
        );
        Assert.Equal("a: 2 # mine\nb: 2\nUU f.yaml\n", outcome.Output);
    }

    private static string Edited(string text, string path, string value)
    {
        YamlStream stream = YamlStream.Parse(text);
        stream[0].Set(path, value);
        return stream.ToString();
    }

    private static (string Text, bool HasConflict) Merge(params string[] sides) =>
        ThreeWayMerge.Merge(
            SourceText.FromString(sides[0], "base"),
            SourceText.FromString(sides[1], "ours"),
            SourceText.FromString(sides[2], "theirs"),
            new YamlReadOptions()
        );
}
