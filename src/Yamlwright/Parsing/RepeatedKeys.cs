using System.Numerics;
using System.Runtime.CompilerServices;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>
/// Finds the scalar keys of a mapping that have the same text and type as an earlier one, with an open-addressed
/// table. A slot's low bits are the key's distance from the mapping, which is never 0, and its high bits are those of
/// the hash, so that passing another key seldom needs a look at its row or its text.
/// </summary>
internal readonly ref struct RepeatedKeys(ParsedDocument document, Span<Row> rows, Span<int> slots)
{
    private const int SlotsOnStack = 64;
    private const int Batch = 16;

    private readonly Span<Row> rows = rows;
    private readonly Span<int> slots = slots;
    private readonly int distanceMask = (int)(BitOperations.RoundUpToPowerOf2((uint)rows.Length) - 1);

    /// <summary>Marks and records the repeats in the mapping whose rows end <paramref name="rows"/>.</summary>
    public static bool Mark(ParsedDocument document, Span<Row> rows, int mapping, int count)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(count + (count / 2) + 1));
        Span<int> slots = size <= SlotsOnStack ? stackalloc int[SlotsOnStack] : new int[size];
        return new RepeatedKeys(document, rows[mapping..], slots).MarkAll(mapping);
    }

    // Hashing several keys before placing any lets the processor wait for their slots at the same time.
    private bool MarkAll(int mapping)
    {
        Span<(int Key, int Hash)> batch = stackalloc (int, int)[Batch];
        bool found = false;
        for (int next = 1; next < rows.Length;)
        {
            foreach ((int key, int hash) in batch[..HashKeys(ref next, batch)])
            {
                if (Place(key, hash) is not (> 0 and int earlier))
                    continue;
                rows[earlier].Traits |= RowTraits.Shadowed;
                (document.RepeatedKeys ??= []).Add(mapping + key);
                found = true;
            }
        }

        return found;
    }

    private int HashKeys(ref int next, scoped Span<(int Key, int Hash)> batch)
    {
        (int key, int count) = (next, 0);
        while (key < rows.Length && count < batch.Length)
        {
            if (rows[key].Kind == YamlNodeKind.Scalar && !rows[key].Has(RowTraits.MergeKey))
                batch[count++] = (key, ByteHash.Of(NameOf(rows[key])));
            key += rows[key].Extent;
            key += rows[key].Extent;
        }

        next = key;
        return count;
    }

    /// <summary>Returns the equal key whose slot this one has taken, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int key, int hash)
    {
        for (int index = hash; ; index++)
        {
            ref int slot = ref slots[index & (slots.Length - 1)];
            int earlier = slot & distanceMask;
            if (slot != 0 && (((slot ^ hash) & ~distanceMask) != 0 || !AreSame(rows[earlier], rows[key])))
                continue;
            slot = (hash & ~distanceMask) | key;
            return earlier;
        }
    }

    private bool AreSame(in Row one, in Row other) =>
        NameOf(one).SequenceEqual(NameOf(other)) && document.TypeOf(one) == document.TypeOf(other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> NameOf(scoped in Row key) =>
        key.Has(RowTraits.Encoded) ? document.ValueOf(key, new ByteBuffer()) : document.BareValueOf(key);
}
