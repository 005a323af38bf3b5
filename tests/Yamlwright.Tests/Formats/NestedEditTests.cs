namespace Yamlwright.Tests.Formats;

/// <summary>Edits of the formats that have brackets: TOML, JSON with comments, HCL and Lua.</summary>
public class NestedEditTests
{
    [Theory]
    [InlineData("f.toml", "[p]\n\n[p.r]\nl = 1\n", ".p.d = 2", "[p]\nd = 2\n\n[p.r]\nl = 1\n")]
    [InlineData("f.toml", "[p.r]\nl = 1\n", ".p.d = 2 | .t = 1", "t = 1\n\n[p]\nd = 2\n\n[p.r]\nl = 1\n")]
    [InlineData("f.toml", "[p.r]\nl = 1\n", "del(.p.r)", "[p]\n")]
    [InlineData("f.toml", "a.b = 1\nz = 2", ".a.c = 3 | del(.z)", "a.b = 1\na.c = 3")]
    [InlineData("f.toml", "a.b = 1\n", "del(.a.b)", "a = {}\n")]
    [InlineData("f.toml", "a.b = 1\n[t.a]\n[t.b]\n", "(.t | key) = \"u v\"", "a.b = 1\n[\"u v\".a]\n[\"u v\".b]\n")]
    [InlineData("f.toml", "[[t]]\nn = 1\n\n[z]\n", ".t += [{\"n\": 2}]", "[[t]]\nn = 1\n\n[[t]]\nn = 2\n\n[z]\n")]
    [InlineData("f.toml", "x = 1\n\n# a\n[a]\n\n[b]\ny = 1\n", "del(.a, .b)", "x = 1\n")]
    [InlineData("f.toml", "[d]\na = { v = 1 }\n", ".d.b.v = 2", "[d]\na = { v = 1 }\nb = { v = 2 }\n")]
    [InlineData("f.toml", "long = 'é'\ns    = 'b'\n", ".ab = \"c\"", "long = 'é'\ns    = 'b'\nab   = 'c'\n")]
    [InlineData("f.toml", "s = '''\na\n'''\n", ".s += \"b\\n\"", "s = '''\na\nb\n'''\n")]
    [InlineData("f.toml", "l = [\n  1, # one\n]\n", ".l = [2, 3]", "l = [\n  2, # one\n  3,\n]\n")]
    [InlineData("f.toml", "b = 1 # b\n# a\na = 2\n", "sort_keys(.)", "# a\na = 2\nb = 1 # b\n")]
    [InlineData(
        "f.jsonc",
        "{\n\t\"a\": 1 // c\n}\n",
        ".b.c = 2",
        "{\n\t\"a\": 1, // c\n\t\"b\": {\n\t\t\"c\": 2\n\t}\n}\n"
    )]
    [InlineData("f.json", "{\n  \"a\": 1,\n  // b\n  \"b\": 2\n}", "del(.b)", "{\n  \"a\": 1\n}")]
    [InlineData("f.json", "{\n  // none\n}\n", ".a = 1", "{\n  // none\n  \"a\": 1\n}\n")]
    [InlineData("f.jsonc", "{\n  \"a\": 1, /* c */ \"b\": 2,\n}\n", "del(.a)", "{\n   /* c */ \"b\": 2,\n}\n")]
    [InlineData("f.tf", "v \"a\" { x = 1 }\n", ".v.a.y = 2", "v \"a\" {\n  x = 1\n  y = 2\n}\n")]
    [InlineData("f.tf", "v \"a\" {}\n", ".v.b.x.y = 1", "v \"a\" {}\n\nv \"b\" {\n  x {\n    y = 1\n  }\n}\n")]
    [InlineData("f.tf", "a = 1\nb {\n}\n", ".c = \"${x}\"", "a = 1\nc = \"$${x}\"\nb {\n}\n")]
    [InlineData("f.tf", "a = <<-E\n  x\n  E\n", ".a += \"y\\n\"", "a = <<-E\n  x\n  y\n  E\n")]
    [InlineData("f.tfvars", "a = 1\n", ".t.k = \"v\"", "a = 1\nt = {\n  k = \"v\"\n}\n")]
    [InlineData(
        "f.lua",
        "return {\n\ta = 'x'; -- c\n}\n",
        ".a = \"y\" | .b = 1",
        "return {\n\ta = 'y'; -- c\n\tb = 1,\n}\n"
    )]
    public void EditsInTheStyleOfTheFile(string name, string text, string expression, string expected) =>
        EditedFile.AssertInEveryStorage(name, text, expression, expected);

    [Theory]
    [InlineData("f.toml", "[a]\n[b]\n[a]\n", ".", "f.toml:3:2: the table \"a\" is defined already")]
    [InlineData("f.toml", "a = {}\n[a.b]\n", ".", "f.toml:2:2: the table \"a\" is inline")]
    [InlineData("f.toml", "a = {}\na.b = 1\n", ".", "f.toml:2:1: the table \"a\" is inline")]
    [InlineData("f.toml", "a.b = 1\n[a]\n", ".", "f.toml:2:2: the table \"a\" is defined already")]
    [InlineData("f.toml", "[a.b]\n[a]\nb.c = 1\n", ".", "f.toml:3:1: the table \"b\" is defined already")]
    [InlineData("f.toml", "a = []\n[[a]]\n", ".", "f.toml:2:3: the key \"a\" has a value already")]
    [InlineData("f.toml", "a = 1\n", ".a = null", "TOML cannot hold null")]
    [InlineData("f.toml", "[c.x]\n[b]\n[c.y]\n", "sort_keys(.)", "not in one piece")]
    [InlineData("f.tf", "v \"a\" {}\n", ".v.b = 1", "cannot hold a number as a block")]
    [InlineData("f.json", "// c\n{\"a\": 1}\n", ".a line_comment = \"x\"", "no comment can stand there")]
    [InlineData("f.csv", "a,b\n1, 1\": 1,\"\n", ".", "do not pair up")]
    public void RefusesWithItsReason(string name, string text, string expression, string reason) =>
        EditedFile.AssertRefused(name, text, expression, reason);

    [Theory]
    [InlineData("<?xml <!><c>?>", ".")]
    [InlineData("<r>\n  <a/></r>", ".r.b = []")]
    public void OddXmlIsLeftAsItIs(string text, string expression) =>
        Assert.Equal(text, EditedFile.After("f.xml", text, expression));

    [Fact]
    public void AValueMayLookLikeTheFlagOfTheFormat() =>
        Assert.Equal("a = [\"-p=80\"]\n", Sandbox.Yaml("a = []\n", "append", "-p", "toml", ".a", "-p=80"));

    [Theory]
    [InlineData("f.toml", "[t]\n", "KEY = VALUE", "#", "\n[u]\nz = 1\n")]
    [InlineData("f.jsonc", "{\"t\": {\n", "  \"KEY\": VALUE,", "//", "}}")]
    [InlineData("f.tf", "t {\n", "  KEY = VALUE", "#", "}\n")]
    public void AnEditChangesOnlyItsOwnLines(string name, string opening, string shape, string mark, string closing)
    {
        var random = new Random(12);
        string Line(string key, string value) => shape.Replace("KEY", key).Replace("VALUE", value);
        for (int round = 0; round < 40; round++)
        {
            string[] values = random.GetItems(["1.50", "\"é\\u00e9\"", "[1,  2]", "true"], random.Next(2, 6)),
                trailers = random.GetItems(["\n", $"   {mark} note\n", " \n"], values.Length);
            List<string> lines = [.. values.Select((value, index) => Line($"k{index}", value) + trailers[index])];
            string Whole() => opening + string.Concat(lines) + closing;
            (string text, int target, int edit) = (Whole(), random.Next(values.Length), random.Next(4));
            string[] expressions =
            [
                $".t.k{target} = \"é\"",
                $"(.t.k{target} | key) = \"n\"",
                $"del(.t.k{target})",
                ".t.n = 7",
            ];
            lines[target] = edit switch
            {
                0 => Line($"k{target}", "\"é\"") + trailers[target],
                1 => Line("n", values[target]) + trailers[target],
                2 => "",
                _ => lines[target],
            };
            lines.Add(edit == 3 ? Line("n", "7") + "\n" : "");
            EditedFile.AssertInEveryStorage(name, text, expressions[edit], Whole());
        }
    }
}
