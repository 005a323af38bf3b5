namespace Yamlwright.Tests.Writing;

public sealed class BlankBlockScalarTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public static TheoryData<string, string> Pairs
    {
        get
        {
            var pairs = new TheoryData<string, string>();
            string[] lefts = ["m:\n  k: 1\n   # note\nz: 1\n", "m:\n    k: 1\n     # note\n", "m:\n  k: 1\n  # note\n"];
            string[] scalars = ["|\n", "|\n\n", "|+\n\n", ">\n       \n", "|+\n       \n", "|-\n  \n\n", "|2\n\n"];
            string[] places = ["m:\n  k: ", "m:\n  new: ", "m:\n  new:\n  - ", "m: ", "new: "];
            foreach (string left in lefts)
            {
                foreach (string right in places.SelectMany(place => scalars.Select(scalar => place + scalar)))
                    pairs.Add(left, right);
            }

            return pairs;
        }
    }

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [MemberData(nameof(Pairs))]
    public void AMergedScalarOfBlankLinesTakesInNoComment(string left, string right)
    {
        string merged = Sandbox.Yaml("", "merge", sandbox.Write("left.yaml", left), sandbox.Write("right.yaml", right));
        YamlNode brought = YamlDocument.Parse(right).Root.DescendantsAndSelf().Last();
        Assert.Equal(brought.Text, YamlDocument.Parse(merged).Select(brought.Path).Single().Text);
    }
}
