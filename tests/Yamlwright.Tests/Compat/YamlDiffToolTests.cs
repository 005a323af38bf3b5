namespace Yamlwright.Tests.Compat;

public class YamlDiffToolTests
{
    private const string Records = "- {id: 1, v: a}\n- {id: 2, v: b}\n";
    private const string Swapped = "- {id: 2, v: c}\n- {id: 1, v: a}\n";

    [Theory]
    [InlineData("a: 1 # one\n", "{a: 1}", "", 0, "")]
    [InlineData("a: 1\nb: x\n", "a: 2\nb: x\n", "", 1, "c a\n< 1\n---\n> 2\n")]
    [InlineData("a: 1\nb: x\n", "a: 1\n", "", 1, "d b\n< \"x\"\n")]
    [InlineData("m: {a: 1}\n", "m: {a: 1, b: [2]}\n", "--pathsep=/", 1, "a /m/b\n> [2]\n")]
    [InlineData("a: 1\n", "a: 2\n", "--quiet", 1, "")]
    [InlineData("a: 1\nb: 1\n", "a: 1\nb: 2\n", "--onlysame", 1, "s a\n= 1\n")]
    [InlineData("[1, 2]", "[2, 1]", "", 1, "c [0]\n< 1\n---\n> 2\n\nc [1]\n< 2\n---\n> 1\n")]
    [InlineData("[1, 2]", "[2, 1]", "--arrays=value", 0, "")]
    [InlineData(Records, Swapped, "--aoh=deep", 1, "c [0].v\n< \"b\"\n---\n> \"c\"\n")]
    [InlineData("a: 1\n---\na: 2\n", "a: 2\n", "-L1", 0, "")]
    public void ReportsAsYamlPathDoes(string left, string right, string flag, int exitCode, string output)
    {
        using var sandbox = new Sandbox();
        string[] flags = flag.Length > 0 ? [flag] : [];
        Assert.Equal(
            new Outcome(exitCode, output, ""),
            Sandbox.Run(right, ["yaml-diff", .. flags, sandbox.Write("left.yaml", left), "-"])
        );
    }

    [Fact]
    public void TakesRulesFromAFile()
    {
        using var sandbox = new Sandbox();
        string rules = sandbox.Write("rules.ini", "[rules]\n/set = value\n");
        string left = sandbox.Write("left.yaml", "set: [1, 2]\n");
        Assert.Equal(new Outcome(0, "", ""), Sandbox.Run("set: [2, 1]\n", "yaml-diff", "-c", rules, left, "-"));
    }

    [Fact]
    public void AsksWhichOfSeveralDocuments()
    {
        using var sandbox = new Sandbox();
        Outcome outcome = Sandbox.Run("a: 1\n---\na: 2\n", "yaml-diff", sandbox.Write("left.yaml", "a: 1\n"), "-");
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("--right-document-index", outcome.Errors, StringComparison.Ordinal);
    }
}
