using Yamlwright.Parsing;

namespace Yamlwright.Paths;

/// <summary>
/// Finds the entry at a place in a file of another format. There a collection's entries may stand apart, so all are
/// looked at.
/// </summary>
internal sealed class ConvertedPositionFinder(IConversion file, ParsedDocument document)
{
    /// <summary>The deepest entry that starts in a stretch, and of those the first.</summary>
    public YamlNode? Starting(YamlNode root, int start, int end) =>
        Entries(root).Where(entry => entry.Start >= start && entry.Start <= end).ToList() is [_, ..] found
            ? found.MaxBy(entry => entry.Depth).Value
            : null;

    /// <summary>The entry that starts last among those that reach an offset.</summary>
    public YamlNode Enclosing(YamlNode root, int offset) =>
        Entries(root)
            .Where(entry => entry.Start <= offset && offset < entry.End)
            .OrderBy(entry => (entry.Start, entry.Depth))
            .LastOrDefault()
            .Value
        ?? root;

    private List<Entry> Entries(YamlNode root)
    {
        List<Entry> entries = [];
        Collect(root, depth: 1, entries);
        return entries;
    }

    /// <summary>Returns where the last of a node's entries ends.</summary>
    private int Collect(YamlNode node, int depth, List<Entry> entries)
    {
        int last = 0;
        foreach (YamlNode value in node.Children.ToArray())
        {
            // What an edit has brought in has no place in this text.
            if (value.IsKey || value.Slot.Document != document || (value.Key ?? value).Slot.Document != document)
                continue;
            int end = Math.Max(file.EndOf(value.Slot.Index), Collect(value, depth + 1, entries));
            if (end > 0)
                entries.Add(new Entry(value, depth, file.StartOf((value.Key ?? value).Slot.Index), end));
            last = Math.Max(last, end);
        }

        return last;
    }

    private readonly record struct Entry(YamlNode Value, int Depth, int Start, int End);
}
