namespace Yamlwright.Formats;

/// <summary>Gives each comment that a reader meets to the item before it on its line, or else to the next.</summary>
internal sealed class CommentCollector(Outline outline)
{
    private string? waiting;
    private int previous = Outline.None;
    private bool keepsLine;

    public void Take(string words)
    {
        if (previous == Outline.None)
            waiting = Remarks.Join(waiting, words);
        else if (keepsLine)
            outline.Remark(previous).Line = Remarks.Join(outline.Remark(previous).Line, words, " ");
    }

    public void EndLine() => previous = Outline.None;

    /// <summary>An item starts here.</summary>
    public void Claim(int item, bool takesLine = true)
    {
        if (waiting is not null)
            outline.Remark(item).Head = Remarks.Join(outline.Remark(item).Head, waiting);
        (waiting, previous, keepsLine) = (null, item, takesLine);
    }

    /// <summary>The closing bracket of a collection is here.</summary>
    public void Close(int collection)
    {
        if (waiting is not null && outline[collection].Count > 0)
            (outline.Remark(outline[collection].Last).Foot, waiting) = (waiting, null);
        (previous, keepsLine) = (collection, true);
    }

    public void Finish()
    {
        if (waiting is not null)
            outline.Remark(Outline.Root).Foot = waiting;
    }
}
