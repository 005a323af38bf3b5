using Yamlwright.Nodes;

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
            return entersLists ? SearchItems(from) : [];
        if (!from.IsMapping)
            return OneOrNone(
                (attribute is null && term.Matches(from.Value)) != isInverted && (attribute is null || entersLists)
                    ? from
                    : null
            );
        if (attribute is null || from.IsSet)
            return from.EachChild(child => term.Matches(child.Key) != isInverted);

        // On a mapping, a search on one of its own keys gives that key's value; a search on a sub-path, the mapping.
        if (from.Value.FindEntry(attributeText) is { Exists: true } entry)
            return OneOrNone(term.Matches(entry.Value) != isInverted ? from.Child(entry) : null);
        return OneOrNone(HasMatchingDescendant(from) != isInverted ? from : null);
    }

    // Most items can be judged by their own rows. A sub-path may look at the way to them, and so needs a match.
    private IEnumerable<PathMatch> SearchItems(PathMatch list) =>
        list.EachChild(item => Judge(item.Value) != isInverted)
            .Where(item => (Judge(item.Value) ?? HasMatchingDescendant(item)) != isInverted);

    private bool? Judge(Value item)
    {
        if (attribute is not null)
            return item.Find(attributeText) is { Exists: true } value ? term.Matches(value) : null;
        foreach ((Value key, _) in item.Entries)
        {
            if (term.Method == SearchOperator.Wildcard ? term.Matches(key) : key.HasText(term.Term))
                return true;
        }

        return term.Matches(item);
    }

    private bool HasMatchingDescendant(PathMatch from) =>
        attribute!.Match(from).Any(found => term.Matches(found.Value));
}
