using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>
/// Finds every repeated key, also those that the parser's comparison of texts cannot see, like <c>0x1</c> after
/// <c>1</c>.
/// </summary>
internal static class KeyCheck
{
    public static IEnumerable<YamlDiagnostic> FindRepeats(YamlDocument document)
    {
        ParsedDocument parsed = document.Parsed;
        if (!HasUnusualKey(parsed))
            return document.RepeatedKeys;
        return document.Root.DescendantsAndSelf().SelectMany(RepeatsIn).Order().Select(parsed.DescribeRepeatedKey);
    }

    private static bool HasUnusualKey(ParsedDocument parsed)
    {
        foreach (ref readonly Row row in parsed.Rows.AsSpan(0, parsed.RowCount))
        {
            if (
                row.Has(RowTraits.Key)
                && (
                    row.Kind != YamlNodeKind.Scalar
                    || row.Has(RowTraits.MergeKey)
                    || parsed.TypeOf(row) != YamlValueKind.String
                )
            )
                return true;
        }

        return false;
    }

    // 1 and 1.0 are equal as data, but as keys they differ in their tags.
    private static IEnumerable<int> RepeatsIn(YamlNode mapping) =>
        mapping
            .OwnEntries.Select(entry => entry.Key)
            .GroupBy(key => (key.ValueKind, key.IsMergeKey))
            .SelectMany(sameType => sameType.GroupBy(key => key, Equality.Comparer))
            .SelectMany(equal => equal.Skip(1))
            .Select(key => key.Slot.Index);
}
