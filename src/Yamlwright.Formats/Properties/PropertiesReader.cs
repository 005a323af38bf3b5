using System.Globalization;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class PropertiesReader(PropertiesFormat format, SourceText source, bool isRoundTrip)
{
    // An index is padded up to with nulls, so a far one, such as a port or a year, is taken for a key.
    private const int LargestGap = 100;

    private readonly Cursor cursor = new(source);
    private readonly Outline outline = new(source);
    private readonly OrderedDictionary<string, Property> properties = [];
    private readonly Dictionary<int, List<Place>> overridden = [];

    public List<YamlDocument> Read()
    {
        string? comment = null;
        for (cursor.SkipBlanks(); !cursor.AtEnd; cursor.SkipBlanks())
        {
            if (cursor.Take("#") || cursor.Take("!"))
                comment = Remarks.Join(comment, Data.CommentWords(cursor.TakeLine()));
            else if (!cursor.Take("\n"))
                comment = ReadProperty(comment);
        }

        Build(Outline.Root, [.. properties.Keys.Select(key => (key, Start: 0))], depth: 0);
        if (comment is not null)
            outline.Remark(Outline.Root).Foot = comment;
        outline.Editor = edits => new PropertiesEditor(
            format,
            overridden,
            edited => format.Read(edited, isRoundTrip)[0].Root,
            outline,
            cursor.Text,
            edits
        );
        return OutlineWriter.ToDocuments(outline, source);
    }

    private string? ReadProperty(string? comment)
    {
        int start = cursor.Position;
        string key = ReadText(" \t\f=:\n");
        int keyEnd = cursor.Position;
        cursor.SkipBlanks();
        if (cursor.Take("=") || cursor.Take(":"))
            cursor.SkipBlanks();
        if (format.UsesBrackets)
            key = key.Replace("]", "", StringComparison.Ordinal).Replace('[', '.').TrimStart('.');
        if (properties.TryGetValue(key, out Property? earlier))
            outline.Loss = outline.Warning ??= cursor.Diagnose(
                start,
                $"duplicate key \"{key}\"; the last value is read"
            );
        int valueStart = cursor.Position;
        string value = ReadText("\n");
        var place = new Place(start, start, keyEnd, valueStart, cursor.Position, cursor.Position);
        properties[key] = new Property(value, Remarks.Join(earlier?.Comment, comment), place, earlier);
        return null;
    }

    private string ReadText(string ends)
    {
        ReadOnlySpan<char> plain = cursor.Rest.IndexOfAny(ends) is >= 0 and int length
            ? cursor.Rest[..length]
            : cursor.Rest;
        if (!plain.Contains('\\'))
        {
            cursor.Position += plain.Length;
            return plain.ToString();
        }

        var text = new StringBuilder();
        while (!cursor.AtEnd && !ends.Contains(cursor.Next))
        {
            if (cursor.Take("\\\n"))
                cursor.SkipBlanks();
            else if (cursor.Take("\\u"))
                text.Append((char)cursor.TakeHex(4));
            else if (!cursor.Take("\\"))
                text.Append(cursor.Text[cursor.Position++]);
            else if (!cursor.AtEnd)
                text.Append(
                    cursor.Text[cursor.Position++] switch
                    {
                        'n' => '\n',
                        'r' => '\r',
                        't' => '\t',
                        'f' => '\f',
                        var other => other,
                    }
                );
        }

        return text.ToString();
    }

    /// <summary>Fills a collection with keys, each of which has been used up to its <c>Start</c>.</summary>
    private void Build(int parent, (string Key, int Start)[] keys, int depth)
    {
        Limits.CheckDepth(depth);
        var groups = keys.GroupBy(entry => entry.Key[entry.Start..EndOfLevel(entry.Key, entry.Start)]).ToList();
        int[] indexes =
        [
            .. groups.Select(group =>
                group.Key is "0" or [not '0', ..] && int.TryParse(group.Key, NumberStyles.None, null, out int index)
                    ? index
                    : -1
            ),
        ];
        bool isSequence =
            indexes.Length > 0 && indexes.Min() >= 0 && indexes.Max() < indexes.Length + (isRoundTrip ? 0 : LargestGap);
        outline.Make(parent, isSequence ? Shape.Sequence : Shape.Mapping);
        foreach ((int place, var group) in groups.Index().OrderBy(entry => isSequence ? indexes[entry.Index] : 0))
        {
            while (isSequence && outline[parent].Count < indexes[place])
                outline.Set(outline.Add(parent), "null", Shape.Plain);
            int item = outline.Add(parent, isSequence ? Outline.None : outline.KeyOf(group.Key));
            (string key, int start) = group.First();
            if (outline.KeepsPlaces)
                outline.PlaceOf(item) = PlaceOfLevel(properties[key].Place, key, start, group.Key.Length);
            if (start + group.Key.Length == key.Length)
                SetValue(item, properties[key]);
            else
                Build(item, [.. group.Select(entry => (entry.Key, entry.Start + group.Key.Length + 1))], depth + 1);
        }
    }

    // A level that is only implied is its part of the first key that has it, or all of a key that has escapes.
    private static Place PlaceOfLevel(Place line, string key, int start, int length) =>
        start + length == key.Length ? line with { Form = start }
        : line.KeyEnd - line.KeyStart == key.Length
            ? new Place(0, line.KeyStart + start, line.KeyStart + start + length, 0, 0, 0, start)
        : new Place(0, line.KeyStart, line.KeyEnd, 0, 0, 0, start);

    // Where "a" has a value of its own, "a.b" cannot be inside it, and so stays one key.
    private int EndOfLevel(string key, int start)
    {
        int dot = key.IndexOf('.', start);
        while (dot >= 0 && properties.ContainsKey(key[..dot]))
            dot = key.IndexOf('.', dot + 1);
        return dot < 0 ? key.Length : dot;
    }

    private void SetValue(int item, Property property)
    {
        outline.Set(item, property.Value);
        if (property.Comment is not null)
            outline.Remark(item).Head = property.Comment;
        if (property.Earlier is null)
            return;
        List<Place> places = overridden[item] = [];
        for (Property? earlier = property.Earlier; earlier is not null; earlier = earlier.Earlier)
            places.Add(earlier.Place);
    }

    /// <summary>The last line of a key, and the one before it if the key is repeated.</summary>
    private sealed record Property(string Value, string? Comment, Place Place, Property? Earlier);
}
