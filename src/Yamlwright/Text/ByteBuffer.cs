using System.Runtime.CompilerServices;
using System.Text;

namespace Yamlwright.Text;

/// <summary>A growing run of UTF-8 bytes.</summary>
internal sealed class ByteBuffer(int capacity = 256)
{
    private const int MostDoubled = 256 * 1024 * 1024;

    private byte[] bytes = LargeArrays.Allocate<byte>(capacity);

    /// <summary>The count of bytes. Lowering it drops the tail.</summary>
    public int Length { get; set; }

    public ReadOnlySpan<byte> Span => bytes.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char ascii)
    {
        if (Length == bytes.Length)
            Grow(1);
        bytes[Length++] = (byte)ascii;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Reserve(text.Length));
        Length += text.Length;
    }

    public void Append(ReadOnlySpan<char> text)
    {
        int most = text.Length < 1024 ? text.Length * 3 : Encoding.UTF8.GetByteCount(text);
        Length += Encoding.UTF8.GetBytes(text, Reserve(most));
    }

    public void Append(Rune rune) => Length += rune.EncodeToUtf8(Reserve(4));

    public void AppendLine(ReadOnlySpan<char> text)
    {
        Append(text);
        Append('\n');
    }

    public void Repeat(char ascii, int count)
    {
        if (count <= 0)
            return;
        Reserve(count)[..count].Fill((byte)ascii);
        Length += count;
    }

    /// <summary>Puts <paramref name="text"/> in place of <paramref name="count"/> bytes.</summary>
    public void Replace(int start, int count, ReadOnlySpan<byte> text)
    {
        Reserve(text.Length);
        bytes.AsSpan((start + count)..Length).CopyTo(bytes.AsSpan(start + text.Length));
        text.CopyTo(bytes.AsSpan(start));
        Length += text.Length - count;
    }

    /// <summary>Makes room for <paramref name="count"/> more bytes and returns the free space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (bytes.Length - Length < count)
            Grow(count);
        return bytes.AsSpan(Length);
    }

    /// <summary>
    /// Makes room for the conversion of a text of this length. Pages that are never written cost no memory, while
    /// growing later would hold the bytes twice.
    /// </summary>
    public void Expect(int sourceLength) => Reserve(sourceLength <= MostDoubled ? sourceLength * 2 : sourceLength);

    /// <summary>Hands the bytes over to be parsed, without a copy. The buffer must not be written again.</summary>
    public SourceText ToSource(string? name) => new(bytes, Length, name);

    /// <summary>The same, for YAML that was converted from a text in another format.</summary>
    public SourceText ToSource(SourceText original, YamlDiagnostic? warning = null, YamlDiagnostic? loss = null) =>
        new(bytes, Length, original.Name)
        {
            Original = original,
            Loss = loss,
            Surroundings = original.Surroundings,
            Encoding = original.Encoding,
            Warning = warning ?? original.Warning,
        };

    public override string ToString() => StrayBytes.Decode(Span);

    private void Grow(int count)
    {
        long needed = (long)Length + count;
        if (needed > Limits.DocumentBytes)
            throw Limits.TooLarge(file: null);
        byte[] larger = LargeArrays.Allocate<byte>((int)Math.Clamp(bytes.Length * 2L, needed, Limits.DocumentBytes));
        Span.CopyTo(larger);
        bytes = larger;
    }
}
