using System.Text;

namespace Yamlwright.Text;

/// <summary>How a text is stored, so that an edit can store it the same way.</summary>
/// <param name="Stored">The encoding, or null for UTF-8, which needs no conversion.</param>
/// <param name="HasMark">Whether a byte-order mark stands before the text.</param>
internal readonly record struct TextEncoding(Encoding? Stored, bool HasMark)
{
    /// <summary>Whether some characters have no bytes in this encoding.</summary>
    public bool IsCodePage => Stored is not (null or UnicodeEncoding or UTF32Encoding);

    public int MarkLength => !HasMark ? 0 : Stored?.GetByteCount("\uFEFF") ?? 3;

    /// <summary>Tells the encoding from the first four bytes, as section 5.2 of the YAML specification does.</summary>
    public static TextEncoding Detect(ReadOnlySpan<byte> start, Encoding? named) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new(null, HasMark: true),
            [0, 0, 0xFE, 0xFF, ..] => new(Utf32(bigEndian: true), HasMark: true),
            [0xFF, 0xFE, 0, 0, ..] => new(Utf32(bigEndian: false), HasMark: true),
            [0xFE, 0xFF, ..] => new(Utf16(bigEndian: true), HasMark: true),
            [0xFF, 0xFE, ..] => new(Utf16(bigEndian: false), HasMark: true),
            _ when named is not null => new(named is UTF8Encoding ? null : Strict(named), HasMark: false),
            [0, 0, 0, not 0, ..] => new(Utf32(bigEndian: true), HasMark: false),
            [not 0, 0, 0, 0, ..] => new(Utf32(bigEndian: false), HasMark: false),
            [0, not 0, ..] => new(Utf16(bigEndian: true), HasMark: false),
            [not 0, 0, ..] => new(Utf16(bigEndian: false), HasMark: false),
            _ => default,
        };

    public static Encoding Windows1252() => Strict(CodePagesEncodingProvider.Instance.GetEncoding(1252)!);

    public static Encoding? Find(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public bool CanStore(ReadOnlySpan<char> text)
    {
        if (!IsCodePage || Ascii.IsValid(text))
            return true;
        try
        {
            return Stored!.GetByteCount(text) >= 0;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }

    /// <summary>
    /// Converts the end of a buffer, from <paramref name="start"/> on, from UTF-8 to the stored form.
    /// </summary>
    public void Store(ByteBuffer buffer, int start)
    {
        if (HasMark)
            buffer.Replace(start, 0, Characters.ByteOrderMark);
        if (Stored is null)
            return;
        string text = StrayBytes.Decode(buffer.Span[start..]);
        if (!CanStore(text))
            throw new YamlException(
                $"the new text has a character that {Stored.WebName} cannot hold",
                "convert the file to UTF-8"
            );
        buffer.Length = start;
        buffer.Append(Stored.GetBytes(text));
    }

    private static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);
}
