using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>
/// A collection's children; in a mapping, keys and values in turn. Removal leaves holes, which are closed when the
/// list is next read by position, so that many removals from a large collection cost one pass.
/// </summary>
internal sealed class ChildList(bool isMapping, YamlNode[] children)
{
    private const int SmallestIndexed = 32;

    private YamlNode?[] slots = children;
    private int used = children.Length;
    private volatile int holes;
    private int searches;
    private Dictionary<string, YamlNode>? keysByText;

    public ChildList(bool isMapping)
        : this(isMapping, []) { }

    public int Count => used - holes;

    /// <summary>Whether a key is, or once was, a merge key or a repeated key.</summary>
    public bool MayBeIrregular { get; set; }

    public ReadOnlySpan<YamlNode> Span
    {
        get
        {
            if (holes > 0)
                CloseHoles();
            return new ReadOnlySpan<YamlNode?>(slots, 0, used)!;
        }
    }

    /// <summary>A key's value or a value's key, without closing holes.</summary>
    public YamlNode Partner(YamlNode child)
    {
        if (holes == 0)
            return slots[child.ChildIndex ^ 1]!;
        lock (this)
            return slots[child.ChildIndex ^ 1]!;
    }

    /// <summary>The last key with this text that is not a merge key.</summary>
    public YamlNode? FindKey(string text)
    {
        // One search is cheaper than an index.
        if (used >= SmallestIndexed && (keysByText is not null || ++searches > 2))
            return (keysByText ??= IndexKeys()).GetValueOrDefault(text);
        ReadOnlySpan<YamlNode> all = Span;
        for (int index = all.Length - 2; index >= 0; index -= 2)
        {
            if (HasText(all[index], text) && !all[index].IsMergeKey)
                return all[index];
        }

        return null;
    }

    public void Insert(int index, YamlNode child)
    {
        if (index < Count && holes > 0)
            CloseHoles();
        index = index == Count ? used : index;
        if (used == slots.Length)
            Array.Resize(ref slots, Math.Max(4, used * 2));
        for (int moved = used++; moved > index; moved--)
            (slots[moved] = slots[moved - 1])!.ChildIndex = moved;
        (slots[index], child.ChildIndex) = (child, index);
        if (isMapping && index % 2 == 0)
            NoteKey(child);
    }

    public void Remove(YamlNode child)
    {
        if (isMapping && child.ChildIndex % 2 == 0)
            ForgetKey(child);
        slots[child.ChildIndex] = null;
        holes++;
    }

    public void NoteKey(YamlNode key)
    {
        MayBeIrregular |= key.IsMergeKey || key.IsShadowed;
        if (!key.IsMergeKey && !key.IsShadowed)
            keysByText?[key.KeyText] = key;
    }

    public void ForgetKey(YamlNode key)
    {
        if (keysByText?.GetValueOrDefault(key.KeyText) == key)
            keysByText.Remove(key.KeyText);
    }

    private static bool HasText(YamlNode key, string text)
    {
        // Comparing with the source saves making a string of every key that is passed over.
        if (
            key.Origin is { Exists: true, Row: { Kind: YamlNodeKind.Scalar } row } origin
            && !row.Has(RowTraits.Encoded)
        )
        {
            ReadOnlySpan<byte> bytes = origin.Document.BareValueOf(row);
            if (bytes.Length < text.Length || System.Text.Ascii.IsValid(bytes))
                return System.Text.Ascii.Equals(bytes, text);
        }

        return key.KeyText == text;
    }

    private Dictionary<string, YamlNode> IndexKeys()
    {
        ReadOnlySpan<YamlNode> all = Span;
        var index = new Dictionary<string, YamlNode>(all.Length / 2);
        for (int key = 0; key < all.Length; key += 2)
        {
            if (!all[key].IsMergeKey)
                index[all[key].KeyText] = all[key];
        }

        return index;
    }

    // Readers on several threads may all find the holes that an earlier edit left.
    private void CloseHoles()
    {
        lock (this)
        {
            if (holes == 0)
                return;
            int kept = 0;
            foreach (YamlNode? child in slots.AsSpan(0, used))
            {
                if (child is not null)
                    (slots[kept] = child).ChildIndex = kept++;
            }

            slots.AsSpan(kept..used).Clear();
            used = kept;
            holes = 0;
        }
    }
}
