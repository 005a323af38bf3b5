using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary>What a <see cref="PathSearch"/> looks at.</summary>
internal sealed record SearchScope
{
    public bool Values { get; init; } = true;

    public bool Keys { get; init; }

    public bool AnchorNames { get; init; }

    public bool KeyAliases { get; init; } = true;

    public bool ValueAliases { get; init; }

    /// <summary>Gives the scalars below a matching collection instead of the collection.</summary>
    public bool Expands { get; init; }

    /// <summary>Turns a value into the one that is compared.</summary>
    public Func<YamlNode, YamlNode>? Reveal { get; init; }
}

/// <summary>Finds everything in a document that one comparison matches, by the rules of <c>yaml-paths</c>.</summary>
internal sealed class PathSearch(SearchTerm term, bool isInverted, SearchScope scope)
{
    /// <summary>Parses an operator and a term, such as <c>^web</c>.</summary>
    public static PathSearch Parse(string expression, SearchScope scope)
    {
        if (expression.Length < 2)
            throw new YamlQueryException(
                expression,
                expression.Length,
                "a search is an operator and a term, such as ^web"
            );
        var parser = new PathParser(expression, 0, expression.Length);
        (SearchTerm term, bool isInverted) = parser.ParseComparison();
        parser.ExpectEnd();
        return new PathSearch(term, isInverted, scope);
    }

    public IEnumerable<PathMatch> Run(YamlNode root)
    {
        Aliases.CheckExpansion(root);
        return Below(PathMatch.ForReading(root));
    }

    private IEnumerable<PathMatch> Below(PathMatch parent)
    {
        Value[] merged =
            scope.ValueAliases && parent.IsMapping ? MergeKeys.WrittenSources(parent.Value.Resolve()) : [];
        return ChildrenOf(parent)
            .SelectMany(child => Visit(child, parent.IsSet))
            .Concat(
                merged
                    .Where(source => source.Kind == YamlNodeKind.Alias)
                    .Where(source => term.Matches(source.Node.AliasName) != isInverted)
                    .Select(source => new PathMatch(source, parent) { IsMergeSource = true })
            );
    }

    private IEnumerable<PathMatch> Visit(PathMatch child, bool isMember)
    {
        bool keyMatches =
            (scope.Keys || isMember)
            && child.KeyValue is { Exists: true } key
            && (NameMatches(key, scope.KeyAliases) || term.Matches(key) != isInverted);
        if (keyMatches || (!isMember && NameMatches(child.Value, scope.ValueAliases)))
            return scope.Expands ? Leaves(child) : [child];
        bool isExcluded = child.Value.Kind == YamlNodeKind.Alias && !scope.ValueAliases;
        if (child.IsCollection)
            return isExcluded && scope.AnchorNames ? [] : Below(child);
        return
            scope.Values
            && !isMember
            && !isExcluded
            && term.Matches(scope.Reveal?.Invoke(child.Node) ?? child.Value) != isInverted
            ? [child]
            : [];
    }

    private bool NameMatches(Value node, bool takesAliases) =>
        scope.AnchorNames
        && (takesAliases || node.Kind != YamlNodeKind.Alias)
        && node.Resolve().Anchor is { } name
        && term.Matches(name) != isInverted;

    private IEnumerable<PathMatch> ChildrenOf(PathMatch parent) =>
        parent.EachChild().Where(child => scope.KeyAliases || scope.ValueAliases || !child.IsMerged);

    private IEnumerable<PathMatch> Leaves(PathMatch match) =>
        !match.IsCollection
            ? [match]
            : ChildrenOf(match)
                .Where(child =>
                    (scope.KeyAliases || child.KeyValue is not { Exists: true, Kind: YamlNodeKind.Alias })
                    && (scope.ValueAliases || child.Value.Kind != YamlNodeKind.Alias)
                )
                .SelectMany(Leaves);
}
