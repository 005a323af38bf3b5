using static Yamlwright.Tests.Templates.TemplateReadingTests;

namespace Yamlwright.Tests.Templates;

public class TemplateEditTests
{
    private const string Include = "l: {{- include \"x\" . | nindent 2 }}\n";

    [Theory]
    [InlineData("a: 1\n{{- if .b }}\nb: 2\n{{- end }}\n", "set|.c|3", "a: 1\n{{- if .b }}\nb: 2\n{{- end }}\nc: 3\n")]
    [InlineData("a: {{ .a }}", "set|.a|{{ .b }}", "a: {{ .b }}")]
    [InlineData("a: {{ .a }}\n", "set|.a|\"{{ .b }}\"", "a: \"{{ .b }}\"\n")]
    [InlineData(
        "{% for a in b %}\r\n- 1\r\n{% endfor %}\r\n",
        "append|.|2",
        "{% for a in b %}\r\n- 1\r\n- 2\r\n{% endfor %}\r\n"
    )]
    [InlineData(Include, "set|.l.a|1", Include + "  a: 1\n")]
    [InlineData(Include, "set|.l.a|{{ .b }}", Include + "  a: {{ .b }}\n")]
    [InlineData(Include, "set|.l|x", "l: x\n")]
    [InlineData(Branches + "o: 1\n", "delete|.m", "o: 1\n")]
    [InlineData(Branches, "rename|.m.k|j", "m:\n  {{- if .a }}\n  j: x\n  {{- else }}\n  j: z\n  {{- end }}\n  n: 1\n")]
    public void AnEditChangesOnlyItsOwnText(string template, string words, string expected) =>
        Assert.Equal(expected, Sandbox.Yaml(template, words.Split('|')));

    [Theory]
    [InlineData("m:\n{{ if .a }}\n  a: 1\n{{ else }}\n  {{ toYaml .b }}\n{{ end }}\n", "set|.m.b|1", 5)]
    [InlineData("m:\n  {{- if .a }}\n  a: 1\n  {{- else }} {}\n  {{- end }}\n", "set|.m.b|1", 4)]
    [InlineData("l:\n{{ if .a }}\n- a: 1\n{{ else }}\n  []\n{{ end }}\n", "append|.l|1", 4)]
    [InlineData("{% if a %}\na:\n{% else %}\nb:\n{% endif %}\n  c: 1\n", "delete|.a", 3)]
    [InlineData("m:\n  {# note #}\n  a: 1\n", "set|.m.b|1", 2)]
    [InlineData("m:\n  a: 1\n  {{ include \"x\" . }}\n", "eval|.n = .m", 3)]
    [InlineData("m:\n  a: 1\n  {{ include \"x\" . }}\n", "eval|.m = {\"b\": 1}", 3)]
    [InlineData("a: {{ .a }}\nb: 1\n", "set|.a|{{ .b -}}", 1)]
    [InlineData("{{ if .a }}\na: 1\n---\nb: 1\n{{ end }}\n", "split", 1)]
    [InlineData(Branches, "fmt", 2)]
    public void AnUnsafeEditIsRefusedWithTheLineInItsWay(string template, string words, int line)
    {
        Outcome outcome = Sandbox.Run(template, ["yaml", .. words.Split('|')]);
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains($"<stdin>:{line}:", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void RebuildingAMappingKeepsTheKeyOfEachBranch() =>
        Assert.Equal(Branches, Sandbox.Yaml(Branches, "eval", ".m |= with_entries(.)"));

    [Fact]
    public void MergeAndPatchReachEachBranch()
    {
        using var sandbox = new Sandbox();
        string change = sandbox.Write("change.yaml", "m: {k: w}\n"),
            expected = "m:\n  {{- if .a }}\n  k: w\n  {{- else }}\n  k: w\n  {{- end }}\n  n: 1\n";
        Assert.Equal(expected, Sandbox.Yaml(Branches, "merge", "-", change));
        Assert.Equal(expected, Sandbox.Yaml(Branches, "patch", change));
        string pointer = sandbox.Write("patch.json", """[{"op": "replace", "path": "/m/k", "value": 1}]""");
        Assert.Contains(
            "several branches",
            Sandbox.Run(Branches, "yaml", "patch", pointer).Errors,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ThreeWayMergeKeepsChangesToActions()
    {
        static string Ours(string text) => text.Replace("if .a", "if .b", StringComparison.Ordinal);
        string theirs = Branches + "o: 1\n";
        var options = new YamlReadOptions { Template = YamlTemplate.Helm };
        Assert.Equal(Ours(theirs), YamlThreeWayMerge.Merge(Branches, Ours(Branches), theirs, options).Text);
    }

    [Fact]
    public void AFolderIsEditedInPlace()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("Chart.yaml", "name: shop\n");
        string chart = sandbox.Write("templates/a.yaml", "kind: A\nv: 1\n" + Branches),
            role = sandbox.Write("role/b.yml.j2", "kind: B\nv: {{ v }}\n");
        Sandbox.Yaml("", "set", ".v", "2", "--where", "[kind=A]", "-i", sandbox.Folder);
        Assert.Equal("kind: A\nv: 2\n" + Branches, File.ReadAllText(chart));
        Assert.Equal("kind: B\nv: {{ v }}\n", File.ReadAllText(role));
    }
}
