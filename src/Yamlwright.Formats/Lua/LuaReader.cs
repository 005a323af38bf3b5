using System.Globalization;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Reads <c>return VALUE</c>, or assignments to global variables, where each value is a literal.</summary>
internal sealed partial class LuaReader(SourceText source)
{
    private const string DataOnly = "only literal values and tables are read; nothing is run";

    private readonly Cursor cursor = new(source);
    private readonly Outline outline = new(source);
    private int tokenEnd;

    public List<YamlDocument> Read()
    {
        SkipSpace();
        if (TakeWord("return") || cursor.Next == '{')
            ReadValue(Outline.Root, depth: 0);
        else
            ReadGlobals();
        TakeSign(";");
        outline.Editor = edits => new LuaEditor(outline, cursor.Text, edits);
        return cursor.AtEnd ? OutlineWriter.ToDocuments(outline, source) : throw cursor.Unexpected("the end", DataOnly);
    }

    private void ReadGlobals()
    {
        for (outline.Make(Outline.Root, Shape.Mapping); !cursor.AtEnd; TakeSign(";"))
        {
            TakeWord("_ENV");
            ReadValue(
                ReadKey(Outline.Root) ?? throw cursor.Unexpected("\"return\" or an assignment", DataOnly),
                depth: 1
            );
        }
    }

    private void ReadValue(int item, int depth)
    {
        Limits.CheckDepth(depth);
        int start = cursor.Position;
        if (TakeSign("{"))
            ReadTable(item, depth);
        else if (ReadScalar() is var (text, isString))
            outline.Set(item, text, isString ? Shape.String : Shape.Plain);
        ref Place place = ref outline.PlaceOf(item);
        place = place.HasKey
            ? place with
            {
                ValueStart = start,
                ValueEnd = tokenEnd,
                End = tokenEnd,
            }
            : Place.OfItem(start, tokenEnd);
    }

    private void ReadTable(int table, int depth)
    {
        outline.Make(table, Shape.Mapping);
        for (int positional = 0; !TakeSign("}");)
        {
            ReadValue(
                ReadKey(table)
                    ?? AddEntry(table, (++positional).ToString(CultureInfo.InvariantCulture), isString: false),
                depth + 1
            );
            if (!TakeSign(",") && !TakeSign(";") && cursor.Next != '}')
                throw cursor.Unexpected("\",\" or \"}\"", DataOnly);
        }

        int item = outline.FirstChild(table);
        for (
            int index = 1;
            item != Outline.None
                && outline.Keys[outline[item].Key] == (index.ToString(CultureInfo.InvariantCulture), true);
            index++
        )
            item = outline[item].Next;
        if (item == Outline.None)
            outline.Make(table, Shape.Sequence);
    }

    /// <summary>Reads <c>name =</c> or <c>[key] =</c> and adds its entry, if one comes next.</summary>
    private int? ReadKey(int table)
    {
        int start = cursor.Position;
        (string text, bool isString) =
            LuaStrings.LongBracketLevel(cursor) < 0 && TakeSign("[")
                ? ReadScalar()
                : (cursor.TakeWhile(LuaStrings.IsNameCharacter), true);
        if (cursor.Text.ElementAtOrDefault(start) == '[' && cursor.Position > start)
            cursor.Expect("]");
        int end = cursor.Position;
        SkipSpace();
        if (end == start || !TakeSign("="))
        {
            cursor.Position = start;
            return null;
        }

        int entry = AddEntry(table, text, isString);
        outline.PlaceOf(entry) = new Place
        {
            Start = start,
            KeyStart = start,
            KeyEnd = end,
        };
        return entry;
    }

    private int AddEntry(int table, string text, bool isString)
    {
        int key = outline.KeyOf(text, isPlain: !isString);
        return outline.Find(table, key) == Outline.None
            ? outline.Add(table, key)
            : throw cursor.Error($"the key \"{text}\" has a value already");
    }

    private (string Text, bool IsString) ReadScalar()
    {
        string? text = LuaStrings.Read(cursor);
        bool isString = text is not null;
        if (text is null)
        {
            Match literal = Literal().Match(cursor.Text, cursor.Position);
            text = literal.Success
                ? Respell(string.Concat(literal.Value.Where(letter => letter is not (' ' or '(' or ')'))))
                : throw cursor.Unexpected("a value", DataOnly);
            cursor.Position += literal.Length;
        }

        tokenEnd = cursor.Position;
        SkipSpace();
        return (text, isString);
    }

    private static string Respell(string literal) =>
        literal switch
        {
            "nil" => "null",
            "1/0" or "math.huge" => ".inf",
            "-1/0" or "-math.huge" => "-.inf",
            "0/0" or "-0/0" => ".nan",
            ['-', '0', 'x' or 'X', ..] => Parsing
                .Numbers.ParseInteger(literal.ToLowerInvariant(), yaml11: false)
                .ToString(CultureInfo.InvariantCulture),
            _ => literal.Replace('X', 'x'),
        };

    private bool TakeWord(string word) =>
        !LuaStrings.IsNameCharacter(cursor.Text.ElementAtOrDefault(cursor.Position + word.Length)) && TakeSign(word);

    private bool TakeSign(string sign)
    {
        bool isThere = cursor.Take(sign);
        tokenEnd = isThere ? cursor.Position : tokenEnd;
        SkipSpace();
        return isThere;
    }

    private void SkipSpace()
    {
        for (cursor.TakeWhile(char.IsWhiteSpace); cursor.Take("--"); cursor.TakeWhile(char.IsWhiteSpace))
        {
            if (LuaStrings.LongBracketLevel(cursor) >= 0)
                LuaStrings.Read(cursor);
            else
                cursor.TakeLine();
        }
    }

    [GeneratedRegex(
        @"\G(\( *-?[01] */ *0 *\)|(nil|true|false|-?[01] */ *0|-?math\.huge|-?0[xX][0-9a-fA-F]+|-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?)(?![\w.]))"
    )]
    private static partial Regex Literal();
}
