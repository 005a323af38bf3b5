namespace Yamlwright.Tests.Expressions;

public class RegexTests
{
    [Theory]
    [InlineData(@"\w+", "naïve", "<na>ï<ve>")]
    [InlineData(@"\d|\s", "٣\u00A0\v4", "٣\u00A0\v<4>")]
    [InlineData(@"\bt\b", "été tt", "é<t>é tt")]
    [InlineData(@"\B", "ab🚀", "a<>b🚀<>")]
    [InlineData(".", "🚀\n", "<🚀>\n")]
    [InlineData("🚀{2}|[😀-😎]", "🚀🚀😃🙈", "<🚀🚀><😃>🙈")]
    [InlineData("", "a🚀", "<>a<>🚀<>")]
    [InlineData("b*", "abc", "<>a<b>c<>")]
    [InlineData("[[:^graph:][:upper:]]", "a B", "a< ><B>")]
    [InlineData(@"\p{Greek}+|\p{^Latin}", "aβγ1", "a<βγ><1>")]
    [InlineData(@"\pL+", "a𝐀1", "<a𝐀>1")]
    [InlineData(@"\PL", "é\n", "é<\n>")]
    [InlineData("(?i)[^k]|σ", "Kk\u212Aς", "Kk\u212A<ς>")]
    [InlineData("(?i:a)b", "AbAB", "<Ab>AB")]
    [InlineData("(?U)a+|b+?", "aabb", "<a><a><bb>")]
    [InlineData("a$", "a\na\n", "a\na\n")]
    [InlineData("(?m:a$)|b$", "a\nb\n", "<a>\nb\n")]
    [InlineData(@"\Qa.\E+\x{21}\101", "a..!A", "<a..!A>")]
    [InlineData("[a-c-[b]]|x{,2}", "b]x{,2}", "<b]><x{,2}>")]
    public void PatternsAreGos(string pattern, string text, string marked) =>
        Assert.Equal(
            marked,
            YamlExpression
                .Parse("""(.[0]) as $pattern | .[1] | sub($pattern; "<$0>")""")
                .Evaluate(YamlNode.CreateSequence([pattern, text]))
                .Single()
                .Text
        );

    [Theory]
    [InlineData("""test("^V"), test("^V"; "i"), test("v 1 # one"; "x")""", "false true true")]
    [InlineData("""match("2+") | [.string, .offset, .length]""", """["22",3,2]""")]
    [InlineData("""[match("[0-9]*"; "gn") | .string]""", """["1","22"]""")]
    [InlineData("""match("(?P<a>v)(x)?") | .captures | map([.name, .offset])""", """[["a",0],[null,-1]]""")]
    [InlineData("""capture("(?P<n>x)|(?P<n>1)")""", """{"n":"1"}""")]
    [InlineData("""[scan("[0-9]+")], [scan("(.)(2)")]""", """["1","22"] [[".","2"]]""")]
    [InlineData("""[splits("[.]")], split("V"; "i")""", """["v1","22"] ["","1.22"]""")]
    [InlineData("""sub("(?P<a>v)(1)"; "$2${1}$a|$1x|$01|$$|$")""", "\"1vv|||$|$.22\"")]
    [InlineData("""sub("2"; "x"; ""), gsub("(?<d>2)"; .d + "!")""", "\"v1.x2\" \"v1.2!2!\"")]
    public void FunctionsGiveTheirShapes(string expression, string expected) =>
        Assert.Equal(expected, Answers.On("v1.22", expression));

    [Theory]
    [InlineData(@"^(?P<q>['x]).*(?P=q)$", "xax", true)]
    [InlineData(@"(?P<a>x)(y)\2", "xyy", true)]
    [InlineData(@"(?i)(a)\1", "aA", true)]
    [InlineData(@"^\w\d\s$", "é٣\u00A0", true)]
    [InlineData(@"(?a)\w", "é", false)]
    [InlineData("^.$", "🚀\n", true)]
    [InlineData(@"a\Z", "a\n", false)]
    [InlineData("^a{,2}$", "aa", true)]
    [InlineData("a*+a", "aaa", false)]
    [InlineData(@"^(<)?a(?(1)>)$", "<a", false)]
    [InlineData(@"(?x) \U0001F680 [ ] # rocket", "🚀 ", true)]
    public void PatternsInPathsArePythons(string pattern, string text, bool matches) =>
        Assert.Equal(matches, YamlNode.CreateSequence([text]).Select($"[.=~/{pattern}/]").Any());

    [Theory]
    [InlineData("(a", "a ( is not closed")]
    [InlineData("a)", "a ) closes nothing")]
    [InlineData("[a", "a [ is not closed")]
    [InlineData("*a", "nothing for * to repeat")]
    [InlineData("[z-a]", "a range runs backwards")]
    [InlineData("[[:vowel:]]", "no class [:vowel:]")]
    [InlineData(@"\p{Elvish}", @"no class \p{Elvish}")]
    [InlineData(@"\y", @"no escape \y")]
    [InlineData(@"(a)\2", "no group 2")]
    [InlineData("a{3,1}", "x > y, in a{3,1}")]
    public void ABadPatternIsExplained(string pattern, string words) =>
        Assert.Contains(
            words,
            Assert.ThrowsAny<YamlException>(() => Answers.On(pattern, "test(.)")).Message,
            StringComparison.Ordinal
        );
}
