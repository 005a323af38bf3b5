using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary>
/// <c>(a)+(b)-(c)&amp;(d)</c>: the matches of sub-paths, gathered into one list and combined from left to right.
/// </summary>
internal sealed class CollectorSegment(YamlPath first, IReadOnlyList<(char Operator, YamlPath Path)> rest) : Segment
{
    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists)
    {
        List<PathMatch> members = [.. first.Match(from)];
        if (members is [{ IsList: true } only])
            members = [.. only.Children()];
        foreach ((char operation, YamlPath path) in rest)
        {
            List<PathMatch> operand =
            [
                .. path.Match(from)
                    .SelectMany(match =>
                        match.IsList || (match.IsSet && operation != '+') ? match.Children() : [match]
                    ),
            ];
            HashSet<Value> values =
                operation == '+' ? [] : operand.Select(match => match.Value).ToHashSet(SameData.Comparer);
            members = operation switch
            {
                '+' => [.. members, .. operand],
                '&' => [.. members.Where(member => values.Contains(member.Value))],
                _ =>
                [
                    .. members
                        .Where(member => !values.Contains(member.Value) && !IsListOf(member, operand))
                        .Select(member => WithoutEntries(member, operand)),
                ],
            };
        }

        return members.Count == 0 ? [] : [from.Gather(members)];
    }

    private static bool IsListOf(PathMatch member, List<PathMatch> items) =>
        member.IsList
        && member
            .Children()
            .Select(item => item.Value)
            .SequenceEqual(items.Select(item => item.Value), SameData.Comparer);

    /// <summary>Subtracting a mapping's values from another mapping takes away the entries that they share.</summary>
    private static PathMatch WithoutEntries(PathMatch member, List<PathMatch> removed)
    {
        string[] shared = !member.IsMapping
            ? []
            :
            [
                .. removed
                    .Where(entry =>
                        entry.Key is not null
                        && member.Node.Find(entry.Key.KeyText) is { } own
                        && YamlNode.DeepEquals(own, entry.Node)
                    )
                    .Select(entry => entry.Key!.KeyText),
            ];
        if (shared.Length == 0)
            return member;
        YamlNode rest = Aliases.CopyWithoutAnchors(member.Node.Resolve());
        MergeKeys.Inline(rest);
        foreach (string key in shared)
            rest.Find(key)?.Detach();
        return new PathMatch(rest, member.Parent, member.Key, member.Index);
    }
}
