namespace Yamlwright.Tests.Cli;

public sealed class ArgumentTests : IDisposable
{
    private const string Text = "x: 1\n---\nx: 2\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("as in -d 1", "set", "-d1", ".x")]
    [InlineData("as in -i -d", "set", "-id", "1")]
    [InlineData("as in -d -1", "set", ".x", "-d-1", "5")]
    [InlineData("no flag -force", "append", "-force", ".x")]
    [InlineData("no flag -0", "set", "-0", ".x")]
    [InlineData("no flag -qq", "rename", ".x", "-qq")]
    [InlineData("no flag -qq", "delete", ".x", "-qq")]
    [InlineData("yaml eval '.x = 5 | .y = \"z\"' -i ", "set", ".x", "5", ".y", "z")]
    [InlineData(" && yaml set y 6 -i ", "set", "x", "5", "y", "6")]
    [InlineData("yaml eval 'del(.x, .y)' -i ", "delete", ".x", ".y")]
    public void ASlipChangesNoFile(string message, params string[] arguments)
    {
        string file = sandbox.Write("f.yaml", Text);
        Outcome outcome = Sandbox.Run("", ["yaml", .. arguments, "-i", file]);
        Assert.Equal((2, Text), (outcome.ExitCode, File.ReadAllText(file)));
        Assert.Contains(message, outcome.Errors);
    }

    [Fact]
    public void YamlSetTakesNoFlagForAPath()
    {
        string file = sandbox.Write("f.yaml", "x: 1\n");
        Assert.NotEqual(0, Sandbox.Run("", "yaml-set", "-g", "-b", "-a", "5", file).ExitCode);
        Assert.Equal("x: 1\n", File.ReadAllText(file));
    }

    [Theory]
    [InlineData("x: -Xss2m\n", ".x", "-Xss2m")]
    [InlineData("x: -debug\n", ".x", "-debug")]
    [InlineData("x: -12\n", ".x", "-12")]
    [InlineData("x: -d1\n", ".x", "--", "-d1")]
    public void AValueMayStartWithADash(string expected, params string[] arguments) =>
        Assert.Equal(expected, Sandbox.Yaml("x: 1\n", ["set", .. arguments]));

    [Theory]
    [InlineData("hint: yaml get .x.y in.yaml\n", ".x.y", "in.yaml")]
    [InlineData("hint: yaml eval '.x | length' in.yaml\n", ".x | length", "in.yaml")]
    [InlineData("hint: yaml eval -i '.x = 1' in.yaml\n", "-i", ".x = 1", "in.yaml")]
    [InlineData("the nearest is delete\n", "delte", ".x", "in.yaml")]
    public void ACallWithNoCommandIsShownTheRightOne(string ending, params string[] arguments)
    {
        Outcome outcome = Sandbox.Run("", ["yaml", .. arguments]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.EndsWith(ending, outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("yaml keys --no-filename spec", "inFile\n")]
    [InlineData("echo 'spec: {piped: 1}' | yaml keys --no-filename spec/", "inFile\n")]
    [InlineData("echo 'spec: {piped: 1}' | yaml keys spec", "piped\n")]
    [InlineData("yaml keys .", "")]
    public void KeysTakesAFolderUnlessTheWordIsAPathIntoPipedText(string command, string expected)
    {
        sandbox.Write("spec/f.yaml", "inFile: 1\n");
        Assert.Equal(expected, sandbox.Bash(command).Output);
    }
}
