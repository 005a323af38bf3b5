using System.Text;
using System.Text.Json.Nodes;

namespace Yamlwright.Tests.Linting;

public class LintCommandTests
{
    private const string Untidy = "---\né:   1\n",
        Tidy = "---\né: 1\n";

    [Theory]
    [InlineData(Untidy, 1, "yaml lint --config default")]
    [InlineData(Untidy, 0, "yaml lint --config relaxed")]
    [InlineData(Untidy, 1, "yaml lint --config relaxed --strict")]
    [InlineData(Untidy, 0, "yaml lint --config default --fix")]
    [InlineData(Tidy, 2, "yaml lint --config no-such-file")]
    [InlineData(Tidy, 2, "yaml lint --config default no-such-file")]
    [InlineData(Tidy, 2, "yaml lint --explain colon")]
    [InlineData("a: [\n", 1, "yaml lint --config relaxed")]
    [InlineData("a: {{ x }}\n", 0, "yaml lint --config relaxed")]
    [InlineData(Untidy, 1, "yamllint -d default -")]
    [InlineData(Untidy, 2, "yamllint -s --no-warnings -d relaxed -")]
    [InlineData(Tidy, 2, "yamllint")]
    [InlineData(Tidy, 255, "yamllint -d rules: -")]
    [InlineData(Tidy, 255, "yamllint -d default no-such-file")]
    public void TheExitCodeTellsTheWorst(string input, int exitCode, string call) =>
        Assert.Equal(exitCode, Sandbox.Run(input, call.Split(' ')).ExitCode);

    [Theory]
    [InlineData("parsable", @"^stdin:2:5: \[error\] .+ \(colons\)\n\z")]
    [InlineData("standard", @"^stdin\n  2:5       error    \S.+  \(colons\)\n\n\z")]
    [InlineData("colored", @"^\e\[4mstdin\e\[0m\n  \e\[2m2:5\e\[0m       \e\[31merror\e\[0m    \S")]
    [InlineData("github", @"^::group::stdin\n::error file=stdin,line=2,col=5::2:5 \[colons\] .+\n::endgroup::\n\n\z")]
    public void YamllintsFormatsKeepTheirShape(string format, string pattern) =>
        Assert.Matches(pattern, Sandbox.Run(Untidy, "yamllint", "-d", "default", "-f", format, "-").Output);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(70)]
    public void JsonAndSarifListFilesInOrder(int count)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("0.yaml", Tidy);
        string[] files = [.. Enumerable.Range(10, count).Select(number => sandbox.Write($"{number} é.yaml", Untidy))];
        JsonNode Listed(string format) =>
            JsonNode.Parse(Sandbox.Yaml("", "lint", "--config", "relaxed", "--format", format, sandbox.Folder))!;
        Assert.Equal(files, Listed("json").AsArray().Select(finding => (string)finding!["file"]!));
        Assert.Equal(
            files,
            Listed("sarif")["runs"]![0]!["results"]!
                .AsArray()
                .Select(result => result!["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]!)
                .Select(address => new Uri((string)address!).LocalPath)
        );
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-32BE")]
    [InlineData("latin1")]
    public void AFixKeepsTheEncoding(string name)
    {
        using var sandbox = new Sandbox();
        var encoding = Encoding.GetEncoding(name);
        byte[] Stored(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
        string file = sandbox.Write("a.yaml", Stored(Untidy));
        Assert.Equal("", Sandbox.Yaml("", "lint", "--config", "default", "--fix", file));
        Assert.Equal(Stored(Tidy), File.ReadAllBytes(file));
    }

    [Fact]
    public void ADryRunWritesNothingAndKeepsFindingsOutOfItsDiff()
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("a.yaml", "---\na:   yes\n");
        Outcome outcome = Sandbox.Run("", "yaml", "lint", "--config", "default", "--dry-run", file);
        Assert.EndsWith("-a:   yes\n+a: yes\n", outcome.Output, StringComparison.Ordinal);
        Assert.Matches(@"a.yaml:2:4: warning: .*\(truthy\)\n\z", outcome.Errors);
        Assert.Equal("---\na:   yes\n", File.ReadAllText(file));
    }

    [Fact]
    public void StandardInputAndTheLibraryGiveTheMendedText()
    {
        Assert.Equal(Tidy, Sandbox.Yaml(Untidy, "lint", "--config", "default", "--fix"));
        Assert.Equal("\uFEFF" + Tidy, new YamlLinter("extends: default").Fix("\uFEFF" + Untidy));
    }

    [Fact]
    public void ASchemasFailuresStandAmongTheFindings()
    {
        using var sandbox = new Sandbox();
        string schema = sandbox.Write("schema.json", """{"properties": {"a": {"type": "string"}}}""");
        Assert.Matches(
            @"^<stdin>:1:4: error: .*\(schema\)\n<stdin>:2:5: warning: .*\(colons\)\n\z",
            Sandbox.Run("a: 1\nb:   2\n", "yaml", "lint", "--config", "relaxed", "--schema", schema).Output
        );
    }

    [Theory]
    [InlineData("b: &x 1\na: *x\n", "schema")]
    [InlineData("b: &x {a: 1}\n<<: *x\n", "schema")]
    [InlineData("<<: *x\n", "anchors")]
    public void ASchemaFollowsAliasesThatAreKnown(string text, string rule)
    {
        using var sandbox = new Sandbox();
        string schema = sandbox.Write("schema.json", """{"properties": {"a": {"type": "string"}}}""");
        Outcome outcome = Sandbox.Run(text, "yaml", "lint", "--config", "relaxed", "--schema", schema);
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Errors));
        Assert.EndsWith($"({rule})\n", outcome.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("---\na:   1\n---\nbody  \n", "---\na: 1\n---\nbody  \n")]
    [InlineData("+++\na = [ 1 ] \n+++\nbody  \n", "+++\na = [ 1 ] \n+++\nbody  \n")]
    [InlineData("a:   prose  \n", "a:   prose  \n")]
    public void OnlyAPagesYamlIsMended(string before, string after)
    {
        using var sandbox = new Sandbox();
        string page = sandbox.Write("page.md", before);
        Assert.Equal("", Sandbox.Yaml("", "lint", "--config", "default", "--fix", page));
        Assert.Equal(after, File.ReadAllText(page));
        Assert.Equal(after, Sandbox.Yaml(before, "lint", "--config", "default", "--fix", "--front-matter"));
    }

    [Fact]
    public void AKeysControlCharactersAreNotPrinted()
    {
        const string Entry = "\"a\\n\\e[0m\": 1\n";
        Assert.Matches(
            @"^[^\n\e]+\(key-duplicates\)\n\z",
            Sandbox.Run(Entry + Entry, "yaml", "lint", "--config", "relaxed").Output
        );
    }
}
