using System.Numerics;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>Finds the scalar keys of a mapping that have the same text and type as an earlier one.</summary>
internal static class RepeatedKeys
{
    private const int SlotsOnStack = 64;

    /// <summary>Marks and records the repeats in the mapping whose rows end <paramref name="rows"/>.</summary>
    public static bool Mark(ParsedDocument document, Span<Row> rows, int mapping)
    {
        int count = 0;
        for (int key = mapping + 1; key < rows.Length; key = NextKey(rows, key))
            count++;

        // An open-addressed table of key rows. Row 0 is never a key, so it marks a free slot.
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)count * 2);
        Span<int> slots = size <= SlotsOnStack ? stackalloc int[SlotsOnStack] : new int[size];
        bool found = false;
        for (int key = mapping + 1; key < rows.Length; key = NextKey(rows, key))
        {
            if (rows[key].Kind != YamlNodeKind.Scalar || rows[key].Has(RowTraits.MergeKey))
                continue;
            ref int slot = ref FindSlot(document, rows, slots, key);
            if (slot != 0)
            {
                rows[slot].Traits |= RowTraits.Shadowed;
                (document.RepeatedKeys ??= []).Add(key);
                found = true;
            }

            slot = key;
        }

        return found;
    }

    private static int NextKey(Span<Row> rows, int key)
    {
        int value = key + rows[key].Extent;
        return value + rows[value].Extent;
    }

    private static ref int FindSlot(ParsedDocument document, Span<Row> rows, Span<int> slots, int key)
    {
        ReadOnlySpan<byte> name = NameOf(document, rows[key]);
        HashCode hash = default;
        hash.AddBytes(name);
        for (int index = hash.ToHashCode(); ; index++)
        {
            ref int slot = ref slots[index & (slots.Length - 1)];
            if (
                slot == 0
                || (
                    name.SequenceEqual(NameOf(document, rows[slot]))
                    && document.TypeOf(rows[slot]) == document.TypeOf(rows[key])
                )
            )
                return ref slot;
        }
    }

    private static ReadOnlySpan<byte> NameOf(ParsedDocument document, scoped in Row key) =>
        key.Has(RowTraits.Encoded) ? document.ValueOf(key, new ByteBuffer()) : document.BareValueOf(key);
}
