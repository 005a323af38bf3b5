using Yamlwright.Checks;
using Yamlwright.Json;

namespace Yamlwright.Tests.Merging;

public class DiffAndPatchTests
{
    [Theory]
    [InlineData(
        "[{name: a, v: 1}, {name: b}]",
        "[{name: c}, {name: a, v: 2}]",
        "+ .[0]: {\"name\":\"c\"}\n~ .[1].v: 1 -> 2\n- .[1]: {\"name\":\"b\"}\n"
    )]
    [InlineData("l: [{id: 1}, {id: 2}]", "l: [{id: 2}, {id: 1}]", "~ .l[*].id: [1,2] -> [2,1]\n")]
    [InlineData("[[1, 2], a]", "[a, [2, 1]]", "", "--ignore-order")]
    [InlineData("a: !x 1\nb: 0x10", "a: 1\nb: 16", "~ .a: !x 1 -> 1\n")]
    [InlineData("[{t: 1, u: 1}]", "[{t: 2, u: 2}]", "~ .[0].u: 1 -> 2\n", "--ignore", "**.t")]
    [InlineData("a: 1\n---\nb: 1\n", "a: 1\n---\nb: 2\n", "@ document 1\n~ .b: 1 -> 2\n")]
    [InlineData(
        "s: \"a\\nb\\nc\\nd\\n\"",
        "s: \"a\\nB\\nc\\nd\\n\"",
        "~ .s:\n    @@ -1,4 +1,4 @@\n     a\n    -b\n    +B\n     c\n     d\n"
    )]
    public void ShowsDifferences(string left, string right, string shown, params string[] flags)
    {
        using var sandbox = new Sandbox();
        Assert.Equal(
            new Outcome(shown.Length == 0 ? 0 : 1, shown, ""),
            Sandbox.Run(left, ["yaml", "diff", "-", sandbox.Write("b", right), .. flags])
        );
    }

    [Theory]
    [InlineData("[{op: move, from: /a, path: /z}]", "# on a\nz: 1 # one\nl:\n- x\nm: {}\n")]
    [InlineData("[{op: move, from: /a, path: /m/a~1b}]", "l:\n- x\nm:\n  # on a\n  a/b: 1 # one\n")]
    [InlineData(
        "[{op: copy, from: /a, path: /l/0}, {op: test, path: /l, value: [1.0, x]}]",
        "# on a\na: 1 # one\nl:\n- 1\n- x\nm: {}\n"
    )]
    [InlineData("{a: null, m: {n: {gone: null, o: \"p\"}}}", "l:\n- x\nm:\n  n:\n    o: p\n")]
    public void Patches(string patch, string patched)
    {
        var document = YamlDocument.Parse("first: 0\n# on a\na: 1 # one\nl:\n- x\nm: {}\n");
        document.Patch(YamlDocument.Parse(patch));
        Assert.Equal("first: 0\n" + patched, document.ToString());
    }

    [Theory]
    [InlineData("{op: remove, path: /l/01}")]
    [InlineData("{op: add, path: /l/2, value: 1}")]
    [InlineData("{op: add, path: /no/parent, value: 1}")]
    [InlineData("{op: move, from: /l, path: /l/0}")]
    [InlineData("{op: replace, path: l, value: 1}")]
    [InlineData("{op: add, path: /b}")]
    public void AFailedPatchChangesNothing(string operation)
    {
        var document = YamlDocument.Parse("a: 1\nl: [x]\n");
        Assert.ThrowsAny<YamlException>(() =>
            document.Patch(YamlDocument.Parse($"[{{op: remove, path: /a}}, {operation}]"))
        );
        Assert.Equal("a: 1\nl: [x]\n", document.ToString());
    }

    [Fact]
    public void PatchingWithTheDiffGivesTheOtherData()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            string text = DocumentGenerator.Generate(random).Replace("!Ref", "", StringComparison.Ordinal);
            YamlStream left = YamlStream.Parse(text);
            YamlNode right = YamlNode.Parse(JsonWriter.Compact(left[0].Root));
            for (int count = random.Next(1, 5); count > 0; count--)
            {
                YamlNode[] nodes = [.. right.DescendantsAndSelf().Where(node => !node.IsKey)];
                SuiteEdits.TryApply(
                    Edits.All[random.Next(Edits.DataEdits)].Apply,
                    nodes[random.Next(nodes.Length)],
                    nodes[random.Next(nodes.Length)]
                );
            }

            left[0].Root.Patch(YamlNode.Parse(JsonWriter.Compact(left[0].Root.CreatePatch(right))));
            Assert.True(
                YamlNode.DeepEquals(right, YamlStream.Parse(left.ToString())[0].Root),
                $"seed {seed}\n{text}\n{left}\n{right}"
            );
        }
    }
}
