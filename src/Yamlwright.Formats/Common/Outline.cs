using System.Runtime.InteropServices;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal enum Shape : byte
{
    /// <summary>A scalar whose text is YAML already: a number, a boolean, a date, or nothing for null.</summary>
    Plain,
    String,

    /// <summary>A string that is always written in double quotes.</summary>
    Quoted,
    Mapping,
    Sequence,

    /// <summary>A sequence of the things that were given one name, which a later one of that name joins.</summary>
    Series,
}

/// <summary>The comments of an item. Head and foot go on its key, if it has one.</summary>
internal sealed class Remarks
{
    public string? Head { get; set; }

    public string? Line { get; set; }

    public string? Foot { get; set; }

    public static string? Join(string? earlier, string? later, string separator = "\n") =>
        earlier is null || later is null ? earlier ?? later : earlier + separator + later;
}

/// <summary>
/// The data that a reader has found so far. Items are numbers into one flat array, and their text lies in one buffer,
/// so a large file makes no work for the garbage collector. <see cref="OutlineWriter"/> turns it into a document.
/// </summary>
internal sealed class Outline(SourceText source)
{
    public const int Root = 0;
    public const int None = -1;

    private const int SmallestIndexed = 16;

    private readonly Dictionary<string, int> keyNumbers = [];
    private readonly Dictionary<long, int> index = [];
    private Entry[] items = Start(source.Span.Length);
    private Place[]? places = source.KeepsPlaces ? new Place[(source.Span.Length / 24) + 16] : null;
    private Place nowhere;
    private int count = 1;

    public SourceText Source => source;

    public ByteBuffer Text { get; } = new(source.Span.Length + 16);

    /// <summary>Whether the reader should say where each item stands. A plain conversion does not need that.</summary>
    public bool KeepsPlaces => places is not null;

    /// <summary>Makes the part that edits this file. A reader that gives places sets it.</summary>
    public Func<TextEdits, FormatEditor>? Editor { get; set; }

    /// <summary>Each distinct key, and whether its text is YAML already.</summary>
    public List<(string Text, bool IsPlain)> Keys { get; } = [];

    public Dictionary<int, Remarks> Comments { get; } = [];

    /// <summary>What the writer of the same format should know about an item. They become tags.</summary>
    public Dictionary<int, string> Hints { get; } = [];

    /// <summary>What the user should be told of the reading.</summary>
    public YamlDiagnostic? Warning { get; set; }

    /// <summary>The first thing in the file that laying it out afresh would lose.</summary>
    public YamlDiagnostic? Loss { get; set; }

    /// <summary>Where a key is spelled again, or elsewhere than in its <see cref="Place"/>, as in each dotted key.</summary>
    public List<(int Item, Range Key)> Mentions { get; } = [];

    public ref Entry this[int item] => ref items[item];

    /// <summary>Where an item stands. Unless the outline <see cref="KeepsPlaces"/>, what is put here is lost.</summary>
    public ref Place PlaceOf(int item)
    {
        if (places is null)
            return ref nowhere;
        if (item >= places.Length)
            Array.Resize(ref places, Math.Max(item + 1, places.Length * 2));
        return ref places[item];
    }

    public void Mention(int item, int start, int end)
    {
        if (KeepsPlaces)
            Mentions.Add((item, start..end));
    }

    public int KeyOf(ReadOnlySpan<char> text, bool isPlain = false)
    {
        // A NUL keeps the number 1 apart from the string "1".
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(
            keyNumbers.GetAlternateLookup<ReadOnlySpan<char>>(),
            isPlain ? $"\0\0{text}" : text,
            out bool exists
        );
        if (exists)
            return number;
        Keys.Add((text.ToString(), isPlain));
        return number = Keys.Count - 1;
    }

    /// <summary>Adds a null to the end of a collection.</summary>
    public int Add(int parent, int key = None)
    {
        int item = Create(new Entry { Key = key, Next = None });
        ref Entry holder = ref items[parent];
        if (holder.Count++ == 0)
            holder.First = item;
        else
            items[holder.Last].Next = item;
        holder.Last = item;
        if (key != None && holder.Count >= SmallestIndexed)
            Index(parent, from: holder.Count == SmallestIndexed ? holder.First : item);
        return item;
    }

    public int AddFirst(int parent, int key)
    {
        int first = items[parent].First,
            last = items[parent].Last,
            item = Add(parent, key);
        if (items[parent].Count > 1)
            (items[item].Next, items[parent].First, items[parent].Last, items[last].Next) = (first, item, last, None);
        return item;
    }

    /// <summary>Takes an entry out of its mapping, before one of the same key is added.</summary>
    public void Unlink(int mapping, int item)
    {
        ref Entry holder = ref items[mapping];
        int previous = None;
        for (int child = holder.First; child != item; child = items[child].Next)
            previous = child;
        if (previous == None)
            holder.First = items[item].Next;
        else
            items[previous].Next = items[item].Next;
        holder.Last = holder.Last == item ? previous : holder.Last;
        holder.Count--;
    }

    public int Find(int mapping, int key)
    {
        if (items[mapping].Count >= SmallestIndexed)
            return index.GetValueOrDefault(Place(mapping, key), None);
        int item = FirstChild(mapping);
        while (item != None && items[item].Key != key)
            item = items[item].Next;
        return item;
    }

    public int FirstChild(int item) => items[item].Count == 0 ? None : items[item].First;

    /// <summary>Gives an item a shape. A collection keeps the children that it has.</summary>
    public int Make(int item, Shape shape)
    {
        items[item].Shape = shape;
        return item;
    }

    public int Set(int item, ReadOnlySpan<char> text, Shape shape = Shape.String)
    {
        int start = Text.Length;
        Text.Append(text);
        items[item] = items[item] with { Shape = shape, First = start, Last = Text.Length, Count = 0 };
        return item;
    }

    /// <summary>
    /// Adds another thing of the name that an item has. The first time, that makes the item a series.
    /// </summary>
    public int Repeat(int item)
    {
        if (items[item].Shape == Shape.Series)
            return Add(item);
        int moved = Create(items[item] with { Key = None, Next = None });
        items[item] = items[item] with { Shape = Shape.Series, First = moved, Last = moved, Count = 1 };
        Place place = PlaceOf(item);
        PlaceOf(moved) = place;
        PlaceOf(item) = default;
        if (Comments.Remove(item, out Remarks? remarks))
            (Comments[moved], Remark(item).Foot, remarks.Foot) = (remarks, remarks.Foot, null);
        if (Hints.Remove(item, out string? hint))
            Hints[moved] = hint;
        return Add(item);
    }

    public Remarks Remark(int item) =>
        CollectionsMarshal.GetValueRefOrAddDefault(Comments, item, out _) ??= new Remarks();

    private static Entry[] Start(int characters)
    {
        Entry[] array = LargeArrays.Allocate<Entry>((characters / 6) + 16);
        array[Root] = new Entry { Key = None, Next = None };
        return array;
    }

    // The two halves of a long are hashed by exclusive or, under which neighbouring numbers would collide.
    private static long Place(int mapping, int key) => ((long)(mapping * 0x2C1B3C6D) << 32) | (uint)key;

    private int Create(Entry item)
    {
        if (count == items.Length)
            Array.Resize(ref items, count * 2);
        items[count] = item;
        return count++;
    }

    private void Index(int mapping, int from)
    {
        for (int item = from; item != None; item = items[item].Next)
            index[Place(mapping, items[item].Key)] = item;
    }

    /// <summary>
    /// For a scalar, <see cref="First"/> and <see cref="Last"/> are the start and the end of its text.
    /// </summary>
    public record struct Entry(Shape Shape, bool IsFlow, int Key, int Next, int First, int Last, int Count);
}
