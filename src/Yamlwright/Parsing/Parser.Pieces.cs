using System.Runtime.CompilerServices;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

// Sharing a long block collection among the cores. Any collection may turn out to be long, at any depth.
internal ref partial struct Parser
{
    /// <summary>With fewer pieces left than this, starting threads gains nothing.</summary>
    private const int FewestPieces = 4;

    /// <summary>How far a block collection has come.</summary>
    private struct Entries(int column, int start)
    {
        public readonly int Column = column;

        /// <summary>Where this core began to parse the entries alone.</summary>
        public int AloneSince = start;

        /// <summary>The end of the latest entry.</summary>
        public int End;

        public KeyFilter Keys;
    }

    private Parser(OpenCollection collection, Piece piece)
    {
        ParsedDocument whole = collection.Document;
        (source, options, depth, rows) = (whole.Source, whole.Options, collection.Depth, piece.Rows);
        document = new ParsedDocument(source, options) { Yaml11 = whole.Yaml11, TagHandles = whole.TagHandles };
        pieceBytes = int.MaxValue;

        // No entry that stops at the limit looks past that line, and one that began at a wrong guess must not run on.
        text = whole.Text[..whole.Text.NextLine(piece.Limit)];
        StartLine(piece.Start - collection.Column);
    }

    public static void ParsePiece(OpenCollection collection, Piece piece)
    {
        try
        {
            new Parser(collection, piece).Fill(piece, collection);
        }
        catch (YamlException)
        {
            // If the error is real, the parser of the whole text comes to it too.
            piece.Stop = null;
        }
    }

    private void Fill(Piece piece, OpenCollection collection)
    {
        var entries = new Entries(collection.Column, position);
        do
        {
            if (collection.IsMapping)
                ParseBlockEntry(ref entries, rowCount, hasKey: false);
            else
                ParseBlockItem(ref entries);
        } while (position < piece.Limit && HasEntry(entries.Column, collection.IsMapping));
        (piece.Rows, piece.RowCount, piece.EntryCount) = (rows, rowCount, entries.Keys.Count);
        (piece.Inherited, piece.RepeatedKeys, piece.End) = (inherited, document.RepeatedKeys, entries.End);
        piece.Stop = position <= piece.Limit ? (position, lineStart, indent) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool HasEntry(int column, bool isMapping) =>
        ContinuesAt(column) && (isMapping || AtIndicator('-'));

    /// <summary>Tells whether another entry follows, after passing those that all cores could parse together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToEntry(ref Entries entries, bool isMapping) =>
        HasEntry(entries.Column, isMapping)
        && (position - entries.AloneSince < pieceBytes || ShareEntries(ref entries, isMapping));

    private bool ShareEntries(ref Entries entries, bool isMapping)
    {
        if ((text.Length - position) / FewestPieces >= pieceBytes && wastedBytes < text.Length)
        {
            rows = RowStorage.Foresee(rows, rowCount, position - document.Start, text.Length - position);
            if (options.Cores > 1)
                ParseOnAllCores(ref entries, isMapping);
        }

        entries.AloneSince = position;
        return HasEntry(entries.Column, isMapping);
    }

    private void ParseOnAllCores(ref Entries entries, bool isMapping)
    {
        var collection = new OpenCollection(document, isMapping, entries.Column, depth);
        var shared = new SharedParse(collection, position, rows, rowCount);
        shared.Run();
        wastedBytes += shared.Wasted;
        foreach (Piece piece in shared.Accepted)
        {
            foreach (int key in piece.RepeatedKeys ?? [])
                (document.RepeatedKeys ??= []).Add(piece.FirstRow + key);
            rowCount += piece.RowCount;
            inherited |= piece.Inherited;
            (position, lineStart, indent) = piece.Stop!.Value;
            entries.End = piece.End;
            entries.Keys.Count += piece.EntryCount;
            entries.Keys.HasClash = true;
        }
    }
}
