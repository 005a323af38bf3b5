using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>The constructs of an INI file, as a <see cref="Place"/> notes them.</summary>
internal enum IniForm
{
    Entry,
    KeyAlone,
    Section,
}

internal sealed class IniReader
{
    private readonly IniFormat format;
    private readonly bool keepsComments;
    private readonly Cursor cursor;
    private readonly Outline outline;
    private readonly IniValueReader values;
    private readonly RepeatedPlaces repeats = new();
    private int section = Outline.Root;
    private string? comment;

    public IniReader(IniFormat format, SourceText source, bool keepsComments)
    {
        (this.format, this.keepsComments, cursor, outline) = (format, keepsComments, new(source), new(source));
        values = new IniValueReader(cursor, IniDialects.Of(source.Name), format.KeepsQuotes);
    }

    public List<YamlDocument> Read()
    {
        outline.Make(Outline.Root, Shape.Mapping);
        while (!cursor.AtEnd)
        {
            int indent = values.SkipBlanks();
            if (cursor.Next is ';' or '#')
                ReadComment();
            else if (cursor.Next == '[')
                ReadSection();
            else if (!cursor.Take("\n") && !cursor.AtEnd)
                ReadEntry(indent);
        }

        if (keepsComments && comment is not null)
            outline.Remark(Outline.Root).Foot = comment;
        outline.Editor = edits => new IniEditor(format, outline, cursor.Text, edits, repeats);
        return OutlineWriter.ToDocuments(outline, outline.Source, setsComments: true);
    }

    private void ReadComment()
    {
        string line = cursor.TakeLine();
        comment = keepsComments ? Remarks.Join(comment, Data.CommentWords(line[1..])) : null;
    }

    private void ReadSection()
    {
        int start = cursor.Position++;
        values.SkipBlanks();
        int keyStart = cursor.Position;
        ReadOnlySpan<char> line = values.Line;
        cursor.Position += LengthOfSectionName(line);
        ReadOnlySpan<char> name = cursor.Text.AsSpan(keyStart..cursor.Position).TrimEnd();
        cursor.Expect("]");
        int key = outline.KeyOf(name);
        section = outline.Find(Outline.Root, key) is not Outline.None and int earlier
            ? earlier
            : outline.Make(outline.Add(Outline.Root, key), Shape.Mapping);
        if (outline[section].Shape != Shape.Mapping)
            throw cursor.Error("a section has the name of a key above it", keyStart);
        int end = cursor.Position;
        repeats.Note(
            outline,
            section,
            new Place(start, keyStart, keyStart + name.Length, start, end, end, (int)IniForm.Section)
        );
        EndLine(section);
    }

    // A pattern of .editorconfig has brackets of its own, as in [*.[ch]].
    private static int LengthOfSectionName(ReadOnlySpan<char> line)
    {
        for (int index = 0; index < line.Length; index++)
        {
            if (line[index] == ']' && line[(index + 1)..].TrimStart() is [] or [';' or '#', ..])
                return index;
        }

        return line.IndexOf(']') is >= 0 and int first ? first : line.Length;
    }

    private void ReadEntry(int indent)
    {
        int start = cursor.Position;
        ReadOnlySpan<char> line = values.Line;
        int sign = line.IndexOfAny('=', ':');
        ReadOnlySpan<char> name = (sign < 0 ? line : line[..sign]).TrimEnd();
        int word = name.IndexOfAny(' ', '\t');
        if (word > 0 && name[word..].TrimStart() is [';' or '#', ..] remark && (sign < 0 || remark is [_, ' ', ..]))
        {
            sign = -1;
            name = name[..word];
        }

        cursor.Position += sign < 0 ? name.Length : sign + 1;
        if (sign < 0 && !CanStandAlone(name))
            throw cursor.Unexpected(
                "\"=\"",
                "a line is a [section], a key = value, a key of one word, or a comment that starts with ; or #"
            );
        int item = ItemFor(name, start),
            keyEnd = start + name.Length;
        (string value, int valueStart, int end) = sign < 0 ? ("", keyEnd, keyEnd) : values.Read(indent);
        outline.Set(item, sign < 0 ? "null" : value, sign < 0 ? Shape.Plain : Shape.String);
        IniForm form = sign < 0 ? IniForm.KeyAlone : IniForm.Entry;
        repeats.Note(outline, item, new Place(start, start, keyEnd, valueStart, end, end, (int)form));
        EndLine(item);
    }

    // Several words are more likely an entry that lacks its sign. MySQL's !include lines are the exception.
    private static bool CanStandAlone(ReadOnlySpan<char> name) =>
        name[0] == '!' || (!name.ContainsAny(" \t\0") && name[0] is not ('`' or '<' or '{' or '}' or '"' or ']'));

    private int ItemFor(ReadOnlySpan<char> name, int start)
    {
        int key = outline.KeyOf(name),
            item = outline.Find(section, key);
        if (item == Outline.None)
            return outline.Add(section, key);
        outline.Loss = outline.Warning ??= cursor.Diagnose(start, $"duplicate key \"{name}\"; the last value is read");
        return item;
    }

    private void EndLine(int item)
    {
        values.SkipBlanks();
        bool hasComment = cursor.Take(";") || cursor.Take("#");
        if (!hasComment && !cursor.AtEnd && cursor.Next != '\n')
            throw cursor.Unexpected("the end of the line");
        string rest = Data.CommentWords(cursor.TakeLine());
        if (keepsComments && (hasComment || comment is not null))
            outline.Comments[item] = new Remarks { Head = comment, Line = hasComment ? rest : null };
        comment = null;
    }
}
