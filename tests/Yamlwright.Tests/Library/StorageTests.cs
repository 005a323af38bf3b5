using System.Text;

namespace Yamlwright.Tests.Library;

public sealed class StorageTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public async Task AsynchronousSavingKeepsTheEncoding()
    {
        string file = sandbox.Write("f.yaml", Encoding.Unicode.GetBytes("\uFEFFa: ü # c\r\n"));
        YamlDocument document = await YamlDocument.LoadAsync(file);
        document["b"] = 1;
        using var copy = new MemoryStream();
        await document.SaveAsync(file);
        await document.SaveAsync(copy);
        Assert.Equal(Encoding.Unicode.GetBytes("\uFEFFa: ü # c\r\nb: 1\r\n"), copy.ToArray());
        Assert.Equal(copy.ToArray(), await File.ReadAllBytesAsync(file));
    }

    [Fact]
    public void EditsFromManyThreadsAllLand()
    {
        string file = sandbox.Write("f.yaml", "count: 0\n");
        Parallel.For(0, 40, _ =>
            YamlStream.Edit(file, stream => stream[0]["count"] = stream[0]["count"].GetValue<int>() + 1)
        );
        Assert.Equal("count: 40\n", File.ReadAllText(file));
    }

    [Fact]
    public void ReformattingGivesACopyInTheSameEncoding()
    {
        YamlStream original = YamlStream.Load(new MemoryStream(Encoding.Latin1.GetBytes("{b: é, a: [1]}\n")));
        using var saved = new MemoryStream();
        original.Reformat(new YamlLayoutOptions { Indent = 4, SortKeys = true }).Save(saved);
        Assert.Equal(
            ("a:\n    - 1\nb: é\n", "{b: é, a: [1]}\n"),
            (Encoding.Latin1.GetString(saved.ToArray()), original.ToString())
        );
    }

    [Fact]
    public async Task LimitsAreOptions()
    {
        var small = new YamlReadOptions { MaxBytes = 4 };
        Assert.Throws<YamlLimitException>(() => YamlStream.Parse("a: 12", small));
        Assert.Throws<YamlLimitException>(() => YamlStream.Load(new MemoryStream("a: 12"u8.ToArray()), small));
        await Assert.ThrowsAsync<YamlLimitException>(() =>
            YamlStream.LoadAsync(new MemoryStream("a: 12"u8.ToArray()), small)
        );
        Assert.Equal(
            3,
            Assert.Throws<YamlLimitException>(() => YamlStream.Parse("[[[]]]", new() { MaxDepth = 2 })).Position.Column
        );
        Assert.Throws<YamlLimitException>(() =>
            YamlDocument.Parse("[&a [1, 2], *a, *a]", new() { MaxExpandedNodes = 9 }).Root.ToJsonString()
        );
        Assert.Equal(
            3,
            YamlDocument
                .Parse("[&a [1, 2], *a, *a]", new() { MaxExpandedNodes = 10 })
                .Root.ToJsonNode()!
                .AsArray()
                .Count
        );
        Assert.Throws<YamlLimitException>(() => YamlNode.CreateNull().Evaluate("range(5)", new() { MaxValues = 3 }));
        Assert.Throws<YamlLimitException>(() =>
            YamlNode.CreateNull().Evaluate("def a: 1; def b: a; b", new() { MaxCallDepth = 1 })
        );
    }

    [Fact]
    public void CancellationStopsReadingAndEvaluating()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() =>
            YamlStream.Parse("a: 1", new() { CancellationToken = cancelled })
        );
        Assert.Throws<OperationCanceledException>(() =>
            YamlNode.CreateNull().Evaluate("repeat(1)", cancellationToken: cancelled)
        );
    }

    [Fact]
    public void ThreadsThatReadOneTreeAllSeeTheSameData()
    {
        string text =
            "base: &base {n: 1}\n"
            + string.Concat(
                Enumerable.Range(0, 300).Select(number => $"k{number}: {{<<: *base, m: [{number}, 'x']}} # c\n")
            );
        static string Survey(YamlDocument document) =>
            string.Concat(
                document
                    .Select("**")
                    .Select(node => $"{node.Path}{node.Start}{node.ValueKind}{document["k299"].LineComment}")
            )
            + document.Evaluate("[.. | numbers] | add")[0]
            + document.Root.ToJsonString()
            + document;
        for (int round = 0; round < 10; round++)
        {
            YamlDocument shared = YamlDocument.Parse(text),
                alone = YamlDocument.Parse(text);
            Assert.Equal(alone.Remove(".k7"), shared.Remove(".k7"));
            string expected = Survey(alone);
            Parallel.For(0, 4, _ => Assert.Equal(expected, Survey(shared)));
        }
    }

    [Fact]
    public void ALineStillFindsItsEntryAfterAnEdit()
    {
        var document = YamlDocument.Parse("a: 1\nb:\n  c: 2\n");
        document.Set(".b.d", YamlNode.Parse("[x]"));
        document["a"] = YamlNode.Parse("e: 1");
        Assert.Equal([".a", ".b", ".b.c", null], Enumerable.Range(1, 4).Select(line => document.FindAt(line)?.Path));
    }
}
