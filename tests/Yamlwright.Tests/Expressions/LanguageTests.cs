using Yamlwright.Json;

namespace Yamlwright.Tests.Expressions;

public class LanguageTests
{
    private const string Zoo =
        "name: north\npens: [{kind: owl, count: 2}, {kind: yak, count: 5}, {kind: owl, count: 1}]\nbase: &base {open: true}\ngate: {<<: *base, width: 3}\n";

    [Theory]
    [InlineData(".pens[-1].count, .gate.open, .nothing.here", "1 true null")]
    [InlineData(".pens[1:] | map(.kind)", """["yak","owl"]""")]
    [InlineData(".na*", "\"north\"")]
    [InlineData(".pens | group_by(.kind) | map({(.[0].kind): (map(.count) | add)}) | add", """{"owl":3,"yak":5}""")]
    [InlineData(".pens | sort_by(.kind, -.count) | map(.count)", "[2,1,5]")]
    [InlineData("2 * 3 + 1, (2 * 3) + 1, 7 / 2, 0x0F + 1", "8 7 3.5 16")]
    [InlineData("99999999999999999999 + 1", "100000000000000000000")]
    [InlineData(".name as $n | $n, ($n | length)", "\"north\" 5")]
    [InlineData(".pens[0] as {kind: $k, $count} | [$k, $count]", """["owl",2]""")]
    [InlineData("[foreach .pens[] as $pen (0; . + $pen.count; [$pen.kind, .])] | last", """["owl",8]""")]
    [InlineData("def apply(f; $n): if $n == 0 then . else f | apply(f; $n - 1) end; 1 | apply(. * 2; 10)", "1024")]
    [InlineData("[limit(3; 1 | repeat(. * 3))]", "[1,3,9]")]
    [InlineData("try error({\"code\": 4}) catch .code", "4")]
    [InlineData("[.pens[].kind | to_number?]", "[]")]
    [InlineData("\"\\(.pens | map(.kind) | join(\"+\")) in \\(.name)\"", "\"owl+yak+owl in north\"")]
    [InlineData(
        "\"a1b22\" | gsub(\"(?<n>[0-9]+)\"; \"<\\(.n)>\"), (\"a1b22\" | sub(\"([0-9]+)\"; \"${1}$$\"))",
        "\"a<1>b<22>\" \"a1$b22$\""
    )]
    [InlineData("\"😀é!\" | [length, .[1:2], index(\"!\")]", """[3,"é",2]""")]
    [InlineData("{key: .name, value: 1} | [.] | from_entries", """{"north":1}""")]
    [InlineData("[.. | select(tag == \"!!int\")] | length", "4")]
    [InlineData(".gate | [paths]", """[["open"],["width"]]""")]
    [InlineData("del(.pens[0:2]) | .pens | length", "1")]
    [InlineData(".a //= 1 | .a //= 2 | .a", "1")]
    [InlineData("with_dtf(\"Jan _2 2006 3:04pm\"; \"Feb 28 2028 11:30pm\" + \"45m\")", "\"Feb 29 2028 12:15am\"")]
    [InlineData("1700000000 | todate, (0 | strftime(\"%Y %j\"))", "\"2023-11-14T22:13:20Z\" \"1970 001\"")]
    [InlineData("@sh \"rm \\(\"it's $HOME\")\"", """ "rm it\\'s' $HOME'" """)]
    [InlineData("[empty | 1], [range(0) | 1]", "[] []")]
    [InlineData("[1, 2] | map_values(if . > 1 then empty else . end)", "[1]")]
    [InlineData("{} | .d = (.c | if . then 1 else 2 end)", "{\"d\":2}")]
    [InlineData(""" "ab" | (sub("(?P<x>a)(b)"; "${1}-${2}"), sub("(?<x>b)"; "\(.x)!")) """, """ "a-b" "ab!" """)]
    [InlineData(
        """ "v_1\n" | (test("1$"), test("(?m)1$"), test("^\\pL\\_[[:digit:]]"), test("\\Qv.\\E")) """,
        "false true true false"
    )]
    public void Gives(string expression, string expected) =>
        Assert.Equal(
            expected.Trim(),
            string.Join(' ', YamlDocument.Parse(Zoo).Evaluate(expression).Select(JsonWriter.Compact))
        );

    [Theory]
    [InlineData("a: 1 # one\n", ".b.c", "a: 1 # one\n")]
    [InlineData("a: 1 # one\n", ".a = .missing", "a: 1 # one\n")]
    [InlineData("a:\n- 1 # one\n- 2 # two\n", ".a |= map(. + 1)", "a:\n- 2 # one\n- 3 # two\n")]
    [InlineData("a:\n  # zed\n  - z\n  - b   # bee\n", ".a |= sort", "a:\n  - b   # bee\n  # zed\n  - z\n")]
    [InlineData(
        "a:\n    x:  1 # c\n    y:  2\n",
        ".a |= with_entries(.key |= upcase)",
        "a:\n    X:  1 # c\n    Y:  2\n"
    )]
    [InlineData("a: &x [1]\nb: *x\n", ".b += 2", "a: &x [1]\nb: [1, 2]\n")]
    [InlineData("a:\n  # loose\n\n  b: [1, # one\n    2]\n# end\n", "... comments = \"\"", "a:\n  b: [1, 2]\n")]
    [InlineData("{\n\t\"a\": 1\n}", ".b = {\"c\": \"x\"} | del(.b)", "{\n\t\"a\": 1\n}")]
    public void EditsOnlyWhatItNames(string before, string expression, string after)
    {
        var document = YamlDocument.Parse(before);
        document.Evaluate(expression);
        Assert.Equal(after, document.ToString());
    }

    [Theory]
    [InlineData(".a | lenght", 6, "length")]
    [InlineData(". as $item | $itme", 14, "$item")]
    [InlineData("map", 1, "takes 1")]
    [InlineData("[1, 2", 6, "expected \"]\"")]
    [InlineData("\"a \\(nope)\"", 6, "nope")]
    [InlineData("if 1 then 2", 12, "\"end\"")]
    [InlineData(".a = 1.2.3", 6, "not a number")]
    public void RefusesBeforeRunning(string expression, int column, string words)
    {
        YamlQueryException error = Assert.Throws<YamlQueryException>(() => YamlExpression.Parse(expression));
        Assert.Equal(column, error.Position.Column);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("env(HOME)")]
    [InlineData("$ENV")]
    [InlineData("\"$HOME\" | envsubst")]
    [InlineData("load_str(\"a.txt\")")]
    [InlineData("system(\"true\")")]
    [InlineData("eval(\"strenv(HOME)\")")]
    public void ReachesNothingOutsideByDefault(string expression) =>
        Assert.Contains(
            "turned off",
            Assert.ThrowsAny<YamlException>(() => new YamlDocument().Evaluate(expression)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("def f: try f catch 1; f")]
    [InlineData("\"ab\" * 99999999")]
    [InlineData(".[2000000000] = 1")]
    [InlineData("2 | until(false; . * .)")]
    public void StopsAtALimit(string expression) =>
        Assert.Throws<YamlLimitException>(() => new YamlDocument().Evaluate(expression));

    [Fact]
    public void CanBeCancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            YamlExpression.Parse("[range(1000)]").Evaluate(YamlNode.CreateNull(), new CancellationToken(canceled: true))
        );

    [Fact]
    public void GivesTheTreesOwnNodes()
    {
        var document = YamlDocument.Parse("a: {b: x}\n");
        document.Evaluate(".. | select(. == \"x\")").Single().SetValue("z");
        Assert.Equal("a: {b: z}\n", document.ToString());
    }
}
