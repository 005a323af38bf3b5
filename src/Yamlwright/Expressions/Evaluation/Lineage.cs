namespace Yamlwright.Expressions;

/// <summary>
/// The owner of a computed value. The value answers <c>parent</c>, <c>key</c> and <c>path</c> as its source would.
/// </summary>
internal sealed record Derivation(YamlNode? Source)
{
    /// <summary>Owns the values that come from nowhere in the input.</summary>
    public static Derivation None { get; } = new(Source: null);

    /// <summary>The index of the document that <c>split_doc</c> made of the value.</summary>
    public int? Split { get; init; }

    /// <summary>Whether yq forgets the value's document, and so prints no <c>---</c> before it.</summary>
    public bool HasNoDocumentInYq { get; init; }

    /// <summary>The source's items that the value is a slice of.</summary>
    public Range? Slice { get; init; }
}

/// <summary>The owner of the null that stands for a missing key or item, until something is assigned to it.</summary>
internal sealed record Vacancy(YamlNode Parent, YamlNode Key);

/// <summary>
/// The document that a result is printed as part of. A <c>---</c> stands between results of different ones.
/// </summary>
internal readonly record struct DocumentKey(int File, int Index, int? Split);

/// <summary>Where a node stands, or where the node that it was computed from does.</summary>
internal static class Lineage
{
    /// <summary>Gives a new value its source. A node that already has a place keeps it.</summary>
    public static YamlNode Derive(YamlNode value, YamlNode source)
    {
        value.Owner ??= source.Owner is Derivation earlier
            ? (earlier.Slice is null ? earlier : earlier with { Slice = null })
            : new Derivation(source);
        return value;
    }

    public static YamlNode Derive(YamlNode value, ReadOnlySpan<YamlNode> sources) =>
        sources.IsEmpty ? Unplaced(value) : Derive(value, sources[0]);

    public static YamlNode Unplaced(YamlNode value)
    {
        value.Owner = Derivation.None;
        return value;
    }

    /// <summary>A copy that later edits of the node do not reach.</summary>
    public static YamlNode Snapshot(YamlNode node) => Derive(node.Copy(), node);

    public static YamlNode? ParentOf(YamlNode node) =>
        Placed(node).Owner switch
        {
            Vacancy vacancy => vacancy.Parent,
            var owner => owner as YamlNode,
        };

    /// <summary>The key or the index under which a node stands. A key stands under itself.</summary>
    public static YamlNode? KeyOf(YamlNode node) =>
        Placed(node) switch
        {
            { Owner: Vacancy vacancy } => vacancy.Key,
            { Parent.Kind: YamlNodeKind.Mapping } entry => entry.Key ?? entry,
            { Parent: not null } item => Derive(item.ItemIndex, item),
            _ => null,
        };

    /// <summary>The node, its parent, and so on up to the root.</summary>
    public static List<YamlNode> Ancestry(YamlNode node)
    {
        List<YamlNode> nodes = [node];
        while (ParentOf(nodes[^1]) is { } parent)
            nodes.Add(parent);
        return nodes;
    }

    /// <summary>The keys and indexes that lead from the root to a node.</summary>
    public static IEnumerable<YamlNode> PathOf(YamlNode node) =>
        Ancestry(node).SkipLast(1).Reverse().Select(step => Scalars.Bare(KeyOf(step)!));

    public static YamlDocument? DocumentOf(YamlNode node) => Trace(node).Document;

    public static int? SplitOf(YamlNode node) => Trace(node).Split;

    /// <summary>
    /// Null for a result that yq prints with no separator: a literal, or a scalar computed from a whole document.
    /// </summary>
    public static DocumentKey? KeyOfDocument(YamlNode result)
    {
        (YamlDocument? document, int? split) = Trace(result);
        bool isFactOfDocument = !result.IsCollection && result.Owner is Derivation { Source.Owner: YamlDocument };
        return split is null && (document is null || isFactOfDocument)
            ? null
            : new DocumentKey(document?.FileIndex ?? 0, document?.Index ?? 0, split);
    }

    private static (YamlDocument? Document, int? Split) Trace(YamlNode node)
    {
        int? split = null;
        for (
            object? owner = node;
            ;
            owner = owner switch
            {
                YamlNode child => child.Owner,
                Derivation derivation => derivation.Source,
                _ => ((Vacancy)owner).Parent,
            }
        )
        {
            if (owner is null or YamlDocument)
                return (owner as YamlDocument, split);
            split ??= (owner as Derivation)?.Split;
        }
    }

    private static YamlNode Placed(YamlNode node)
    {
        while (node.Owner is Derivation { Source: { } source })
            node = source;
        return node;
    }
}
