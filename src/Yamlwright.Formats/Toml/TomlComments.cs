namespace Yamlwright.Formats;

/// <summary>
/// Finds the comments between the tokens that Tomlyn reports, and gives each to the entry that it is about.
/// </summary>
internal sealed class TomlComments(Cursor cursor, Outline outline, bool keepsHeaderComments)
{
    private readonly HashSet<int> bracketed = [];
    private string? waiting;
    private int previous = Outline.None;
    private bool isInHeader;
    private bool isHeaderComplete;

    public void PassKey(int start, int end)
    {
        Pass(start, end);
        cursor.SkipBlanks();
        isHeaderComplete = cursor.Next == ']';
    }

    public void PassValue(int item, int start, int end)
    {
        Pass(start, end);
        Claim(item, isHeader: false);
    }

    public void OpenValue(int item, int start)
    {
        PassValue(item, start, start + 1);
        bracketed.Add(item);
    }

    public void OpenTable(int item, bool isArrayItem)
    {
        // The header of a later item of an array has no event, so its brackets are looked for.
        if (isArrayItem && !isHeaderComplete)
            PassUntil("[");
        if (isArrayItem || isHeaderComplete)
            Claim(item, isHeader: true);
    }

    // The event for a closing bracket has the place of the token after it.
    public void Close(int item)
    {
        if (!bracketed.Remove(item))
            return;
        PassUntil("]}");
        if (waiting is not null && outline[item].Count > 0)
            (outline.Remark(outline[item].Last).Foot, waiting) = (waiting, null);
        (previous, isInHeader) = (item, false);
    }

    public void Finish()
    {
        Pass(cursor.Text.Length, cursor.Text.Length);
        if (waiting is not null)
            outline.Remark(Outline.Root).Foot = waiting;
    }

    private void Claim(int item, bool isHeader)
    {
        if (waiting is not null)
            outline.Remark(item).Head = Remarks.Join(outline.Remark(item).Head, waiting);
        (waiting, previous, isInHeader, isHeaderComplete) = (null, item, isHeader, false);
    }

    private void PassUntil(string brackets) => Pass(cursor.Text.Length, cursor.Text.Length, brackets);

    /// <summary>Takes the comments before a token and moves past it.</summary>
    private void Pass(int start, int end, string stops = "")
    {
        while (cursor.Position < start)
        {
            char next = cursor.Text[cursor.Position++];
            if (stops.Contains(next))
                return;
            if (next is '"' or '\'')
                cursor.Position = cursor.Text.IndexOf(next, cursor.Position) is >= 0 and int closing
                    ? closing + 1
                    : start;
            if (next == '\n')
                previous = Outline.None;
            if (next == '#')
                Take(Data.CommentWords(cursor.TakeWhile(character => character != '\n')));
        }

        cursor.Position = Math.Max(cursor.Position, end);
    }

    private void Take(string comment)
    {
        if (previous == Outline.None)
            waiting = Remarks.Join(waiting, comment);
        else if (keepsHeaderComments || !isInHeader)
            outline.Remark(previous).Line = Remarks.Join(outline.Remark(previous).Line, comment, " ");
    }
}
