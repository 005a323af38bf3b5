using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Formats;

/// <summary>
/// Makes a document of an outline by writing it as YAML and parsing that. The parser's rows are far smaller and
/// faster than a node for every value would be.
/// </summary>
internal sealed class OutlineWriter
{
    private const int LongestImplicitKey = 1000;

    private readonly Outline outline;
    private readonly bool setsComments;
    private readonly ByteBuffer output;
    private readonly byte[]?[] keyTexts;
    private readonly List<(int Row, Remarks Remarks)> remarked = [];
    private readonly List<int>? itemOfRow;
    private int rows;

    private OutlineWriter(Outline outline, int size, bool setsComments)
    {
        this.outline = outline;
        this.setsComments = setsComments;
        output = new ByteBuffer(size);
        itemOfRow = outline is { KeepsPlaces: true, Editor: not null } ? [] : null;
        keyTexts = new byte[outline.Keys.Count * 2][];
    }

    /// <param name="outline">The data.</param>
    /// <param name="original">The text that it was read from.</param>
    /// <param name="setsComments">
    /// Whether every comment is set on its node exactly as it was read, even where YAML could not write it.
    /// </param>
    public static List<YamlDocument> ToDocuments(Outline outline, SourceText original, bool setsComments = false)
    {
        var writer = new OutlineWriter(
            outline,
            (int)Math.Min(original.Span.Length * 4L, Limits.DocumentBytes),
            setsComments
        );
        writer.WriteBlock(Outline.Root, column: 0, isAfterDash: false, depth: 0);
        List<YamlDocument> documents = DocumentReader.Read(
            writer.output.ToSource(original, outline.Warning, outline.Loss)
        );
        foreach ((int row, Remarks remarks) in writer.remarked)
            Attach(documents[0].Root.MakeDescendant(row), remarks, setsComments);
        if (writer.itemOfRow is { } items)
            documents[0].Parsed.Conversion = new Conversion(outline, items, documents[0].Root.Copy());
        return documents;
    }

    private static void Attach(YamlNode node, Remarks remarks, bool setsComments)
    {
        YamlNode opener = node.Key ?? node;
        string[] lines = Clean(remarks.Line)?.Split('\n', setsComments ? 1 : 2) ?? [];
        if (remarks.Head is not null)
            opener.HeadComment = Clean(remarks.Head);
        if (lines.Length > 0)
            (node.Style == YamlStyle.Block ? opener : node).LineComment = lines[0];
        if (Remarks.Join(lines.ElementAtOrDefault(1), Clean(remarks.Foot)) is { } foot)
            opener.FootComment = foot;
    }

    private static string? Clean(string? comment) =>
        comment is null || !comment.Any(char.IsControl)
            ? comment
            : string.Concat(comment.Where(letter => !char.IsControl(letter) || letter is '\n' or '\t'));

    /// <summary>
    /// Takes the comment that ends a scalar's line, if it has no other. Writing that into the text spares a large
    /// file a node for each of its values.
    /// </summary>
    private string? TakeLoneComment(int item)
    {
        bool isLone =
            !setsComments
            && outline[item].Shape < Shape.Mapping
            && outline.Comments.GetValueOrDefault(item) is { Head: null, Foot: null, Line: [not '#', ..] line }
            && !line.AsSpan().ContainsAnyExceptInRange(' ', '~')
            && !outline.Text.Span[outline[item].First..outline[item].Last].Contains((byte)'\n');
        return isLone && outline.Comments.Remove(item, out Remarks? remarks) ? remarks.Line : null;
    }

    private void WriteLeaf(int item, int column, int depth)
    {
        Outline.Entry value = outline[item];
        string? comment = TakeLoneComment(item);
        if (depth > 0 && !(value.Shape == Shape.Plain && value.First == value.Last))
            output.Append(' ');
        if (WriteInline(item, ScalarPlace.BlockValue, Math.Max(column, 2), depth))
            return;
        if (comment is not null)
            output.Append(" # " + comment);
        if (output.Length > 0)
            output.Append('\n');
    }

    /// <summary>
    /// Writes an item after its colon or dash, to the end of its last line. Its own entries go at
    /// <paramref name="column"/>.
    /// </summary>
    private void WriteBlock(int item, int column, bool isAfterDash, int depth)
    {
        Limits.CheckDepth(depth);
        Outline.Entry value = outline[item];
        if (value.Count == 0 || value.IsFlow)
        {
            WriteLeaf(item, column, depth);
            return;
        }

        output.Append(depth > 0 && outline.Hints.ContainsKey(item) ? " "u8 : default);
        bool startsBelow = Begin(item) || (depth > 0 && !isAfterDash);
        if (startsBelow)
            output.Append('\n');
        for (int child = value.First; child != Outline.None; child = outline[child].Next)
        {
            output.Repeat(' ', child == value.First && isAfterDash && !startsBelow ? 1 : column);
            if (value.Shape == Shape.Mapping)
                WriteKey(child, ScalarPlace.BlockKey, column);
            else
                output.Append('-');
            WriteBlock(child, column + 2, isAfterDash: value.Shape != Shape.Mapping, depth + 1);
        }
    }

    /// <summary>Tells whether it ended its line, as a block scalar does.</summary>
    private bool WriteInline(int item, ScalarPlace place, int column, int depth)
    {
        Outline.Entry value = outline[item];
        if (Begin(item))
            output.Append(' ');
        if (value.Shape >= Shape.Mapping)
        {
            WriteFlow(value, depth);
            return false;
        }

        ReadOnlySpan<byte> text = outline.Text.Span[value.First..value.Last];
        YamlStyle style = value.Shape switch
        {
            Shape.Plain => YamlStyle.Plain,
            Shape.Quoted => YamlStyle.DoubleQuoted,
            _ => Quoting.ChooseAsYq(text, place),
        };
        if (style != YamlStyle.Literal)
        {
            Quoting.WriteInline(
                text.IsEmpty && style == YamlStyle.Plain && place == ScalarPlace.Flow ? "null"u8 : text,
                style,
                output
            );
            return false;
        }

        Quoting.WriteBlockHeader(text, style, indentFromParent: 2, output);
        output.Append('\n');
        Quoting.WriteBlockLines(text, style, column, "\n"u8, output);
        return true;
    }

    private void WriteFlow(Outline.Entry value, int depth)
    {
        Limits.CheckDepth(depth);
        output.Append(value.Shape == Shape.Mapping ? '{' : '[');
        for (
            int child = value.Count == 0 ? Outline.None : value.First;
            child != Outline.None;
            child = outline[child].Next
        )
        {
            output.Append(child == value.First ? default : ", "u8);
            if (value.Shape == Shape.Mapping)
                WriteKey(child, ScalarPlace.Flow, column: 0);
            WriteInline(child, ScalarPlace.Flow, column: 0, depth + 1);
        }

        output.Append(value.Shape == Shape.Mapping ? '}' : ']');
    }

    /// <summary>Counts the row that an item will have, and writes its hint. Tells whether it has one.</summary>
    private bool Begin(int item)
    {
        if (outline.Comments.Count > 0 && outline.Comments.TryGetValue(item, out Remarks? remarks))
            remarked.Add((rows, remarks));
        rows++;
        itemOfRow?.Add(item);
        if (outline.Hints.Count == 0 || !outline.Hints.TryGetValue(item, out string? hint))
            return false;
        output.Append(Parsing.Tags.HintPrefix + hint);
        return true;
    }

    private void WriteKey(int item, ScalarPlace place, int column)
    {
        int key = outline[item].Key;
        byte[] text = keyTexts[(key * 2) + (place == ScalarPlace.Flow ? 1 : 0)] ??= Spell(outline.Keys[key], place);
        bool isExplicit = text.Length > LongestImplicitKey && place != ScalarPlace.Flow;
        rows++;
        itemOfRow?.Add(item);
        output.Append(isExplicit ? [.. "? "u8, .. text, (byte)'\n'] : text);
        output.Repeat(' ', isExplicit ? column : 0);
        output.Append(place == ScalarPlace.Flow ? ": "u8 : ":"u8);
    }

    private static byte[] Spell((string Text, bool IsPlain) key, ScalarPlace place)
    {
        byte[] text = Encoding.UTF8.GetBytes(key.Text);
        var spelled = new ByteBuffer(text.Length + 2);
        Quoting.WriteInline(text, key.IsPlain ? YamlStyle.Plain : Quoting.ChooseAsYq(text, place), spelled);
        return spelled.Span.ToArray();
    }
}
