using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

// Flow collections, and scalars of several lines.
internal sealed partial class IndentationRule
{
    /// <summary>Entries line up with the first, or a level below the opening line; the closing bracket with that line.</summary>
    private void VisitFlow(RowRef collection, int column)
    {
        Limits.CheckStack();
        ref readonly Row row = ref collection.Row;
        if (row.Has(RowTraits.BarePair))
        {
            VisitEntry(collection.FirstChild, column);
            return;
        }

        if (!Text[row.Start..row.End].HasBreak())
            return;
        int first = Text.SkipTrivia(row.Start + 1),
            margin = MarginOf(row.Start),
            inner = AreOnOneLine(row.Start, first) ? ColumnOf(first) : Below(margin, first);
        for (RowRef entry = collection.FirstChild; entry.Index < collection.Next.Index; entry = entry.EntryValue.Next)
        {
            int end = Math.Max(entry.Row.End, entry.EntryValue.Row.End);
            if (entry.IsKey)
            {
                Expect(entry.Row.EntryStart, inner, end);
                VisitEntry(entry, inner);
            }
            else
            {
                Visit(entry, inner, new Holder(inner, IsItem: false));
            }

            if (Text.SkipTrivia(end) is var comma && Text[comma] == ',')
                Expect(comma, inner, comma + 1);
        }

        Expect(row.End - 1, margin, row.End);
    }

    /// <summary>The indent of the line that a token is on, or of the line where a scalar that runs into it starts.</summary>
    private int MarginOf(int token)
    {
        int line = Text.StartOfLine(token);
        while (Walk.ScalarAround(line) is { Exists: true } scalar && scalar.Row.Start < line)
            line = Text.StartOfLine(scalar.Row.Start);
        return Text.SkipBlanks(line) - line;
    }

    private void VisitLaterLines(RowRef scalar, int column, Holder holder)
    {
        Row row = scalar.Row;
        for (int line = Text.NextLine(row.Start); line < row.End; line = Text.NextLine(line))
        {
            int found = Text[line..].LeadingSpaces();
            if (line + found == Text.EndOfLine(line))
                continue;
            int wanted =
                !row.IsBlockScalar ? ColumnOf(row.Start) + (row.IsQuoted ? 1 : 0)
                : scalar.IsRoot || Text.IsFirstOnLine(row.Start) ? Below(column, line + found)
                : Below(holder.IsItem ? ColumnOf(row.Start) : holder.Column, line + found);
            if (found != wanted)
                Report(
                    line + found,
                    $"indented by {found}, but {wanted} is wanted",
                    row.IsBlockScalar ? null : Mend.Move(line..(line + 1), wanted - found)
                );
        }
    }
}
