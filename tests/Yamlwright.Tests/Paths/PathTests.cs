namespace Yamlwright.Tests.Paths;

public class PathTests
{
    private const string Fleet = """
        lead: &lead tern
        boats:
          - {name: *lead, crew: 3, ports: [80, 443]}
          - {name: gull, crew: 12}
          - {name: big skua, crew: 3}
        docks: {east: 1, north: 2, west: 3, 7: seven}
        flags: !!set {red, blue}
        """;

    [Theory]
    [InlineData("boats.1.name", "gull")]
    [InlineData("/boats/crew", "3 12 3")]
    [InlineData("boats[1:].crew", "12 3")]
    [InlineData("docks[e:o]", "1 2")]
    [InlineData("docks.7", "seven")]
    [InlineData("docks.*st", "1 3")]
    [InlineData("docks[.!^e][.>1]", "2 3 seven")]
    [InlineData("boats[name=big skua].crew", "3")]
    [InlineData("boats[ports.*=443].name", "tern")]
    [InlineData("boats[crew>=4][name()]", "1")]
    [InlineData("boats[has_child(&lead)].crew", "3")]
    [InlineData("boats[unique(crew)].name", "gull")]
    [InlineData("(boats.crew)[distinct()]", "3 12")]
    [InlineData("**[.=443][parent(2)].name", "tern")]
    [InlineData("((docks.*)&(boats.crew))[0]", "3")]
    [InlineData("flags.*", "red blue")]
    [InlineData("lead.x", "")]
    public void Matches(string path, string values) =>
        Assert.Equal(values, string.Join(' ', YamlDocument.Parse(Fleet).Select(path)));

    [Theory]
    [InlineData("a[1", 2)]
    [InlineData("a[b]", 3)]
    [InlineData("a[=1]", 3)]
    [InlineData("a[b=~/(/]", 4)]
    [InlineData("(a)(b)", 4)]
    [InlineData("a.**.**", 6)]
    [InlineData("a[!name()]", 4)]
    [InlineData("a.'b", 3)]
    public void ABadPathNamesItsColumn(string path, int column) =>
        Assert.Equal(column, Assert.Throws<YamlQueryException>(() => YamlPath.Parse(path)).Position.Column);

    [Fact]
    public void APatternThatWouldBacktrackForEverEnds() =>
        Assert.Empty(YamlDocument.Parse($"[{new string('a', 5000)}b]").Select("[.=~/^(a+)+$/]"));

    [Theory]
    [InlineData("---\r\na: 1 # c\r\n---\r\n\u0001 body: [\n", "---\r\na: 1 # c\r\nb: 2\r\n---\r\n\u0001 body: [\n")]
    [InlineData("---\n---\n---\n", "---\nb: 2\n---\n---\n")]
    [InlineData("# Title\r\n", "---\r\nb: 2\r\n---\r\n# Title\r\n")]
    public void AnEditOfFrontMatterLeavesTheBody(string before, string after)
    {
        Assert.Equal(after, Sandbox.Yaml(before, "set", ".b", "2", "--front-matter"));
        Assert.Equal(before, Sandbox.Yaml(before, "delete", ".b", "--if-exists", "--front-matter"));
    }
}
