using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// Entries in which only scalars of one line have changed, each into another such. Nothing round them needs a look, so
// their text is copied with the new spellings put in.
internal sealed partial class Splicer
{
    // A run is cut here, so that its text stays in the processor's cache.
    private const int LongestPatchedRun = 32 * 1024;

    /// <summary>The text of the run so far, from its first patch to the end of its latest.</summary>
    private readonly ByteBuffer patched = new();

    /// <summary>
    /// Collections that hold another kind of edit, in the order that the writer will enter them, so that none is
    /// searched again for each level above it.
    /// </summary>
    private readonly Stack<YamlNode> unpatchable = new();

    /// <summary>The part of the source that <see cref="patched"/> stands for.</summary>
    private (int Start, int End) patchedSpan;

    /// <summary>Adds an entry's patches to the run, if they are all that has changed in it.</summary>
    private bool TryPatch(in EntryCursor entry, RowRef slot)
    {
        (int length, (int, int) span) = (patched.Length, patchedSpan);
        if (
            slot.Document == home
            && !isJson
            && (!slot.IsKey || TryPatch(entry.Key, slot, inFlow: false))
            && TryPatch(entry.Value, slot.EntryValue, inFlow: false)
        )
            return true;
        (patched.Length, patchedSpan) = (length, span);
        return false;
    }

    private bool TryPatch(Value value, RowRef place, bool inFlow)
    {
        if (value.IsUntouchedAt(place))
            return true;
        if (value.MadeNode is not { Overrides: null } node || node.Slot != place)
            return false;
        if (place.IsKey)
            return !inFlow && place.Row.Lead < 0 && TryPatchScalar(node, place, ScalarPlace.BlockKey);
        return node.IsCollection
            ? TryPatchChildren(node, place)
            : TryPatchScalar(node, place, inFlow ? ScalarPlace.Flow : ScalarPlace.BlockValue);
    }

    private bool TryPatchChildren(YamlNode collection, RowRef place)
    {
        bool isFlow = place.Row.Style == YamlStyle.Flow;
        if (collection.Origin != place || !collection.List.IsAsParsed || (collection.Style == YamlStyle.Flow) != isFlow)
            return false;
        if (IsUnpatchable(collection))
            return false;
        Limits.CheckStack();
        RowRef child = place.FirstChild;
        foreach (YamlNode? made in collection.List.Made)
        {
            if (made is not null && !TryPatch(made, child, isFlow))
            {
                unpatchable.Push(collection);
                return false;
            }

            child = child.Next;
        }

        return true;
    }

    private bool IsUnpatchable(YamlNode collection) => unpatchable.TryPeek(out YamlNode? next) && next == collection;

    private bool TryPatchScalar(YamlNode scalar, RowRef place, ScalarPlace where)
    {
        if (scalar.Kind != YamlNodeKind.Scalar || !IsScalarApart(place) || IsBlank(scalar) || HasProperties(scalar))
            return false;
        YamlStyle style = ChooseStyle(scalar, where, example: null);
        if (style is YamlStyle.Literal or YamlStyle.Folded)
            return false;
        int mark = output.Buffer.Length;
        WriteBare(scalar, style, where);
        ReadOnlySpan<byte> spelling = output.Buffer.Span[mark..];
        output.Buffer.Length = mark;
        if (where == ScalarPlace.BlockKey && spelling.Length > LongestImplicitKey)
            return false;
        if (patched.Length == 0)
            patchedSpan = (place.Row.Start, place.Row.Start);
        patched.Append(place.Text[patchedSpan.End..place.Row.Start]);
        patched.Append(spelling);
        patchedSpan.End = place.Row.End;
        return true;
    }

    /// <summary>Whether a row is a bare scalar of one line that needs no quotes to stand apart.</summary>
    private static bool IsScalarApart(RowRef place)
    {
        ref readonly Row row = ref place.Row;
        return row is { Kind: YamlNodeKind.Scalar, IsEmpty: false, IsBlockScalar: false }
            && !row.Has(RowTraits.Properties | RowTraits.Encoded)
            && !place.Text[..row.Start].EndsWith((byte)':')
            && !place.Text[row.End..].StartsWith((byte)'#');
    }

    /// <summary>A stretch of the source with the run's patches in it. It is good until the next patch.</summary>
    private ReadOnlySpan<byte> TakePatches(ReadOnlySpan<byte> text, int start, int end)
    {
        if (patched.Length == 0)
            return text[start..end];
        patched.Replace(0, 0, text[start..patchedSpan.Start]);
        patched.Append(text[patchedSpan.End..end]);
        ReadOnlySpan<byte> whole = patched.Span;
        patched.Length = 0;
        return whole;
    }
}
