using Yamlwright.Checks;
using Yamlwright.Checks.Fuzzing;

namespace Yamlwright.Tests.Fuzzing;

public class FuzzTests
{
    [Fact]
    public void AShortSeededRunFindsNothing()
    {
        Tally tally = new Fuzzer(seed: 1).Run(Targets.All, round => round < 6000);
        Assert.True(tally is { Failed: 0, Passed: 6000 }, tally.ToString());
    }

    [Theory]
    [InlineData("yaml", "\"\"\n\"\"")]
    [InlineData("format", "{!\nk}")]
    [InlineData("format", "? #\n k")]
    [InlineData("format", "-\n...\n!")]
    [InlineData("format", "{-#\n::}")]
    [InlineData("format", "1\uFEFF #")]
    [InlineData("format", "\r|\n\n-")]
    [InlineData("edits", "[]\n[]")]
    [InlineData("edits", "---\n#\n|\n---\n:")]
    [InlineData("merges", ":\n? k")]
    [InlineData("paths", "**[*]")]
    [InlineData("xml", "<?xml ?>")]
    [InlineData("csv", "a;\n,b")]
    [InlineData("format", " : >+\n ")]
    [InlineData("format", "{k\n::}")]
    [InlineData("format", "-  : >\n   #")]
    [InlineData("edits", "&x ---")]
    [InlineData("edits", "[]\n[]\n[]")]
    [InlineData("xml", "<?x <!D?><r><?p <!--?></r>")]
    [InlineData("hcl", "a=[f<<E\nE\n]")]
    [InlineData("format", ">+\n   1\n ")]
    [InlineData("format", "{ {\n}}")]
    [InlineData("format", "x\n...\n ---")]
    [InlineData("edits", " &k ~\n ...")]
    [InlineData("merges", "\n---\n\n:\n\n- &k <<:\n    :")]
    [InlineData("edits", "[---\n,\n]")]
    [InlineData("format", "k\n\uFEFF#\n\n---")]
    [InlineData("format", "-\n\uFEFF\n#\n\n---")]
    [InlineData("format", " - [{2\n, #\no}]")]
    [InlineData("format", "-    - [\n      #\n--]")]
    [InlineData("format", " : { {\n #\r\\}}")]
    [InlineData("lint", "---\r\n# loose\r\n\r\nk0 :   [ \"double\", !!str 5, [\r\n        \n     &k1 no,\r\n         !!str 5,  ] ]\r\n\n")]
    [InlineData("lint", "# opening\n\n--- # marker\n\nk0: a:b   #tight\n# above\n\"k1\":   #tight\n# above\n-   { k2: &k4 [\n       &k3 a:b,\n       'single',  ], k5: [-x, *k3] }   #tight\n   # ")]
    [InlineData("lint", "%YAML 1.2\n---\n\nk0: &k1\n k2 : | # beside\n  line\n# loose\n\n k3:\n - no\n - # above\n - -\n\n   -\n# loose\n\n   - { # opening\n     k4: true, # each\n     # above\n     k5: \"a\\tb\\n\" # last\n ,   }   #tight\n # above\n -   !!str 5\n# loose a:b\n")]
    [InlineData("helm", "\nk0 : \"q\\{{if}}\n\"")]
    [InlineData("helm", "# op\n k3: {{- if .a }}&k4 {{- else }}!Ref name\n{{- end }}---\nnext: ")]
    [InlineData("helm", "# opening\n\n{{-    # f .a }}\n{{-      line\n              more\n# loose }}\n- true\n...\n{{-  \"}}\" -end }}")]
    [InlineData("helm", "# openingpening\r\n{{ \"}}\" -}}\nk0 : \"qu t!!int9\t\r\n{{ \"}}\" -}}\nk0 : \"qu t!!int9\t!-9b\\[!{{ .a }}\\~9\t!-9\\~9-\n[ttinued\"\r\n")]
    [InlineData("jinja", "-\n{%- for a in b -%}\n   # above\n n\n{%- endfor %}...\n\n      continued   #t\\ight\n# closing")]
    [InlineData("jinja", "-\n{% raw %}---\nn{% endraw %}ext: 1")]
    [InlineData("jinja", "# opening\n\n{% macro- endfor %}\n# cl{% endmacro % m() %}--- # marker\n# above\n\"k0\": two words # beside\n# looser a in b -%}\n{%- endfor %}")]
    [InlineData("lint", "---\r\\0o7 an")]
    [InlineData("ini-edits", " 2\n\uFEFF\"1")]
    [InlineData("helm", "- >+\n l{{range}}\n{{end-}} -")]
    [InlineData("helm", "# ope\n{{- inclker\n# loose{{- i}}\"x: \n-")]
    [InlineData("helm", "k0d }:   #tight{{😀/* a\nb */}}\r\n{{ $x := 1 }}...\r%Y")]
    [InlineData("format", ">+\n   l\r ")]
    [InlineData("format", "|\n\r \n    o")]
    [InlineData("edits", ": &k4\n   : \"\n ...\n\"\n:\n: *k4")]
    [InlineData("csv", "sep=0;\na\n02")]
    [InlineData("format", "#\n\n[\n\no]")]
    [InlineData("csv", "#\",;;\n9,")]
    [InlineData("edits", " &x 0\n \uFEFF")]
    [InlineData("edits", "{\"\":1}")]
    [InlineData("edits", "k:\n:\n<<:\n k:\n4:\n.:\n :")]
    [InlineData("merges", "%Y\n---\n[\n\n2\n---,\n\uFFFD\n]\n---")]
    public void InputsThatTheFuzzerFoundKeepEveryPromise(string target, string input) =>
        Assert.True(Targets.All.Single(known => known.Name == target).Check(input));

    [Theory]
    [InlineData("yaml", " \uFEFF:")]
    [InlineData("yaml", "- &\u0085")]
    [InlineData("hcl", "a{n=<<-}")]
    [InlineData("toml", "\"\\")]
    [InlineData("hcl", "k = 1, 2")]
    [InlineData("helm", "{{\0}}")]
    [InlineData("helm", "-- - |\n---\n{{}}\n{")]
    [InlineData("csv", "sep=#\n")]
    public void InputsThatTheFuzzerFoundAreRefused(string target, string input) =>
        Assert.False(Targets.All.Single(known => known.Name == target).Check(input));

    [Theory]
    [InlineData("\"\": 1\n<<: {~: 2}\n", "{\"\":1,\"~\":2}\n")]
    [InlineData("null: 1\n<<: {~: 2}\n", "{\"null\":1}\n")]
    public void AMergedNullKeyIsHiddenOnlyByAnotherNull(string yaml, string json) =>
        Assert.Equal(json, Sandbox.Yaml(yaml, "to-json", "--compact"));

    [Fact]
    public void ARecordOfJsonLinesStaysJson() =>
        Assert.Equal("[\"x\"]\n[\"x\"]\n", Sandbox.Yaml("[1]\n[2]\n", "set", "[0]", "x", "--all-documents"));
}
