using System.Text;

namespace Yamlwright.Tests.Formats;

public sealed class XmlEditTests
{
    [Theory]
    [InlineData("<r>\n\t<a/>\n</r>", ".r.a.b.c = 1", "<r>\n\t<a>\n\t\t<b>\n\t\t\t<c>1</c>\n\t\t</b>\n\t</a>\n</r>")]
    [InlineData("<r><a x='1' /></r>", ".r.a.+content = \"<&\"", "<r><a x='1'>&lt;&amp;</a></r>")]
    [InlineData("<r a='1'\n   b='2'/>", ".r.+@c = \"'\"", "<r a='1'\n   b='2'\n   c='&apos;'/>")]
    [InlineData("<r a='1'\n   b='2' c='3'/>", "del(.r.+@b)", "<r a='1'\n   c='3'/>")]
    [InlineData("<r d='M 1\n  L 2'/>", ".r.+@d |= sub(\"2\"; \"3\")", "<r d='M 1\n  L 3'/>")]
    [InlineData("<r>a&nbsp;&#169;</r>", ".r += \"!\"", "<r>a&nbsp;&#169;!</r>")]
    [InlineData("<r><![CDATA[a<]]></r>", ".r = \"b]]>\"", "<r><![CDATA[b]]]]><![CDATA[>]]></r>")]
    [InlineData("<r>a</r>", ".r = \"b \"", "<r><![CDATA[b ]]></r>")]
    [InlineData("<p>Hi <b>you</b> there</p>", ".p.+content[1] = \"all\"", "<p>Hi <b>you</b> all</p>")]
    [InlineData("<p>Hi <b>you</b> there</p>", "del(.p.b)", "<p>Hi  there</p>")]
    [InlineData("<r><a x='1'>t</a></r>", "del(.r.a.+@x)", "<r><a>t</a></r>")]
    [InlineData("<r><a x='1'><b/></a></r>", ".r.a = 2", "<r><a>2</a></r>")]
    [InlineData("<r><a>1</a><b/><a/></r>", "(.r.a | key) = \"cc\"", "<r><cc>1</cc><b/><cc/></r>")]
    [InlineData("<r>\n <a  x='1'/>\n</r>", ".r.a |= [., 2]", "<r>\n <a  x='1'/>\n <a>2</a>\n</r>")]
    [InlineData("<r>\n <a>1</a>\n <a >2</a>\n</r>", ".r.a |= .[1]", "<r>\n <a >2</a>\n</r>")]
    [InlineData("<r>\n <!--b-->\n <b/>\n <a/>\n</r>", ".r |= sort_keys(.)", "<r>\n <a/>\n <!--b-->\n <b/>\n</r>")]
    [InlineData("<r>\n <a>\n  <!--c-->\n </a>\n</r>", ".r.a.b = 1", "<r>\n <a>\n  <!--c-->\n  <b>1</b>\n </a>\n</r>")]
    [InlineData("<r>\n <a>1</a>\n</r>", ".r.a line_comment = \"c\"", "<r>\n <a>1<!-- c --></a>\n</r>")]
    [InlineData("<r>\n <!--x-->\n <a/>\n <!--y-->\n <a/>\n</r>", "... comments = \"\"", "<r>\n <a/>\n <a/>\n</r>")]
    [InlineData(
        "<dict><key>A</key><s>1</s></dict>",
        ".dict.key |= [., \"B\"] | .dict.s |= [., 2]",
        "<dict><key>A</key><s>1</s><key>B</key><s>2</s></dict>"
    )]
    [InlineData("<!DOCTYPE r [<!ENTITY e '>'>]>\n<r>1</r>", ".r = 2", "<!DOCTYPE r [<!ENTITY e '>'>]>\n<r>2</r>")]
    [InlineData(
        "<?xml version='1.0' encoding='latin1'?><r/>",
        ".r = \"€\"",
        "<?xml version='1.0' encoding='latin1'?><r>&#x20AC;</r>"
    )]
    public void ChangesOnlyItsOwnText(string text, string expression, string expected) =>
        Assert.Equal(expected, EditedFile.After("f.xml", text, expression));

    [Theory]
    [InlineData("<r/>", ".s = 1", "2 root elements")]
    [InlineData("<r/>", ".r.[\"a b\"] = 1", "the name \"a b\"")]
    [InlineData("<r a='1'/>", ".r.+@a = {\"b\": 1}", "where only text can stand")]
    [InlineData("<?xml version='1.0' encoding='latin1'?><r/>", ".r.[\"ж\"] = 1", "the name \"ж\"")]
    [InlineData("<?xml version='1.0'?><r>é</r>", ".+p_xml += \" encoding='latin1'\"", "would declare")]
    public void RefusesWhatHasNoPlace(string text, string expression, string reason) =>
        EditedFile.AssertRefused("f.xml", text, expression, reason);

    [Fact]
    public void KeepsToTheDeclaredEncoding()
    {
        static byte[] Stored(string text) =>
            CodePagesEncodingProvider
                .Instance.GetEncoding("GBK")!
                .GetBytes($"<?xml version='1.0' encoding='GBK'?><r>{text}</r>");
        Assert.Equal(Stored("系统设置"), EditedFile.After("f.xml", Stored("系统"), ".r += \"设置\""));
    }

    [Fact]
    public void AnyEditChangesOnlyItsOwnLines()
    {
        var random = new Random(12);
        for (int round = 0; round < 60; round++)
        {
            string indent = random.Pick("  ", "\t", "    ");
            List<string> lines =
            [
                .. Enumerable.Range(0, random.Next(2, 7)).Select(index => indent + AnyElement(random, index)),
            ];
            string Text() => $"<!-- é -->\n<r x='1'\n       y=\"2\">\n{string.Join('\n', lines)}\n</r>\n";
            int place = random.Next(lines.Count + 1);
            lines.Insert(place, $"{indent}<t k = 'v'>old</t>");
            string text = Text();
            (string expression, string? line) = random.Pick<(string, string?)>(
                (".r.t.+content = \"é<\"", "<t k = 'v'>é&lt;</t>"),
                (".r.t.+@k = \"a'\"", "<t k = 'a&apos;'>old</t>"),
                (".r.t.+@n = 1", "<t k = 'v' n='1'>old</t>"),
                ("(.r.t | key) = \"uu\"", "<uu k = 'v'>old</uu>"),
                (".r.t |= [., 1]", $"<t k = 'v'>old</t>\n{indent}<t>1</t>"),
                ("del(.r.t)", null)
            );
            lines.RemoveAt(place);
            lines.InsertRange(place, line is null ? [] : [indent + line]);
            EditedFile.AssertInEveryStorage("f.xml", text, expression, Text());
        }
    }

    private static string AnyElement(Random random, int index) =>
        random.Pick(
            $"<same>{index} </same>",
            $"<e{index} a=\">\" />",
            "<p>é <b>&#169;</b> c</p>",
            "<d><![CDATA[<t>]]></d> <!-- <t> -->",
            "<?step <t>?>"
        );
}
