using System.Text;
using Yamlwright.Checks;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Tests.Parsing;

public class AllCoresTests
{
    // Lines that look like entries and are not, entries that need their neighbours, and errors.
    private static readonly string[] Traps =
    [
        "q: \"open\nfake: 1\n- fake\nend\"\n",
        "- 'open\n- fake\nfake: 1\n'\n",
        "f: [a,\nfake: 1,\nb]\n",
        "? explicit\n: value\n",
        "same: 1\nsame: 2\n",
        "inner: {same: 1, same: 2}\n",
        "list:\n- a\n- b\n",
        "text: |+\n  a\n\n",
        "<<: {a: 1}\n",
        "lost: *nowhere\n",
        "# comment\n",
        "\tx: 1\n",
        " x: 1\n",
        "no colon\n",
        "---\n",
        "...\n",
        "\uFEFF",
        "\"",
        "\r",
    ];

    [Fact]
    public void OneCoreAndAllCoresGiveTheSameRowsAndErrors()
    {
        int errors = 0;
        const int Count = 1500;
        for (int seed = 0; seed < Count; seed++)
        {
            var random = new Random(seed);
            string text = WithTraps(LongDocument(random), random);
            var options = new YamlReadOptions { Cores = 1, Strict = seed % 5 == 0, MaxDepth = seed % 7 == 0 ? 4 : 99 };
            string alone = Describe(text, options);
            Assert.Equal(alone, Describe(text, options with { Cores = 3, PieceBytes = random.Next(1, 120) }));
            errors += alone.Contains("error", StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.InRange(errors, Count / 10, Count * 3 / 4);
    }

    [Fact]
    public void PiecesAreAcceptedUpToAWrongGuess()
    {
        const string Text = "a: 1\nb: 2\nc: 'x\nd: 4'\ne: 5\nf: 6\n";
        var options = new YamlReadOptions { Cores = 2, PieceBytes = 2 };
        var document = new ParsedDocument(SourceText.FromString(Text, name: null), options);
        var shared = new SharedParse(new OpenCollection(document, true, 0, 1), 0, new Row[20], rowCount: 1);
        shared.Run();
        Assert.Equal([(0, 1), (5, 3)], shared.Accepted.Select(piece => (piece.Start, piece.FirstRow)));
    }

    [Fact]
    public void ALargeFileIsReadWhole()
    {
        string text = "all:\n" + string.Concat(Enumerable.Range(0, 300_000).Select(n => $"  ké{n}: 😀😀😀 {n}\n"));
        string path = Path.GetTempFileName();
        File.WriteAllText(path, text + "  ké7: again\n");
        var document = YamlDocument.Load(path);
        File.Delete(path);
        Assert.Equal("😀😀😀 299999", document["all"]["ké299999"].Text);
        Assert.Equal("again", document["all"]["ké7"].Text);
        Assert.Equal("duplicate key \"ké7\"", Assert.Single(document.Warnings).Message);
        Assert.Equal(text + "  ké7: again\n", document.ToString());
    }

    [Theory]
    [InlineData("a: 1\n---\na: 2\n---\na: [\n---\na: 4\n")]
    [InlineData("a: 1\n---\na: 2\n---\na: *lost\n")]
    [InlineData("a: 1\n---\na: 2\n---\na: 3\u0001\n")]
    [InlineData("a: 1\n---\na: 2\n...\n\u0001\n")]
    public void GoodDocumentsComeBeforeTheErrorOfABadOne(string text)
    {
        var seen = new List<string>();
        Assert.Throws<YamlSyntaxException>(() =>
        {
            foreach (YamlDocument document in YamlStream.ReadDocuments(new MemoryStream(Encoding.UTF8.GetBytes(text))))
                seen.Add(document["a"].Text);
        });
        Assert.Equal(["1", "2"], seen);
    }

    private static string LongDocument(Random random)
    {
        bool isMapping = random.Next(2) == 0;
        string indent = new(' ', random.Next(3));
        var text = new StringBuilder(indent.Length > 0 || random.Next(4) == 0 ? "top:\n" : "");
        for (int entry = random.Next(3, 16); entry > 0; entry--)
        {
            text.Append(indent).Append(isMapping ? $"key{random.Next(40)}:\n" : "-\n");
            IEnumerable<string> lines = DocumentGenerator
                .Generate(random)
                .Split('\n')
                .Where(line => line is not (['%', ..] or ['-', '-', '-', ..] or ['.', ..] or ['n', 'e', 'x', ..]));
            foreach (string line in lines)
                text.Append(indent).Append(' ').Append(line).Append('\n');
        }

        return text.ToString();
    }

    private static string WithTraps(string text, Random random)
    {
        for (int count = random.Next(3); count > 0; count--)
        {
            string before = random.Next(2) == 0 ? "\n" : "\nkey";
            int line = text.IndexOf(before, random.Next(text.Length), StringComparison.Ordinal) + 1;
            text = text.Insert(line, Traps[random.Next(Traps.Length)]);
        }

        return text;
    }

    private static string Describe(string text, YamlReadOptions options)
    {
        var source = SourceText.FromString(text, name: null);
        var lines = new List<string>();
        List<ParsedDocument> documents = Parser.ParseUpToFault(source, options, int.MaxValue, out YamlException? fault);
        foreach (ParsedDocument parsed in documents)
        {
            lines.Add($"{parsed.Start} {parsed.End} repeats {string.Join(' ', parsed.RepeatedKeys ?? [])}");
            foreach (Row row in parsed.Rows.AsSpan(0, parsed.RowCount))
                lines.Add($"{row.Kind} {row.Style} {row.Traits} {row.Lead} {row.Head} {row.Start} {row.End} {row.Link}");
        }

        return string.Join('\n', lines) + (fault is null ? "" : $"\nerror {fault.GetType()} {fault.Diagnostic}");
    }
}
