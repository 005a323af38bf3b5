using Yamlwright.Json;
using Yamlwright.Text;

namespace Yamlwright.Tests.Library;

public class LongJsonTests
{
    private static readonly int[] Numbers = [.. Enumerable.Range(0, 90_000)];

    [Fact]
    public void ALongCollectionKeepsItsOrder()
    {
        string items = string.Join(',', Numbers.Select(number => $"{{\"x\":1,\"number\":{number}}}"));
        Assert.Equal(
            $"{{\"base\":{{\"x\":1}},\"all\":[{items}],\"last\":null}}",
            Document(number => $"{number}").Root.ToJsonString()
        );
    }

    [Fact]
    public void WarningsAndTheFirstErrorComeInOrder()
    {
        YamlDocument document = Document(number =>
            number switch
            {
                100 or 20_000 or 70_000 => "010",
                50_000 => ".inf",
                60_000 => ".nan",
                _ => "1",
            }
        );
        List<int> lines = [];
        var writer = new JsonWriter(new ByteBuffer(), 0) { Warn = warning => lines.Add(warning.Position.Line) };
        YamlException error = Assert.Throws<YamlException>(() => writer.Write(document.Root));
        Assert.Equal([103, 20_003], lines);
        Assert.Equal(50_003, error.Position.Line);
    }

    private static YamlDocument Document(Func<int, string> spell) =>
        YamlDocument.Parse(
            "base: &base {x: 1}\nall:\n"
                + string.Concat(Numbers.Select(number => $"  - {{<<: *base, number: {spell(number)}}}\n"))
                + "last:\n"
        );
}
