using System.Text.Json;

namespace Yamlwright.Checks;

/// <summary>Makes one edit of each kind at every node of every valid input of the YAML test suite.</summary>
internal static class SuiteEdits
{
    public static Tally Run(string caseFile)
    {
        var tally = new Tally();
        foreach (string input in ValidInputs(caseFile))
        {
            tally.Check("format", () => Tally.Quote(input), () => Invariants.FormatsStably(input));
            EditEveryNode(input, tally);
        }

        return tally;
    }

    public static IEnumerable<string> ValidInputs(string caseFile) =>
        File.ReadLines(caseFile)
            .Select(line => JsonDocument.Parse(line).RootElement)
            .Where(test => test.GetProperty("id").GetString()!.EndsWith("-events", StringComparison.Ordinal))
            .Select(test => test.GetProperty("stdin").GetString()!);

    public static void EditEveryNode(string input, Tally tally)
    {
        int count = Nodes(YamlStream.Parse(input)).Count;
        for (int index = 0; index < count; index++)
        {
            foreach ((string name, Action<YamlNode, YamlNode> apply) in Edits.All)
            {
                YamlStream stream = YamlStream.Parse(input);
                List<YamlNode> nodes = Nodes(stream);
                if (TryApply(apply, nodes[index], nodes[((index * 7) + 3) % count]))
                    tally.Check(
                        name,
                        () => $"node {index} of {Tally.Quote(input)}",
                        () => Invariants.WritesItsData(stream, strict: true)
                    );
            }
        }
    }

    public static List<YamlNode> Nodes(YamlStream stream) =>
        [.. stream.SelectMany(document => document.Root.DescendantsAndSelf())];

    /// <summary>Tells whether the edit was made. The library refuses some, such as one that repeats a key.</summary>
    public static bool TryApply(Action<YamlNode, YamlNode> apply, YamlNode node, YamlNode other)
    {
        // Which of two equal keys wins is not data that an edit to either, or to their order, could keep.
        if (HasRepeatedKeys(node) || (node.IsKey && HasRepeatedKeys(node.Parent!)))
            return false;
        try
        {
            apply(node, other);
            return true;
        }
        catch (YamlException)
        {
            return false;
        }
    }

    public static bool HasRepeatedKeys(YamlNode node) =>
        node.OwnEntries.DistinctBy(entry => entry.Key.KeyText).Count() < node.OwnEntries.Count;
}
