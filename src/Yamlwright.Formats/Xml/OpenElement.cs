namespace Yamlwright.Formats;

/// <summary>What was read last in an element, which decides what a comment is about.</summary>
internal enum ElementStage
{
    Start,
    Text,
    Children,
}

/// <summary>An element whose end has not been reached. One is kept for each depth, and used again.</summary>
internal sealed class OpenElement
{
    public int Item { get; set; }

    public int LastChild { get; set; }

    /// <summary>The offset just after its opening tag.</summary>
    public int Inside { get; set; }

    public ElementStage Stage { get; set; }

    public List<(string Text, Place Place)> Texts { get; } = [];

    public string? Head { get; set; }

    public string? Line { get; set; }

    public void Reset(int item)
    {
        (Item, Stage, Head, Line) = (item, ElementStage.Start, null, null);
        Texts.Clear();
    }
}
