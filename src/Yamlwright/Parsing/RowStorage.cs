using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>
/// The arrays that the parser fills. Small documents are parsed into one array that the thread reuses, and copied
/// out at their exact size. A large one keeps the array that it was parsed into.
/// </summary>
internal static class RowStorage
{
    private const int ReusedRows = 16 * 1024;

    // Real files run to 20 bytes a node and more. Pages of the array that are never written cost no memory.
    private const int BytesPerRow = 12;

    // Only lists of very short scalars are denser.
    private const int FewestBytesPerRow = 4;

    [ThreadStatic]
    private static Row[]? spare;

    public static Row[] Rent(int textLength)
    {
        int wanted = (textLength / BytesPerRow) + 16;
        if (spare is not { } reused || reused.Length < wanted)
            return LargeArrays.Allocate<Row>(wanted);
        spare = null;
        return reused;
    }

    public static void Return(Row[] rows)
    {
        if (rows.Length <= ReusedRows)
            spare = rows;
    }

    public static Row[] ForPiece(int textLength) => LargeArrays.Allocate<Row>((textLength / FewestBytesPerRow) + 16);

    public static Row[] Grow(Row[] rows) => Move(rows, rows.Length, rows.Length * 2L);

    /// <summary>
    /// Makes room for the rest of a text that is denser than most, while there are few rows to move. Growing later
    /// would hold them all twice.
    /// </summary>
    public static Row[] Foresee(Row[] rows, int count, int bytesParsed, int bytesLeft)
    {
        long expected = Math.Min((long)count * bytesLeft / bytesParsed, bytesLeft / FewestBytesPerRow);
        return count + expected <= rows.Length ? rows : Move(rows, count, (count + expected) * 5 / 4);
    }

    /// <summary>Takes a finished document's rows, and leaves <paramref name="working"/> free for the next.</summary>
    public static Row[] Take(ref Row[] working, int count, bool isLast)
    {
        if (!isLast || working.Length <= ReusedRows)
            return working.AsSpan(0, count).ToArray();
        return working;
    }

    private static Row[] Move(Row[] rows, int count, long capacity)
    {
        Row[] larger = LargeArrays.Allocate<Row>((int)Math.Min(capacity, Array.MaxLength));
        rows.AsSpan(0, count).CopyTo(larger);
        return larger;
    }
}
