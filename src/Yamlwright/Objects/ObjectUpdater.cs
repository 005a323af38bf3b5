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
        Pair[] pairs =
        [
            .. ListPairing.Natural(before, after).Where(pair => pair.Right >= 0).OrderBy(pair => pair.Right),
        ];
        foreach (Pair pair in pairs.Where(pair => pair.IsWhole))
        {
            present[after[pair.Right]] = before[pair.Left];
            Visit(left.Item(pair.Left)!, after[pair.Right]);
        }

        YamlNode list = Editor.OwnCollection(left);
        list.ReplaceChildren([.. pairs.Select(pair => pair.IsWhole ? list[pair.Left] : after[pair.Right])]);
    }

    private bool IsUnchanged(YamlNode wanted) => present[wanted] is { } old && YamlNode.DeepEquals(old, wanted);
}
