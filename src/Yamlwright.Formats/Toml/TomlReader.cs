using System.Globalization;
using Tomlyn;
using Tomlyn.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Follows Tomlyn's events, which are forty times as fast as its syntax tree. They open a table again each time that
/// a header or a dotted key passes through it, and only what is written in brackets or braces has a place.
/// </summary>
internal sealed class TomlReader(SourceText source, bool isRoundTrip)
{
    private readonly Cursor cursor = new(source);
    private readonly Outline outline = new(source);
    private readonly Stack<int> open = [];
    private TomlParser parser = null!;
    private TomlComments? comments;
    private int key = Outline.None;
    private int keyStart;

    public List<YamlDocument> Read()
    {
        comments = cursor.Text.Contains('#') ? new TomlComments(cursor, outline, isRoundTrip) : null;
        try
        {
            parser = TomlParser.Create(
                cursor.Text,
                new TomlParserOptions { DecodeScalars = true },
                new TomlSerializerOptions { MaxDepth = Limits.Depth }
            );
            while (parser.MoveNext())
                Follow(parser.Current);
        }
        catch (TomlException error)
        {
            throw cursor.Error(
                error.Diagnostics.Count > 0 ? error.Diagnostics[0].Message : error.Message,
                error.Span?.Start.Offset ?? 0
            );
        }
        catch (ArgumentOutOfRangeException)
        {
            // Tomlyn fails so while it words its message about such an escape.
            throw cursor.Error("a string after this has an escape that is not valid", keyStart);
        }

        comments?.Finish();
        return OutlineWriter.ToDocuments(outline, source);
    }

    private void Follow(in TomlParseEvent step)
    {
        (int start, int end) = step.Span is { } span ? (span.Start.Offset, span.End.Offset + 1) : (-1, -1);
        switch (step.Kind)
        {
            case TomlParseEventKind.PropertyName:
                (key, keyStart) = (
                    outline.KeyOf(
                        cursor.Text[start] is '"' or '\'' ? parser.GetPropertyName() : cursor.Text.AsSpan(start..end)
                    ),
                    start
                );
                comments?.PassKey(start, end);
                break;
            case TomlParseEventKind.StartTable or TomlParseEventKind.StartArray:
                Open(step.Kind == TomlParseEventKind.StartTable, start);
                break;
            case TomlParseEventKind.EndTable or TomlParseEventKind.EndArray:
                int closed = open.Pop();
                comments?.Close(closed);
                break;
            case not (TomlParseEventKind.StartDocument or TomlParseEventKind.EndDocument):
                int item = AddValue();
                SetScalar(item, step, cursor.Text.AsSpan(start..end));
                comments?.PassValue(item, start, end);
                break;
        }
    }

    private void Open(bool isTable, int start)
    {
        Limits.CheckDepth(open.Count);
        int item =
            open.Count == 0 ? outline.Make(Outline.Root, Shape.Mapping)
            : start >= 0 ? outline.Make(AddValue(), isTable ? Shape.Mapping : Shape.Sequence)
            : Enter(isTable);
        if (start >= 0 && isTable && isRoundTrip)
            outline.Hints[item] = "inline";
        if (start >= 0)
            comments?.OpenValue(item, start);
        open.Push(item);
    }

    /// <summary>The table or array of tables that a header or a dotted key names, which may exist already.</summary>
    private int Enter(bool isTable)
    {
        int parent = open.Peek(),
            item = key == Outline.None ? Outline.None : outline.Find(parent, key);
        if (item == Outline.None)
            item = outline.Make(outline.Add(parent, key), isTable ? Shape.Mapping : Shape.Series);
        else if (isTable && outline[item].Shape == Shape.Series)
            item = outline[item].Last;
        else if (outline[item].Shape != (isTable ? Shape.Mapping : Shape.Series))
            throw Repeated();
        if (isTable)
            comments?.OpenTable(item, isArrayItem: key == Outline.None);
        key = Outline.None;
        return item;
    }

    private int AddValue()
    {
        if (key != Outline.None && outline.Find(open.Peek(), key) != Outline.None)
            throw Repeated();
        int item = outline.Add(open.Peek(), key);
        key = Outline.None;
        return item;
    }

    private YamlSyntaxException Repeated() =>
        cursor.Error($"the key \"{outline.Keys[key].Text}\" has a value already", keyStart);

    private void SetScalar(int item, in TomlParseEvent step, ReadOnlySpan<char> written)
    {
        if (step.Kind == TomlParseEventKind.String)
        {
            bool isBare = written is [_, not ('"' or '\''), ..] && !written.Contains('\\');
            outline.Set(item, isBare ? written[1..^1] : parser.GetString());
            return;
        }

        bool isTimeAlone = step.Kind == TomlParseEventKind.DateTime && written[2] == ':';
        if (step.Kind == TomlParseEventKind.DateTime && isRoundTrip && (isTimeAlone || written.Count(':') == 1))
            outline.Hints[item] = "date";
        outline.Set(
            item,
            step.Kind switch
            {
                TomlParseEventKind.Integer when written is ['0', 'b', ..] => step.GetInt64()
                    .ToString(CultureInfo.InvariantCulture),
                TomlParseEventKind.Float when written[^1] is 'f' or 'n' => written[^1] == 'n' ? ".nan"
                : written[0] == '-' ? "-.inf"
                : ".inf",
                _ => written.Contains('_') ? written.ToString().Replace("_", "", StringComparison.Ordinal) : written,
            },
            isTimeAlone ? Shape.String : Shape.Plain
        );
    }
}
