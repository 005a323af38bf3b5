using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Yamlwright.Text;

/// <summary>Reads the bytes that are not valid UTF-8 as Windows-1252, in a text whose other bytes are.</summary>
internal static class StrayBytes
{
    public static string Decode(ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text))
            return Encoding.UTF8.GetString(text);
        var repaired = new ByteBuffer(text.Length + 16);
        AppendRepaired(text, repaired);
        return Encoding.UTF8.GetString(repaired.Span);
    }

    /// <summary>Makes the end of a buffer, from <paramref name="start"/> on, valid UTF-8.</summary>
    public static void Repair(ByteBuffer buffer, int start)
    {
        byte[] text = buffer.Span[start..].ToArray();
        buffer.Length = start;
        AppendRepaired(text, buffer);
    }

    /// <summary>Finds the first stray byte, and whether any character beyond ASCII is valid UTF-8.</summary>
    public static (int First, bool IsMixed) Survey(ReadOnlySpan<byte> text)
    {
        (int first, bool mixed) = (-1, false);
        for (int offset = 0; offset < text.Length;)
        {
            bool valid = Rune.DecodeFromUtf8(text[offset..], out _, out int length) == OperationStatus.Done;
            mixed |= valid && length > 1;
            first = first < 0 && !valid ? offset : first;
            offset += valid ? length : 1;
        }

        return (first, mixed);
    }

    private static void AppendRepaired(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        Encoding fallback = TextEncoding.Windows1252();
        while (!text.IsEmpty)
        {
            bool valid = Rune.DecodeFromUtf8(text, out Rune rune, out int length) == OperationStatus.Done;
            output.Append(valid ? rune : new Rune(fallback.GetString(text[..1])[0]));
            text = text[(valid ? length : 1)..];
        }
    }
}
