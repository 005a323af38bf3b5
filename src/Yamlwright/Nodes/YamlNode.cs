using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;

namespace Yamlwright;

/// <summary>
/// A scalar, mapping, sequence or alias in a document. Reads follow aliases and merge keys. One class serves all
/// kinds, because an edit may change a node's kind while aliases and callers still refer to it. Any number of
/// threads may read a tree that none is changing.
/// </summary>
public sealed partial class YamlNode : IOwner
{
    // A nullable enum is two fields, and a reader on another thread could see one of them written without the other.
    private const YamlValueKind NotYetKnown = (YamlValueKind)byte.MaxValue;

    // A node remembers two rows. Its origin is the text of its value, and is forgotten when the value is replaced.
    // Its slot is the place where it was parsed, with the key, dash, spacing and comments round it, and stays.
    // Together they let the writer copy whatever an edit did not touch, even after a move to another file.
    private ParsedDocument? originDocument;
    private int originRow;
    private ParsedDocument? slotDocument;
    private int slotRow;

    private IOwner? owner;

    /// <summary>
    /// A scalar's text, an alias's target or a collection's children. Until first asked for it is null, or for a
    /// collection with aliases in it, their <see cref="AnchorTable"/>.
    /// </summary>
    private object? payload;

    private NodeDetails? details;
    private YamlStyle style;
    private YamlValueKind scalarType = NotYetKnown;
    private NodeState state;

    internal YamlNode(RowRef origin, IOwner? owner, AnchorTable? anchors = null)
    {
        (originDocument, originRow) = (slotDocument, slotRow) = (origin.Document, origin.Index);
        ref readonly Row row = ref origin.Row;
        this.owner = owner;
        Kind = row.Kind;
        style = row.Style;
        state =
            (row.Has(RowTraits.Shadowed) ? NodeState.Shadowed : default)
            | (row.Has(RowTraits.MergeKey) ? NodeState.MergeKey : default);
        if (row.Kind == YamlNodeKind.Alias)
            payload = anchors![row.Link];
        else if (row.IsCollection && row.Has(RowTraits.Linked))
            payload = anchors;
    }

    private YamlNode(YamlNode model)
    {
        TakeStateOf(model);
        ChildIndex = model.ChildIndex;
    }

    private YamlNode(YamlNodeKind kind, object? payload)
    {
        Kind = kind;
        this.payload = payload;
        state = NodeState.Changed;
    }

    [Flags]
    private enum NodeState : byte
    {
        /// <summary>The node or a descendant is no longer as it was parsed.</summary>
        Changed = 1,

        /// <summary>A caller chose the style, so it wins over the style of a value that the node replaces.</summary>
        StyleChosen = 2,
        Shadowed = 4,
        MergeKey = 8,

        /// <summary>A collection whose entries go beside those that an action in its slot renders.</summary>
        BesideAction = 16,
    }

    /// <summary>Whether this is a scalar, a mapping, a sequence or an alias.</summary>
    public YamlNodeKind Kind { get; private set; }

    /// <summary>The type of the data, seen through an alias.</summary>
    public YamlValueKind ValueKind =>
        Kind switch
        {
            YamlNodeKind.Scalar => scalarType == NotYetKnown
                ? scalarType = originDocument!.TypeOf(Origin.Row)
                : scalarType,
            YamlNodeKind.Mapping => YamlValueKind.Mapping,
            YamlNodeKind.Sequence => YamlValueKind.Sequence,
            _ => Resolve().ValueKind,
        };

    /// <summary>The mapping or sequence that holds this node, as a key, a value or an item.</summary>
    public YamlNode? Parent => owner as YamlNode;

    /// <summary>The document that this node is part of, or null for a loose node.</summary>
    public YamlDocument? Document => Root.owner as YamlDocument;

    /// <summary>Where the node started in the text that it was read from. Nodes made in code have no place.</summary>
    public YamlPosition Start => slotDocument?.StartOf(slotRow) ?? default;

    /// <summary>Where the node ended in the text that it was read from: just after its last character.</summary>
    public YamlPosition End => slotDocument?.EndOf(slotRow) ?? default;

    internal YamlNode Root
    {
        get
        {
            YamlNode root = this;
            while (root.owner is YamlNode parent)
                root = parent;
            return root;
        }
    }

    internal IOwner? Owner
    {
        get => owner;
        set => owner = value;
    }

    /// <summary>The text of the value, until the value is replaced.</summary>
    internal RowRef Origin => new(originDocument!, originRow);

    /// <summary>The place where the node was parsed, with its key or dash, its spacing and its comments.</summary>
    internal RowRef Slot => new(slotDocument!, slotRow);

    /// <summary>The place in the parent's <see cref="ChildList"/>, which keeps it up to date.</summary>
    internal int ChildIndex { get; set; }

    internal bool IsChanged => (state & NodeState.Changed) != 0;

    internal bool IsCollection => Kind >= YamlNodeKind.Mapping;

    internal bool IsNull => ValueKind == YamlValueKind.Null;

    internal bool IsNumber => ValueKind is YamlValueKind.Integer or YamlValueKind.Float;

    /// <summary>
    /// Whether the node's rows are its data, with no alias, merge key, repeated key or edit to account for.
    /// </summary>
    internal bool IsPlainRows => !IsChanged && !Origin.Row.Has(RowTraits.Linked | RowTraits.Irregular);

    /// <summary>Whether the node or a descendant is an alias or has an anchor.</summary>
    internal bool HasLinks => HasLinksBelow(depth: 0);

    /// <summary>Makes an empty mapping.</summary>
    public static YamlNode CreateMapping() => CreateCollection(YamlNodeKind.Mapping);

    /// <summary>Makes a sequence. Items that are already part of a tree are copied.</summary>
    public static YamlNode CreateSequence(params IEnumerable<YamlNode?> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        YamlNode sequence = CreateCollection(YamlNodeKind.Sequence);
        foreach (YamlNode? item in items)
            sequence.Add(item);
        return sequence;
    }

    /// <summary>Makes an alias of a node that has an anchor.</summary>
    public static YamlNode CreateAlias(YamlNode target)
    {
        ArgumentNullException.ThrowIfNull(target);
        return target.Anchor is null
            ? throw target.Error("an alias needs a target with an anchor")
            : new YamlNode(YamlNodeKind.Alias, target);
    }

    /// <summary>The node that an alias stands for; any other node stands for itself.</summary>
    public YamlNode Resolve()
    {
        YamlNode node = this;
        while (node.Kind == YamlNodeKind.Alias)
            node = (YamlNode)node.payload!;
        return node;
    }

    /// <summary>Whether the writer can copy this node's text, being sure that it is what stood in that place.</summary>
    internal bool IsUntouchedAt(RowRef place) =>
        !IsChanged && originRow == place.Index && originDocument == place.Document;

    internal YamlDiagnostic Diagnose(string message, string? hint = null)
    {
        YamlNode? placed = this;
        while (placed is { slotDocument: null })
            placed = placed.Parent;
        return placed?.slotDocument!.Diagnose(placed.slotRow, message, hint) ?? new YamlDiagnostic(message, hint: hint);
    }

    internal YamlException Error(string message, string? hint = null) => new(Diagnose(message, hint));

    /// <summary>"a mapping", "a string" and so on, for messages.</summary>
    internal string Describe() =>
        ValueKind switch
        {
            YamlValueKind.Null => "null",
            YamlValueKind.Integer or YamlValueKind.Float => "a number",
            var type => "a " + type.ToString().ToLowerInvariant(),
        };

    internal static YamlNode CreateCollection(YamlNodeKind kind, int capacity = 0)
    {
        var collection = new YamlNode(kind, payload: null);
        collection.payload = new ChildList(collection, capacity);
        return collection;
    }

    private bool HasLinksBelow(int depth)
    {
        if (!IsChanged)
            return Origin.Row.Has(RowTraits.Linked);
        if (Kind == YamlNodeKind.Alias || Anchor is not null)
            return true;
        if (!IsCollection)
            return false;
        Yamlwright.Text.Limits.CheckDepth(depth);
        foreach (YamlNode? child in List.Made)
        {
            if (child?.HasLinksBelow(depth + 1) == true)
                return true;
        }

        foreach (Value child in Anchors is null ? default : ((Value)this).Children)
        {
            if (child is { IsRow: true, MayHaveLinks: true })
                return true;
        }

        return false;
    }

    /// <summary>Takes all but another node's owner and payload.</summary>
    private void TakeStateOf(YamlNode model)
    {
        (originDocument, originRow) = (model.originDocument, model.originRow);
        (slotDocument, slotRow) = (model.slotDocument, model.slotRow);
        (Kind, style, scalarType, state) = (model.Kind, model.style, model.scalarType, model.state);
        details = model.details is null ? null : model.details with { };
    }

    private void MarkChanged()
    {
        for (YamlNode? node = this; node is { IsChanged: false }; node = node.Parent)
            node.state |= NodeState.Changed;
    }
}
