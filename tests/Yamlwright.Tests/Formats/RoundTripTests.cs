using CsCheck;
using Yamlwright.Expressions;
using Yamlwright.Formats;
using Yamlwright.Json;

namespace Yamlwright.Tests.Formats;

/// <summary>Data of the shape that a format has either comes back as it was, or is refused with its path.</summary>
public class RoundTripTests
{
    private const int Count = 400;

    private static readonly Gen<string> Text = Seeded.AwkwardText;
    private static readonly Gen<string> Name = Gen.Char['a', 'f'].Array[1, 3].Select(letters => new string(letters));
    private static readonly Gen<YamlNode> AnyText = Text.Select(text => (YamlNode)text);
    private static readonly Gen<YamlNode> Scalar = Gen.OneOf(
        AnyText,
        Gen.Long.Select(number => (YamlNode)number),
        Gen.Double[-1e30, 1e30].Select(number => (YamlNode)number),
        Gen.Bool.Select(flag => (YamlNode)flag)
    );

    [Fact]
    public void Toml() => Check(new TomlFormat(), Mapping(Text, Tree(Text, Scalar)));

    [Fact]
    public void Kyaml() => Check(new KyamlFormat(), Tree(Text, Scalar));

    [Fact]
    public void Lua() => Check(new LuaFormat(), Tree(Text, Scalar));

    [Fact]
    public void Hcl() => Check(new HclFormat(), Mapping(Name, Tree(Text, Scalar)));

    [Fact]
    public void Properties() =>
        Check(new PropertiesFormat(), Mapping(Name, Tree(Text.Select(key => "k" + key.Replace('.', '_')), AnyText)));

    [Fact]
    public void Ini() => Check(new IniFormat(), Mapping(Name, Mapping(Name, AnyText)));

    // Text is trimmed, and one item cannot be told from no sequence.
    [Fact]
    public void Xml()
    {
        Gen<YamlNode> content = Text.Select(text => (YamlNode)$"({text})");
        Gen<YamlNode> element = Gen.OneOf(
            content,
            Mapping(Name.Select(name => "+@" + name), AnyText),
            Mapping(Name, content)
        );
        Check(new XmlFormat(), Mapping(Name, Gen.OneOf(element, element.Array[2, 3].Select(YamlNode.CreateSequence))));
    }

    // A cell has no type, so one that spells a number or nothing is left out here.
    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void Csv(char separator)
    {
        Gen<YamlNode> cell = Gen.OneOf(
            Text.Select(text => (YamlNode)(text.Replace("\r", "", StringComparison.Ordinal) + "x")),
            Gen.Long.Select(number => (YamlNode)number)
        );
        Gen<YamlNode> row = cell.Select(cell, (first, second) => Entries.Record(("a b", first), ("c\"", second)));
        Check(
            new CsvFormat { Separator = separator, ParsesCollections = false },
            row.Array[1, 3].Select(YamlNode.CreateSequence)
        );
    }

    [Theory]
    [InlineData("@base64 | @base64d")]
    [InlineData("@uri | @urid")]
    public void TextCodecs(string expression)
    {
        var both = YamlExpression.Parse(expression);
        Assert.All(Seeded.Draw(Text, Count), text => Assert.Equal(text, both.Evaluate(text)[0].Text));
    }

    [Fact]
    public void TheShellGivesEveryValueBackAndRunsNone()
    {
        using var sandbox = new Sandbox();
        string[] values =
        [
            .. Seeded.Draw(Text, Count).Where(text => !text.Contains('\0')),
            "$(touch ran)",
            "`touch ran`",
            "'; touch ran; '",
        ];
        var data = YamlNode.CreateMapping();
        data.Add("v", YamlNode.CreateSequence(values.Select(text => (YamlNode)text)));
        data.Add("$(touch ran);a", 1);
        sandbox.Write("variables", new ShellFormat().Format(data));
        sandbox.Bash(
            $"eval \"$(cat variables)\"; printf '%s\\0' {string.Join(' ', values.Select((_, index) => $"\"$v_{index}\""))} > printed"
        );
        Assert.Equal(
            values,
            System.Text.Encoding.UTF8.GetString(File.ReadAllBytes(Path.Join(sandbox.Folder, "printed"))).Split('\0')[
                ..^1
            ]
        );
        Assert.False(File.Exists(Path.Join(sandbox.Folder, "ran")));
    }

    private static Gen<YamlNode> Mapping(Gen<string> key, Gen<YamlNode> value) =>
        key.Select(value).Array[1, 3].Select(entries => Entries.Record([.. entries.DistinctBy(entry => entry.Item1)]));

    private static Gen<YamlNode> Tree(Gen<string> key, Gen<YamlNode> leaf, int depth = 3)
    {
        if (depth == 0)
            return leaf;
        Gen<YamlNode> inner = Tree(key, leaf, depth - 1);
        return Gen.OneOf(leaf, Mapping(key, inner), inner.Array[1, 3].Select(YamlNode.CreateSequence));
    }

    private static void Check(YamlFormat format, Gen<YamlNode> shape)
    {
        int refused = 0;
        foreach (YamlNode data in Seeded.Draw(shape, Count))
        {
            string? text = null;
            if (Record.Exception(() => text = format.Format(data)) is { } refusal)
            {
                Assert.Matches(
                    @"cannot hold .*, at \.",
                    Assert.IsType<YamlException>(refusal).Message.ReplaceLineEndings(" ")
                );
                refused++;
                continue;
            }

            YamlNode back = format.Parse(text!)[0].Root;
            Assert.True(
                YamlNode.DeepEquals(data, back),
                $"{JsonWriter.Compact(data)}\nwas written\n{text}\nand read as\n{JsonWriter.Compact(back)}"
            );
        }

        Assert.InRange(refused, 0, Count / 2);
    }
}
