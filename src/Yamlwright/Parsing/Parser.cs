using System.Runtime.CompilerServices;
using Yamlwright.Text;
using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

/// <summary>
/// The YAML 1.2.2 parser: recursive descent straight from bytes to rows, with no tokens between. Each construct has
/// a file of its own; this one holds the cursor and the row table.
/// After a block node the cursor rests on the next line's first token, and <c>indent</c> is that line's count of
/// leading spaces, or <see cref="Boundary"/>. The enclosing collections read it to decide whose turn it is.
/// </summary>
internal ref partial struct Parser
{
    /// <summary>The indent of a document marker and of the end of the text, which close every collection.</summary>
    private const int Boundary = -1;

    private readonly SourceText source;
    private readonly ReadOnlySpan<byte> text;
    private readonly YamlReadOptions options;
    private readonly int pieceBytes;
    private readonly Templates.Template? template;

    private ParsedDocument document = null!;
    private Row[] rows;
    private int rowCount;
    private int position;
    private int lineStart;
    private int indent;
    private int depth;
    private bool crossedComment;
    private bool followsRecord;

    /// <summary>What wrong guesses have cost. Sharing stops when that is as much as the text, to stay linear.</summary>
    private long wastedBytes;

    /// <summary>The traits that the open collection inherits from what it has held so far.</summary>
    private RowTraits inherited;

    private Parser(SourceText source, YamlReadOptions options)
    {
        this.source = source;
        this.options = options;
        pieceBytes = options.PieceBytes;
        text = source.Span;
        rows = RowStorage.Rent(text.Length);
    }

    private Parser(Templates.Template template, ReadOnlySpan<byte> masked, YamlReadOptions options)
        : this(template.Source, options with { Cores = 1, PieceBytes = int.MaxValue })
    {
        this.template = template;
        text = masked;
    }

    private readonly byte Current => At(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly byte At(int offset) => (uint)offset < (uint)text.Length ? text[offset] : (byte)0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool AtIndicator(char indicator) => Current == indicator && IsSeparator(At(position + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool AtLineEnd() => Current is (byte)'\n' or (byte)'\r' or (byte)'#' or 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipBlanks()
    {
        int offset = position;
        while (IsBlank(At(offset)))
            offset++;
        position = offset;
    }

    /// <summary>Moves to the next token, and tells whether that left the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SkipToToken()
    {
        SkipBlanks();
        if (!AtLineEnd())
            return false;
        SkipLines();
        return true;
    }

    /// <summary>From the end of a line's content, moves over comments and empty lines to the next token.</summary>
    private void SkipLines()
    {
        crossedComment = false;
        if (Current == '#' && position > lineStart && !IsBlank(text[position - 1]) && !AllowsCloseComment())
            throw Error(position, "a comment needs a space before its '#'");
        do
        {
            if (Current == '#')
            {
                crossedComment = true;
                position = Scan.ToBreak(text, position);
            }

            if (position >= text.Length)
            {
                indent = Boundary;
                return;
            }

            StartLine(position + (Current == '\r' && At(position + 1) == '\n' ? 2 : 1));
        } while (AtLineEnd());
    }

    private readonly bool AllowsCloseComment() => options.MimicsYq && "\"'[]{},"u8.Contains(text[position - 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartLine(int start)
    {
        lineStart = start;
        position = Scan.PastSpaces(text, start);
        indent = position - start;
        if (Current == '\t')
            SkipBlanks();
        else if (indent == 0 && AtDocumentBoundary())
            indent = Boundary;
    }

    private readonly bool AtDocumentBoundary() =>
        Current switch
        {
            (byte)'-' or (byte)'.' => IsDocumentMarker(text[position..]),
            0xEF => text[position..].StartsWith(ByteOrderMark),
            _ => false,
        };

    /// <summary>Nothing but a comment may follow a block node on its last line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FinishLine()
    {
        if (!SkipToToken())
            throw Error(position, "unexpected text after the value", Hints.ForTrailingText(text, rows[rowCount - 1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Row AddRow(YamlNodeKind kind, YamlStyle style, int lead, in Properties properties, int start)
    {
        if (rowCount == rows.Length)
            rows = RowStorage.Grow(rows);
        ref Row row = ref rows[rowCount++];
        row = new Row
        {
            Kind = kind,
            Style = style,
            Traits = properties.Traits,
            Lead = lead,
            Head = properties.Any ? properties.Start : start,
            Start = start,
            End = start,
        };
        return ref row;
    }

    private void AddEmpty(int lead, in Properties properties, int offset) =>
        AddRow(YamlNodeKind.Scalar, YamlStyle.Plain, lead, properties, properties.Any ? properties.End : offset);

    /// <summary>Puts a mapping's row before a node that has turned out to be its first key.</summary>
    private void InsertMapping(int key, YamlStyle style, int lead, in Properties properties)
    {
        if (rowCount == rows.Length)
            rows = RowStorage.Grow(rows);
        int count = rowCount;
        for (int index = count; index > key; index--)
            rows[index] = rows[index - 1];
        rowCount = key;
        AddRow(YamlNodeKind.Mapping, style, lead, properties, rows[key].EntryStart);
        rowCount = count + 1;
        if (document.RepeatedKeys is { } repeated)
        {
            for (int index = repeated.Count - 1; index >= 0 && repeated[index] >= key; index--)
                repeated[index]++;
        }
    }

    /// <summary>Returns what the outer collection had inherited, to be handed to <see cref="Close"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowTraits Open(RowTraits held = RowTraits.None)
    {
        if (++depth > options.MaxDepth || (depth % 64 == 0 && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
            throw new YamlLimitException(source.Diagnose(position, Limits.DepthMessage(options.MaxDepth)));
        RowTraits outer = inherited;
        inherited = held & (RowTraits.Linked | RowTraits.Irregular);
        return outer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(int collection, int end, RowTraits outer)
    {
        depth--;
        ref Row row = ref rows[collection];
        row.End = end;
        row.Link = rowCount - collection;
        row.Traits |= inherited;
        inherited |= outer;
    }

    private readonly YamlSyntaxException Error(int offset, string message, string? hint = null) =>
        source.Error(offset, message, Hints.ForSurroundings(text, offset) ?? hint);
}
