using Yamlwright.Formats;

namespace Yamlwright.Tests.Formats;

public sealed class EveryCommandTests : IDisposable
{
    private const string Ini = "; top\n[a]\nx=1 ; one\n\n[b]\ny=\"two\"\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("get .b.y", "two\n")]
    [InlineData("keys .", "a\nb\n")]
    [InlineData("type .a.x", "string\n")]
    [InlineData("locate .b.y", "<stdin>:6:3\n")]
    [InlineData("find two", "<stdin>:6:3: .b.y: two\n")]
    [InlineData("path --line 3", ".a.x\n")]
    [InlineData("path --line 5 --column 2", ".b\n")]
    [InlineData("to-json --compact", "{\"a\":{\"x\":\"1\"},\"b\":{\"y\":\"two\"}}\n")]
    [InlineData("set .a.x 1.10", "; top\n[a]\nx=1.10 ; one\n\n[b]\ny=\"two\"\n")]
    [InlineData("set .b.z null", Ini + "z=null\n")]
    [InlineData("delete .a", "; top\n\n[b]\ny=\"two\"\n")]
    [InlineData("rename .b c", "; top\n[a]\nx=1 ; one\n\n[c]\ny=\"two\"\n")]
    [InlineData("valid", "")]
    public void AFlagNamesTheFormat(string command, string expected) =>
        Assert.Equal(expected, Sandbox.Yaml(Ini, [.. command.Split(' '), "-p", "ini"]));

    [Theory]
    [InlineData("App.csproj", "<a>1</a>")]
    [InlineData("web.config", "<a>1</a>")]
    [InlineData("x.config", "a: 1\n")]
    [InlineData(".config", "a=1\n")]
    [InlineData("cloud.cfg", "#cloud-config\na: 1\n")]
    [InlineData("flow.cfg", "{a: 1}\n")]
    [InlineData("x.cfg", "a = 1\n")]
    [InlineData(".editorconfig", "a = 1\n[*.[ch]]\nb = 2\n")]
    [InlineData(".env", "b=\"x: y\"\na=1\n")]
    [InlineData(".env.local", "export a=1\n")]
    [InlineData("prod.env", "a: 1\n")]
    [InlineData(".env.yaml", "a: 1\n")]
    [InlineData("x.jsonc", "/* c */ {\"a\": 1}")]
    [InlineData("x.json", "{\"a\": 1 // one, two\n}")]
    [InlineData("x.json", "{\"u\": \"\\\" // no\", \"a\": 1,}")]
    [InlineData("x.json", "{a: 1, b: //host}")]
    [InlineData("x.json", "a: 1\nb: //host\n")]
    [InlineData("post.md", "+++\na = 1\n+++\ntext\n")]
    public void ANameAndTheTextTellTheFormat(string name, string text)
    {
        string file = sandbox.Write(name, text);
        Assert.Equal("1\n", Sandbox.Yaml("", "get", ".a", file));
        if (!name.EndsWith(".json", StringComparison.Ordinal))
            Assert.Equal("1\n", Sandbox.Yaml("", "eval", "-oy", ".a", file));
    }

    [Theory]
    [InlineData("x.json", "{\n  // c\n  \"a\": 1\n}\n")]
    [InlineData("post.md", "+++\r\na = 1 # c\r\n+++\r\ntext\r\n")]
    [InlineData("x.env", "\uFEFFa=1\r\n")]
    public void AnEditIsPrintedAsItIsStored(string name, string text)
    {
        (string file, string expected) = (sandbox.Write(name, text), text.Replace('1', '2'));
        Assert.Equal(expected, Sandbox.Yaml("", "set", ".a", "2", file));
        Assert.Equal(expected, Sandbox.Yaml("", "eval", ".a = 2", file));
        Sandbox.Yaml("", "set", ".a", "2", "--backup", "-i", file);
        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(expected), File.ReadAllBytes(file));
        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(text), File.ReadAllBytes(file + ".bak"));
    }

    [Theory]
    [InlineData("f", "[a]\nb = \"c\"\n", "-p toml")]
    [InlineData("f", "A=1\nB=2\n", "-p dotenv")]
    [InlineData("f.toml", "a: 1\n", "-p yaml")]
    [InlineData("f.ini", "<a>\n</a>\n", "-p xml")]
    [InlineData("f.toml", "```toml\na = 1\n```\n", "code fence")]
    [InlineData("f.toml", "a =\u00A01\n", "no-break space")]
    [InlineData("cloud.cfg", "a: 1\n b: 2\n", "cloud.cfg:2:")]
    [InlineData("f.md", "+++\na = 1\nb\n+++\n", "f.md:3:")]
    public void ExplainsWhatItCannotRead(string name, string text, string expected)
    {
        Outcome outcome = Sandbox.Run("", "yaml", "get", ".a", sandbox.Write(name, text));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(expected, outcome.Errors);
    }

    [Fact]
    public void ComparesAndMergesAcrossFormats()
    {
        string toml = sandbox.Write("a.toml", "t = { x = 1 }\n"),
            yaml = sandbox.Write("a.yaml", "t:\n  x: 1\n");
        Assert.Equal("", Sandbox.Yaml("", "diff", toml, yaml));
        Assert.Equal("", Sandbox.Yaml("t.x = 1", "diff", "-p", "toml", "-", yaml));
        Assert.DoesNotContain("hint", Sandbox.Yaml("a: 1\n", "merge", "-", toml) + Sandbox.Yaml("", "get", ".", toml));
        Assert.Equal(Ini.Replace("x=1", "x=5"), Sandbox.Yaml("a: {x: 5}", "merge", sandbox.Write("a.ini", Ini), "-"));
    }

    [Fact]
    public void AFolderStandsForOtherFilesOnlyIfTheFlagNamesThem()
    {
        sandbox.Write("a.ini", Ini);
        sandbox.Write("a.yaml", "k: two\n");
        Assert.Equal("1:4: .k: two\n", Sandbox.Yaml("", "find", "--no-filename", "two", sandbox.Folder));
        Assert.Equal("6:3: .b.y: two\n", Sandbox.Yaml("", "find", "--no-filename", "-p", "ini", "two", sandbox.Folder));
    }

    [Theory]
    [InlineData("a: .inf")]
    [InlineData("a: !tag 1")]
    public void AJsonFileGainsNothingElse(string other)
    {
        Outcome outcome = Sandbox.Run(other, "yaml", "merge", sandbox.Write("a.json", "{\"v\": 1}\n"), "-");
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void AYamlFileNeedsNoOpeningMarkerToBeFrontMatter()
    {
        string file = sandbox.Write("meta.yml", "a: 1\n");
        Sandbox.Run("", "yq", "--front-matter=process", "-i", ".a = 2", file);
        Assert.Equal("a: 2\n", File.ReadAllText(file));
    }

    [Fact]
    public void TheLibraryEditsThemToo()
    {
        string file = sandbox.Write("a.toml", "t = { x = 1 }  # c\n");
        var document = YamlDocument.Load(file, new YamlReadOptions { Format = YamlFormats.ForFile(file) });
        Assert.Equal(new YamlPosition(file, 1, 11), document["t"]["x"].Start);
        var other = YamlDocument.Parse("a: 1\n");
        other["all"] = document.Root;
        Assert.DoesNotContain("hint", document["t"].ToYamlString() + other);
        document["t"]["x"] = 2;
        document.Save(file);
        Assert.Equal("t = { x = 2 }  # c\n", File.ReadAllText(file));
    }
}
