namespace Yamlwright.Tests.Compat;

public class YqTests
{
    [Theory]
    [InlineData("a: 1\n---\na: 2\n", "1\n---\n2\n", ".a")]
    [InlineData("a: 1\n---\n# two\na: 2\n", "# two\na: 2\n", "select(di == 1)")]
    [InlineData("a: 1\n---\na: 2\n", "a: 1\na: 2\n", "-N")]
    [InlineData("a: 1\n---\na: 2\n", "- 1\n- 2\n", "ea", "[.] | map(.a)")]
    [InlineData("a: [1,2]\n", "[1, 2]\n", ".a")]
    [InlineData("a: [1,2]\r\nb: 1", "a: [1,2]\r\nb: 2\r\n", ".b = 2")]
    [InlineData("- x\n- y", "- x\n- y\n", ".")]
    [InlineData("text: |\n  end", "text: |-\n  end\n", ".")]
    [InlineData("", "\n", ".")]
    [InlineData("t: 'v2' # pinned\n", "'v2' # pinned\n", "-r=false", ".t")]
    [InlineData("t: 'v2' # pinned\n", "v2\n", ".t")]
    [InlineData("t: [1,2] # both\n", "[1, 2] # both\n", ".t")]
    [InlineData("[25_000, 1_0.5, 1_a, '3_0']", "[25000,10.5,\"1_a\",\"3_0\"]\n", "-oj", "-I0", ".")]
    [InlineData("size: 25_000\n", "25001\n", ".size + 1")]
    [InlineData("t: 'v'#note\n", "v\n", ".t")]
    [InlineData("t: 'v'#note\n", "t: 7 #note\n", ".t = 7")]
    [InlineData("t: ['v'#note\n ]\n", "t: [7 #note\n ]\n", ".t[0] = 7")]
    [InlineData("n: 1\n---\nn: 2\n", "- 1\n- 2\n", "[.n]")]
    [InlineData("n: 1\n---\nn: 2\n", "1\n2\n", "[.n] | .[0]")]
    [InlineData("m: {n: 1}\n---\nm: {n: 2}\n", "- 1\n---\n- 2\n", ".m | [.n]")]
    [InlineData("- 1\n---\n- 2\n", "- 1\n- 0\n---\n- 2\n- 0\n", ". + [0]")]
    [InlineData("n: 2\n---\nn: 1\n", "n: 1\n---\nn: 2\n", "ea", "[.] | sort_by(.n) | .[] | split_doc")]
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
        Assert.Matches(
            @"^yq \(Yamlwright[^\s\d]*mikefarah[^\s\d]* version v4\.53\.6\n$",
            Sandbox.Run("", "yq", "--version").Output
        );

    [Theory]
    [InlineData("n: 1", "n: 1", ".")]
    [InlineData("n: 1_0\n", "!!str\n", ".n | tag")]
    [InlineData("n: 1\n---\nn: 2\n", "- 1\n---\n- 2\n", "[.n]")]
    public void EvalDoesNotCopyTheHabitsOfYq(string input, string expected, string expression) =>
        Assert.Equal(expected, Sandbox.Yaml(input, "eval", expression));

    [Theory]
    [InlineData(2)]
    [InlineData(30_000)]
    public void PrintsTheResultsBeforeABrokenDocument(int count)
    {
        string input = string.Concat(Enumerable.Repeat("n: 5\n---\n", count)) + "n: {\n---\nn: 6\n";
        Outcome outcome = Sandbox.Run(input, "yq", "-N", ".n");
        Assert.Equal((1, string.Concat(Enumerable.Repeat("5\n", count))), (outcome.ExitCode, outcome.Output));
    }

    [Theory]
    [InlineData("n: 1_0\nt: 'v'#note", 0, "n: 1_0\nt: 7 #note")]
    [InlineData("t: 1\n---\nt: {\n", 1, "t: 1\n---\nt: {\n")]
    public void EditsInPlaceWhollyOrNotAtAll(string before, int exitCode, string after)
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("f.yaml", before);
        Assert.Equal(exitCode, Sandbox.Run("", "yq", "-i", ".t = 7", file).ExitCode);
        Assert.Equal(after, File.ReadAllText(file));
    }

    [Fact]
    public void AFolderIsAnErrorOnlyUnderTheNameYq()
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("f.yaml", "n: 1\n");
        Outcome outcome = Sandbox.Run("", "yq", "-i", ".n = 2", sandbox.Folder + "/");
        Assert.Equal((1, "n: 1\n"), (outcome.ExitCode, File.ReadAllText(file)));
        Assert.Contains("this is a folder", outcome.Errors);
        Assert.Equal(1, Sandbox.Run("", "yq", ".n", sandbox.Folder).ExitCode);
        Assert.Equal("1\n", Sandbox.Yaml("", "eval", ".n", sandbox.Folder));
    }

    [Fact]
    public void SplitsPastEmptyDocumentsAndLosesNothingToThem()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("in", "id: a\n---\n---\nother: 1\n---\n# nothing\n---\nid: b\n");
        Assert.Equal(
            "a.yml\nb.yml\nin\nnull.yml\n---\nother: 1\n---\nid: b\n",
            sandbox.Bash("yaml --as yq -s .id in && ls && cat null.yml b.yml").Output
        );
    }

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
