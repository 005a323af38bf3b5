namespace Yamlwright.Paths;

/// <summary><c>[name=web]</c>, <c>[.^abc]</c> and keys with a <c>*</c> in them.</summary>
/// <param name="attribute">
/// The key or sub-path whose value is tested, or null for <c>.</c>: the key or item itself.
/// </param>
/// <param name="attributeText">The attribute as it was written, which may be a key with a dot in it.</param>
/// <param name="term">What it is tested against.</param>
/// <param name="isInverted">Whether the failures are wanted.</param>
internal sealed class SearchSegment(YamlPath? attribute, string attributeText, SearchTerm term, bool isInverted)
    : Segment
{
    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists)
    {
        if (from.IsList)
            return entersLists ? from.Children().Where(item => ItemMatches(item) != isInverted) : [];
        if (!from.IsMapping)
            return OneOrNone(
                (attribute is null && term.Matches(from.Node)) != isInverted && (attribute is null || entersLists)
                    ? from
                    : null
            );
        if (attribute is null || from.IsSet)
            return from.Children().Where(child => term.Matches(child.Key!) != isInverted);

        // On a mapping, a search on one of its own keys gives that key's value; a search on a sub-path, the mapping.
        if (from.Node.Find(attributeText) is { } value)
            return OneOrNone(term.Matches(value) != isInverted ? from.Child(value.Key!) : null);
        return OneOrNone(HasMatchingDescendant(from) != isInverted ? from : null);
    }

    private bool ItemMatches(PathMatch item)
    {
        if (attribute is null)
            return item.IsMapping
                ? item.Node.Entries.Any(entry => IsKeySearch ? term.Matches(entry.Key) : entry.Key.KeyText == term.Term)
                : term.Matches(item.Node);
        return item.Node.Find(attributeText) is { } value ? term.Matches(value) : HasMatchingDescendant(item);
    }

    private bool IsKeySearch => term.Method == SearchOperator.Wildcard;

    private bool HasMatchingDescendant(PathMatch from) => attribute!.Match(from).Any(found => term.Matches(found.Node));
}
