using System.Numerics;
using System.Text;

namespace Yamlwright.Schema.Values;

/// <summary>Finds a name by its UTF-8 bytes, so that no string is made of the data.</summary>
internal sealed class NameTable
{
    private readonly byte[][] names;

    // One more than an index of the names; 0 is a free slot.
    private readonly int[] slots;

    public NameTable(string[] texts)
    {
        names = Array.ConvertAll(texts, Encoding.UTF8.GetBytes);
        slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * names.Length) + 1)];
        for (int index = 0; index < names.Length; index++)
            slots[SlotOf(names[index])] = index + 1;
    }

    /// <summary>-1 if it is not there.</summary>
    public int IndexOf(ReadOnlySpan<byte> name) => slots[SlotOf(name)] - 1;

    private int SlotOf(ReadOnlySpan<byte> name)
    {
        uint hash = 0;
        foreach (byte unit in name)
            hash = BitOperations.Crc32C(hash, unit);
        int slot = (int)hash & (slots.Length - 1);
        while (slots[slot] != 0 && !name.SequenceEqual(names[slots[slot] - 1]))
            slot = (slot + 1) & (slots.Length - 1);
        return slot;
    }
}
