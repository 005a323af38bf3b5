using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Layout;

/// <summary>Tells from their text alone that two entries have the same data and the same comments.</summary>
internal static class SameLines
{
    /// <summary>Whether two block entries, with the lines round them, differ at most by a move sideways.</summary>
    public static bool OfEntries(RowRef one, RowRef other)
    {
        if (
            !one.OpensBlockEntry
            || !other.OpensBlockEntry
            || one.EntryValue.Row.Extent != other.EntryValue.Row.Extent
            || one.Row.Has(RowTraits.Linked)
            || one.EntryValue.Row.Has(RowTraits.Linked)
            || one.Document.Yaml11 != other.Document.Yaml11
            || (one.Document.TagHandles ?? other.Document.TagHandles) is not null
        )
            return false;
        ReadOnlySpan<byte> first = TextOf(one),
            second = TextOf(other);
        int shift = other.EntryColumn - one.EntryColumn;
        return shift switch
        {
            0 => first.SequenceEqual(second),
            > 0 => IsShifted(first, second, shift),
            _ => IsShifted(second, first, -shift),
        };
    }

    private static ReadOnlySpan<byte> TextOf(RowRef entry) =>
        entry.Text[entry.Text.SkipBlanks(entry.HeadStart())..entry.LinesAfter().End];

    private static bool IsShifted(ReadOnlySpan<byte> near, ReadOnlySpan<byte> far, int shift)
    {
        while (true)
        {
            int length = near.NextLine(0);
            if (!far.StartsWith(near[..length]))
                return false;
            near = near[length..];
            far = far[length..];
            if (near.IsEmpty)
                return far.IsEmpty;
            if (Characters.IsBreak(near[0]))
                continue;
            if (far.Length < shift || far[..shift].ContainsAnyExcept((byte)' '))
                return false;
            far = far[shift..];
        }
    }
}
