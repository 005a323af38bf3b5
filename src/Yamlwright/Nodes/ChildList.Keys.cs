namespace Yamlwright.Nodes;

// Finding a mapping's keys, and what is kept between two reads.
internal sealed partial class ChildList
{
    private Lookups? lookups;

    /// <summary>What callers were handed since the children last changed. A change makes it another object.</summary>
    public Snapshot Snapshot => (lookups ??= new()).Snapshot ??= new();

    /// <summary>The entry of the last key with this text that is not a merge key.</summary>
    public Entry Find(string text)
    {
        if (holes == 0)
            return IndexOfKey(text) is >= 0 and int key ? new Entry(this[key], this[key + 1]) : default;

        // A row's place would not outlast the closing of the holes.
        lock (this)
            return IndexOfKey(text) is >= 0 and int key ? new Entry(Make(key), Make(key + 1)) : default;
    }

    /// <summary>Is called when a child has come, or a key has got another text.</summary>
    public void NoteChild(int index)
    {
        if (!isMapping || index % 2 != 0)
            return;
        Value key = this[index];
        MayBeIrregular |= key.IsMergeKey || key.IsShadowed;
        lookups?.Snapshot = null;
        lookups?.Keys?.Add(KeyIndex.HashOf(key), index);
    }

    private bool IsKey(int index, string text) =>
        !IsHole(index) && this[index] is var key && key.HasText(text) && !key.IsMergeKey;

    private int IndexOfKey(string text)
    {
        // A search or two are cheaper than an index.
        if (used > MostWalked && ((lookups ??= new()).Keys is not null || ++lookups.Searches > 2))
            return IndexOfKey(text, lookups.Keys ??= IndexKeys());
        int found = -1;
        for (int index = 0, row = 0; index < used; index += 2)
        {
            Value key = Step(index, ref row);
            Step(index + 1, ref row);
            found = !IsHole(index) && key.HasText(text) && !key.IsMergeKey ? index : found;
        }

        return found;
    }

    // The index is never cleaned of keys that were removed or renamed, so each candidate is checked.
    private int IndexOfKey(string text, KeyIndex keys)
    {
        int found = -1,
            hash = KeyIndex.HashOf(text);
        for (int probe = hash; keys.Next(hash, ref probe) is >= 0 and int candidate;)
            found = candidate > found && IsKey(candidate, text) ? candidate : found;
        return found;
    }

    private KeyIndex IndexKeys()
    {
        var keys = new KeyIndex(nodes.Length / 2);
        for (int index = 0; index < used; index += 2)
        {
            if (!IsHole(index))
                keys.Add(KeyIndex.HashOf(this[index]), index);
        }

        return keys;
    }

    private sealed class Lookups
    {
        public int Searches { get; set; }

        public KeyIndex? Keys { get; set; }

        public Snapshot? Snapshot { get; set; }
    }
}
