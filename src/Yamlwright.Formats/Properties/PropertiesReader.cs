using System.Globalization;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class PropertiesReader(SourceText source, bool readsBrackets, bool isRoundTrip)
{
    // An index is padded up to with nulls, so a far one, such as a port or a year, is taken for a key.
    private const int LargestGap = 100;

    private readonly Cursor cursor = new(source);
    private readonly Outline outline = new(source);
    private readonly OrderedDictionary<string, (string Value, string? Comment)> properties = [];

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
        return OutlineWriter.ToDocuments(outline, source);
    }

    private string? ReadProperty(string? comment)
    {
        int start = cursor.Position;
        string key = ReadText(" \t\f=:\n");
        cursor.SkipBlanks();
        if (cursor.Take("=") || cursor.Take(":"))
            cursor.SkipBlanks();
        if (readsBrackets)
            key = key.Replace("]", "", StringComparison.Ordinal).Replace('[', '.').TrimStart('.');
        if (properties.TryGetValue(key, out var earlier))
            outline.Loss = outline.Warning ??= cursor.Diagnose(
                start,
                $"duplicate key \"{key}\"; the last value is read"
            );
        properties[key] = (ReadText("\n"), Remarks.Join(earlier.Comment, comment));
        return null;
    }

    private string ReadText(string ends)
    {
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
            if (start + group.Key.Length == key.Length)
                SetValue(item, properties[key]);
            else
                Build(item, [.. group.Select(entry => (entry.Key, entry.Start + group.Key.Length + 1))], depth + 1);
        }
    }

    // Where "a" has a value of its own, "a.b" cannot be inside it, and so stays one key.
    private int EndOfLevel(string key, int start)
    {
        int dot = key.IndexOf('.', start);
        while (dot >= 0 && properties.ContainsKey(key[..dot]))
            dot = key.IndexOf('.', dot + 1);
        return dot < 0 ? key.Length : dot;
    }

    private void SetValue(int item, (string Value, string? Comment) property)
    {
        outline.Set(item, property.Value);
        if (property.Comment is not null)
            outline.Remark(item).Head = property.Comment;
    }
}
