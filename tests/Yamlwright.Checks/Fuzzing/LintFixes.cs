using Yamlwright.Linting;
using Yamlwright.Text;
using static Yamlwright.Checks.Invariants;

namespace Yamlwright.Checks.Fuzzing;

/// <summary>Under any options a fix keeps the data and the comments' words, and a second fix changes nothing.</summary>
internal static class LintFixes
{
    public static bool Check(string text)
    {
        List<RuleSettings> rules = RandomRules(new Random(text.Length));
        (SourceText once, _) = Fixer.Fix(SourceText.FromString(text, name: null), rules, YamlReadOptions.Default);
        if (Targets.Unless(() => YamlStream.Parse(text)) is not { } before)
            return false;
        string mended = StrayBytes.Decode(once.Span);
        var after = YamlStream.Parse(mended);
        Require(
            before.Count == after.Count && before.Zip(after).All(pair => HaveSameData(pair.First, pair.Second)),
            () => $"the data has changed:\n{mended}"
        );
        Require(Comments(before) == Comments(after), () => $"a comment has changed:\n{mended}");
        Require(Fixer.Fix(once, rules, YamlReadOptions.Default).Text == once, () =>
            $"a second fix changes it:\n{mended}"
        );
        return true;
    }

    private static bool HaveSameData(YamlDocument one, YamlDocument other) => YamlNode.DeepEquals(one.Root, other.Root);

    private static string Comments(YamlStream stream) =>
        string.Concat(CommentWords(stream).Select(word => word.TrimStart('#')).Order(StringComparer.Ordinal));

    private static List<RuleSettings> RandomRules(Random random)
    {
        object Draw(RuleOption option) =>
            option.Default switch
            {
                int => random.Next(-1, 3),
                string[] list => list,
                _ => random.GetItems(
                    [option.Default, .. option.Default is bool set ? [!set] : Array.Empty<object>(), .. option.Others],
                    1
                )[0]
                    is var choice
                && choice is Type
                    ? random.Next(1, 5)
                    : choice,
            };
        return
        [
            .. RuleTable.All.Select(rule => new RuleSettings(
                rule,
                LintLevel.Error,
                rule.Options.ToDictionary(option => option.Name, Draw)
            )),
        ];
    }
}
