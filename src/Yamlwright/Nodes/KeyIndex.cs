using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>The places of a wide mapping's keys by their hash, in one array of integers.</summary>
internal sealed class KeyIndex(int capacity)
{
    private const int LongestOnStack = 128;

    // Open addressing. A cell has the hash in its upper half and the place plus one in its lower, or is 0.
    private long[] cells = new long[BitOperations.RoundUpToPowerOf2((uint)(capacity + (capacity / 2) + 2))];
    private int count;

    /// <summary>The hash of a key's text.</summary>
    public static int HashOf(Value key)
    {
        if (!key.TryGetBytes(out ReadOnlySpan<byte> bytes) || bytes.Length > LongestOnStack)
            return HashOf(key.KeyText);
        Span<char> text = stackalloc char[bytes.Length];
        return HashOf(text[..Encoding.UTF8.GetChars(bytes, text)]);
    }

    public static int HashOf(ReadOnlySpan<char> text) => ByteHash.Of(MemoryMarshal.AsBytes(text));

    public void Add(int hash, int place)
    {
        if (++count * 3L > cells.Length * 2L)
            Grow();
        Put(((long)hash << 32) | (uint)(place + 1));
    }

    /// <summary>The next place with this hash, or -1. The probe starts as the hash.</summary>
    public int Next(int hash, ref int probe)
    {
        while (cells[probe++ & (cells.Length - 1)] is not 0 and long cell)
        {
            if ((int)(cell >> 32) == hash)
                return (int)cell - 1;
        }

        return -1;
    }

    private void Put(long cell)
    {
        int probe = (int)(cell >> 32);
        while (cells[probe & (cells.Length - 1)] != 0)
            probe++;
        cells[probe & (cells.Length - 1)] = cell;
    }

    private void Grow()
    {
        long[] old = cells;
        cells = new long[old.Length * 2];
        foreach (long cell in old)
        {
            if (cell != 0)
                Put(cell);
        }
    }
}
