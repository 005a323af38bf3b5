namespace Yamlwright.Tests.Merging;

public class CommentTravelTests
{
    [Theory]
    [InlineData("a: 1\n", "b: 2  ##tight\n#loose\n\nc: 3\n# end\n", "a: 1\nb: 2  ##tight\n#loose\n\nc: 3\n# end\n")]
    [InlineData("a: 1\n", "#cloud-config\n# about b\nb: 2\n", "#cloud-config\na: 1\n# about b\nb: 2\n")]
    [InlineData("# MIT\n\na: 1\n# end\n", "# MIT\n\nb: 2\n# end\n", "# MIT\n\na: 1\nb: 2\n# end\n")]
    [InlineData("z: 0\na: 1\n", "# about a\na: 2\n", "z: 0\n# about a\na: 2\n")]
    [InlineData("a: 1 # 10\n", "a: 2 # 1\n", "a: 2 # 10 # 1\n")]
    [InlineData("a: 1\n", "# nothing yet\n", "a: 1\n# nothing yet\n")]
    [InlineData(
        "a:\n  x: 1\n  # p: 1\n\nb: 1\n",
        "a:\n    y: 2\n    # q: 2\nb: 1\n",
        "a:\n  x: 1\n  y: 2\n  # p: 1\n  # q: 2\n\nb: 1\n"
    )]
    [InlineData("a: 1\nz: 1\n", "a: 1\n\n# == B ==\n\nb: 2\n", "a: 1\nz: 1\n\n# == B ==\n\nb: 2\n")]
    [InlineData("l:\n- a\n", "l:\n  # first\n  - a # same\n", "l:\n# first\n- a # same\n")]
    [InlineData("a: 1\n", "{\n  # about b\n  b: 2, #two\n  # last\n}\n", "a: 1\n# about b\nb: 2 #two\n# last\n")]
    [InlineData("{a: 1}\n", "b: 2 # two\n", "{\n  a: 1,\n  b: 2 # two\n}\n")]
    [InlineData("{\"a\": 1}\n", "# top\na: 2 # two\n# end\n", "{\"a\": 2}\n")]
    [InlineData("t: |+\n  x\n", "t: |+\n  x\n\n # deep\nu: 1\n", "t: |+\n  x\n\n # deep\nu: 1\n")]
    public void AMergeBringsEachCommentOnce(string left, string right, string merged)
    {
        var document = YamlDocument.Parse(left);
        document.Merge(YamlDocument.Parse(right));
        Assert.Equal(merged, document.ToString());
        var again = YamlDocument.Parse(merged);
        again.Merge(YamlDocument.Parse(right));
        Assert.Equal(merged, again.ToString());
    }

    [Theory]
    [InlineData("{\"w\": .}", "w:\n  #top\n  a:\n    b: 1\n    # inner\n  # end\n")]
    [InlineData("[.]", "#top\n- a:\n    b: 1\n    # inner\n  # end\n")]
    [InlineData("{\"z\": 0} * .", "#top\nz: 0\na:\n  b: 1\n  # inner\n# end\n")]
    [InlineData("{\"z\": 0} + .", "#top\nz: 0\na:\n  b: 1\n  # inner\n# end\n")]
    [InlineData(". = {\"z\": 0} * .", "#top\nz: 0\na:\n  b: 1\n  # inner\n# end\n")]
    [InlineData("{\"w\": .} | ... comments = \"\"", "w:\n  a:\n    b: 1\n")]
    [InlineData("(.a.b | key) foot_comment = \"new\"", "#top\na:\n  b: 1\n  # new\n# end\n")]
    [InlineData(".a.b | key | foot_comment", "inner\n")]
    [InlineData(".a |= with_entries(.key head_comment = \"k\")", "#top\na:\n  # k\n  b: 1\n  # inner\n# end\n")]
    public void AnExpressionKeepsTheCommentsRoundADocument(string expression, string result) =>
        Assert.Equal(result, Sandbox.Yaml("#top\na:\n  b: 1\n  # inner\n# end\n", "eval", expression));

    [Theory]
    [InlineData(".n = load(FILE)", "# own\nk: 1\nn:\n  ##theirs\n  a:\n    b: 1\n    # inner\n  # bye\n# end\n")]
    [InlineData(". *= load(FILE)", "# own\nk: 1\n##theirs\na:\n  b: 1\n  # inner\n# bye\n# end\n")]
    [InlineData(". = load(FILE) * .", "##theirs\na:\n  b: 1\n# own\nk: 1\n  # inner\n# end\n# bye\n")]
    public void ALoadedFileBringsItsComments(string expression, string result)
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("other.yaml", "##theirs\na:\n  b: 1\n  # inner\n# bye\n");
        expression = expression.Replace("FILE", $"\"{file}\"", StringComparison.Ordinal);
        Assert.Equal(result, Sandbox.Yaml("# own\nk: 1\n# end\n", "eval", expression));
    }

    [Theory]
    [InlineData("l:\n  #one\n  - a: 1\n  - b: 2\n", ".l[] | split_doc", "#one\na: 1\n---\nb: 2\n")]
    [InlineData("a: 1\n---\nb: 2\n", "select(.b) head_comment = \"B\"", "a: 1\n---\n# B\nb: 2\n")]
    [InlineData("a: 1\n# loose\n\nb: 2\n", ". |= {\"w\": .}", "w:\n  a: 1\n  # loose\n\n  b: 2\n")]
    public void ACommentStaysWithItsDocument(string text, string expression, string result) =>
        Assert.Equal(result, Sandbox.Yaml(text, "eval", expression));

    [Fact]
    public void AFileOfCommentsOpensWhatIsMergedAfterIt() =>
        Assert.Equal(
            "# banner\na: 1\n",
            Sandbox.Yaml("---\n# banner\n---\na: 1\n", "eval-all", ". as $each ireduce ({}; . * $each)")
        );

    [Fact]
    public void ANewIndentMovesTheCommentsThatCloseABlock() =>
        Assert.Equal(
            "a:\n    b:\n        c: 1\n        # d\n    # e\nf: 1\n",
            Sandbox.Yaml("a:\n  b:\n    c: 1\n    # d\n  # e\nf: 1\n", "fmt", "--indent", "4")
        );
}
