using System.Text;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed class JsoncReader
{
    private readonly Cursor cursor;
    private readonly Outline outline;
    private readonly CommentCollector comments;
    private readonly StringBuilder decoded = new();

    public JsoncReader(SourceText source)
    {
        (cursor, outline) = (new Cursor(source), new Outline(source));
        comments = new CommentCollector(outline);
    }

    public List<YamlDocument> Read()
    {
        SkipSpace();
        if (!cursor.AtEnd)
            ReadValue(Outline.Root, Place.OfItem(cursor.Position, cursor.Position), depth: 0);
        if (!cursor.AtEnd)
            throw cursor.Unexpected("the end");
        comments.Finish();
        outline.Editor = edits => new JsoncEditor(outline, cursor.Text, edits);
        return OutlineWriter.ToDocuments(outline, outline.Source);
    }

    /// <summary>Reads a value and the space after it.</summary>
    private void ReadValue(int item, Place entry, int depth)
    {
        Limits.CheckDepth(depth);
        int start = cursor.Position;
        comments.Claim(item);
        if (cursor.Next is '{' or '[')
            ReadEntries(item, isObject: cursor.Text[cursor.Position++] == '{', depth + 1);
        else if (cursor.Next == '"')
            outline.Set(item, ReadString());
        else
            outline.Set(item, ReadLiteral(), Shape.Plain);
        outline.PlaceOf(item) = entry with { ValueStart = start, ValueEnd = cursor.Position, End = cursor.Position };
        SkipSpace();
    }

    private void ReadEntries(int collection, bool isObject, int depth)
    {
        string closing = isObject ? "}" : "]";
        outline.Make(collection, isObject ? Shape.Mapping : Shape.Sequence);
        for (SkipSpace(); !cursor.Take(closing); SkipSpace())
        {
            if (isObject)
                ReadMember(collection, depth);
            else
                ReadValue(outline.Add(collection), Place.OfItem(cursor.Position, cursor.Position), depth);
            if (!cursor.Take(",") && !cursor.Sees(closing))
                throw cursor.Unexpected($"\",\" or \"{closing}\"");
        }

        comments.Close(collection);
    }

    private void ReadMember(int mapping, int depth)
    {
        int start = cursor.Position,
            key = cursor.Next == '"' ? outline.KeyOf(ReadString()) : throw cursor.Unexpected("a key in double quotes");
        var entry = new Place
        {
            Start = start,
            KeyStart = start,
            KeyEnd = cursor.Position,
        };
        SkipSpace();
        cursor.Expect(":");
        SkipSpace();
        if (outline.Find(mapping, key) is not Outline.None and int earlier)
        {
            outline.Warning ??= cursor.Diagnose(
                start,
                $"the key \"{outline.Keys[key].Text}\" is repeated, and its last value is read"
            );
            outline.Unlink(mapping, earlier);
        }

        ReadValue(outline.Add(mapping, key), entry, depth);
    }

    private ReadOnlySpan<char> ReadLiteral()
    {
        int length = 0;
        ReadOnlySpan<char> rest = cursor.Rest;
        while (length < rest.Length && (char.IsAsciiLetterOrDigit(rest[length]) || rest[length] is '-' or '+' or '.'))
            length++;
        Span<byte> bytes = length <= 64 ? stackalloc byte[length] : new byte[length];
        Encoding.ASCII.GetBytes(rest[..length], bytes);
        if (!JsonSyntax.IsLiteral(bytes))
            throw cursor.Unexpected("a value");
        cursor.Position += length;
        return rest[..length];
    }

    private ReadOnlySpan<char> ReadString()
    {
        int start = cursor.Position++;
        for (decoded.Clear(); ; decoded.Append(ReadEscape()))
        {
            ReadOnlySpan<char> rest = cursor.Rest;
            int stop = rest.IndexOfAny('"', '\\', '\n');
            if (stop < 0 || rest[stop] == '\n')
                throw cursor.Error("this string has no closing quote", start);
            cursor.Position += stop + 1;
            if (rest[stop] == '"')
                return decoded.Length == 0 ? rest[..stop] : decoded.Append(rest[..stop]).ToString();
            decoded.Append(rest[..stop]);
        }
    }

    private char ReadEscape()
    {
        if (cursor.Take("u"))
            return (char)cursor.TakeHex(4);
        int index = "\"\\/bfnrt".IndexOf(cursor.Next) is >= 0 and int found
            ? found
            : throw cursor.Unexpected("an escape");
        cursor.Position++;
        return "\"\\/\b\f\n\r\t"[index];
    }

    private void SkipSpace()
    {
        while (true)
        {
            if (cursor.Next == '\n')
                comments.EndLine();
            if (cursor.Next is ' ' or '\t' or '\n')
                cursor.Position++;
            else if (cursor.Take("//"))
                comments.Take(Data.CommentWords(cursor.TakeWhile(letter => letter != '\n')));
            else if (cursor.Take("/*"))
                comments.Take(cursor.TakeUntil("*/", "comment").Trim());
            else
                return;
        }
    }
}
