using Yamlwright.Cli.Commands;

namespace Yamlwright.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private const string Stream = "n: 1\nm: {a: 1}\n---\nn: 2\nm: {a: 2}\n---\nn: 3\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("3\n", "get", ".n", "-d", "-1")]
    [InlineData("{a: 1}\n---\n{a: 2}\n", "get", ".m", "--all-documents")]
    [InlineData("1\02\03\0", "get", ".n", "--all-documents", "-0")]
    [InlineData("2\n", "get", ".n", "--where", "[m.a>1]")]
    [InlineData("n: 1\nm: {a: 1}\n---\nm: {a: 2}\n---\nn: 3\n", "delete", ".n", "-d", "-2")]
    [InlineData("<stdin>:4:4: .n: 2\n<stdin>:5:8: .m.a: 2\n", "find", "--regex", "^2$")]
    public void SelectsDocuments(string output, params string[] arguments) =>
        Assert.Equal(output, Sandbox.Yaml(Stream, arguments));

    [Theory]
    [InlineData(2, "the nearest is --string", "set", ".n", "--strnig")]
    [InlineData(2, "the nearest is delete", "delte", ".n")]
    [InlineData(2, "cannot be used together", "get", ".n", "-d", "1", "--all-documents")]
    [InlineData(2, "standard input", "set", ".n", "1", "-i")]
    [InlineData(2, "never closed", "get", ".m[0")]
    [InlineData(1, "the nearest key is \"a\"", "get", ".m.aa")]
    [InlineData(1, "no document matches", "set", ".n", "1", "--where", "[n=9]")]
    [InlineData(1, "cannot append", "append", ".m", "x")]
    [InlineData(1, "not JSON", "from-json")]
    [InlineData(2, "the nearest is delete", "del", ".n")]
    [InlineData(2, "PATH is empty", "set", "", "x")]
    [InlineData(2, "put -i before that one", "merge", "a.yaml", "-i", "b.yaml")]
    public void FailsWithAReasonAndNoOutput(int exitCode, string reason, params string[] arguments)
    {
        Outcome outcome = Sandbox.Run(Stream, ["yaml", .. arguments]);
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(reason, outcome.Errors);
    }

    [Fact]
    public void ABadFileIsReportedAndTheRestRunInOrder()
    {
        string[] files =
        [
            .. Enumerable
                .Range(100, 200)
                .Select(number => sandbox.Write($"{number}.yaml", number == 150 ? "[" : $"n: {number}\n")),
        ];
        sandbox.Write("node_modules/x.yaml", "n: 0\n");
        Outcome outcome = Sandbox.Run("", "yaml", "get", ".n", sandbox.Folder);
        Assert.Equal(
            string.Concat(
                files.Index().Where(file => file.Index != 50).Select(file => $"{file.Item}:{file.Index + 100}\n")
            ),
            outcome.Output
        );
        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith(files[50] + ":1:1", outcome.Errors);
    }

    [Theory]
    [InlineData("a: |\n  x", "b: 1\n", "a: |-\n  x\n---\nb: 1\n")]
    [InlineData("a: |+\n  x\n", "\n  # c\n---\nb: 1\n", "a: |+\n  x\n...\n\n  # c\n---\nb: 1\n")]
    [InlineData("# nothing\n", "\uFEFFb: 1", "# nothing\nb: 1")]
    [InlineData("{\"a\": 1}\n{\"a\": 2}\n", "", "{\"a\": 1}\n---\n{\"a\": 2}\n")]
    public void ConcatKeepsEachDocumentsMeaning(string first, string second, string joined) =>
        Assert.Equal(joined, Sandbox.Yaml("", "concat", sandbox.Write("a", first), sandbox.Write("b", second)));

    [Theory]
    [InlineData("a: {{ .Values.x }}\n", "a: {{ .Values.x }}\n", "fmt")]
    [InlineData("b:\n  {{ x }}\na: 1\n", "a: 1\nb: {{ x }}\n", "fmt", "--sort-keys")]
    [InlineData(
        "a: {{ x }}\n",
        "+STR\n+DOC\n+MAP\n=VAL :a\n+MAP {}\n+MAP {}\n=VAL :x\n=VAL :\n-MAP\n=VAL :\n-MAP\n-MAP\n-DOC\n-STR\n",
        "events"
    )]
    [InlineData("a: yes\n", "a: \"yes\"\n", "set", ".a", "yes", "--string")]
    [InlineData("l: [1, 'a']\n", "l: [1, 'a']\n", "append", ".l", "1", "--unique")]
    [InlineData("a: 1\n---\n# Source: none\n", "a: 2\n---\n# Source: none\n", "set", ".a", "2", "--all-documents")]
    public void DoesWhatTheAuthorMeant(string before, string after, params string[] arguments) =>
        Assert.Equal(after, Sandbox.Yaml(before, arguments));

    [Theory]
    [InlineData("[{op: remove, path: /c/x}]")]
    [InlineData("c: {x: null}")]
    public void APatchRemovesAKeyThatIsMergedInToo(string patch) =>
        Assert.Equal(
            "b: &b {x: 1}\nc: {}\n",
            Sandbox.Yaml("b: &b {x: 1}\nc: {<<: *b, x: 2}\n", "patch", sandbox.Write("patch", patch))
        );

    [Theory]
    [InlineData(0, """{"a":1,"b":[2,2]}""", "set", ".b", "--yaml", "[&x 2, *x]")]
    [InlineData(1, """{"a":1}""", "set", ".b", ".inf")]
    [InlineData(1, """{"a":1}""", "set", ".b", "--yaml", "!Ref x")]
    [InlineData(0, """{"a":1}""", "fmt")]
    public void AJsonFileStaysJson(int exitCode, string after, params string[] arguments)
    {
        string file = sandbox.Write("f.json", """{"a":1}""");
        Assert.Equal(
            (exitCode, after),
            (Sandbox.Run("", ["yaml", .. arguments, "-i", file]).ExitCode, File.ReadAllText(file))
        );
    }

    [Fact]
    public void AFileWithTwoNamesIsEditedOnce()
    {
        string file = sandbox.Write("a.yaml", "[1]\n");
        File.CreateSymbolicLink(Path.Join(sandbox.Folder, "b.yaml"), file);
        Sandbox.Yaml("", "append", ".", "2", "-i", sandbox.Folder);
        Assert.Equal("[1, 2]\n", File.ReadAllText(file));
    }

    [Fact]
    public void ConversionWarnsOfOldOctals() =>
        Assert.Contains("readers of YAML 1.1 see 420", Sandbox.Run("mode: 0644\n", "yaml", "to-json").Errors);

    [Fact]
    public void DryRunGivesAPatchThatApplies()
    {
        sandbox.Write(
            "f.yaml",
            string.Concat(Enumerable.Range(0, 30).Select(number => $"k{number}: {number % 12}\n")).TrimEnd()
        );
        Outcome outcome = sandbox.Bash(
            "yaml set '*[.=5]' x f.yaml > want; yaml set '*[.=5]' x --dry-run -i f.yaml | git apply -p0 && cmp want f.yaml && grep -c x f.yaml"
        );
        Assert.Equal("3\n", outcome.Output);
    }

    [Theory]
    [InlineData("set .n 2 --where [kind=A] -i", 0, "n:  2")]
    [InlineData("set .n 2 --must-exist --where [kind=B] -i", 1, "n:  1")]
    [InlineData("set .n 2 --where [kind=C] -i", 1, "n:  1")]
    [InlineData("patch - --where [kind=A] -i", 0, "n:  3")]
    [InlineData("patch - --where [kind=C] -i", 1, "n:  1")]
    [InlineData("fmt --where [kind=A] -i", 0, "n: 1")]
    [InlineData("fmt --where [kind=B] --check", 0, "n:  1")]
    public void AnEditOfSeveralFilesNeedsOneSelectedDocument(string command, int exitCode, string edited)
    {
        string first = sandbox.Write("a.yaml", "kind: A\nn:  1\n");
        string second = sandbox.Write("b.yaml", "kind: B\n");
        Assert.Equal(exitCode, Sandbox.Run("n: 3", ["yaml", .. command.Split(' '), sandbox.Folder]).ExitCode);
        Assert.Equal(($"kind: A\n{edited}\n", "kind: B\n"), (File.ReadAllText(first), File.ReadAllText(second)));
    }

    [Theory]
    [InlineData("get", "1\n---\nc: 2 # kept\n---\n3\n3\n")]
    [InlineData("locate", "<stdin>:2:8\n<stdin>:4:7\n<stdin>:5:11\n<stdin>:5:11\n")]
    public void ADescentReadsPlainAndAliasedPartsAlike(string command, string output) =>
        Assert.Equal(
            output,
            Sandbox.Yaml("a:\n  - b: 1\n  - b:\n      c: 2 # kept\nx: &x {b: 3}\ny: *x\n", command, "**.b")
        );

    [Fact]
    public void EveryCommandHasHelpWithAnExample() =>
        Assert.All(CommandTable.Root().Subcommands, command =>
            Assert.Matches($@"Examples?:\n  .*yaml {command.Name}\b", Sandbox.Yaml("", command.Name, "--help"))
        );
}
