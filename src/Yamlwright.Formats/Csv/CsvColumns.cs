using Yamlwright.Nodes;

namespace Yamlwright.Formats;

/// <summary>A column of an edited table.</summary>
/// <param name="Name">Its cell in the header.</param>
/// <param name="Source">Its number in the old header, or -1 if it is new.</param>
internal readonly record struct Column(string Name, int Source);

/// <summary>Finds the header that an edited table needs.</summary>
internal static class CsvColumns
{
    /// <summary>A column stays while any row has its key, and every other key that a row has gets one.</summary>
    public static Column[] Of(Value table, string[] old, bool hadRows)
    {
        List<string[]> others = [];
        bool hasOldRow = !hadRows || table.Count == 0;
        foreach (Value row in table.EffectiveChildren)
        {
            if (row.ValueKind != YamlValueKind.Mapping)
                throw row.Node.CannotHold(
                    "a table with a header",
                    $"{row.Describe()} as a row",
                    "a row is a mapping of the header's names"
                );
            if (HasKeys(row, old))
                hasOldRow = true;
            else if (others.Count == 0 || !HasKeys(row, others[^1]))
                others.Add([.. Expressions.Entries.Of(row.Resolve()).Select(entry => entry.Key.KeyText)]);
        }

        List<string> names =
            hasOldRow ? [.. old]
            : others.Exists(keys => keys.Intersect(old).SequenceEqual(old.Intersect(keys)))
                ? [.. old.Intersect(others.SelectMany(keys => keys))]
            : [];
        others.ForEach(keys => Merge(keys, names));
        return [.. names.Select((name, index) => new Column(name, SourceOf(name, index, names, old)))];
    }

    private static bool HasKeys(Value row, string[] names)
    {
        int count = 0;
        foreach ((Value key, _) in row.Entries)
        {
            if (count == names.Length || !key.HasText(names[count++]))
                return false;
        }

        return count == names.Length;
    }

    /// <summary>Puts each new key before the key that follows it in its row, or else at the end.</summary>
    private static void Merge(string[] keys, List<string> names)
    {
        int next = names.Count;
        foreach (string key in Enumerable.Reverse(keys))
        {
            if (names.IndexOf(key) is >= 0 and int known)
                next = known;
            else
                names.Insert(next, key);
        }
    }

    // A new name in the place of one that has gone is that column, renamed.
    private static int SourceOf(string name, int index, List<string> names, string[] old) =>
        Array.IndexOf(old, name) is >= 0 and int source ? source
        : index < old.Length && !names.Contains(old[index]) ? index
        : -1;
}
