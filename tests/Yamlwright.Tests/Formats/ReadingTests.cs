namespace Yamlwright.Tests.Formats;

public sealed class ReadingTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("csv", "a;b\n\n007;1,5\n;\n", """[{"a":"007","b":"1,5"}]""")]
    [InlineData("csv", "sep=|\na|b\n12345678901234567890|+49\n", """[{"a":12345678901234567890,"b":"+49"}]""")]
    [InlineData("csv", "a,b\n5\" disk,x\n", """[{"a":"5\" disk","b":"x"}]""")]
    [InlineData(
        "xml",
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>",
        """{"+directive":"DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]","a":"&e;"}"""
    )]
    [InlineData("toml", "a = 1_000 # c\nb = 0b11\n[[t]]\n[t.u]\n[[t]]\n", """{"a":1000,"b":3,"t":[{"u":{}},{}]}""")]
    [InlineData(
        "props",
        "a=1\na.b=2\nport.8080=x\nl.0=\\\n  y\n",
        """{"a":"1","a.b":"2","port":{"8080":"x"},"l":["y"]}"""
    )]
    [InlineData("ini", "[s]\ncolour = #fff ; c\nlist =\n  a\n  b\n", """{"s":{"colour":"#fff","list":"a\nb"}}""")]
    [InlineData("hcl", "a = var.x\nb \"c\" {\n  t = <<-E \n  x\n  E\n}\n", """{"a":"var.x","b":{"c":{"t":"x\n"}}}""")]
    [InlineData("lua", "return {1, 'a\\x41', {k = nil}}", """[1,"aA",{"k":null}]""")]
    public void Reads(string format, string text, string json) =>
        Assert.Equal(json + "\n", Sandbox.Yaml(text, "eval", "-p", format, "-o", "json", "-I0"));

    [Theory]
    [InlineData("csv", "Sales\na,b\n1,2\n", "2:1: this row has 2 cells, but the header on line 1 has 1")]
    [InlineData("csv", "a,b\n1,2\n3\n", "3:1: this row has 1 cells")]
    [InlineData("csv", "a,a\n1,2\n", "1:1: two columns")]
    [InlineData("tsv", "a,b\n1,2\n", "1:1: warning: the file is read as one column")]
    [InlineData("toml", "a = 1\na = 2\n", "2:1: the key \"a\" has a value already")]
    [InlineData("xml", "<a>\n<b></a>", "2:6:")]
    [InlineData("lua", "return os.exit()", "1:8: expected a value")]
    [InlineData("hcl", "a = \"x\n", "1:5: this string has no closing quote")]
    [InlineData("ini", "[s]\ntwo words\n", "2:10: expected \"=\"")]
    public void NamesTheLineAndTheCause(string format, string text, string message) =>
        Assert.Contains("<stdin>:" + message, Sandbox.Run(text, "yq", "-p", format).Errors);

    [Theory]
    [InlineData("f.csv", "a,b\r\nü,2\r\n")]
    [InlineData("f.xml", "<r>\r\n<a>ü</a>\r\n</r>\r\n")]
    [InlineData("f.toml", "a = \"ü\"\r\n")]
    [InlineData("f.properties", "a=ü\r\n")]
    [InlineData("f.ini", "a=ü\r\n")]
    [InlineData("f.tf", "a = \"ü\"\r\n")]
    [InlineData("f.lua", "a = 'ü'\r\n")]
    public void ReadsWhatWindowsSaves(string name, string text)
    {
        foreach (
            (string encoding, string mark) in ((string, string)[])
                [("utf-8", "\uFEFF"), ("utf-16", "\uFEFF"), ("windows-1252", "")]
        )
            Assert.Equal(
                "ü\n",
                Sandbox.Yaml(
                    "",
                    "eval",
                    "-o",
                    "yaml",
                    ".. | strings",
                    sandbox.Write(name, Text.TextEncoding.Find(encoding)!.GetBytes(mark + text))
                )
            );
    }

    [Fact]
    public void ReadsANamedCodePage()
    {
        string file = sandbox.Write("f.ini", Text.TextEncoding.Find("windows-1251")!.GetBytes("a=да\n"));
        Assert.Equal("да\n", Sandbox.Yaml("", "eval", "--encoding", "windows-1251", ".a", file));
    }

    [Theory]
    [InlineData("toml", "a: {b: null}", "TOML cannot hold null, at .a.b")]
    [InlineData("csv", "- {a: [1]}", "CSV cannot hold a sequence in a cell, at .[0].a")]
    [InlineData("xml", "a: {b c: 1}", "at .a[\"b c\"]")]
    [InlineData("props", "x: {a: {b: 1}, a.b: 2}", "a second value named x.a.b")]
    [InlineData("props", "x: [{1: a, '1': b}]", "a second value named x.0.1")]
    [InlineData("props", "{m: &m {a.0: 1}, x: {<<: *m, a: [2]}}", "a second value named x.a.0")]
    [InlineData("shell", "{a-b: 1, a_b: 2}", "a second variable named a_b")]
    public void NamesThePathOfWhatAFormatCannotHold(string format, string yaml, string message)
    {
        Outcome outcome = Sandbox.Run(yaml, "yq", "-o", format);
        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(message, outcome.Errors);
    }
}
