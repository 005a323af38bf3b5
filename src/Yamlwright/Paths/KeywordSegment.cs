using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary><c>[keyword(argument)]</c></summary>
internal sealed class KeywordSegment(string keyword, string? argument, bool isInverted) : Segment
{
    public static IReadOnlyList<string> Names => ["distinct", "has_child", "max", "min", "name", "parent", "unique"];

    /// <summary>What is wrong with the call, if anything.</summary>
    public string? Fault =>
        keyword switch
        {
            "name" or "parent" or "distinct" when isInverted => $"{keyword}() cannot be inverted",
            "name" when argument is not null => "name() takes no argument",
            "parent" when argument is not null && ParseIndex(argument) is not >= 0 =>
                "parent() takes a count of levels",
            "has_child" when argument is null => "has_child() needs the child's name",
            _ => null,
        };

    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists) =>
        keyword switch
        {
            "has_child" => HasChild(from, entersLists),
            "name" => OneOrNone(from.Parent is null ? null : NameOf(from)),
            "parent" => OneOrNone(
                from.Ancestry().ElementAtOrDefault(argument is null ? 1 : ParseIndex(argument)!.Value)
            ),
            _ when !from.IsCollection => OneOrNone(isInverted ? null : from),
            "min" or "max" => Extremes(from),
            _ => Groups(from),
        };

    private static PathMatch NameOf(PathMatch from) =>
        new(from.KeyValue.Exists ? from.KeyValue : (YamlNode)(long)from.Index, from.Parent, from.KeyValue, from.Index)
        {
            IsName = true,
        };

    private IEnumerable<PathMatch> HasChild(PathMatch from, bool entersLists)
    {
        IEnumerable<PathMatch> items = from.IsList ? from.EachChild() : [];
        if (items.Any(item => item.IsMapping) && items.All(item => item.IsMapping || item.Value.IsNull))
            return entersLists ? items.Where(item => item.IsMapping && IsParent(item) != isInverted) : [];
        return OneOrNone(IsParent(from) != isInverted ? from : null);
    }

    private bool IsParent(PathMatch match)
    {
        if (argument!.StartsWith('&'))
            return new AnchorSegment(argument[1..]).Apply(match, entersLists: true).Any();
        return match.IsList
            ? match.EachChild().Any(item => !item.IsCollection && item.Value.HasText(argument))
            : match.Value.Find(argument).Exists;
    }

    /// <summary>Each child with the value that it is compared by, which it may lack.</summary>
    private IEnumerable<(PathMatch Child, Value Value)> Candidates(PathMatch from)
    {
        IEnumerable<PathMatch> children = from.EachChild();
        if (argument is null && keyword is "min" or "max" && children.Any(child => child.IsMapping))
            throw from.Node.Error(
                $"{keyword}() on mappings needs the name of the key to compare",
                $"write {keyword}(NAME)"
            );
        return children.Select(child => (child, argument is null ? child.Value : child.Value.Find(argument)));
    }

    // The inverted form gives the others in the order in which they were beaten, as yamlpath does.
    private List<PathMatch> Extremes(PathMatch from)
    {
        List<PathMatch> best = [],
            others = [];
        SearchTerm? record = null;
        foreach ((PathMatch child, Value value) in Candidates(from))
        {
            bool counts = value is { Exists: true, IsNull: false } && !value.Resolve().IsCollection;
            int? order =
                !counts ? null
                : record is null ? 1
                : record.Order(value.Resolve().Text) * (keyword == "max" ? 1 : -1);
            if (order > 0)
            {
                others.AddRange(isInverted ? best : []);
                (best, record) = ([], new SearchTerm(SearchOperator.Equal, value.Resolve().Text));
            }

            if (order >= 0)
                best.Add(child);
            else if (isInverted)
                others.Add(child);
        }

        return isInverted ? others : best;
    }

    private IEnumerable<PathMatch> Groups(PathMatch from)
    {
        var groups = Candidates(from)
            .Where(candidate => candidate.Value.Exists)
            .GroupBy(candidate => candidate.Value, candidate => candidate.Child, SameData.Comparer);
        return keyword == "distinct"
            ? groups.Select(group => group.First())
            : groups.Where(group => group.Count() > 1 == isInverted).SelectMany(group => group);
    }
}
