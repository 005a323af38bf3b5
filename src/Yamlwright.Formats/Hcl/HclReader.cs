using System.Globalization;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Formats;

internal sealed partial class HclReader
{
    private readonly SourceText source;
    private readonly bool isRoundTrip;
    private readonly Cursor cursor;
    private readonly HclScanner scanner;
    private readonly Outline outline;

    /// <summary>The mappings whose keys are labels, and those that are the bodies of blocks.</summary>
    private readonly Dictionary<int, bool> holdsLabels = [];

    public HclReader(SourceText source, bool isRoundTrip)
    {
        (this.source, this.isRoundTrip, cursor, outline) = (
            source,
            isRoundTrip,
            new Cursor(source),
            new Outline(source)
        );
        scanner = new HclScanner(cursor);
    }

    public List<YamlDocument> Read()
    {
        ReadBody(Outline.Root, depth: 0);
        outline.Editor = edits => new HclEditor(outline, cursor.Text, edits);
        return cursor.AtEnd ? OutlineWriter.ToDocuments(outline, source) : throw cursor.Unexpected("a name");
    }

    private void ReadBody(int body, int depth)
    {
        Limits.CheckDepth(depth);
        outline.Make(body, Shape.Mapping);
        string? comment;
        for (
            comment = scanner.SkipSpace(crossesLines: true);
            !cursor.AtEnd && cursor.Next != '}';
            comment = scanner.SkipSpace(crossesLines: true)
        )
        {
            int start = cursor.Position,
                key = ReadName(out Range name);
            int item = cursor.Take("=")
                ? ReadValue(AddEntry(body, key, start), name, ",\n", depth)
                : ReadBlock(body, key, name, depth);
            Remark(item, comment, scanner.SkipSpace(crossesLines: false));
        }

        if (comment is not null)
            outline.Remark(outline[body].Count == 0 ? body : outline[body].Last).Foot = comment;
    }

    private int ReadName(out Range span)
    {
        int start = cursor.Position;
        string name =
            cursor.Next == '"' ? scanner.ReadString(depth: 0)
            : cursor.TakeWhile(HclScanner.IsNameCharacter) is [_, ..] word ? word
            : throw cursor.Unexpected("a name, \"=\" or \"{\"");
        span = start..cursor.Position;
        scanner.SkipSpace(crossesLines: false);
        return outline.KeyOf(name);
    }

    private int ReadBlock(int parent, int key, Range name, int depth)
    {
        int start = name.Start.Value;
        for (; !cursor.Take("{"); key = ReadName(out name))
        {
            parent = Enter(parent, key, isLabels: true, start);
            outline.Mention(parent, name.Start.Value, name.End.Value);
            if (outline[parent].Count == 0)
                outline.PlaceOf(parent) = new Place
                {
                    KeyStart = name.Start.Value,
                    KeyEnd = name.End.Value,
                    Form = HclForm.Labels,
                };
        }

        int body = Enter(parent, key, isLabels: false, start),
            brace = cursor.Position - 1;
        if (isRoundTrip)
            outline.Hints[body] = HclFormat.Block;
        ReadBody(body, depth + 1);
        cursor.Expect("}");
        outline.PlaceOf(body) = new Place(
            start,
            name.Start.Value,
            name.End.Value,
            brace,
            cursor.Position,
            cursor.Position,
            HclForm.Block
        );
        return body;
    }

    private int Enter(int parent, int key, bool isLabels, int start)
    {
        int item = outline.Find(parent, key);
        if (item == Outline.None)
            holdsLabels[item = outline.Make(outline.Add(parent, key), Shape.Mapping)] = isLabels;
        else if (!holdsLabels.TryGetValue(item, out bool held) || held != isLabels)
            throw cursor.Error(
                $"\"{outline.Keys[key].Text}\" is used above with other labels, or as an attribute",
                start
            );
        else if (!isLabels)
            item = Repeat(item, parent, start);
        return item;
    }

    private int Repeat(int block, int parent, int start)
    {
        if (block != outline[parent].Last)
            outline.Loss ??= cursor.Diagnose(start, "blocks of one kind would be moved together");
        return outline.Repeat(block);
    }

    private int AddEntry(int mapping, int key, int start) =>
        outline.Find(mapping, key) == Outline.None
            ? outline.Add(mapping, key)
            : throw cursor.Error($"\"{outline.Keys[key].Text}\" has a value already", start);

    private void Remark(int item, string? head, string? line)
    {
        if ((head ?? line) is not null)
            (outline.Remark(item).Head, outline.Remark(item).Line) = (head, line);
    }

    /// <summary>Reads an expression as data if all of it is one literal, and else as its text.</summary>
    private int ReadValue(int item, Range? key, string ends, int depth)
    {
        scanner.SkipSpace(crossesLines: false);
        int start = cursor.Position,
            end = scanner.SkipExpression(ends, depth);
        cursor.Position = start;
        if (end == start)
            throw cursor.Unexpected("a value");
        if (!TryReadLiteral(item, end, depth))
            SetSource(item, cursor.Text[start..end], HclFormat.Expression);
        cursor.Position = end;
        outline.PlaceOf(item) = key is { Start.Value: int first, End.Value: int last }
            ? new Place(first, first, last, start, end, end)
            : Place.OfItem(start, end);
        return item;
    }

    private bool TryReadLiteral(int item, int end, int depth)
    {
        int start = cursor.Position;
        if (cursor.Next is '[' or '{')
            return TryReadCollection(item, end, depth);
        bool isQuoted = cursor.Next == '"';
        if ((isQuoted ? scanner.ReadString(depth) : scanner.ReadHeredoc()) is not { } text)
            return Constant(cursor.Text[start..end]) is { } constant
                && outline.Set(item, constant, Shape.Plain) == item;
        if (cursor.Position != end)
            return false;
        if (isRoundTrip && !isQuoted)
            SetSource(item, text, HclFormat.Heredoc);
        else if (isRoundTrip && HclScanner.HasTemplate(cursor.Text[start..end]))
            SetSource(item, cursor.Text[(start + 1)..(end - 1)], HclFormat.Template);
        else
            outline.Set(item, text, isQuoted ? Shape.Quoted : Shape.String);
        return true;
    }

    private bool TryReadCollection(int item, int end, int depth)
    {
        (int inside, bool isObject) = (cursor.Position + 1, cursor.Text[cursor.Position++] == '{');
        scanner.SkipExpression("", depth);
        if (cursor.Position + 1 != end || Comprehension().IsMatch(cursor.Text, inside))
            return false;
        cursor.Position = inside;
        outline[outline.Make(item, isObject ? Shape.Mapping : Shape.Sequence)].IsFlow = isObject;
        string? head;
        for (
            head = scanner.SkipSpace(crossesLines: true);
            cursor.Position < end - 1;
            head = scanner.SkipSpace(crossesLines: true)
        )
        {
            int start = cursor.Position,
                child = isObject
                    ? ReadValue(AddEntry(item, ReadObjectKey(depth, out Range key), start), key, ",\n", depth + 1)
                    : ReadValue(outline.Add(item), key: null, ",", depth + 1);
            string? line = scanner.SkipSpace(crossesLines: !isObject);
            if (cursor.Take(","))
                line = Remarks.Join(line, scanner.SkipSpace(crossesLines: false));
            if (isRoundTrip)
                Remark(child, head, line);
        }

        if (isRoundTrip && head is not null && outline[item].Count > 0)
            outline.Remark(outline[item].Last).Foot = head;
        return true;
    }

    private int ReadObjectKey(int depth, out Range span)
    {
        int start = cursor.Position;
        string written = cursor.Text[start..scanner.SkipExpression("=:\n", depth + 1)];
        span = start..(start + written.Length);
        if (written == "" || !(cursor.Take("=") || cursor.Take(":")))
            throw cursor.Unexpected("a key and \"=\"");
        if (Constant(written is ['(', .., ')'] ? written[1..^1].Trim() : written) is { } constant)
            return outline.KeyOf(constant, isPlain: true);
        bool isString = written is ['"', .., '"'] && !HclScanner.HasTemplate(written);
        if (!isString && !written.All(HclScanner.IsNameCharacter) && isRoundTrip)
            return outline.KeyOf(
                $"{Parsing.Tags.HintPrefix}{HclFormat.Expression} {Json.JsonWriter.Compact(written)}",
                isPlain: true
            );
        return outline.KeyOf(
            written is ['"', .., '"'] ? new HclScanner(new Cursor(written, source)).ReadString(depth) : written
        );
    }

    private void SetSource(int item, string text, string hint)
    {
        outline.Set(item, text, isRoundTrip ? Shape.Quoted : Shape.String);
        if (isRoundTrip)
            outline.Hints[item] = hint;
    }

    /// <summary>The YAML of a number, a boolean, null, or a sum, difference or product of two whole numbers.</summary>
    private static string? Constant(string text)
    {
        if (text is "true" or "false" or "null" || Number().IsMatch(text))
            return text;
        if (Calculation().Match(text) is not { Success: true, Groups: var parts })
            return null;
        (long left, long right) = (
            long.Parse(parts[1].Value, CultureInfo.InvariantCulture),
            long.Parse(parts[3].Value, CultureInfo.InvariantCulture)
        );
        return (
            parts[2].Value switch
            {
                "+" => left + right,
                "-" => left - right,
                _ => left * right,
            }
        ).ToString(CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"^(-?[0-9]{1,9}) *([-+*]) *([0-9]{1,9})\z")]
    private static partial Regex Calculation();

    [GeneratedRegex(@"\G\s*for\s+[\w-]+\s*(,|in\s)")]
    private static partial Regex Comprehension();
}
