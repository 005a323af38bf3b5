namespace Yamlwright.Tests.Expressions;

public class SurpriseTests
{
    private const string Shop = "used: 3\nall: 12\nratio: 1.0\nitems: [{id: a, n: 1, off: true}, {id: b, n: 2}]\n";

    [Theory]
    [InlineData("10-2-3", "11", "(10 - 2) - 3")]
    [InlineData(".used / .all * 100", "0.0025", "(.used / .all) * 100")]
    [InlineData("1 + 2 * 3 + 4", "15", "(1 + (2 * 3)) + 4")]
    [InlineData(".items | type == \"array\"", "false", "type == \"!!seq\"")]
    [InlineData(".used | \"number\" != type", "true", "type != \"!!int\" and type != \"!!float\"")]
    [InlineData("false and false or true", "false", "(false and false) or true")]
    [InlineData(".items[0] | .n > 0 and .off", "false", ".items[0] | (.n > 0 and .off)")]
    [InlineData(".items[0] | .id, .n", "a null", ".items[0] | (.id, .n)")]
    [InlineData(".items[] | (.id, .n)", "a b 1 2", "[.id, .n] | .[]")]
    [InlineData(".items | first(.[] | .n)", "", "limit(1; .[] | .n)")]
    [InlineData(".used+1", "null", ".used + 1")]
    [InlineData(".ratio == 1", "false", "(.ratio) - (1) == 0")]
    [InlineData(".items[] | select(.off | not) | .id", "", "(.off // null) | not")]
    [InlineData("select(.used > 5) | \"full\"", "full", "if true then \"full\" else empty end")]
    public void TheAnswerStaysAndOnlyYamlWarns(string expression, string answer, string spelling)
    {
        Outcome ours = Sandbox.Run(Shop, "yaml", "eval", expression),
            yq = Sandbox.Run(Shop, "yq", expression);
        Assert.Equal((0, answer), (ours.ExitCode, ours.Output.Replace('\n', ' ').Trim()));
        Assert.Contains(spelling, ours.Errors.Split("hint:")[1], StringComparison.Ordinal);
        Assert.Equal(ours with { Errors = "" }, yq);
    }

    [Theory]
    [InlineData("1 + 2 + 3 * 4, (10 - 2) - 3, .used + .all - 1, .none // .used + 1")]
    [InlineData(".items[] | select((.id | test(\"a\")) and .n == 1) | [.id, .n] | join(\":\")")]
    [InlineData(".items | map({\"id\": .id | upcase, \"n\": .n}) | first(.n == 2)")]
    [InlineData(".used = 1 | .all = 2, .ratio = 3")]
    [InlineData(".node-1, (.items[0] | select(.off | not))")]
    [InlineData("del(.items[] | (.id, .n)) | select(type == \"!!map\")")]
    public void PlainExpressionsGetNoWarning(string expression) =>
        Assert.Equal("", Sandbox.Run(Shop, "yaml", "eval", expression).Errors);

    [Fact]
    public void AWarningIsGivenOnceForAllDocuments() =>
        Assert.Equal(2, Sandbox.Run("a: 1\n---\na: 2\n", "yaml", "eval", ".a+1").Errors.Split("warning").Length);
}
