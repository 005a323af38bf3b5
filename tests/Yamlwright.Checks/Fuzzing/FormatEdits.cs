using Yamlwright.Formats;
using static Yamlwright.Checks.Invariants;

namespace Yamlwright.Checks.Fuzzing;

/// <summary>An edit of a file in another format is refused, or gives a file that can be read and edited again.</summary>
internal static class FormatEdits
{
    private static readonly string[] Values =
    [
        "x",
        "5",
        "\"a\\n'\\\"<${b}\"",
        "[1, 2]",
        "{k: v}",
        "[{a: 1}]",
        "[]",
        "{}",
    ];

    public static bool Check(string name, string text)
    {
        var options = new YamlReadOptions { Format = YamlFormats.All.First(known => known.Name == name) };
        if (Targets.Unless(() => YamlDocument.Parse(text, options)) is not { } unedited)
            return false;
        Require(unedited.ToString() == text, () => "it is not written back as it was");
        for (int seed = 0; seed < 4; seed++)
        {
            var document = YamlDocument.Parse(text, options);
            var random = new Random(seed + text.Length);
            if (Targets.Unless(() => Edit(document, random)) is { } edited)
                Require(Targets.Unless(() => YamlDocument.Parse(edited, options)) is not null, () =>
                    $"it cannot read what it wrote:\n{edited}"
                );
        }

        return true;
    }

    private static string Edit(YamlDocument document, Random random)
    {
        for (int count = random.Next(1, 3); count > 0; count--)
        {
            YamlNode node = random.GetItems([document.Root, .. document.Select("**")], 1)[0],
                value = YamlNode.Parse(random.GetItems(Values, 1)[0]);
            node = random.Next(3) == 0 ? node.Parent ?? node : node;
            if (random.Next(3) == 0 && node.Parent is not null)
                node.Detach();
            else if (random.Next(2) == 0 && node.Kind == YamlNodeKind.Mapping)
                node["added"] = value;
            else if (random.Next(2) == 0 && node.Kind == YamlNodeKind.Sequence)
                node.Insert(random.Next(node.Count + 1), value);
            else
                node.SetValue(value);
        }

        return document.ToString();
    }
}
