using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

/// <summary>Walks down each document with the column that a node should start at, if it starts a line.</summary>
internal sealed partial class IndentationRule(Check check) : Rule(check), IDocumentRule
{
    private const int FallbackStep = 2;

    private static readonly RuleOption Spaces =
            new("spaces", "consistent", "the width of a level; consistent means that of the file's first", typeof(int)),
        Sequences =
            new(
                "indent-sequences",
                true,
                "whether dashes are indented below their key: always, never, as one likes, or as the file's first",
                "whatever",
                "consistent"
            ),
        ChecksScalars = new("check-multi-line-strings", false, "check the later lines of a scalar too");

    private readonly bool checksScalars = check.Settings[ChecksScalars] is true;
    private int? step = check.Settings[Spaces] as int?;
    private object indentsSequences = check.Settings[Sequences];

    public static RuleDefinition Definition { get; } =
        new(
            "indentation",
            "Wants each level to be indented by the same width.",
            check => new IndentationRule(check),
            Spaces,
            Sequences,
            ChecksScalars
        )
        {
            IsFixable = true,
        };

    public void VisitDocument(ParsedDocument document, bool isLast) => Visit(new RowRef(document, 0), 0, default);

    /// <summary>A level below a column. The first that is needed sets the width, if none is given.</summary>
    private int Below(int column, int token) => column + (step ??= ColumnOf(token) - column);

    private int ColumnOf(int offset) =>
        Text[Text.StartOfLine(offset)..offset] is var before && System.Text.Ascii.IsValid(before)
            ? before.Length
            : StrayBytes.Decode(before).EnumerateRunes().Count();

    private bool AreOnOneLine(int first, int second) =>
        second - first == 2 ? !Characters.IsBreak(Text[first + 1]) : !Text[first..Math.Max(first, second)].HasBreak();

    /// <summary>Checks a token if it starts a line. What lies up to <paramref name="end"/> would move with it.</summary>
    private void Expect(int token, int column, int end)
    {
        if (!Text.IsFirstOnLine(token) || Text.ColumnOf(token) is var found && found == column)
            return;
        Report(
            token,
            column < 0 ? $"indented by {found}, but more is wanted" : $"indented by {found}, but {column} is wanted",
            WantsMends && step is null or > 0
                ? Mend.Move(TopOfComments(token - found, found)..end, column < 0 ? FallbackStep : column - found)
                : null
        );
    }

    private int TopOfComments(int line, int column)
    {
        while (
            line > 0
            && Text.PreviousLine(line) is var above
            && Text.IsCommentLine(above)
            && Text.SkipBlanks(above) - above == column
            && !Walk.ScalarAround(above).Exists
        )
            line = above;
        return line;
    }

    private void Visit(RowRef node, int column, Holder holder)
    {
        ref readonly Row row = ref node.Row;
        for (
            int property = row.Head;
            row.Has(RowTraits.Properties) && property < row.Start && Text[property] is (byte)'&' or (byte)'!';
            property = Text.SkipTrivia(Tags.EndOfProperty(Text, property))
        )
            Expect(property, column, AreOnOneLine(property, row.Start) ? row.End : property + 1);
        if (row.IsEmpty || (row.IsQuoted && row.End - row.Start == 2))
            return;
        Expect(row.Start, column, row.End);
        if (row.Style == YamlStyle.Block)
            VisitBlock(node);
        else if (row.IsCollection)
            VisitFlow(node, column);
        else if (checksScalars && row.Kind == YamlNodeKind.Scalar)
            VisitLaterLines(node, column, holder);
    }

    private void VisitBlock(RowRef collection)
    {
        Limits.CheckStack();
        int column = ColumnOf(collection.Row.Start);
        for (RowRef entry = collection.FirstChild; entry.Index < collection.Next.Index; entry = entry.EntryValue.Next)
        {
            if (entry.IsKey)
                VisitEntry(entry, column);
            else if (!entry.Row.IsEmpty || entry.Row.Has(RowTraits.Properties))
                Visit(
                    entry,
                    AreOnOneLine(entry.Row.Lead, entry.Row.Head)
                        ? column + entry.Row.Head - entry.Row.Lead
                        : Below(column, entry.Row.Head),
                    new Holder(column, IsItem: true)
                );
        }
    }

    private void VisitEntry(RowRef key, int column)
    {
        bool isExplicit = key.Row.Lead >= 0;
        if (isExplicit && !key.Row.IsEmpty)
            Visit(
                key,
                AreOnOneLine(key.Row.Lead, key.Row.Head) ? ColumnOf(key.Row.Head) : Below(column, key.Row.Head),
                new Holder(column, IsItem: true)
            );
        else if (key.Row.IsCollection)
            VisitFlow(key, column);
        RowRef value = key.Next;
        ref readonly Row row = ref value.Row;
        if (row.IsEmpty && !row.Has(RowTraits.Properties))
            return;
        bool followsKey = AreOnOneLine(row.Lead, row.Head);
        if (followsKey && !isExplicit && !row.IsCollection && !checksScalars && row.Head == row.Start)
            return;

        // One property may end the key's line, and the value is then indented as if it were not there.
        int first = row.Head;
        if (
            followsKey
            && row.Has(RowTraits.Properties)
            && Text.SkipTrivia(Tags.EndOfProperty(Text, first)) is var second
            && !row.IsEmpty
            && !AreOnOneLine(first, second)
        )
            (first, followsKey) = (second, false);
        int wanted =
            isExplicit ? Below(column, first)
            : followsKey ? ColumnOf(first)
            : row is { Kind: YamlNodeKind.Sequence, Style: YamlStyle.Block } && first == row.Start
                ? ColumnOfDashes(column, first)
            : Below(column, first);
        Visit(value, wanted, new Holder(column, IsItem: isExplicit));
    }

    /// <summary>Gives -1 if they should be indented and the width is not yet known.</summary>
    private int ColumnOfDashes(int column, int dash)
    {
        bool isFlush = ColumnOf(dash) == column;
        if (indentsSequences is "consistent")
            return (indentsSequences = !isFlush) is true ? Below(column, dash) : column;
        return indentsSequences switch
        {
            false => column,
            true when isFlush && step is null => -1,
            "whatever" when isFlush => column,
            _ => Below(column, dash),
        };
    }

    /// <summary>The column of the key or dash that holds a node, and whether that is a dash, a ? or the colon of one.</summary>
    private readonly record struct Holder(int Column, bool IsItem);
}
