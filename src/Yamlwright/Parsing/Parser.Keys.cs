using System.Runtime.CompilerServices;

namespace Yamlwright.Parsing;

// Merge keys and repeated keys.
internal ref partial struct Parser
{
    /// <summary>
    /// One bit for each key seen, picked by a cheap hash. Only a mapping with a clash is searched for repeats.
    /// </summary>
    private struct KeyFilter
    {
        public ulong Seen;
        public int Count;
        public bool HasClash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteKey(ref Row key, ref KeyFilter filter)
    {
        key.Traits |= RowTraits.Key;
        int quote = key.IsQuoted ? 1 : 0,
            length = key.End - key.Start - (2 * quote);
        if (length == 2 && key.Style == YamlStyle.Plain && text[key.Start..].StartsWith("<<"u8) && IsMergeTag(key))
        {
            key.Traits |= RowTraits.MergeKey;
            inherited |= RowTraits.Irregular;
        }

        ulong bit =
            length == 0 || key.Kind != YamlNodeKind.Scalar || key.Has(RowTraits.Encoded)
                ? ulong.MaxValue
                : 1UL << ((length * 11) + (text[key.Start + quote] * 5) + text[key.End - quote - 1]);
        filter.HasClash |= (filter.Seen & bit) != 0;
        filter.Seen |= bit;
        filter.Count++;
    }

    private readonly bool IsMergeTag(in Row key) =>
        !key.Has(RowTraits.Tag) || document.ExpandTag(document.TagOf(key)!) == Tags.StandardPrefix + "merge";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CloseMapping(int mapping, int end, RowTraits outer, in KeyFilter filter)
    {
        if (filter.HasClash && RepeatedKeys.Mark(document, rows.AsSpan(0, rowCount), mapping, filter.Count))
            inherited |= RowTraits.Irregular;
        Close(mapping, end, outer);
    }
}
