using Yamlwright.Checks.Fuzzing;

namespace Yamlwright.Tests.Templates;

public class TemplateReadingTests
{
    public const string Branches = "m:\n  {{- if .a }}\n  k: x\n  {{- else }}\n  k: z\n  {{- end }}\n  n: 1\n";

    [Theory]
    [InlineData("i: {{ .r }}:{{ .t | default \"a: #}}\" }}\n", ".i", "{{ .r }}:{{ .t | default \"a: #}}\" }}\n")]
    [InlineData("l: {{- include \"x\" . | nindent 2 }}\n  a: 1\n", ".l.a", "1\n")]
    [InlineData("{{ define \"x\" }}\na: 1\n{{ end }}\na: 2\n", ".a", "2\n")]
    [InlineData("{% macro m() %}\na: [\n{% endmacro %}\na: {{ m() }}", ".a", "{{ m() }}\n")]
    [InlineData("{% raw %}\r\na: '{{ b'\r\n{% endraw %}\r\n", ".a", "{{ b\n")]
    [InlineData(Branches, ".m.k", "x\nz\n")]
    public void ActionsAreTextInScalarsAndNoDataElsewhere(string template, string path, string expected) =>
        Assert.Equal(expected, Sandbox.Yaml(template, "get", path));

    [Theory]
    [InlineData("a: |\n  {{ .x }}\nb: \"{{ y }}\" z\n")]
    [InlineData("a: |\n  {{ .x }}\nb: ${{ y }}: z\n")]
    [InlineData("a: |\n  {{ if .x }}\nb: [1\nc: {{ z\n")]
    [InlineData("# a: {{ .x }}\nb: 'c: {{ .y }}' d\n")]
    public void APlainFileWithActionsInItsScalarsKeepsItsError(string yaml)
    {
        Outcome guessed = Sandbox.Run(yaml, "yaml", "get", ".a");
        Assert.Equal(1, guessed.ExitCode);
        Assert.Equal(Sandbox.Run(yaml, "yaml", "get", ".a", "--template", "none"), guessed);
    }

    [Theory]
    [InlineData("a: {{ b }}\n", null, "--template jinja")]
    [InlineData("a: {{ .b\n", "helm", "1:4: this action has no closing }}")]
    [InlineData("a: 1\n{{ if .b }}\nc: 1\n", "helm", "2:1: this if has no end")]
    [InlineData("{% for a in b %}\nc: 1\n", "jinja", "1:1: this for has no end")]
    public void ValidFindsFaultsOfActions(string text, string? language, string message)
    {
        Outcome outcome = Sandbox.Run(
            text,
            ["yaml", "valid", .. language is null ? [] : (string[])["--template", language]]
        );
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(message, outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void YqReadsWhatItCanAsPlainYaml()
    {
        Assert.Equal("!!map\n", Sandbox.Run("a: {{ b }}\n", "yq", ".a | tag").Output);
        Assert.Equal("1\n", Sandbox.Run(Branches, "yq", ".m.n").Output);
    }

    [Fact]
    public void AResultBuiltFromPartsHoldsNoHalfConstruct() =>
        Assert.Equal("- a: 1\n  b: 2\n", Sandbox.Yaml("m:\n{{ if .a }}\n  a: 1\n{{ end }}\n  b: 2\n", "eval", "[.m]"));

    [Theory]
    [InlineData(YamlTemplate.Helm)]
    [InlineData(YamlTemplate.Jinja)]
    public void RandomActionsAreKeptOrRefusedWithAPlace(YamlTemplate language)
    {
        Target target = TemplateTarget.For(language);
        int read = Enumerable.Range(0, 1000).Count(seed => target.Check(target.Seed(new Random(seed))));
        Assert.InRange(read, 500, 1000);
    }
}
