using System.Text.RegularExpressions;
using Yamlwright.Expressions;
using Yamlwright.Json;

namespace Yamlwright.Tests.Expressions;

/// <summary>Each built-in's answer. <c>tests/against-jq</c> compares those that jq has with jq.</summary>
public class BuiltinTests
{
    private const string Farm = """
        # stock list
        name: 'Low Farm'  # since 1921
        herd: &herd
          - {kind: cow, n: 3}
          - {kind: hen, n: 12}
          - {kind: cow, n: 1}
        again: *herd
        plots: {b: 2, a: null, c: [1, [2, [3]]]}
        code: !id 7
        # the end

        """;

    [Theory]
    [InlineData(
        ".herd | (length, keys, keys_unsorted, (first | .n), (last | .n), (nth(1) | .n))",
        "3 [0,1,2] [0,1,2] 3 1 12"
    )]
    [InlineData(".herd | ((filter(.n > 2) | map(.kind)), (first(.kind == \"hen\") | .n))", """["cow","hen"] 12""")]
    [InlineData(
        ".plots | pick([\"c\", \"b\"]) | omit([\"c\"]) | map_values(. + 1) | to_entries",
        """[{"key":"b","value":3}]"""
    )]
    [InlineData("[{\"k\": \"a\", \"v\": 1}] | from_entries | with_entries(.value += 1)", """{"a":2}""")]
    [InlineData("([null, \"x\"] | array_to_map), (1 | to_array), collect(1, 2)", """{"1":"x"} [1] [1,2]""")]
    [InlineData(
        ".plots.c | (flatten, flatten(1), walk(if tag == \"!!int\" then . * 2 else . end))",
        "[1,2,3] [1,2,[3]] [2,[4,[6]]]"
    )]
    [InlineData("([[1, 2], [3]] | transpose), (.herd | pivot | .n)", "[[1,3],[2,null]] [3,12,1]")]
    [InlineData("[[[1, 2], [3]] | combinations], [[0, 1] | combinations(2) | add]", "[[1,3],[2,3]] [0,1,1,2]")]
    [InlineData(
        "add(.herd[].n), (.herd | INDEX(.kind) | .cow.n), (INDEX(.herd[]; .n) | keys)",
        """16 1 ["3","12","1"]"""
    )]
    [InlineData(
        "[\"x\", \"y\"] | (JOIN({\"x\": 1}; .), JOIN({\"y\": 2}; .[]; .; .[1]))",
        """[["x",1],["y",null]] null 2"""
    )]
    [InlineData(
        ".herd | ((sort_by(.n) | reverse | map(.n)), (unique_by(.kind) | length), (group_by(.kind) | map(length)))",
        "[12,3,1] 2 [2,1]"
    )]
    [InlineData(".herd | (min_by(.n).n, max_by(.n).n, (map(.n) | (min, max, (shuffle | sort))))", "1 12 1 12 [1,3,12]")]
    [InlineData(
        "([2, 1, 2] | unique), (.plots | sort_keys(.) | keys), ([1, 3] | bsearch(3, 2))",
        """[2,1] ["a","b","c"] 1 -2"""
    )]
    [InlineData("""([{"b": 1, "a": 2}, {"a": 1, "b": 3}] | sort | .[0].a), (["😀", "！"] | sort | .[0])""", "1 \"！\"")]
    [InlineData(
        ".plots | (has(\"a\"), contains({\"b\": 2}), ({} | inside({\"a\": 1})), (0 | in([5])))",
        "true true true true"
    )]
    [InlineData(
        "(2 | IN(1, 2)), IN(.herd[].n; 5), any(.herd[]; .n > 9), all(.herd[]; .n > 9)",
        "true false true false"
    )]
    [InlineData("[true, null] | (any, all, any_c(. == null), all_c(. == null))", "true false true false")]
    [InlineData("\"a,b,c\" | (indices(\",\"), index(\",\"), rindex(\",\"))", "[1,3] 1 3")]
    [InlineData(
        ".name | (upcase, downcase, ascii_upcase, ascii_downcase)",
        """ "LOW FARM" "low farm" "LOW FARM" "low farm" """
    )]
    [InlineData(
        "\" a \" | (trim, ltrim, rtrim, trimstr(\" \"), ltrimstr(1), rtrimstr(\"a \"))",
        """ "a" "a " " a" "a" " a " " " """
    )]
    [InlineData(
        ".name | (startswith(\"Low\"), endswith(\"Low\"), (split(\" \") | join(\"_\")))",
        "true false \"Low_Farm\""
    )]
    [InlineData(
        "\"é<\" | (utf8bytelength, explode, (explode | implode), @html, @sh, @text)",
        """3 [233,60] "é<" "é&lt;" "'é<'" "é<" """
    )]
    [InlineData(
        "\"foob\" | (@base32, (@base32 | @base32d), @base64, @uri)",
        """ "MZXW6YQ=" "foob" "Zm9vYg==" "foob" """
    )]
    [InlineData("(1 | to_string), (\"1.50\" | to_number), (\"true\" | to_boolean), (1 | not)", "\"1\" 1.50 true false")]
    [InlineData("-2.5 | (abs, fabs, floor, ceil, trunc, round)", "2.5 2.5 -3 -2 -2 -3")]
    [InlineData(
        "(9 | sqrt), (8 | (cbrt, log2)), (100 | log10), (1 | log), (0 | exp), (3 | (exp2, exp10))",
        "3 2 3 2 0 1 8 1000"
    )]
    [InlineData("(0 | (sin, cos, tan, asin, atan, sinh, cosh, tanh)), (1 | acos)", "0 1 0 0 0 0 1 0 0")]
    [InlineData("pow(2, 3; 2), atan2(0; 1), fmin(1; 2), fmax(1; 2), fmod(7; 4)", "4 9 0 1 2 3")]
    [InlineData(
        "(infinite | isinfinite), (nan | isnan), (0 | isnormal), [(0, 1, nan) | normals], [(0, nan) | finites]",
        "true true false [1] [0]"
    )]
    [InlineData(
        ".name | (tag, type, kind, style, line, column, line_comment, is_key)",
        """ "!!str" "!!str" "scalar" "single" 2 7 "since 1921" false"""
    )]
    [InlineData(
        "(.herd | anchor), (.again | alias), head_comment, foot_comment",
        """ "herd" "herd" "stock list" "the end" """
    )]
    [InlineData("explode(.) | (.again | kind), (.herd | anchor)", "\"seq\" \"\"")]
    [InlineData(
        "document_index, di, file_index, fi, filename, input_filename, (.herd[] | split_doc | di)",
        "0 0 0 0 \"\" \"\" 0 1 2"
    )]
    [InlineData(
        "[null, true, 1, \"s\", [], {}] | [.[] | (nulls, booleans, numbers, strings, arrays, objects)]",
        """[null,true,1,"s",[],{}]"""
    )]
    [InlineData("[null, 1, []] | ([.[] | values], [.[] | iterables], [.[] | scalars])", "[1,[]] [[]] [null,1]")]
    [InlineData(
        ".herd[1].n | (key, path, parent.kind, (parent(2) | length), (parents | length), root.code)",
        """ "n" ["herd",1,"n"] "hen" 3 3 7"""
    )]
    [InlineData(
        ".plots | (path(.c[0]), [leaf_paths | join(\".\")], [paths(arrays) | length])",
        """["c",0] ["b","c.0","c.1.0","c.1.1.0"] [1,2,3]"""
    )]
    [InlineData(
        ".plots | setpath([\"x\", 0]; 5) | delpaths([[\"c\"]]) | del(.a) | (., getpath([\"x\", 0]))",
        """{"b":2,"x":[5]} 5"""
    )]
    [InlineData(
        "[limit(2; range(1e9) | . + 1)], [skip(2; range(1; 4))], nth(1; 5, 6), last(5, 6), isempty(empty)",
        "[1,2] [3] 6 6 true"
    )]
    [InlineData(
        "1 | ([while(. < 5; . * 2)], until(. > 5; . * 2), [limit(2; repeat(. + 1))], [recurse(. + 1; . < 3)])",
        "[1,2,4] 8 [1,2] [1,2]"
    )]
    [InlineData(
        "[[1] | recurse_down], eval(\".code\"), (with(.plots; .b = 0) | .plots.b), (try error catch .code)",
        "[[1],1] 7 0 7"
    )]
    [InlineData(
        "{\"a\": [1]} | ([to_stream], from_stream(to_stream))",
        """[[["a",0],1],[["a",0]],[["a"]]] {"a":[1]}"""
    )]
    [InlineData("[1 | truncate_stream([[0], 1], [[1, 0], 2], [[1, 0]], [[1]])]", "[[[0],2],[[0]]]")]
    [InlineData("[label $done | range(1e9) | if . > 1 then break $done else . end | . + 10]", "[10,11]")]
    [InlineData("([1], {\"a\": 2}, 3) as [$a] ?// {$a} ?// $b | [$a, $b]", "[1,null] [2,null] [null,3]")]
    [InlineData("1, halt, 2", "1")]
    [InlineData("$__loc__, $ARGS", """{"file":"<top-level>","line":1} {"positional":[],"named":{}}""")]
    [InlineData(
        "(.herd | map .kind | join \"+\"), (del .herd | has \"herd\"), (.plots.c | flatten 1 | length)",
        "\"cow+hen+cow\" false 3"
    )]
    public void Gives(string expression, string expected) => Assert.Equal(expected.Trim(), Answers(Farm, expression));

    [Theory]
    [InlineData(".size // 1", "1", "4 1")]
    [InlineData(".size // empty", "", "4")]
    [InlineData(".size == 4", "false", "true false")]
    [InlineData(".size != 4", "true", "false true")]
    [InlineData(".size == null", "true", "false true")]
    [InlineData(".size < 9", "false", "true false")]
    [InlineData(".size >= 4", "false", "true false")]
    [InlineData("(.size and true)", "false", "true false")]
    [InlineData("(.size or false)", "false", "true false")]
    [InlineData(".size + 1", "1", "5 1")]
    [InlineData("\"\\(.id)!\"", "\"b!\"", "\"a!\" \"b!\"")]
    public void AnOperatorGivesNothingForNothing(string operation, string forOne, string forSeveral)
    {
        const string Items = "[{id: a, size: 4}, {id: b}]";
        Assert.Equal("", Answers(Items, $".[] | select(.id == \"z\") | {operation}"));
        Assert.Equal(forOne, Answers(Items, $".[] | select(.id == \"b\") | {operation}"));
        Assert.Equal(forSeveral, Answers(Items, $".[] | {operation}"));
    }

    [Theory]
    [InlineData("map(select(. > 1) | [.])", "[[2]]")]
    [InlineData("map(select(. > 5) | [.])", "[[]]")]
    [InlineData("map(select(. > 1) | . == 2)", "[true]")]
    [InlineData("[] | map(1)", "[]")]
    [InlineData("(\"a\", 2, null) | map(1)", "\"a\" 2 []")]
    [InlineData("null | [min, max, max_by(.a)]", "[null]")]
    [InlineData("[\"a\", \"b\"] | omit([\"a\", 1])", "[\"a\"]")]
    [InlineData("[(try error(1)) | 2], [empty == 1], [empty + 1], (empty // 3)", "[] [] [] 3")]
    public void MapGivesItsItemsAsOneList(string expression, string expected) =>
        Assert.Equal(expected, Answers("[1, 2]", expression));

    [Theory]
    [InlineData(".[] | select(. == 3.1)", "3.1")]
    [InlineData(". - [3.1]", "[3.10]")]
    [InlineData("index(3.10), (.[1] | IN(3.1)), (.[:1] | contains([3.10])), (.[:1] == [3.10])", "1 false false false")]
    [InlineData(".[0] <= .[1] and .[0] >= .[1]", "true")]
    [InlineData(". = (\"[3.10, 3.1]\" | from_yaml)", "[3.10,3.1]")]
    public void VersionsAreToldApartByTheirSpelling(string expression, string expected) =>
        Assert.Equal(expected, Answers("[3.1, 3.10]", expression));

    [Fact]
    public void TheOutsideIsReachedWhereAllowed()
    {
        Environment.SetEnvironmentVariable("YAMLWRIGHT_TEST_SIZE", "12");
        var options = new YamlExpressionOptions { AllowEnvironment = true, AllowProcesses = true };
        const string Expression = """
            env(YAMLWRIGHT_TEST_SIZE), strenv(YAMLWRIGHT_TEST_SIZE), $ENV.YAMLWRIGHT_TEST_SIZE,
            ("<${YAMLWRIGHT_TEST_SIZE}>" | envsubst), ("ab" | system("tr"; ["a", "x"]))
            """;
        Assert.Equal("12 \"12\" \"12\" \"<12>\" \"xb\"", Answers("1", Expression, options));
    }

    [Theory]
    [InlineData("-n", "[inputs] | add", 0, "6\n", "")]
    [InlineData("-N", ". + (try input catch 0)", 0, "3\n3\n", "")]
    [InlineData("-n", "input, input, input, input", 1, "", "no more inputs")]
    [InlineData(
        "-N",
        "select(. == 1) | debug | debug(\"at \\(.)\") | stderr",
        0,
        "1\n",
        "[\"DEBUG:\",1]\n[\"DEBUG:\",\"at 1\"]\n1"
    )]
    [InlineData("-N", "if . == 2 then halt else . end", 0, "1\n", "")]
    [InlineData("-N", "if . == 2 then \"two!\\n\" | halt_error else . end", 5, "1\n", "two!\n")]
    [InlineData("-N", "{\"at\": .} | halt_error(3)", 3, "", "{\"at\":1}\n")]
    public void TheCommandLendsItsInputsAndItsExit(
        string flag,
        string expression,
        int exitCode,
        string output,
        string errors
    )
    {
        Outcome outcome = Sandbox.Run("1\n---\n2\n---\n3\n", "yaml", "eval", flag, expression);
        Assert.Equal((exitCode, output), (outcome.ExitCode, outcome.Output));
        Assert.Contains(errors, outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void AHaltedEditWritesNothing()
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("two.yaml", "a: 1\n---\na: 2\n");
        Outcome outcome = Sandbox.Run("", "yaml", "eval", "-i", "if .a == 2 then halt else .a = 5 end", file);
        Assert.Equal((1, "a: 1\n---\na: 2\n"), (outcome.ExitCode, File.ReadAllText(file)));
    }

    [Fact]
    public void EveryBuiltinIsInATest()
    {
        string folder = Path.Join(Sandbox.Repository, "tests", "Yamlwright.Tests", "Expressions");
        string tests = string.Concat(Directory.GetFiles(folder).Select(File.ReadAllText));
        var words = Regex.Matches(tests, @"[$@]?\w+").Select(word => BuiltinTable.Normalise(word.Value)).ToHashSet();
        Assert.Equal([], BuiltinTable.Standard.Names.Where(name => !words.Contains(BuiltinTable.Normalise(name))));
    }

    private static string Answers(string yaml, string expression, YamlExpressionOptions? options = null) =>
        string.Join(' ', YamlDocument.Parse(yaml).Evaluate(expression, options).Select(JsonWriter.Compact));
}
