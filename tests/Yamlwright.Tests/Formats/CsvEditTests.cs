namespace Yamlwright.Tests.Formats;

public sealed class CsvEditTests
{
    [Theory]
    [InlineData("a,b\n1, 2\n", ".[0].[\"b\"] = 3", "a,b\n1, 3\n")]
    [InlineData("a,b\nDear ,x\n", ".[0].b = \"y,\\\"\"", "a,b\nDear ,\"y,\"\"\"\n")]
    [InlineData("a,b\n1,2\n\n3,4", ".[1].c = 5", "a,b,c\n1,2,\n\n3,4,5")]
    [InlineData("a,b\n1,2\n3,4\n", "del(.[0].a)", "a,b\n,2\n3,4\n")]
    [InlineData("a,b,c\n\"1\",2,3\n", "del(.[].b)", "a,c\n\"1\",3\n")]
    [InlineData("\"a\",b\n\"1\",2\n", "(.[].a | key) = \"z\"", "\"z\",b\n\"1\",2\n")]
    [InlineData("b,a\n\"1\",2\n", ".[] |= sort_keys(.)", "a,b\n2,\"1\"\n")]
    [InlineData("\"a\",\"b\"\n\"x\",1", ". += [{\"b\": 2, \"a\": \"y\"}]", "\"a\",\"b\"\n\"x\",1\n\"y\",2")]
    [InlineData("a,b\n2,\"x\"\n1,y", "sort_by(.a)", "a,b\n1,y\n2,\"x\"")]
    [InlineData("sep=|\na|b\n", ". += [{\"b\": 1}]", "sep=|\na|b\n|1\n")]
    [InlineData("a,b\n1,2\n", "del(.[])", "a,b\n")]
    [InlineData("a,b\n1,\n", ".[0].a = null", "a,b\n\"\",\n")]
    [InlineData("", ". += [{\"a\": 1}]", "a\n1\n")]
    public void ChangesOnlyItsOwnText(string text, string expression, string expected) =>
        Assert.Equal(expected, EditedFile.After("f.csv", text, expression));

    [Theory]
    [InlineData(".[0].a = [1]", "a sequence in a cell")]
    [InlineData(". += [1]", "as a row")]
    public void RefusesWhatHasNoPlace(string expression, string reason) =>
        EditedFile.AssertRefused("f.csv", "a,b\n1,2\n", expression, reason);

    [Fact]
    public void SpacesArePartOfAText() =>
        Assert.Equal(
            "[{\"a\":\" x \",\"b\":1,\"c\":\"y\"}]\n",
            Sandbox.Yaml("a,b,c\n x , 1, \"y\"\n", "eval", "-pcsv", "-ojson", "-I0")
        );

    [Fact]
    public void AnyEditChangesOnlyItsOwnLines()
    {
        var random = new Random(12);
        for (int round = 0; round < 60; round++)
        {
            (string name, char separator) = random.Pick(("f.csv", ','), ("f.csv", ';'), ("f.tsv", '\t'));
            string ending = random.Pick("", "\n");
            string AnyCell() => random.Pick("é ", "007", "", "\"a\nb\"", $"\"{separator}\"\"\"", "1.50");
            List<string[]> rows =
            [
                ["id", "b", "c"],
                .. Enumerable.Range(0, random.Next(2, 6)).Select(id => new[] { $"{id}", AnyCell(), "old" }),
            ];
            string Text() => string.Join('\n', rows.Select(cells => string.Join(separator, cells))) + ending;
            (string text, int row) = (Text(), random.Next(rows.Count - 1));
            (string expression, Action change) = random.Pick<(string, Action)>(
                ($".[{row}].c = \"é\\\"\"", () => rows[row + 1][2] = "\"é\"\"\""),
                ($"del(.[{row}])", () => rows.RemoveAt(row + 1)),
                (". += [{\"id\": 9, \"c\": \"n\"}]", () => rows.Add(["9", "", "n"])),
                ("del(.[].c)", () => rows = [.. rows.Select(cells => cells[..2])]),
                ("reverse", () => rows.Reverse(1, rows.Count - 1))
            );
            change();
            EditedFile.AssertInEveryStorage(name, text, expression, Text());
        }
    }
}
