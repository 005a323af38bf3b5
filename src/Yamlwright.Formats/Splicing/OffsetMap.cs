using System.Buffers;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Leads from an offset in a <see cref="Cursor"/>'s text to the byte of the file that it stands for.</summary>
internal sealed class OffsetMap
{
    private const int Stride = 512;

    private readonly SourceText source;

    // Null where every character is one byte.
    private readonly List<(int Character, int Byte)>? marks;

    public OffsetMap(SourceText source)
    {
        this.source = source;
        if (Ascii.IsValid(source.Span) && !source.Span.Contains((byte)'\r'))
            return;
        marks = [(0, 0)];
        while (marks[^1].Byte < source.Span.Length)
            marks.Add(Advance(marks[^1], marks.Count * Stride));
    }

    public int ByteOf(int character) =>
        marks is null ? character : Advance(marks[Math.Min(character / Stride, marks.Count - 1)], character).Byte;

    private (int Character, int Byte) Advance((int Character, int Byte) from, int target)
    {
        ReadOnlySpan<byte> text = source.Span;
        (int character, int offset) = from;
        while (character < target && offset < text.Length)
        {
            (int units, int bytes) = (1, text[offset..].StartsWith("\r\n"u8) ? 2 : 1);
            if (
                text[offset] > 0x7F
                && Rune.DecodeFromUtf8(text[offset..], out Rune rune, out int length) == OperationStatus.Done
            )
                (units, bytes) = (rune.Utf16SequenceLength, length);
            (character, offset) = (character + units, offset + bytes);
        }

        return (character, offset);
    }
}
