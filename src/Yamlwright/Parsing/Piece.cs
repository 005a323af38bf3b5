namespace Yamlwright.Parsing;

/// <summary>A run of entries of one block collection, which one core parses into rows of its own.</summary>
/// <param name="Start">The first entry's first token.</param>
/// <param name="Limit">The token that is guessed to start the entry after the last.</param>
internal sealed record Piece(int Start, int Limit)
{
    public Row[] Rows { get; set; } = [];

    public int RowCount { get; set; }

    /// <summary>Where the rows belong among the document's.</summary>
    public int FirstRow { get; set; }

    public int EntryCount { get; set; }

    public RowTraits Inherited { get; set; }

    public List<int>? RepeatedKeys { get; set; }

    /// <summary>The end of the last entry.</summary>
    public int End { get; set; }

    /// <summary>The cursor after the last entry. Null if the piece holds an error, or that entry passes the limit.</summary>
    public (int Position, int LineStart, int Indent)? Stop { get; set; }
}

/// <summary>What the parser must know of a block collection in order to start at one of its later entries.</summary>
internal sealed record OpenCollection(ParsedDocument Document, bool IsMapping, int Column, int Depth);
