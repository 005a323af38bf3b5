using Yamlwright.Text;
using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

// Literal and folded scalars. A row ends with the last line that is part of the value, before its line break.
internal ref partial struct Parser
{
    private void ParseBlockScalar(int parentIndent, int lead, in Properties properties)
    {
        ref Row row = ref AddRow(
            YamlNodeKind.Scalar,
            Current == '|' ? YamlStyle.Literal : YamlStyle.Folded,
            lead,
            properties,
            position
        );
        row.Traits |= RowTraits.Encoded;
        var header = BlockHeader.Read(text, position);
        position += header.Length;
        if (!IsSeparator(Current))
            throw Error(
                position,
                "a block scalar's header may hold only '+' or '-' and one digit from 1 to 9",
                "if this is text, put it in quotes"
            );
        SkipBlanks();
        if (!AtLineEnd())
            throw Error(position, "a block scalar's text must start on the next line");

        row.End = text.EndOfLine(position);
        int body = text.SkipBreak(row.End);
        row.Link = header.Indent > 0 ? Math.Max(parentIndent, 0) + header.Indent : DetectIndent(body, parentIndent);
        int after = SkipBlockScalarLines(ref row, body, header.Chomping == '+');
        StartLine(after);
        if (indent != Boundary && TabInIndentation && (options.Strict || !AtLineEnd()))
            throw TabError(lineStart + indent);
        SkipToToken();
    }

    /// <summary>Returns the start of the first line that is not the scalar's.</summary>
    private readonly int SkipBlockScalarLines(ref Row row, int line, bool keepsEmptyLines)
    {
        while (line < text.Length)
        {
            int first = Scan.PastSpaces(text, line);
            bool isEmpty = first == text.Length || IsBreak(text[first]);
            if (!isEmpty && (first - line < row.Link || (first == line && IsDocumentMarker(text[line..]))))
                break;
            int end = isEmpty ? first : Scan.ToBreak(text, first);
            if (!isEmpty || keepsEmptyLines || first - line > row.Link)
                row.End = end;
            line = text.SkipBreak(end);
        }

        return line;
    }

    private readonly int DetectIndent(int line, int parentIndent)
    {
        (int longestEmpty, int longestAt) = (0, line);
        for (; line < text.Length; line = text.NextLine(line))
        {
            int spaces = Scan.PastSpaces(text, line) - line;
            if (line + spaces == text.Length || IsBreak(text[line + spaces]))
            {
                (longestEmpty, longestAt) = spaces > longestEmpty ? (spaces, line) : (longestEmpty, longestAt);
                continue;
            }

            if (spaces <= parentIndent || IsDocumentMarker(text[line..]))
                break;
            if (longestEmpty > spaces)
                throw Error(
                    longestAt + spaces,
                    "an empty line has more spaces than the first line of the block scalar"
                );
            return spaces;
        }

        return Math.Max(longestEmpty, parentIndent + 1);
    }
}
