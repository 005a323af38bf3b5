using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Formats;

/// <summary>What ties a document to the file in another format that it was read from.</summary>
/// <param name="outline">The file's items and their places.</param>
/// <param name="itemOfRow">The item of each row. A key's is its value's.</param>
/// <param name="pristine">A copy of the root from before any edit.</param>
internal sealed class Conversion(Outline outline, List<int> itemOfRow, YamlNode pristine) : IRewriter
{
    // Reading a large file again would double the time of an edit that is only printed.
    private const int LongestAlwaysChecked = 1 << 20;

    public SourceText Original => outline.Source;

    private OffsetMap Offsets => field ??= new OffsetMap(Original);

    public int StartOf(int row)
    {
        Place place = FirstPlace(itemOfRow[row]);
        return Offsets.ByteOf(IsKey(row) || place.ValueEnd == 0 ? place.KeyStart : place.ValueStart);
    }

    public int EndOf(int row)
    {
        Place place = FirstPlace(itemOfRow[row]);
        return Offsets.ByteOf(IsKey(row) || place.ValueEnd == 0 ? place.KeyEnd : place.ValueEnd);
    }

    public void Rewrite(YamlNode root, ByteBuffer output, bool isStored)
    {
        Aliases.CheckExpansion(root);
        var edits = new TextEdits(Original, Offsets);
        FormatEditor editor = outline.Editor!(edits);
        new ChangeFinder(editor, itemOfRow).Visit(new Site(Outline.Root, Parent: null, Key: null), pristine, root);
        editor.Finish();
        int start = output.Length;
        edits.Apply(editor.Text.Length, output);
        if (
            edits.IsEmpty
                ? !root.IsUntouchedAt(pristine.Origin)
                : isStored || Original.Span.Length <= LongestAlwaysChecked
        )
            Verify(editor, root, output.Span[start..]);
    }

    private void Verify(FormatEditor editor, YamlNode root, ReadOnlySpan<byte> text)
    {
        if (text.StartsWith(Characters.ByteOrderMark) && !Original.Span.StartsWith(Characters.ByteOrderMark))
            throw editor.Refuse(root, "the character U+FEFF would come first, and be taken for a byte-order mark");
        SourceText written = new SourceText(text.ToArray(), text.Length, Original.Name)
        {
            Encoding = Original.Encoding,
        }.WithFallbackEncoding();
        try
        {
            if (editor.FindDifference(editor.Read(written), root) is { Exists: true } wanted)
                throw editor.Refuse(wanted, "it would be read back as other data");
        }
        catch (YamlSyntaxException error)
        {
            throw editor.Refuse(root, $"the file could not be read again ({error.Diagnostic.Message})");
        }
    }

    private bool IsKey(int row) => new RowRef(pristine.Origin.Document, row).Row.Has(RowTraits.Key);

    /// <summary>What has no text of its own, as a series of repeated elements, is where its first part is.</summary>
    private Place FirstPlace(int item)
    {
        while (outline.PlaceOf(item) is { End: 0, HasKey: false } && outline[item].Count > 0)
            item = outline[item].First;
        return outline.PlaceOf(item);
    }
}
