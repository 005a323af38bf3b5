namespace Yamlwright.Tests.Writing;

public class PatchedRunTests
{
    [Theory]
    [InlineData("a:   1  # x\r\n\r\n# y\r\nb:\r\n  - [2 ,{c:  3}]\r\n", "a:   2  # x\r\n\r\n# y\r\nb:\r\n  - [4 ,{c:  6}]\r\n")]
    [InlineData("- a: 1\n  b: |\n    1\n- &n 2\n- {\"c\":3}\n- 4", "- a: 2\n  b: |\n    1\n- &n 4\n- {\"c\":6}\n- 8")]
    public void OnlyTheScalarsChange(string before, string after) =>
        Assert.Equal(after, Sandbox.Yaml(before, "eval", "(.. | select(tag == \"!!int\")) |= . * 2"));

    [Fact]
    public void APatchIsQuotedForItsPlace() =>
        Assert.Equal(
            "a: x, y\nb: [\"x, y\"]\n\"k: \": 1\n",
            Sandbox.Yaml("a: p\nb: [q]\nk: 1\n", "eval", "(.a, .b[0]) = \"x, y\" | (.k | key) = \"k: \"")
        );

    [Fact]
    public void ALongRunGoesOnAfterAnotherKindOfEdit()
    {
        static string Records(int factor, string extra) =>
            string.Concat(
                Enumerable
                    .Range(0, 5000)
                    .Select(index => $"\n# {index}\n- n: {index * factor}\n  m:\n    k: v\n{(index == 2500 ? extra : "")}")
            );
        Assert.Equal(
            Records(3, "    new: 1\n"),
            Sandbox.Yaml(Records(1, ""), "eval", ".[].n *= 3 | .[2500].m.new = 1")
        );
    }
}
