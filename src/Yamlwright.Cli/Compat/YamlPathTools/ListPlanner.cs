using Yamlwright.Diffing;
using Yamlwright.Merging;

namespace Yamlwright.Cli.Compat.YamlPathTools;

/// <summary>The meanings of <c>yaml-diff</c>'s <c>--arrays</c>, <c>--aoh</c> and rules by path.</summary>
internal sealed class ListPlanner(string? arrays, string? records, RuleFile? file, YamlNode rightRoot)
{
    private readonly Dictionary<YamlNode, string> rules = file?.Match("rules", rightRoot) ?? [];
    private readonly Dictionary<YamlNode, string> keys = file?.Match("keys", rightRoot) ?? [];

    public string ModeOf(YamlNode right)
    {
        string ofArrays = arrays?.ToLowerInvariant() == "value" ? "value" : "dpos",
            mode = (rules.GetValueOrDefault(right) ?? "").ToLowerInvariant();
        if (right.Items is not [{ ValueKind: YamlValueKind.Mapping }, ..])
            return mode.Length == 0 ? ofArrays
                : mode == "value" ? mode
                : "dpos";

        // Records that are paired by position are handed to the rule for all sequences.
        mode = mode.Length > 0 ? mode : records?.ToLowerInvariant() ?? "position";
        return mode is "position" or "dpos" && ofArrays == "value" && !rules.ContainsKey(right) ? ofArrays : mode;
    }

    public ListPlan Plan(YamlNode left, YamlNode right) =>
        ModeOf(right) switch
        {
            "value" => new ListPlan(ListPairing.ByValue(left.Items, right.Items), NamesLeft: true),
            "key" => new ListPlan(ByKey(left.Items, right), IsDeep: false, NamesLeft: true),
            "deep" => new ListPlan(ByKey(left.Items, right)),
            var mode => new ListPlan(ListPairing.ByPosition(left.Count, right.Count), IsDeep: mode == "dpos"),
        };

    /// <summary>
    /// A record that has a key of its own in the rules is looked for by that key, and the rest by the list's.
    /// </summary>
    private List<Pair> ByKey(IReadOnlyList<YamlNode> left, YamlNode right)
    {
        IReadOnlyList<YamlNode> items = right.Items;
        string usual = keys.GetValueOrDefault(items[0])
            ?? keys.GetValueOrDefault(right)
            ?? (items[0].Entries is [var first, ..] ? first.Key.KeyText : "");
        HashSet<(string Key, string? Value)> special =
        [
            .. items.Where(keys.ContainsKey).Select(item => (keys[item], ListPairing.ScalarAt(item, keys[item]))),
        ];
        string[] specialKeys = [.. special.Select(identity => identity.Key).Distinct()];
        return ListPairing.ByIdentity(left, items, item =>
            (Array.Find(specialKeys, key => special.Contains((key, ListPairing.ScalarAt(item, key)))) ?? usual)
                is var key
            && ListPairing.ScalarAt(item, key) is { } value
                ? $"{key}={value}"
                : null
        );
    }
}
