namespace Yamlwright.Checks;

/// <summary>
/// One edit of each kind. Each takes the node to edit and another node of the document, and skips nodes that it does
/// not suit.
/// </summary>
internal static class Edits
{
    /// <summary>How many edits, from the start of <see cref="All"/>, change data that JSON can hold.</summary>
    public const int DataEdits = 19;

    public static IReadOnlyList<(string Name, Action<YamlNode, YamlNode> Apply)> All { get; } =
    [
        ("set a word", (node, _) => node.SetValue("zebra")),
        ("set a number", (node, _) => node.SetValue(42)),
        ("set null", (node, _) => node.SetValue(null)),
        ("set nothing", (node, _) => node.SetValue(YamlNode.Parse(""))),
        ("set punctuation", (node, _) => node.SetValue("a: [b], #c 'd\"")),
        ("set lines", (node, _) => node.SetValue("one\ntwo\n")),
        ("set indented lines", (node, _) => node.SetValue("  one\n two")),
        ("set kept lines", (node, _) => node.SetValue("one\n\n")),
        ("set a mapping", (node, _) => node.SetValue(YamlNode.Parse("{k: [1, {m: \"x\\ny\"}]}").WithoutLayout())),
        ("set a sequence", (node, _) =>
            node.SetValue(YamlNode.CreateSequence("x", YamlNode.CreateSequence("y"), YamlNode.CreateMapping()))
        ),
        ("set a parsed block", (node, _) =>
            node.SetValue(YamlNode.Parse("p: 1 # one\n# two\nq: >\n    folded\n    text\nr:\n- [a,\n  b]\n"))
        ),
        ("set another node", (node, other) => node.SetValue(other)),
        ("remove", (node, _) => node.Detach()),
        ("rename", (node, _) => node.Key?.SetValue("new key")),
        ("add last", (node, _) => Add(node, "zebra", atEnd: true)),
        ("add lines last", (node, _) => Add(node, "one\ntwo\n", atEnd: true)),
        ("add first", (node, _) => Add(node, "zebra", atEnd: false)),
        ("add another node", (node, other) => Add(node, other, atEnd: true)),
        ("reverse", (node, _) => Reverse(node)),
        ("anchor", (node, _) => IfNotAlias(node, () => node.Anchor = "mark")),
        ("drop the anchor", (node, _) => node.Anchor = null),
        ("tag", (node, _) => IfNotAlias(node, () => node.Tag = "!mark")),
        ("drop the tag", (node, _) => node.Tag = null),
        ("comment above", (node, _) => node.HeadComment = "above\nagain"),
        ("comment beside", (node, _) => node.LineComment = "beside"),
        ("comment below", (node, _) => node.FootComment = "below"),
        ("drop comments", (node, _) => (node.HeadComment, node.LineComment, node.FootComment) = (null, null, null)),
        ("flow or quoted", (node, _) => Restyle(node, YamlStyle.Flow, YamlStyle.SingleQuoted)),
        ("block or literal", (node, _) => Restyle(node, YamlStyle.Block, YamlStyle.Literal)),
        ("any or folded", (node, _) => Restyle(node, YamlStyle.Any, YamlStyle.Folded)),
    ];

    private static void IfNotAlias(YamlNode node, Action edit)
    {
        if (node.Kind != YamlNodeKind.Alias)
            edit();
    }

    private static void Restyle(YamlNode node, YamlStyle ofCollection, YamlStyle ofScalar) =>
        IfNotAlias(node, () => node.Style = node.IsCollection ? ofCollection : ofScalar);

    private static void Add(YamlNode node, YamlNode value, bool atEnd)
    {
        if (node.Kind == YamlNodeKind.Sequence)
            node.Insert(atEnd ? node.Count : 0, value);
        else if (node.Kind == YamlNodeKind.Mapping)
            node.InsertEntry(
                atEnd ? node.OwnEntries.Count : 0,
                Enumerable
                    .Range(0, int.MaxValue)
                    .Select(number => $"added{number}")
                    .First(key => node.Find(key) is null),
                value
            );
    }

    private static void Reverse(YamlNode node)
    {
        YamlNode[] children = node.Children.ToArray();
        if (node.IsCollection && !children.Any(child => child.IsShadowed))
            node.ReplaceChildren([
                .. children.Chunk(node.Kind == YamlNodeKind.Mapping ? 2 : 1).Reverse().SelectMany(entry => entry),
            ]);
    }
}
