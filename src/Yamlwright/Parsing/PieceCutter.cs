using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

/// <summary>
/// Cuts the rest of a block collection into pieces, at lines that look as if they start one of its entries. Such a
/// line may lie in a quoted or flow value, or in a later collection, so each cut is only a guess.
/// </summary>
internal sealed class PieceCutter(OpenCollection collection, int start)
{
    // An entry that is longer than this many pieces is left to the caller, who can share out what it holds.
    private const int LongestEntry = 32;

    private readonly int pieceBytes = collection.Document.Options.PieceBytes;
    private int next = start;

    /// <summary>How far the text has been looked at.</summary>
    public int Reached { get; private set; } = start;

    /// <summary>Returns null when no further cut is in reach.</summary>
    public Piece? Next()
    {
        ReadOnlySpan<byte> text = collection.Document.Text;
        if (next < 0 || text.Length - next <= pieceBytes)
            return null;
        int first = next;
        next = FindEntry(text[..(int)Math.Min(text.Length, first + ((long)pieceBytes * LongestEntry))]);
        return next < 0 ? null : new Piece(first, next);
    }

    private int FindEntry(ReadOnlySpan<byte> text)
    {
        for (Reached = next + pieceBytes; ; Reached++)
        {
            Reached = Scan.ToLineFilledAt(text, Reached, collection.Column);
            if (Reached == text.Length)
                return -1;
            int token = Scan.PastSpaces(text, Reached + 1);
            ReadOnlySpan<byte> rest = collection.Document.Text[token..];
            if (rest.Length < 2 || IsSeparator(rest[0]) || rest[0] == '#')
                continue;
            if (token - Reached - 1 < collection.Column || IsDocumentMarker(rest) || rest.StartsWith(ByteOrderMark))
                return -1;
            if (StartsEntry(rest))
                return token;
        }
    }

    private bool StartsEntry(ReadOnlySpan<byte> line) =>
        collection.IsMapping
            ? line[0] is not ((byte)']' or (byte)'}') && !(line[0] is (byte)'-' or (byte)':' && IsSeparator(line[1]))
            : line[0] == '-' && IsSeparator(line[1]);
}
