using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Decides what the text of a cell stands for.</summary>
internal sealed class CsvCells(Outline outline, bool parsesCollections)
{
    private readonly ByteBuffer scratch = new();

    // Spaces are part of a text, but a number or a boolean is one in "1, 2" too.
    public bool TrySetPadded(int item, ReadOnlySpan<char> raw)
    {
        if (raw is not ([' ', ..] or [.., ' ']) || raw.Trim(' ') is not ([not '"', ..] and var cell))
            return false;
        Set(item, cell);
        return outline[item].Shape != Shape.String;
    }

    // Only a number that is spelled as JSON would write it is one: 007 and +4930 are codes, and would lose a character.
    public void Set(int item, ReadOnlySpan<char> cell)
    {
        outline.Set(item, cell);
        ReadOnlySpan<byte> text = outline.Text.Span[outline[item].First..];
        if (
            ScalarTypes.OfPlain(text, yaml11: false) is YamlValueKind.Null or YamlValueKind.Boolean
            || JsonSyntax.IsNumber(text)
            || ScalarTypes.IsTimestamp(text)
        )
            outline.Make(item, text.TrimBlanks().Length == text.Length ? Shape.Plain : Shape.String);
        else if (
            parsesCollections
            && (cell is ['[' or '{', ..] or ['-', ' ', ..] || cell.Contains(": ", StringComparison.Ordinal))
            && AsCollection(text) is { } collection
        )
            Graft(item, collection);
    }

    /// <summary>
    /// Null unless the whole text is one collection, with no comment, tag or anchor that reading it would drop.
    /// </summary>
    private static YamlNode? AsCollection(ReadOnlySpan<byte> text)
    {
        if (text.ContainsAny("#!&*%"u8))
            return null;
        try
        {
            List<YamlDocument> documents = DocumentReader.Read(
                new SourceText(text.ToArray(), text.Length, name: null),
                new YamlReadOptions { Strict = true }
            );
            return
                documents is [{ Root: { IsCollection: true, IsPlainRows: true } root }]
                && !root.DescendantsAndSelf().Any(node => node is { IsKey: true, IsCollection: true })
                ? root
                : null;
        }
        catch (YamlException)
        {
            return null;
        }
    }

    private void Graft(int item, YamlNode node)
    {
        bool isPlain =
            !node.IsCollection
            && node.ValueKind != YamlValueKind.String
            && (!node.IsNumber || JsonSyntax.IsNumber(node.Utf8Text(scratch)));
        outline.Set(
            item,
            node.IsCollection ? "" : node.Text,
            node.IsMapping() ? Shape.Mapping
                : node.IsSequence() ? Shape.Sequence
                : isPlain ? Shape.Plain
                : Shape.String
        );
        outline[item].IsFlow = node.Style == YamlStyle.Flow;
        foreach (YamlNode child in Expressions.Traversal.ChildNodes(node))
            Graft(outline.Add(item, child.Key is { } key ? outline.KeyOf(key.Text) : Outline.None), child);
    }
}
