using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Quotes mean what they mean to the shell. Nothing is expanded, and a bare value is the rest of its line.</summary>
internal sealed class DotenvReader(SourceText source, bool keepsComments)
{
    private readonly Cursor cursor = new(source);
    private readonly Outline outline = new(source);
    private readonly RepeatedPlaces repeats = new();
    private readonly StringBuilder word = new();
    private string? comment;

    public List<YamlDocument> Read()
    {
        outline.Make(Outline.Root, Shape.Mapping);
        for (cursor.SkipBlanks(); !cursor.AtEnd; cursor.SkipBlanks())
        {
            if (cursor.Take("#"))
                ReadComment();
            else if (!cursor.Take("\n"))
                ReadEntry();
        }

        if (comment is not null)
            outline.Remark(Outline.Root).Foot = comment;
        outline.Editor = edits => new DotenvEditor(outline, cursor.Text, edits, repeats);
        return OutlineWriter.ToDocuments(outline, source, setsComments: true);
    }

    private void ReadComment()
    {
        string line = cursor.TakeLine();
        comment = keepsComments ? Remarks.Join(comment, Data.CommentWords(line)) : null;
    }

    private void ReadEntry()
    {
        int start = cursor.Position;
        if (cursor.Take("export ") || cursor.Take("export\t"))
            cursor.SkipBlanks();
        int keyStart = cursor.Position;
        string name = cursor.TakeWhile(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.' or '-');
        int keyEnd = cursor.Position;
        cursor.SkipBlanks();
        bool hasValue = name != "" && cursor.Take("=");
        if (!hasValue && (name == "" || !(cursor.AtEnd || cursor.Next is '\n' or '#')))
            throw cursor.Unexpected(
                name == "" ? "a name" : "\"=\"",
                "a line is NAME=value, or a comment that starts with #"
            );
        int key = outline.KeyOf(name),
            item = outline.Find(Outline.Root, key);
        if (item != Outline.None && !hasValue)
        {
            // This only exports what a line above has set.
            cursor.TakeLine();
            return;
        }

        if (item == Outline.None)
            item = outline.Add(Outline.Root, key);
        else
            outline.Loss = outline.Warning ??= cursor.Diagnose(
                keyStart,
                $"duplicate key \"{name}\"; the last value is read"
            );
        cursor.Position = hasValue ? cursor.Position : keyEnd;
        int valueStart = hasValue ? ReadValue(item) : keyEnd;
        if (!hasValue)
            outline.Set(item, "null", Shape.Plain);
        repeats.Note(outline, item, new Place(start, keyStart, keyEnd, valueStart, cursor.Position, cursor.Position));
        EndLine(item);
    }

    /// <summary>Returns where the value starts, and stops at its end.</summary>
    private int ReadValue(int item)
    {
        int sign = cursor.Position;
        cursor.SkipBlanks();
        int start = cursor.Position;
        if (cursor.Next is '"' or '\'')
        {
            outline.Set(item, ReadWord());
            return start;
        }

        while (
            !cursor.AtEnd
            && cursor.Next != '\n'
            && !(cursor.Next == '#' && cursor.Text[cursor.Position - 1] is ' ' or '\t')
        )
            cursor.Position++;
        ReadOnlySpan<char> bare = cursor.Text.AsSpan(start..cursor.Position).TrimEnd(" \t");
        outline.Set(item, bare);
        start = bare.IsEmpty ? sign : start;
        cursor.Position = start + bare.Length;
        return start;
    }

    // The shell joins the pieces of a word, as in 'it'\''s'.
    private string ReadWord()
    {
        word.Clear();
        while (!cursor.AtEnd && cursor.Next is not (' ' or '\t' or '\n'))
        {
            if (cursor.Take("'"))
            {
                word.Append(cursor.TakeUntil("'", "value"));
            }
            else if (cursor.Take("\""))
            {
                ReadDoubleQuoted();
            }
            else if (!cursor.Take("\\\n"))
            {
                cursor.Position += cursor.Rest is ['\\', _, ..] ? 1 : 0;
                word.Append(cursor.Text[cursor.Position++]);
            }
        }

        return word.ToString();
    }

    private void ReadDoubleQuoted()
    {
        int start = cursor.Position - 1;
        while (!cursor.Take("\""))
        {
            if (cursor.AtEnd)
                throw cursor.Error("this value has no closing \"", start);
            if (cursor.Take("\\\n"))
                continue;
            cursor.Position += cursor.Rest is ['\\', '"' or '\\' or '$' or '`', ..] ? 1 : 0;
            word.Append(cursor.Text[cursor.Position++]);
        }
    }

    private void EndLine(int item)
    {
        cursor.SkipBlanks();
        bool hasComment = cursor.Take("#");
        if (!hasComment && !cursor.AtEnd && cursor.Next != '\n')
            throw cursor.Unexpected("the end of the line", "put the whole value in one pair of quotes");
        string rest = Data.CommentWords(cursor.TakeLine());
        if (keepsComments && (hasComment || comment is not null))
            outline.Comments[item] = new Remarks { Head = comment, Line = hasComment ? rest : null };
        comment = null;
    }
}
