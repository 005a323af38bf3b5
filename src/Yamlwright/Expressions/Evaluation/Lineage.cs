using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>
/// The owner of a computed value. The value answers <c>parent</c>, <c>key</c> and <c>path</c> as its source would.
/// </summary>
internal record Derivation(Value Source) : IOwner
{
    /// <summary>Owns the values that come from nowhere in the input.</summary>
    public static Derivation None { get; } = new(Source: default);

    /// <summary>The index of the document that <c>split_doc</c> made of the value.</summary>
    public virtual int? Split => null;

    /// <summary>Whether the source is a whole document.</summary>
    public bool IsOfDocument => Source.MadeNode?.Owner is YamlDocument;
}

/// <summary>The owner of what <c>split_doc</c> gives.</summary>
internal sealed record SplitDocument(Value Source, int Index) : Derivation(Source)
{
    public override int? Split => Index;
}

/// <summary>The owner of a slice, through which an assignment reaches the source's items.</summary>
internal sealed record SliceOf(Value Source, Range Items) : Derivation(Source);

/// <summary>The owner of a value whose document yq forgets, so that it prints no <c>---</c> before it.</summary>
internal sealed record WithoutDocumentInYq(Value Source) : Derivation(Source);

/// <summary>The owner of the null that stands for a missing key or item, until something is assigned to it.</summary>
internal sealed record Vacancy(Value Parent, YamlNode Key) : IOwner;

/// <summary>
/// The document that a result is printed as part of. A <c>---</c> stands between results of different ones.
/// </summary>
internal readonly record struct DocumentKey(int File, int Index, int? Split);

/// <summary>Where a node stands, or where the node that it was computed from does.</summary>
internal static class Lineage
{
    /// <summary>Gives a new value its source. A node that already has a place keeps it.</summary>
    public static YamlNode Derive(YamlNode value, Value source)
    {
        value.Owner ??= source.MadeNode?.Owner switch
        {
            SliceOf slice => new Derivation(slice.Source),
            Loan => Derivation.None,
            Derivation earlier => earlier,
            _ => new Derivation(source),
        };
        return value;
    }

    public static YamlNode Derive(YamlNode value, ReadOnlySpan<Value> sources) =>
        sources.IsEmpty ? Unplaced(value) : Derive(value, sources[0]);

    public static YamlNode Unplaced(YamlNode value)
    {
        value.Owner = Derivation.None;
        return value;
    }

    /// <summary>A copy that later edits of the value do not reach.</summary>
    public static YamlNode Snapshot(Value value) => Derive(value.Copy(), value);

    public static YamlNode? ParentOf(YamlNode node) =>
        Placed(node).Owner switch
        {
            Vacancy vacancy => vacancy.Parent.Node,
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
    public static List<YamlNode> PathOf(YamlNode node)
    {
        List<YamlNode> keys = [];
        for (node = Placed(node); ParentOf(node) is { } parent; node = Placed(parent))
        {
            keys.Add(
                node.Parent switch
                {
                    null => Scalars.Bare(KeyOf(node)!),
                    { Kind: YamlNodeKind.Mapping } => Scalars.Bare(node.KeyOfEntry),
                    _ => node.ItemIndex,
                }
            );
        }

        keys.Reverse();
        return keys;
    }

    public static YamlDocument? DocumentOf(Value value) => Trace(value).Document;

    public static int? SplitOf(Value value) => Trace(value).Split;

    /// <summary>
    /// Null for a result that yq prints with no separator: a literal, or a scalar computed from a whole document.
    /// </summary>
    public static DocumentKey? KeyOfDocument(YamlNode result)
    {
        (YamlDocument? document, int? split) = Trace(result);
        bool isFactOfDocument = !result.IsCollection && result.Owner is Derivation { IsOfDocument: true };
        return split is null && (document is null || isFactOfDocument)
            ? null
            : new DocumentKey(document?.FileIndex ?? 0, document?.Index ?? 0, split);
    }

    private static (YamlDocument? Document, int? Split) Trace(Value value)
    {
        int? split = null;
        IOwner? owner = value.Holder;
        while (owner is not (null or YamlDocument))
        {
            split ??= (owner as Derivation)?.Split;
            owner = owner switch
            {
                YamlNode child => child.Owner,
                Derivation derivation => derivation.Source.Holder,
                _ => ((Vacancy)owner).Parent.Holder,
            };
        }

        return (owner as YamlDocument, split);
    }

    private static YamlNode Placed(YamlNode node)
    {
        while (node.Owner is Derivation { Source: { Exists: true } source })
            node = source.Locate();
        return node;
    }
}
