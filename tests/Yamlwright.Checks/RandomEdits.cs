namespace Yamlwright.Checks;

/// <summary>Makes runs of edits to a text, and checks that the result reads back as the edited data.</summary>
internal static class RandomEdits
{
    public static Tally Run(int firstSeed, int count)
    {
        var tally = new Tally();
        for (int seed = firstSeed; seed < firstSeed + count; seed++)
        {
            var random = new Random(seed);
            string text = DocumentGenerator.Generate(random);
            tally.Check("format", () => $"seed {seed}: {Tally.Quote(text)}", () => Invariants.FormatsStably(text));
            tally.Check("edits", () => $"seed {seed}: {Tally.Quote(text)}", () => Check(text, random, strict: true));
        }

        return tally;
    }

    public static void Check(string text, Random random, bool strict)
    {
        YamlStream stream = YamlStream.Parse(text);
        var made = new List<string>();
        for (int count = random.Next(1, 6); count > 0; count--)
        {
            List<YamlNode> nodes = SuiteEdits.Nodes(stream);
            (string name, Action<YamlNode, YamlNode> apply) = Edits.All[random.Next(Edits.All.Count)];
            YamlNode node = nodes[random.Next(nodes.Count)];
            made.Add($"{name} at {(node.IsKey ? "the key of " : "")}{node.Path}");
            SuiteEdits.TryApply(apply, node, nodes[random.Next(nodes.Count)]);
        }

        try
        {
            Invariants.WritesItsDataUnlessKeysClash(stream, strict);
        }
        catch (Exception error)
        {
            throw new CheckFailedException(
                $"{string.Join("; ", made)}\n{(error is CheckFailedException ? error.Message : error)}"
            );
        }
    }
}
