using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Yamlwright.Parsing;

/// <summary>
/// The parser's inner loops, sixteen bytes at a time. Most runs end in the first vector, where these inlined loops
/// beat the calls and set-up of <c>IndexOfAny</c>. Each returns the text's length when it finds nothing.
/// </summary>
internal static class Scan
{
    private interface IStops
    {
        static abstract Vector128<byte> Find(Vector128<byte> bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PastSpaces(ReadOnlySpan<byte> text, int offset) => To<NotSpace>(text, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToBreak(ReadOnlySpan<byte> text, int offset) => To<Break>(text, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToBlockPlainStop(ReadOnlySpan<byte> text, int offset) => To<BlockPlainStop>(text, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToFlowPlainStop(ReadOnlySpan<byte> text, int offset) => To<FlowPlainStop>(text, offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToQuotedStop(ReadOnlySpan<byte> text, int offset) => To<QuotedStop>(text, offset);

    /// <summary>Finds a byte that JSON must escape: a quote, a backslash or a control character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToJsonEscape(ReadOnlySpan<byte> text, int offset) => To<JsonEscape>(text, offset);

    /// <summary>Finds a control character that no YAML text may hold.</summary>
    public static int ToForbidden(ReadOnlySpan<byte> text) => To<Forbidden>(text, 0);

    /// <summary>Finds a line feed whose next line has something other than a space in this column.</summary>
    public static int ToLineFilledAt(ReadOnlySpan<byte> text, int offset, int column)
    {
        int end = text.Length - column - 1;
        for (; offset <= end - Vector128<byte>.Count; offset += Vector128<byte>.Count)
        {
            Vector128<byte> feeds = Is(Vector128.Create(text[offset..]), '\n'),
                spaces = Is(Vector128.Create(text[(offset + column + 1)..]), ' ');
            if (Vector128.AndNot(feeds, spaces).ExtractMostSignificantBits() is not 0 and uint found)
                return offset + BitOperations.TrailingZeroCount(found);
        }

        while (offset < end && (text[offset] != '\n' || text[offset + column + 1] == ' '))
            offset++;
        return offset < end ? offset : text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int To<TStops>(ReadOnlySpan<byte> text, int offset)
        where TStops : struct, IStops
    {
        ref byte first = ref MemoryMarshal.GetReference(text);
        for (; offset <= text.Length - Vector128<byte>.Count; offset += Vector128<byte>.Count)
        {
            uint found = TStops.Find(Vector128.LoadUnsafe(ref first, (uint)offset)).ExtractMostSignificantBits();
            if (found != 0)
                return offset + BitOperations.TrailingZeroCount(found);
        }

        return InTail<TStops>(text, offset);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int InTail<TStops>(ReadOnlySpan<byte> text, int offset)
        where TStops : struct, IStops
    {
        while (offset < text.Length && TStops.Find(Vector128.Create(text[offset])).ToScalar() == 0)
            offset++;
        return offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Is(Vector128<byte> bytes, char wanted) =>
        Vector128.Equals(bytes, Vector128.Create((byte)wanted));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsControl(Vector128<byte> bytes) =>
        Vector128.Equals(bytes & Vector128.Create((byte)0xE0), Vector128<byte>.Zero);

    private readonly struct NotSpace : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes) => ~Is(bytes, ' ');
    }

    private readonly struct Break : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes) => Is(bytes, '\n') | Is(bytes, '\r');
    }

    private readonly struct BlockPlainStop : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes) =>
            Break.Find(bytes) | Is(bytes, ':') | Is(bytes, '#');
    }

    private readonly struct FlowPlainStop : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes)
        {
            // A bracket and its brace differ only in this bit.
            Vector128<byte> folded = bytes | Vector128.Create((byte)0x20);
            return BlockPlainStop.Find(bytes) | Is(bytes, ',') | Is(folded, '{') | Is(folded, '}');
        }
    }

    private readonly struct QuotedStop : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes) =>
            Break.Find(bytes) | Is(bytes, '"') | Is(bytes, '\'') | Is(bytes, '\\');
    }

    private readonly struct JsonEscape : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes) =>
            IsControl(bytes) | Is(bytes, '"') | Is(bytes, '\\');
    }

    private readonly struct Forbidden : IStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Find(Vector128<byte> bytes) =>
            Vector128.AndNot(IsControl(bytes), Break.Find(bytes) | Is(bytes, '\t'));
    }
}
