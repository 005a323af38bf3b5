using System.Globalization;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Paths;

/// <summary>One step of a path.</summary>
internal abstract class Segment
{
    /// <summary>
    /// The matches one step on. <paramref name="entersLists"/> is off right after <c>**</c>, which visits a list's
    /// items itself and would otherwise find them twice.
    /// </summary>
    public abstract IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists);

    protected static IEnumerable<PathMatch> OneOrNone(PathMatch? match) => match is null ? [] : [match];

    protected static int? ParseIndex(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int index) ? index : null;
}

/// <summary><c>.name</c>: a key; in a list, an index if it is a number, else that key in each item.</summary>
internal sealed class KeySegment(string key, bool isQuoted) : Segment
{
    public string Key => key;

    public int? AsIndex { get; } = isQuoted ? null : ParseIndex(key);

    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists) =>
        Apply(from, entersLists, depth: 0);

    private IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists, int depth)
    {
        if (!from.IsList && from.Value.FindInBranches(key) is { } entries)
            return entries.ConvertAll(from.Child);
        if (!from.IsList)
            return from.Value.FindEntry(key) is { Exists: true } entry ? [from.Child(entry)] : [];
        if (AsIndex is { } index)
            return OneOrNone(from.Item(index));
        if (!entersLists)
            return [];
        if (depth == 1)
            Aliases.CheckExpansion(from.Value);
        Limits.CheckDepth(depth);
        return from.EachChild().SelectMany(item => Apply(item, entersLists, depth + 1));
    }
}

/// <summary><c>[2]</c></summary>
internal sealed class IndexSegment(int index) : Segment
{
    public int Index => index;

    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists) =>
        OneOrNone(from.IsList ? from.Item(index) : null);
}

/// <summary>
/// <c>[1:3]</c>: a list of the items up to but without the second; in a mapping, the values of the keys in that range.
/// </summary>
internal sealed class SliceSegment(string first, string last) : Segment
{
    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists)
    {
        if (!from.IsList)
            return from.EachChild(child => IsInRange(child.Key.KeyText));
        IReadOnlyList<PathMatch> children = from.Children();
        int start = Bound(first, from, children.Count) ?? 0,
            end = Bound(last, from, children.Count) ?? children.Count;
        return
        [
            from.Gather([
                .. children.Take(start..(first == last && first.Length > 0 ? start + 1 : Math.Max(start, end))),
            ]),
        ];
    }

    private static int? Bound(string text, PathMatch list, int count)
    {
        if (text.Length == 0)
            return null;
        int index = ParseIndex(text)
            ?? throw list.Node.Error($"a slice of a sequence needs numbers, but \"{text}\" is not one");
        return Math.Clamp(index < 0 ? index + count : index, 0, count);
    }

    private bool IsInRange(string key) =>
        string.CompareOrdinal(first, key) <= 0 && (last.Length == 0 || string.CompareOrdinal(key, last) <= 0);
}

/// <summary><c>&amp;name</c>: the children that have or name the anchor, and the mappings merged in under it.</summary>
internal sealed class AnchorSegment(string name) : Segment
{
    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists)
    {
        IEnumerable<PathMatch> children = from.Members is { } members
            ? members.Where(child => child.Members is null && (Bears(child.Value) || Bears(child.KeyValue)))
            : from.EachChild(child => Bears(child.Value) || Bears(child.Key));
        IEnumerable<Value> merged = from.IsMapping ? MergeKeys.WrittenSources(from.Value.Resolve()) : [];
        return merged
            .Where(Bears)
            .Select(source => new PathMatch(source, from) { IsMergeSource = true })
            .ToList()
            .Concat(children);
    }

    private bool Bears(Value value) => value.Exists && value.Resolve().Anchor == name;
}

/// <summary><c>*</c> and <c>[*]</c>: every child.</summary>
internal sealed class ChildrenSegment : Segment
{
    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists) => from.EachChild();
}

/// <summary><c>**</c>: every scalar below; with a segment after it, that segment tried on every node below.</summary>
internal sealed class DescentSegment(Segment? then) : Segment
{
    public override IEnumerable<PathMatch> Apply(PathMatch from, bool entersLists)
    {
        Aliases.CheckExpansion(from.Value);

        // Most nodes are scalars, and making a match for each would double the time.
        bool visitsScalars = then is not (KeySegment or IndexSegment or AnchorSegment or ChildrenSegment);
        var open = new Stack<IEnumerator<PathMatch>>([OneOrNone(from).GetEnumerator()]);
        while (Next(open) is { } match)
        {
            foreach (PathMatch found in then?.Apply(match, entersLists: false) ?? (match.IsCollection ? [] : [match]))
                yield return found;
            if (match.IsCollection)
                open.Push(Below(match, visitsScalars).GetEnumerator());
        }
    }

    private static IEnumerable<PathMatch> Below(PathMatch match, bool visitsScalars) =>
        visitsScalars || match.Members is not null ? match.EachChild() : match.Collections();

    private static PathMatch? Next(Stack<IEnumerator<PathMatch>> open)
    {
        for (; open.TryPeek(out IEnumerator<PathMatch>? siblings); open.Pop().Dispose())
        {
            if (siblings.MoveNext())
                return siblings.Current;
        }

        return null;
    }
}
