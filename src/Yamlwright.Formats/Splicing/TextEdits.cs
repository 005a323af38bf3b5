using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// The spans of a file that are replaced. All are given in the offsets of the old text, and those at one offset take
/// effect in the order in which they came. Everything else is copied byte for byte.
/// </summary>
internal sealed class TextEdits(SourceText source, OffsetMap offsets)
{
    private readonly byte[] lineBreak = source.LineBreak.ToArray();
    private List<Edit> edits = [];
    private HashSet<int>? insertions;

    /// <summary>
    /// An editor sees such a file with a last line feed, so that no part needs a case for it. The file goes on lacking it.
    /// </summary>
    private bool LacksLastBreak => source.Span is [.., not ((byte)'\n' or (byte)'\r')];

    public bool IsEmpty => edits.Count == 0;

    /// <summary>How deep in the data the item is whose edits come next.</summary>
    public int Depth { get; set; }

    /// <summary>Line feeds in <paramref name="text"/> become the file's line breaks.</summary>
    public void Replace(int start, int end, string text) => edits.Add(new Edit(start, end, Depth, text));

    public void Insert(int offset, string text) => Replace(offset, offset, text);

    /// <summary>Inserts after all that comes to the same offset with a lower rank, whenever that is given.</summary>
    public void InsertLast(int offset, string text, int rank = 1) =>
        edits.Add(new Edit(offset, offset, Depth, text, Rank: rank));

    public bool HasInsertion(int start, int end) =>
        (insertions ??= [.. edits.Where(edit => edit.Text is [not '\n', ..]).Select(edit => edit.Start)]) is var starts
        && (starts.Contains(start) || starts.Contains(end));

    public void Remove(int start, int end) => Replace(start, end, "");

    /// <summary>Fills a span with the text of another, along with the edits of the deeper items in that.</summary>
    public void Fill(Range place, Range from) =>
        edits.Add(new Edit(place.Start.Value, place.End.Value, Depth, Text: null, from));

    public void Apply(int length, ByteBuffer output)
    {
        edits = [.. edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End > edit.Start).ThenBy(edit => edit.Rank)];
        output.Reserve(source.Span.Length + 1024);
        int start = output.Length;
        Write(edits, 0, length, output);
        if (LacksLastBreak && output.Span[start..].EndsWith(lineBreak))
            output.Length -= lineBreak.Length;
    }

    private void Write(List<Edit> inside, int start, int end, ByteBuffer output)
    {
        (List<Edit> own, ILookup<int, Edit> carried) = Divide(inside);

        // Removals may overlap, as where two of them take the same empty line.
        foreach (Edit edit in own)
        {
            Copy(start, edit.Start, output);
            if (edit.Text is null)
                Write([.. carried[edit.From.Start.Value]], edit.From.Start.Value, edit.From.End.Value, output);
            else
                Append(edit.Text, output);
            start = Math.Max(start, edit.End);
        }

        Copy(start, end, output);
    }

    /// <summary>Tells the edits that stay where they are from those that go with a moved span, by that span's start.</summary>
    private static (List<Edit> Own, ILookup<int, Edit> Carried) Divide(List<Edit> inside)
    {
        Edit[] moved = [.. Outermost(inside.Where(edit => edit.Text is null))];
        List<Edit> own = [];
        List<(int Span, Edit Edit)> carried = [];
        int next = 0;
        foreach (Edit edit in inside)
        {
            while (
                next < moved.Length
                && (moved[next].End < edit.Start || (moved[next].End == edit.Start && edit.End > edit.Start))
            )
                next++;
            if (next < moved.Length && edit.Depth > moved[next].Depth && edit.Start >= moved[next].Start)
                carried.Add((moved[next].Start, edit));
            else
                own.Add(edit);
        }

        return (own, carried.ToLookup(each => each.Span, each => each.Edit));
    }

    private static IEnumerable<Edit> Outermost(IEnumerable<Edit> fills)
    {
        int end = 0;
        foreach (Edit fill in fills.OrderBy(fill => fill.Start).ThenBy(fill => fill.Depth))
        {
            if (fill.Start >= end)
                yield return fill;
            end = Math.Max(end, fill.End);
        }
    }

    private void Copy(int start, int end, ByteBuffer output)
    {
        if (end <= start)
            return;
        int length = source.Span.Length;
        output.Append(source.Span[Math.Min(length, offsets.ByteOf(start))..Math.Min(length, offsets.ByteOf(end))]);
        if (LacksLastBreak && offsets.ByteOf(end - 1) >= length)
            output.Append(lineBreak);
    }

    private void Append(ReadOnlySpan<char> text, ByteBuffer output)
    {
        for (int feed = text.IndexOf('\n'); feed >= 0; text = text[(feed + 1)..], feed = text.IndexOf('\n'))
        {
            output.Append(text[..feed]);
            output.Append(lineBreak);
        }

        output.Append(text);
    }

    private readonly record struct Edit(
        int Start,
        int End,
        int Depth,
        string? Text,
        Range From = default,
        int Rank = 0
    );
}
