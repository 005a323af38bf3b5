namespace Yamlwright.Tests.Formats;

public sealed class PropertiesEditTests
{
    [Theory]
    [InlineData("a.x : 1\nb=2\n", ".a.y = \"é\"", "a.x : 1\na.y : \\u00E9\nb=2\n")]
    [InlineData("a=\\u00e9\n", ".b = \"ü\"", "a=\\u00e9\nb=\\u00fc\n")]
    [InlineData("a=é", ".[\"b c\"] = \" ü\\n\"", "a=é\nb\\ c=\\ ü\\n")]
    [InlineData("a=x,\\\n   y,\\\n   z\n", ".a |= sub(\"y\"; \"w\")", "a=x,\\\n   w,\\\n   z\n")]
    [InlineData("a 1\n", ".a = \"=\"", "a \\=\n")]
    [InlineData("a\nb=1\n", ".a = 2", "a=2\nb=1\n")]
    [InlineData("a=1\nb=x\\\n#y\na=2\n", "del(.a)", "b=x\\\n#y\n")]
    [InlineData("a.x=1\nb=2\na.y=3\n", "(.a | key) = \"cc\"", "cc.x=1\nb=2\ncc.y=3\n")]
    [InlineData("z=0\n# one\nh.0=a\n# two\nh.1=b\n", "del(.h[0])", "z=0\n# two\nh.0=b\n")]
    [InlineData("h.0=a\nz=0\n", ".h += [{\"k\": 1}]", "h.0=a\nh.1.k=1\nz=0\n")]
    [InlineData("h.0=b\nh.1 = a\n", ".h |= sort", "h.0 = a\nh.1=b\n")]
    [InlineData("a=1\nz=0\n", ".a = {\"b\": 1, \"c\": 2}", "a.b=1\na.c=2\nz=0\n")]
    [InlineData("a=1\n", ".[\"b.c\"] = 2", "a=1\nb.c=2\n")]
    [InlineData("# c\n", ".a = 1", "# c\na = 1\n")]
    public void ChangesOnlyItsOwnText(string text, string expression, string expected) =>
        Assert.Equal(expected, EditedFile.After("f.properties", text, expression));

    [Fact]
    public void RefusesTwoValuesOfOneName() =>
        EditedFile.AssertRefused("f.properties", "a.b=1\n", ".[\"a.b\"] = 2", "no safe place");

    [Theory]
    [InlineData("a:\n  b: 1\n  # last\n")]
    [InlineData("a:\n  b:\n    - 1\n    # last\n")]
    public void WritesTheCommentThatClosesANestedCollection(string yaml) =>
        Assert.EndsWith("= 1\n# last\n", Sandbox.Yaml(yaml, "eval", "-oprops"));

    [Fact]
    public void WritesNoCommentThatStandsLooseBetweenEntries() =>
        Assert.Equal("a.b = 1\nc = 2\n", Sandbox.Yaml("a:\n  b: 1\n  # old: 1\n\nc: 2\n", "eval", "-oprops"));

    [Fact]
    public void AnyEditChangesOnlyItsOwnLines()
    {
        var random = new Random(12);
        for (int round = 0; round < 60; round++)
        {
            string sign = random.Pick("=", " = ", ": ", " "),
                ending = random.Pick("", "\n");
            List<string> lines =
            [
                "first=é",
                .. Enumerable
                    .Range(0, random.Next(5))
                    .Select(index => random.Pick($"g.k{index}=\\u00e9", $"! c\nk{index} : a\\\n  b", $"k\\ {index}")),
            ];
            string Text() => string.Join('\n', lines) + ending;
            int place = random.Next(1, lines.Count + 1);
            lines.Insert(place, $"t.a{sign}old");
            string text = Text();
            (string expression, string? line) = random.Pick<(string, string?)>(
                (".t.a = \"é\\\\\"", $"t.a{sign}é\\\\"),
                (".t.b = 1", $"t.a{sign}old\nt.b{sign}1"),
                ("(.t | key) = \"u:\"", $"u\\:.a{sign}old"),
                ("del(.t)", null)
            );
            lines.RemoveAt(place);
            lines.InsertRange(place, line is null ? [] : [line]);
            EditedFile.AssertInEveryStorage("f.properties", text, expression, Text());
        }
    }
}
