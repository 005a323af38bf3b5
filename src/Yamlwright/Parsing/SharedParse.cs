using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>
/// Parses the next entries of a long block collection on all cores. A piece counts only if the piece before it
/// stopped just where it starts, which proves the guess of its cut. The first piece that does not count ends the
/// work, and the caller goes on from there alone, so every error is found and worded as it is on one core.
/// Pieces are copied to the document's rows as they are accepted, and their own few arrays go round.
/// </summary>
internal sealed class SharedParse(OpenCollection collection, int start, Row[] rows, int rowCount)
{
    private readonly PieceCutter cutter = new(collection, start);
    private readonly int cores = collection.Document.Options.Cores;
    private readonly Queue<Piece> waiting = [];
    private readonly HashSet<int> parsedStarts = [];
    private readonly Stack<Row[]> spareRows = [];
    private int position = start;
    private int nextRow = rowCount;
    private bool isOver;

    /// <summary>The pieces whose rows are now the document's, in order.</summary>
    public List<Piece> Accepted { get; } = [];

    /// <summary>How many bytes were looked at to no purpose.</summary>
    public int Wasted => Math.Max(0, cutter.Reached - position);

    public void Run()
    {
        if (Take() is { } first)
            Cores.Run(cores, share => Work(share == 0 ? first : Take()));
    }

    private void Work(Piece? piece)
    {
        try
        {
            for (; piece is not null; piece = Take())
            {
                Parser.ParsePiece(collection, piece);
                Finish(piece).ForEach(Store);
            }
        }
        catch
        {
            // The other cores must not wait for a piece that will never come.
            lock (waiting)
            {
                isOver = true;
                Monitor.PulseAll(waiting);
            }

            throw;
        }
    }

    private Piece? Take()
    {
        collection.Document.Options.CancellationToken.ThrowIfCancellationRequested();
        lock (waiting)
        {
            while (!isOver && waiting.Count >= 3 * cores)
                Monitor.Wait(waiting);
            if (isOver || cutter.Next() is not { } piece)
                return null;
            piece.Rows = spareRows.TryPop(out Row[]? spare) ? spare : RowStorage.ForPiece(piece.Limit - piece.Start);
            waiting.Enqueue(piece);
            return piece;
        }
    }

    /// <summary>Returns the pieces that have been accepted now that this one is parsed.</summary>
    private List<Piece> Finish(Piece piece)
    {
        lock (waiting)
        {
            int before = Accepted.Count;
            parsedStarts.Add(piece.Start);
            while (!isOver && waiting.TryPeek(out Piece? first) && parsedStarts.Remove(first.Start))
                isOver = !Accept(waiting.Dequeue()) || position != first.Limit;
            Monitor.PulseAll(waiting);
            return Accepted[before..];
        }
    }

    private bool Accept(Piece piece)
    {
        if (piece.Stop is not { } stop || piece.RowCount > rows.Length - nextRow)
            return false;
        piece.FirstRow = nextRow;
        nextRow += piece.RowCount;
        position = stop.Position;
        Accepted.Add(piece);
        return true;
    }

    private void Store(Piece piece)
    {
        piece.Rows.AsSpan(0, piece.RowCount).CopyTo(rows.AsSpan(piece.FirstRow));
        lock (waiting)
            spareRows.Push(piece.Rows);
        piece.Rows = [];
    }
}
