using Yamlwright.Checks;
using Yamlwright.Checks.Fuzzing;

namespace Yamlwright.Tests.Linting;

public class RuleTests
{
    [Theory]
    [InlineData(
        "anchors: {forbid-unused-anchors: true, forbid-duplicated-anchors: true}",
        "- &a 1\n- &a 2\n- *b\n",
        "2:3 2:3 3:3"
    )]
    [InlineData("braces: {forbid: non-empty}", "- {}\n- {a: 1 }\n", "2:4 2:8")]
    [InlineData("empty-values: enable", "a:\nb: {c: }\nd:\n-\n", "1:3 2:7 4:2")]
    [InlineData(
        "float-values: {forbid-inf: true, forbid-scientific-notation: true}",
        "[-.inf, 12e3, '1e3']",
        "1:2 1:9"
    )]
    [InlineData("key-duplicates: enable", "1: a\n'1': b\n<<: {}\n<<: {}\n", "2:1")]
    [InlineData("key-ordering: {ignored-keys: [^n]}", "name: 1\nb: 1\na: 1\n", "3:1")]
    [InlineData("line-length: {max: 5}", "a: é ü\nb:\n  unbroken\n", "1:6")]
    [InlineData("octal-values: enable", "[0644, 0o7, '01', 09]", "1:6 1:11")]
    [InlineData("truthy: enable", "on: True\n...\n%YAML 1.2\n---\non: True\n", "1:1 1:5 5:5")]
    [InlineData(
        "colons: enable",
        "a:  1  # yamllint disable-line\n# yamllint disable\nb:  1\n# yamllint enable\nc:  1\n",
        "5:4"
    )]
    [InlineData("colons: enable", "a:  1\nb: [\nc: 'x\n", "1:4 3:4")]
    public void FindsAt(string rule, string text, string places)
    {
        string output = Sandbox.Run(text, "yamllint", "-f", "parsable", "-d", $"rules: {{{rule}}}", "-").Output;
        Assert.Equal(
            places,
            string.Join(' ', output.Split('\n')[..^1].Select(line => string.Join(':', line.Split(':')[1..3])))
        );
    }

    [Theory]
    [InlineData("brackets: enable", "[ a, [  ] ]", "[a, []]")]
    [InlineData("colons: enable", "a :   &x 1\n*x : 2\n", "a: &x 1\n*x : 2\n")]
    [InlineData("commas: enable", "[a ,b\n , c]", "[a, b,\n c]")]
    [InlineData("commas: enable, brackets: enable", "- [a, b, ]\n- [c,d,]", "- [a, b]\n- [c, d]")]
    [InlineData("comments: enable", "#cloud-config\na: 1 #c\n#@ load\n", "#cloud-config\na: 1  # c\n#@ load\n")]
    [InlineData(
        "comments-indentation: enable",
        "a:\n  b: 1\n     # x\n     # y\nc: 1\n",
        "a:\n  b: 1\n  # x\n  # y\nc: 1\n"
    )]
    [InlineData("document-start: enable", "#cloud-config\n# c\na: 1\n", "#cloud-config\n---\n# c\na: 1\n")]
    [InlineData("document-start: {present: false}", "---\na: 1\n---\nb: 1\n", "a: 1\n---\nb: 1\n")]
    [InlineData("document-end: enable", "a: 1\n---\nb: 1", "a: 1\n...\n---\nb: 1\n...\n")]
    [InlineData("empty-lines: {max: 1}", "\na: |\n  x\n\n\n  y\n\n\nb: 1\n\n", "a: |\n  x\n\n\n  y\n\nb: 1\n")]
    [InlineData("hyphens: enable", "-   a: 1\n    b: 2\n", "- a: 1\n  b: 2\n")]
    [InlineData(
        "indentation: {spaces: 2}",
        "a:\n    # c\n    b:\n    - |\n       x\n",
        "a:\n  # c\n  b:\n    - |\n       x\n"
    )]
    [InlineData("new-line-at-end-of-file: enable", "a: 1", "a: 1\n")]
    [InlineData("new-line-at-end-of-file: enable", "a: |\n  x", "a: |\n  x")]
    [InlineData("new-lines: enable", "a: 1\r\nb: 2\r\n", "a: 1\nb: 2\n")]
    [InlineData(
        "quoted-strings: {required: only-when-needed}",
        "[\"a\", 'yes', '1e3', 'a,b']",
        "[a, 'yes', '1e3', 'a,b']"
    )]
    [InlineData("quoted-strings: {quote-type: single}", "[it's, \"b\", 1e3]", "['it''s', 'b', 1e3]")]
    [InlineData("trailing-spaces: enable", "a: | \n  x \nb: 1 \n", "a: |\n  x \nb: 1\n")]
    public void Mends(string rule, string text, string expected)
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("f.yaml", text);
        Sandbox.Run("", "yaml", "lint", "--fix", "--config", sandbox.Write("settings", $"rules: {{{rule}}}"), file);
        Assert.Equal(expected, File.ReadAllText(file));
    }

    [Fact]
    public void AFixKeepsDataAndCommentsAndIsStable()
    {
        var random = new Random(15);
        for (int round = 0; round < 400; round++)
            Assert.True(LintFixes.Check(DocumentGenerator.Generate(random)));
    }

    [Theory]
    [InlineData("--flush-dashes --indent 4", "a:\n  - b:\n    - 1\n", "a:\n- b:\n  - 1\n")]
    [InlineData(
        "--keep-flow",
        "a:\n    b: [\n      1,\n    ]\n    c: {d: 1}\n",
        "a:\n  b: [\n    1,\n  ]\n  c: {d: 1}\n"
    )]
    [InlineData(
        "--keep-comment-spacing",
        "a:   1  # x\nlong: 2 # y\n\nb: 1   # z\n",
        "a: 1    # x\nlong: 2 # y\n\nb: 1   # z\n"
    )]
    [InlineData("--document-start add", "a: 1\n", "---\na: 1\n")]
    [InlineData("--document-start drop", "---\na: 1\n---\nb: 1\n", "a: 1\n---\nb: 1\n")]
    [InlineData("--config default", "a: [1] #c\n", "---\na:\n  - 1  # c\n")]
    public void FormatsAsAsked(string flags, string text, string expected) =>
        Assert.Equal(expected, Sandbox.Yaml(text, ["fmt", .. flags.Split(' ')]));
}
