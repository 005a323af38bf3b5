namespace Yamlwright.Tests.Compat;

public class YqTests
{
    [Theory]
    [InlineData("a: 1\n---\na: 2\n", "1\n---\n2\n", ".a")]
    [InlineData("a: 1\n---\n# two\na: 2\n", "# two\na: 2\n", "select(di == 1)")]
    [InlineData("a: 1\n---\na: 2\n", "a: 1\na: 2\n", "-N")]
    [InlineData("a: 1\n---\na: 2\n", "- 1\n- 2\n", "ea", "[.] | map(.a)")]
    [InlineData("a: [1,2]\n", "[1, 2]\n", ".a")]
    [InlineData("a: [1,2]\r\nb: 1", "a: [1,2]\r\nb: 2", ".b = 2")]
    [InlineData("a: {b: 'x'}\n", "a:\n    b: x\n", "-PI4")]
    [InlineData("{\"a\":1}\n{\"a\":2}\n", "{\"a\":2}\n{\"a\":3}\n", ".a += 1")]
    [InlineData("{\"a\":\"x: y\"}", "a: 'x: y'\n", "-p", "json")]
    [InlineData("a: x\n", "x\0\"q\"\0", "-0", "--arg", "v", "\"q\"", ".a, $v")]
    [InlineData("a: x\n", "\\(.a)\n", "--string-interpolation=false", "\"\\(.a)\"")]
    [InlineData("a: x\n", "X\n", "--security-enable-system-operator", ".a | system(\"tr\"; [\"a-z\", \"A-Z\"])")]
    public void Prints(string input, string expected, params string[] arguments) =>
        Assert.Equal(new Outcome(0, expected, ""), Sandbox.Run(input, ["yq", .. arguments]));

    [Theory]
    [InlineData("-e", ".missing")]
    [InlineData("-i", ".")]
    [InlineData("--security-disable-env-ops", "strenv(HOME)")]
    [InlineData("-o", "nope", ".")]
    [InlineData(".", "no-such-file.yaml")]
    public void FailsWithOne(params string[] arguments)
    {
        Outcome outcome = Sandbox.Run("a: 1\n", ["yq", .. arguments]);
        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith("Error: ", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void VersionSuitsScripts() =>
        Assert.Matches(@"^yq .*Yamlwright.*mikefarah.* version v4\.\S+\n$", Sandbox.Run("", "yq", "--version").Output);

    [Fact]
    public void ALongStreamComesOutInOrder()
    {
        string input = string.Concat(Enumerable.Range(0, 20_000).Select(number => $"---\nn: {number}\n"));
        Assert.Equal(
            string.Join("---\n", Enumerable.Range(0, 20_000).Select(number => $"{number * 2}\n")),
            Sandbox.Yaml(input, "eval", ".n + di")
        );
    }

    [Fact]
    public void AFailedEditLeavesTheFile()
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("a.yaml", "n: 1\n---\nn: [x]\n");
        Assert.Equal(1, Sandbox.Run("", "yq", "-i", ".n *= 2", file).ExitCode);
        Assert.Equal("n: 1\n---\nn: [x]\n", File.ReadAllText(file));
    }

    [Fact]
    public void InPlaceKeepsTheEncodingAndTheBody()
    {
        using var sandbox = new Sandbox();
        static byte[] Wide(string text) => System.Text.Encoding.Unicode.GetBytes("\uFEFF" + text);
        string wide = sandbox.Write("a.yaml", Wide("n: é\n---\nn: b\n")),
            post = sandbox.Write("post.txt", "---\nn: a\n---\nbody\n");
        Sandbox.Yaml("", "eval", "-i", ".n += \"!\"", wide);
        Sandbox.Yaml("", "eval", "-i", "-f", "extract", ".n += \"!\"", post);
        Assert.Equal(Wide("n: é!\n---\nn: b!\n"), File.ReadAllBytes(wide));
        Assert.Equal("---\nn: a!\n---\nbody\n", File.ReadAllText(post));
    }

    [Theory]
    [InlineData("n: a\n---\nn: ../b\n")]
    [InlineData("n: a\n---\nn: a\n")]
    [InlineData("n: a\n---\nm: b\n")]
    [InlineData("n: a\n---\nn: taken\n")]
    public void SplitWritesNothingIfANameIsRefused(string input)
    {
        using var sandbox = new Sandbox();
        string taken = sandbox.Write("out/taken.yaml", "old");
        Assert.NotEqual(
            0,
            Sandbox.Run(input, "yaml", "split", "--name", ".n", "--into", Path.GetDirectoryName(taken)!).ExitCode
        );
        Assert.Equal([taken], Directory.GetFiles(sandbox.Folder, "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void SplitKeepsEachDocumentsText()
    {
        using var sandbox = new Sandbox();
        Sandbox.Yaml("n:  a\n---\n# bee\nn: b.1\n---\n", "split", "--name", ".n", "--into", sandbox.Folder);
        Assert.Equal(
            ["a.yaml=n:  a\n", "b.1.yaml=# bee\nn: b.1\n"],
            Directory
                .GetFiles(sandbox.Folder)
                .Order()
                .Select(file => $"{Path.GetFileName(file)}={File.ReadAllText(file)}")
        );
    }
}
