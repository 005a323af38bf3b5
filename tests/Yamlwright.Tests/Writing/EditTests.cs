namespace Yamlwright.Tests.Writing;

/// <summary>The rules of docs/editing.md, as text in and text out.</summary>
public class EditTests
{
    [Theory]
    [InlineData("port:    80   # web\n", "port:    8080   # web\n", ".port", "8080")]
    [InlineData("tag: '2.0'\n", "tag: '2.10'\n", ".tag", "2.10")]
    [InlineData("mode: x\n", "mode: \"off\"\n", ".mode", "off")]
    [InlineData("mode: on\n", "mode: off\n", ".mode", "off")]
    [InlineData("day: x\n", "day: 2030-01-02\n", ".day", "2030-01-02")]
    [InlineData("day: x\n", "day: \"2030-01-02\"\n", ".day", "2030-01-02", "--string")]
    [InlineData("on: x\n", "on: true\n", ".on", "true")]
    [InlineData("on: x\n", "on: \"true\"\n", ".on", "--string", "true")]
    [InlineData("run: > # why\n      old\nz: 1\n", "run: >- # why\n      new\nz: 1\n", ".run", "new")]
    [InlineData("a: !Sub &n old\nb: *n\n", "a: !Sub &n new\nb: *n\n", ".a", "new")]
    [InlineData("a: !!int 1\n", "a: word\n", ".a", "word")]
    [InlineData("a: ~\n", "a: ~\n", ".a", "null")]
    [InlineData("a: # kept\n  b: 1\nc: 2\n", "a: 5 # kept\nc: 2\n", ".a", "5")]
    [InlineData("a: x\n  # deeper\nb: 1\n", "a: |\n   l\n   m\n  # deeper\nb: 1\n", ".a", "l\nm\n")]
    [InlineData("a: x\n\nb: 1\n", "a: \"l\\n\\n\"\n\nb: 1\n", ".a", "l\n\n")]
    [InlineData("l:\n- a # one\n- b # two\n", "l:\n- b # two\n- c\n- d\n", ".l", "[b, c, d]", "--yaml")]
    [InlineData("%YAML 1.1\n---\nmode: 0644\n", "%YAML 1.1\n---\nmode: 0600\n", ".mode", "0600")]
    public void Replaces(string before, string after, params string[] arguments) =>
        Assert.Equal(after, Sandbox.Yaml(before, ["set", .. arguments]));

    [Theory]
    [InlineData("a:\n   b:\n   - 1\n", "a:\n   b:\n   - 1\nc:\n   d:\n   - x\n", "append", ".c.d", "x")]
    [InlineData("l:\n  -   a: 1\n", "l:\n  -   a: 1\n  -   b: 2\n", "append", ".l", "{b: 2}", "--yaml")]
    [InlineData("l: []  # none\n", "l:  # none\n  - x\n", "append", ".l", "x")]
    [InlineData("l: [\"80\"]\n", "l: [\"80\", \"443\"]\n", "append", ".l", "443")]
    [InlineData("l: [\n  a # first\n]\n", "l: [\n  a, # first\n  b\n]\n", "append", ".l", "b")]
    [InlineData("l: [a]\n", "l: [a]\n", "append", ".l", "a", "--unique")]
    [InlineData("a: |\n  text", "a: |-\n  text\nb: 1", "set", ".b", "1")]
    [InlineData("---\n# only this\n", "---\n# only this\na: 1\n", "set", ".a", "1")]
    [InlineData("{\"a\":1}", "{\"a\":1,\"b\":{\"c\":\"x\"}}", "set", ".b.c", "x")]
    [InlineData("{\n\t\"a\": []\n}\n", "{\n\t\"a\": [\n\t\t\"x\"\n\t]\n}\n", "append", ".a", "x")]
    public void Adds(string before, string after, params string[] arguments) =>
        Assert.Equal(after, Sandbox.Yaml(before, arguments));

    [Theory]
    [InlineData("a: 1\n# loose\n\n# owned\nb: 2\nc: 3\n", "a: 1\n# loose\n\nc: 3\n", ".b")]
    [InlineData("# licence\n\n# owned\na: 1\nb: 2\n", "# licence\n\nb: 2\n", ".a")]
    [InlineData("a:\n  x: 1\n\n  y: 2\n\nb: 3\n", "a:\n  x: 1\n\nb: 3\n", ".a.y")]
    [InlineData("l: # list\n- x\n", "l: [] # list\n", ".l[0]")]
    [InlineData("- a: 1\n\n  b: 2\n", "- b: 2\n", "[0].a")]
    [InlineData("l: [\n  a, # one\n  # two\n  b,\n  c\n]\n", "l: [\n  a, # one\n  c\n]\n", ".l[1]")]
    [InlineData("a: |+\n  x\nb: 1\n\nc: 2\n", "a: |+\n  x\nc: 2\n", ".b")]
    [InlineData("base: &b\n  x: 1\nuse:\n  <<: *b\n", "use:\n  <<: &b\n    x: 1\n", ".base")]
    [InlineData("base: &b {x: 1, y: 2}\nuse:\n  <<: *b\n", "base: &b {x: 1, y: 2}\nuse:\n  y: 2\n", ".use.x")]
    [InlineData("a: 1\nb: 2\na: 3\n", "b: 2\n", ".a")]
    public void Removes(string before, string after, string path) =>
        Assert.Equal(after, Sandbox.Yaml(before, "delete", path));

    [Theory]
    [InlineData("l: &l [1, 2]\nm: *l\n", "l: &l [1, 2]\nm: [5, 2]\n", ".m[0]")]
    [InlineData(
        "d: &d\n  in:\n    x: 1\n    y: 2\np: *d\n",
        "d: &d\n  in:\n    x: 1\n    y: 2\np:\n  <<: *d\n  in:\n    x: 5\n    y: 2\n",
        ".p.in.x"
    )]
    [InlineData("d: &d {x: 5}\np: *d\n", "d: &d {x: 5}\np: *d\n", ".p.x")]
    public void ChangesOnlyThePathBelowAnAlias(string before, string after, string path) =>
        Assert.Equal(after, Sandbox.Yaml(before, "set", path, "5"));

    [Fact]
    public void ACopiedNodeBringsItsTextAndTakesTheLineBreaks()
    {
        var target = YamlDocument.Parse("outer:\r\n    keep: 1\r\n");
        target.Root["outer"]["job"] = YamlDocument.Parse("job:\n  run: >\n    a\n    b\n  n: 0x10 # hex\n").Root["job"];
        Assert.Equal(
            "outer:\r\n    keep: 1\r\n    job:\r\n        run: >\r\n          a\r\n          b\r\n        n: 0x10 # hex\r\n",
            target.ToString()
        );
    }
}
