using Tomlyn.Parsing;
using Tomlyn.Syntax;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>How an item of a TOML file came to be.</summary>
internal enum TomlForm : byte
{
    /// <summary>It follows an equals sign, or is in an array.</summary>
    Value,

    /// <summary>A table with a header, or the root.</summary>
    Header,

    /// <summary>A table that only the headers of its sub-tables name.</summary>
    Implied,

    /// <summary>A table that dotted keys make.</summary>
    Dotted,

    /// <summary>An array of tables, whose items have headers.</summary>
    Tables,
}

/// <summary>
/// Reads statements from Tomlyn's tokens. Its events have no place for a header and let a table be defined twice, and
/// its syntax tree takes forty times as long.
/// </summary>
internal sealed partial class TomlReader
{
    private readonly SourceText source;
    private readonly bool isRoundTrip;
    private readonly Cursor cursor;
    private readonly Outline outline;
    private readonly TomlTokens tokens;
    private readonly CommentCollector comments;
    private readonly List<TomlForm> forms = [TomlForm.Header];

    public TomlReader(SourceText source, bool isRoundTrip)
    {
        (this.source, this.isRoundTrip) = (source, isRoundTrip);
        (cursor, outline) = (new Cursor(source), new Outline(source));
        comments = new CommentCollector(outline);
        tokens = new TomlTokens(cursor, comments.Take);
    }

    public List<YamlDocument> Read()
    {
        int table = outline.Make(Outline.Root, Shape.Mapping);
        for (NextAcrossLines(TomlLexerMode.Key); tokens.Kind != TokenKind.Eof; NextAcrossLines(TomlLexerMode.Key))
        {
            if (tokens.Kind is TokenKind.OpenBracket or TokenKind.OpenBracketDouble)
                table = ReadHeader();
            else
                ReadPair(table, depth: 0);
            tokens.Next(TomlLexerMode.Key);
            if (tokens.Kind != TokenKind.Eof)
                tokens.Expect(TokenKind.NewLine, "the end of the line");
            comments.EndLine();
        }

        comments.Finish();
        outline.Editor = edits => new TomlEditor(outline, cursor.Text, edits, forms);
        return OutlineWriter.ToDocuments(outline, source);
    }

    private void NextAcrossLines(TomlLexerMode mode)
    {
        for (tokens.Next(mode); tokens.Kind == TokenKind.NewLine; tokens.Next(mode))
            comments.EndLine();
    }

    private int ReadHeader()
    {
        (int start, bool isArrayItem) = (tokens.Start, tokens.Kind == TokenKind.OpenBracketDouble);
        tokens.Next(TomlLexerMode.Key);
        (int parent, Name name) = ReadKey(Outline.Root, TomlForm.Implied);
        tokens.Expect(isArrayItem ? TokenKind.CloseBracketDouble : TokenKind.CloseBracket, isArrayItem ? "]]" : "]");
        int table = isArrayItem ? AddArrayItem(parent, name) : DefineTable(parent, name);
        outline.PlaceOf(table) = new Place(start, name.Start, name.End, start, tokens.End, tokens.End);
        comments.Claim(table, takesLine: isRoundTrip);
        return table;
    }

    private int DefineTable(int parent, Name name)
    {
        int table = outline.Find(parent, name.Key);
        if (table == Outline.None)
            return Add(parent, name.Key, Shape.Mapping, TomlForm.Header);
        if (forms[table] != TomlForm.Implied)
            throw Taken(table, name);
        forms[table] = TomlForm.Header;
        return table;
    }

    private int AddArrayItem(int parent, Name name)
    {
        int array = outline.Find(parent, name.Key);
        if (array == Outline.None)
            array = Add(parent, name.Key, Shape.Series, TomlForm.Tables);
        return forms[array] == TomlForm.Tables
            ? Add(array, Outline.None, Shape.Mapping, TomlForm.Header)
            : throw Taken(array, name);
    }

    private void ReadPair(int table, int depth)
    {
        int start = tokens.Start;
        (int parent, Name name) = ReadKey(table, TomlForm.Dotted);
        tokens.Expect(TokenKind.Equal, "\"=\"");
        if (outline.Find(parent, name.Key) is not Outline.None and int earlier)
            throw Taken(earlier, name);
        int item = Add(parent, name.Key, Shape.Plain, TomlForm.Value);
        tokens.Next(TomlLexerMode.Value);
        int valueStart = tokens.Start;
        ReadValue(item, depth);
        outline.PlaceOf(item) = new Place(start, name.Start, name.End, valueStart, tokens.End, tokens.End);
    }

    /// <summary>Reads a key up to the token after it. Gives its last part, and the table that the others lead to.</summary>
    private (int Table, Name Name) ReadKey(int table, TomlForm passed)
    {
        for (int depth = 0; ; depth++)
        {
            Limits.CheckDepth(depth);
            if (tokens.Kind is not (TokenKind.BasicKey or TokenKind.String or TokenKind.StringLiteral))
                throw tokens.Unexpected("a key");
            var name = new Name(
                outline.KeyOf(tokens.Kind == TokenKind.BasicKey ? tokens.Written : tokens.Decoded),
                tokens.Start,
                tokens.End
            );
            tokens.Next(TomlLexerMode.Key);
            if (tokens.Kind != TokenKind.Dot)
                return (table, name);
            table = Pass(table, name, passed);
            tokens.Next(TomlLexerMode.Key);
        }
    }

    private int Pass(int parent, Name name, TomlForm form)
    {
        int table = outline.Find(parent, name.Key);
        if (table == Outline.None)
        {
            table = Add(parent, name.Key, Shape.Mapping, form);
            outline.PlaceOf(table) = new Place { KeyStart = name.Start, KeyEnd = name.End };
        }

        bool isClosed = form == TomlForm.Dotted && forms[table] is TomlForm.Header or TomlForm.Tables;
        if (isClosed || forms[table] == TomlForm.Value)
            throw Taken(table, name);
        if (form == TomlForm.Dotted)
            forms[table] = form;
        outline.Mention(table, name.Start, name.End);
        return forms[table] == TomlForm.Tables ? outline[table].Last : table;
    }

    private int Add(int parent, int key, Shape shape, TomlForm form)
    {
        forms.Add(form);
        return outline.Make(outline.Add(parent, key), shape);
    }

    private YamlSyntaxException Taken(int item, Name name)
    {
        string key = outline.Keys[name.Key].Text;
        return cursor.Error(
            (forms[item], outline[item].Shape) switch
            {
                (TomlForm.Value, Shape.Mapping) => $"the table \"{key}\" is inline, and so cannot be opened again",
                (TomlForm.Value, _) => $"the key \"{key}\" has a value already",
                (TomlForm.Tables, _) => $"\"{key}\" is an array of tables already",
                _ => $"the table \"{key}\" is defined already",
            },
            name.Start
        );
    }

    private readonly record struct Name(int Key, int Start, int End);
}
