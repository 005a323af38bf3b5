using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Yamlwright.Text;

/// <summary>
/// Hashes bytes sixteen at a time, after the manner of wyhash. The seeds differ in each process, so that a file
/// cannot be made whose keys all collide.
/// </summary>
internal static class ByteHash
{
    private static readonly ulong FirstSeed = Seed(1);
    private static readonly ulong SecondSeed = Seed(2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(ReadOnlySpan<byte> bytes)
    {
        ulong state = SecondSeed;
        for (int start = 0; start < bytes.Length - 16; start += 16)
            state = Mix(Read<ulong>(bytes, start) ^ FirstSeed, Read<ulong>(bytes, start + 8) ^ state);
        (ulong first, ulong last) = bytes.Length switch
        {
            >= 8 => (Read<ulong>(bytes, Math.Max(0, bytes.Length - 16)), Read<ulong>(bytes, bytes.Length - 8)),
            >= 4 => (Read<uint>(bytes, 0), Read<uint>(bytes, bytes.Length - 4)),
            > 0 => ((ulong)((bytes[0] << 8) | bytes[bytes.Length / 2]), bytes[^1]),
            _ => (0UL, 0UL),
        };
        return (int)Mix(Mix(first ^ FirstSeed, last ^ state) ^ (uint)bytes.Length, SecondSeed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ReadOnlySpan<byte> bytes, int offset)
        where T : unmanaged => MemoryMarshal.Read<T>(bytes[offset..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong one, ulong other) => Math.BigMul(one, other, out ulong low) ^ low;

    private static ulong Seed(int number) =>
        ((ulong)HashCode.Combine(number) << 32) | (uint)HashCode.Combine(-number) | 1;
}
