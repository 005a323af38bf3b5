namespace Yamlwright.Tests.Compat;

public class YamlPathToolTests
{
    private const string Input = "base: &base\n  on: true # flag\nuse:\n  n: 1.50\n  l: [é, ~]\n";

    [Theory]
    [InlineData("True\n", "yaml-get", "-p", "base.on")]
    [InlineData("{\"n\": 1.5, \"l\": [\"\\u00e9\", null]}\n", "yaml-get", "--que=/use")]
    [InlineData("STDIN/0: /use/n: 1.5\n", "yaml-paths", "-Ls>1.2", "-c%é", "-t/", "--except==true")]
    [InlineData("base.on\n", "yaml-paths", "-F", "--line", "2")]
    [InlineData("STDIN/0 is valid.\n", "yaml-validate", "-v")]
    [InlineData(
        "base: &base\n  on: \"\" # flag\nuse:\n  n: 1.50\n  l: [é, ~]\n",
        "yaml-set",
        "-g",
        "base.on",
        "--value=",
        "-c",
        "true"
    )]
    [InlineData(
        "base: &base\n  on: true # flag\nuse:\n  <<: *base\n  n: 1.50\n  l: [é, ~]\n",
        "yaml-set",
        "-g",
        "use",
        "-K",
        "base"
    )]
    [InlineData(
        "base: &base\n  on: true # flag\nuse:\n  n: &n 1.50\n  l: [é, *n]\n",
        "yaml-set",
        "-g",
        "use.l[1]",
        "-A",
        "use.n"
    )]
    [InlineData(
        "base: &base\n  on: true # flag\nuse:\n  n: '2'\n  l: [é, ~]\nold: 1.50\n",
        "yaml-set",
        "-g",
        "use.n",
        "-a2",
        "-Fsquote",
        "-s",
        "old"
    )]
    public void Prints(string output, params string[] words) =>
        Assert.Equal(new Outcome(0, output, ""), Sandbox.Run(Input, words));

    [Theory]
    [InlineData(1, "yaml-get", "-p", "nothing")]
    [InlineData(2, "yaml-get")]
    [InlineData(2, "yaml-set", "-g", "a", "-a", "1", "-N")]
    [InlineData(20, "yaml-set", "-g", "use.n", "-a", "1", "-c", "9")]
    [InlineData(1, "yaml-set", "-g", "use.n", "-a", "x", "-F", "int")]
    [InlineData(3, "yaml-paths", "-S", "-s", "=1", "no-such-file")]
    public void FailsWithTheOriginalsExitCode(int exitCode, params string[] words)
    {
        Outcome outcome = Sandbox.Run(Input, words);
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("error: ", outcome.Errors);
    }

    [Fact]
    public void ARandomValueIsAlwaysAString() =>
        Assert.Matches("^k: \"[12]{12}\"\n$", Sandbox.Run("k: x\n", "yaml-set", "-gk", "-R12", "-M12").Output);
}
