using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class IniReader(SourceText source, bool keepsQuotes, bool keepsComments)
{
    private readonly Cursor cursor = new(source);
    private readonly Outline outline = new(source);
    private int section = Outline.Root;
    private string? comment;

    public List<YamlDocument> Read()
    {
        outline.Make(Outline.Root, Shape.Mapping);
        while (!cursor.AtEnd)
        {
            int indent = cursor.TakeWhile(IsBlank).Length;
            if (cursor.Take(";") || cursor.Take("#"))
                comment = Remarks.Join(comment, Data.CommentWords(cursor.TakeLine()));
            else if (cursor.Take("["))
                ReadSection();
            else if (!cursor.Take("\n") && !cursor.AtEnd)
                ReadEntry(indent);
        }

        if (keepsComments && comment is not null)
            outline.Remark(Outline.Root).Foot = comment;
        return OutlineWriter.ToDocuments(outline, source, setsComments: true);
    }

    private static bool IsBlank(char letter) => letter != '\n' && char.IsWhiteSpace(letter);

    private void ReadSection()
    {
        int start = cursor.Position,
            key = outline.KeyOf(cursor.TakeWhile(letter => letter is not (']' or '\n')).Trim());
        cursor.Expect("]");
        section = outline.Find(Outline.Root, key) is not Outline.None and int earlier
            ? earlier
            : outline.Make(outline.Add(Outline.Root, key), Shape.Mapping);
        if (outline[section].Shape != Shape.Mapping)
            throw cursor.Error("a section has the name of a key above it", start);
        EndLine(section);
    }

    private void ReadEntry(int indent)
    {
        int start = cursor.Position;
        string name = cursor.TakeWhile(letter => letter is not ('=' or ':' or '\n')).TrimEnd();
        if (!cursor.Take("=") && !cursor.Take(":"))
            throw cursor.Unexpected(
                "\"=\"",
                "a line is a [section], a key = value, or a comment that starts with ; or #"
            );
        int key = outline.KeyOf(name),
            item = outline.Find(section, key);
        if (item != Outline.None)
            outline.Loss = outline.Warning ??= cursor.Diagnose(
                start,
                $"duplicate key \"{name}\"; the last value is read"
            );
        cursor.TakeWhile(IsBlank);
        string? quoted = ReadQuoted();
        string value = quoted ?? ReadBare();
        EndLine(item = item == Outline.None ? outline.Add(section, key) : item);

        // In setup.cfg and its kin a value goes on in the lines that are indented under an empty one.
        if (quoted is null && value == "")
            value = string.Join('\n', ReadContinuation(indent));
        outline.Set(item, value);
    }

    private string? ReadQuoted()
    {
        if (cursor.Take("\"\"\""))
            return cursor.TakeUntil("\"\"\"", "value");
        if (cursor.Take("`"))
            return cursor.TakeUntil("`", "value");
        int start = cursor.Position;
        if (
            cursor.Next is not ('"' or '\'')
            || cursor.Rest[1..].IndexOfAny(cursor.Next, '\n') is not (>= 0 and int length)
            || cursor.Rest[length + 1] == '\n'
        )
            return null;
        if (cursor.Rest[(length + 2)..].TrimStart(" \t") is not ([] or ['\n' or ';' or '#', ..]))
            return null;
        cursor.Position += length + 2;
        return keepsQuotes ? cursor.Text[start..cursor.Position] : cursor.Text.Substring(start + 1, length);
    }

    // Only a mark with a space on both sides starts a comment, so #fff and a;b are values.
    private string ReadBare()
    {
        int start = cursor.Position;
        while (
            !cursor.AtEnd
            && cursor.Next != '\n'
            && !(IsBlank(cursor.Text[cursor.Position - 1]) && cursor.Rest is [';' or '#', ' ', ..])
        )
            cursor.Position++;
        return cursor.Text[start..cursor.Position].TrimEnd();
    }

    private IEnumerable<string> ReadContinuation(int indent)
    {
        while (cursor.Rest.IndexOfAnyExcept(' ', '\t') is var deeper && deeper > indent && cursor.Rest[deeper] != '\n')
            yield return cursor.TakeLine().Trim();
    }

    private void EndLine(int item)
    {
        cursor.TakeWhile(IsBlank);
        bool hasComment = cursor.Take(";") || cursor.Take("#");
        if (!hasComment && !cursor.AtEnd && cursor.Next != '\n')
            throw cursor.Unexpected("the end of the line");
        string rest = Data.CommentWords(cursor.TakeLine());
        if (keepsComments && (hasComment || comment is not null))
            outline.Comments[item] = new Remarks { Head = comment, Line = hasComment ? rest : null };
        comment = null;
    }
}
