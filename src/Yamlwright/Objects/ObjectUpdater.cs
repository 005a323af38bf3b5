using Yamlwright.Combining;
using Yamlwright.Diffing;
using Yamlwright.Paths;

namespace Yamlwright.Objects;

/// <summary>
/// The policy that applies what has changed between two serialized objects: the one that the tree reads as, and the one
/// that is wanted. Comparing with the tree itself would take every key and spelling that the type lacks for a change.
/// </summary>
internal sealed class ObjectUpdater(bool ignoresCase) : TreeWalk
{
    /// <summary>What the tree reads as, for each wanted value that the walk has come to.</summary>
    private readonly Dictionary<YamlNode, YamlNode?> present = [];

    /// <param name="root">The tree.</param>
    /// <param name="wanted">The new object.</param>
    /// <param name="readBack">Gives the object that the tree reads as now, or null if it holds nothing.</param>
    public void Update(YamlNode root, YamlNode wanted, Func<YamlNode?> readBack)
    {
        // A change to an anchored value reaches its aliases too, and those that should stay then need an override.
        for (int round = 0; round < (root.HasLinks ? 2 : 1); round++)
        {
            present[wanted] = readBack();
            Run(new PathMatch(root), wanted);
        }
    }

    protected override Step Choose(PathMatch left, YamlNode right) =>
        (present[right], right.Kind) switch
        {
            _ when IsUnchanged(right) => Step.Keep,
            ({ Kind: YamlNodeKind.Mapping }, YamlNodeKind.Mapping) when left.IsMapping => Step.WalkEntries,
            ({ Kind: YamlNodeKind.Sequence, Count: var count }, YamlNodeKind.Sequence)
                when left.IsList && count == left.Node.Count => Step.WalkItems,
            _ => Step.Replace,
        };

    protected override void Enter(PathMatch left, YamlNode right)
    {
        foreach ((YamlNode key, YamlNode value) in right.Entries)
            present[value] = present[right]!.Find(key.Text);
        Retag(left, right);
    }

    /// <summary>Changes a tag that stands for the discriminator, which is an object's first entry.</summary>
    private void Retag(PathMatch left, YamlNode right)
    {
        if (left.Node.Resolve() is not { HasCustomTag: true, Tag: { } tag } mapping)
            return;
        if (present[right]!.Entries is not [var (key, old), ..] || Find(mapping, key) is not null || old.IsCollection)
            return;
        YamlNode? wanted = right.Find(key.Text);
        if ((tag != old.Text && tag != "!" + old.Text) || (wanted is not null && IsUnchanged(wanted)))
            return;
        string? name = wanted is { IsCollection: false } ? "!" + wanted.Text.TrimStart('!') : null;
        bool fits = name is not null && Parsing.Tags.IsWellFormed(name);
        Editor.OwnCollection(left).Tag = fits ? name : null;
        if (fits)
            present[wanted!] = wanted;
    }

    protected override void Leave(PathMatch left, YamlNode right, Step taken)
    {
        foreach ((YamlNode key, _) in taken == Step.WalkEntries ? present[right]!.Entries : [])
        {
            if (right.Find(key.Text) is null && Find(left.Node, key) is { } gone)
                Editor.RemoveFromData(new PathMatch(gone, left, gone.Key));
        }
    }

    protected override YamlNode? Find(YamlNode left, YamlNode key) =>
        left.Find(key.Text)
        ?? (ignoresCase ? left.Entries : [])
            .LastOrDefault(entry => entry.Key.KeyText.Equals(key.Text, StringComparison.OrdinalIgnoreCase))
            .Value;

    protected override (YamlNode Key, YamlNode Value)? Bring(PathMatch left, YamlNode key, YamlNode value) =>
        IsUnchanged(value) ? null : base.Bring(left, key, value);

    protected override void WalkItems(PathMatch left, YamlNode right, CommentCarrier carrier)
    {
        (IReadOnlyList<YamlNode> before, IReadOnlyList<YamlNode> after) = (present[right]!.Items, right.Items);
        Pair[] pairs = [.. WithRenamed(ListPairing.Natural(before, after), before, after).OrderBy(pair => pair.Right)];
        foreach (Pair pair in pairs.Where(pair => pair.IsWhole))
        {
            present[after[pair.Right]] = before[pair.Left];
            Visit(left.Item(pair.Left)!, after[pair.Right]);
        }

        YamlNode list = Editor.OwnCollection(left);
        list.ReplaceChildren([.. pairs.Select(pair => pair.IsWhole ? list[pair.Left] : after[pair.Right])]);
    }

    /// <summary>
    /// The pair of each wanted item. One whose name is new is an item that has gone if the two are otherwise mostly alike,
    /// as it would else lose that item's comments and the keys that the type does not know.
    /// </summary>
    private static IEnumerable<Pair> WithRenamed(
        List<Pair> pairs,
        IReadOnlyList<YamlNode> before,
        IReadOnlyList<YamlNode> after
    )
    {
        int[] gone = [.. pairs.Where(pair => pair.Right < 0).Select(pair => pair.Left)],
            added = [.. pairs.Where(pair => pair.Left < 0).Select(pair => pair.Right)];
        IEnumerable<Pair> rest = Resemblance
            .Match([.. gone.Select(index => before[index])], [.. added.Select(index => after[index])])
            .Select(pair => pair.Among(gone, added))
            .Where(pair => pair.Right >= 0);
        bool AreAlike(Pair pair) =>
            after[pair.Right]
                .Entries.Count(entry =>
                    before[pair.Left].Find(entry.Key.Text) is { } old && YamlNode.DeepEquals(old, entry.Value)
                )
                is var same
            && (
                same > 0
                    ? pair.Left == pair.Right || same * 2 >= after[pair.Right].Count - 1
                    : pair.Left == pair.Right && after[pair.Right].Count == 1
            );
        return pairs
            .Where(pair => pair.IsWhole)
            .Concat(rest.Select(pair => pair.IsWhole && AreAlike(pair) ? pair : pair with { Left = -1 }));
    }

    private bool IsUnchanged(YamlNode wanted) => present[wanted] is { } old && YamlNode.DeepEquals(old, wanted);
}
