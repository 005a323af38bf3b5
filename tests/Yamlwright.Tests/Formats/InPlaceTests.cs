namespace Yamlwright.Tests.Formats;

public sealed class InPlaceTests : IDisposable
{
    private const string Cargo =
        "[package]\r\nlicense.workspace = true\r\nsize    = 1_000   # bytes\r\nversion = '1.2.3'\r\n\r\n[deps]\r\na = {x=1} # own\r\n# about b\r\nb = [2]\r\n";
    private const string Plist =
        "<dict>\n    <key>A</key>\n    <s>1.0</s>\n    <!-- next -->\n    <key>B</key>\n    <true/>\n</dict>\n";
    private const string Pom =
        "<?xml version='1.0'?>\n<project>\n    <name>It's</name>\n    <empty/>\n    <version>1.0</version>\n</project>\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("f.toml", Cargo, ".package.version = \"1.3.0\"", "1.2.3", "1.3.0")]
    [InlineData("f.toml", Cargo, ".package.size = 5", "1_000", "5")]
    [InlineData("f.toml", Cargo, ".deps.c = 3", "[2]\r\n", "[2]\r\nc = 3\r\n")]
    [InlineData("f.toml", Cargo, ".deps.b += 3", "[2]", "[2, 3]")]
    [InlineData("f.toml", Cargo, "del(.deps.b)", "# about b\r\nb = [2]\r\n", "")]
    [InlineData("f.xml", Pom, ".project.version = \"2.0\"", ">1.0<", ">2.0<")]
    [InlineData("f.xml", Pom, ".project.url = \"x\"", "</project>", "    <url>x</url>\n</project>")]
    [InlineData("f.xml", Plist, ".dict.s = \"1.1\"", "1.0", "1.1")]
    [InlineData("f.ini", "[s]\nu = http://x/#f\nl =\n  a\n  b\nv=1\n", ".s.v = 2", "v=1", "v=2")]
    [InlineData("f.ini", "[s]\nE=A\nE=B\nX=1\n", ".s.X = 2", "X=1", "X=2")]
    [InlineData("f.properties", "a=\\u00e9\nb.c:1\n", ".b.c = 2", ":1", ":2")]
    [InlineData("f.csv", "a;b\r\n\"x\"; 1\r\ny;2\r\n", ".[1].b = 3", ";2", ";3")]
    [InlineData("f.tf", "s    = \"${a.b}?ref=v1\"\n\nlong = 1\n", ".s |= sub(\"v1\"; \"v2\")", "v1", "v2")]
    [InlineData("f.tf", "a = <<EOF\nhi ${x}\nEOF\n", ".a |= sub(\"hi\"; \"ho\")", "hi", "ho")]
    [InlineData("f.lua", "return { a=1, -- c\n b='x' }\n", ".a = 2", "a=1", "a=2")]
    public void ChangesOnlyWhatTheEditChanges(
        string name,
        string text,
        string expression,
        string old,
        string replacement
    )
    {
        string file = sandbox.Write(name, text);
        Sandbox.Yaml("", "eval", "-i", expression, file);
        Assert.Equal(text.Replace(old, replacement, StringComparison.Ordinal), File.ReadAllText(file));
    }

    [Theory]
    [InlineData("f.xml", Plist, "-iI2", ".")]
    [InlineData("f.xml", "<p>Hi <b>you</b> there</p>", "-iI2", ".")]
    [InlineData("f.xml", "<p>&nbsp;</p>", "-iI2", ".")]
    [InlineData("f.ini", "E=A\nE=B\n", "-iI2", ".")]
    public void RefusesToLoseData(string name, string text, string flags, string expression)
    {
        string file = sandbox.Write(name, text);
        Outcome outcome = Sandbox.Run("", "yq", flags, expression, file);
        Assert.Equal((1, text), (outcome.ExitCode, File.ReadAllText(file)));
        Assert.Contains("would lose data", outcome.Errors);
    }

    [Fact]
    public void CommentsAfterBracketsStayOnTheirLines()
    {
        const string Text = "a = { x = 1 }\n# about b\nb = [2]  # own\nc = [\n  1,\n  # 2,\n]\n";
        Assert.Equal(Text, Sandbox.Yaml(Text, "eval", "-p", "toml", "-o", "toml"));
    }
}
