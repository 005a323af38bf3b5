using System.Runtime.CompilerServices;

namespace Yamlwright.Text;

/// <summary>The character classes of the YAML grammar, over UTF-8 bytes. Zero stands for the end of the text.</summary>
internal static class Characters
{
    public static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(int character) => character is ' ' or '\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBreak(int character) => character is '\n' or '\r';

    /// <summary>White space, a line break or the end. Other control characters are refused before parsing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSeparator(int character) => character <= ' ';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFlowIndicator(int character) => character is ',' or '[' or ']' or '{' or '}';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsIndicator(int character) =>
        character
            is '-'
                or '?'
                or ':'
                or ','
                or '['
                or ']'
                or '{'
                or '}'
                or '#'
                or '&'
                or '*'
                or '!'
                or '|'
                or '>'
                or '\''
                or '"'
                or '%'
                or '@'
                or '`';

    /// <summary>Whether a line starts with <c>---</c> or <c>...</c> as a word of its own.</summary>
    public static bool IsDocumentMarker(ReadOnlySpan<byte> line) =>
        (line.StartsWith("---"u8) || line.StartsWith("..."u8)) && (line.Length == 3 || IsSeparator(line[3]));
}
