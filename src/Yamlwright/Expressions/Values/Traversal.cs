using System.Globalization;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>Going from a value to its children.</summary>
internal static class Traversal
{
    /// <summary>
    /// The child under a key or an index. A key with <c>*</c> or <c>?</c> that no entry has exactly is a wildcard.
    /// </summary>
    public static void Member(Context context, Value input, Value key, Sink results)
    {
        if (Find(input, key) is { Exists: true } found)
        {
            if (found.Slot.Document?.Template is not null && input.FindInBranches(key.KeyText) is { } entries)
                results.AddRange(entries.ConvertAll(entry => entry.Value).ToArray());
            else
                results.Add(found);
            return;
        }

        bool hasRoom = input.ValueKind switch
        {
            YamlValueKind.Sequence => true,
            YamlValueKind.Mapping => !AddWildcardMatches(input, key.KeyText, results) && !context.IsReadOnly,
            _ => input.IsNull && (!context.IsReadOnly || key.ValueKind == YamlValueKind.Integer),
        };
        if (hasRoom)
            results.Add(Vacancies.At(context.Run.Script.MayEdit ? input.Node : input, key));
    }

    /// <summary>The child under exactly this key or index, if there is one.</summary>
    public static Value Find(Value input, Value key)
    {
        Value collection = input.Resolve();
        return collection.Kind == YamlNodeKind.Sequence
            ? collection.Item(IndexIn(collection, key))
            : collection.Find(key.KeyText);
    }

    /// <summary>Turns a key into an index from the start, which may be past the end.</summary>
    public static int IndexIn(Value sequence, Value key)
    {
        if (!TryIndex(key, out int index))
            throw sequence.Error(
                $"cannot index a sequence with \"{key.KeyText}\"",
                "[] gives each item, as in .[].name"
            );
        if (index >= 0)
            return index;
        int count = sequence.Count;
        return index + count >= 0
            ? index + count
            : throw sequence.Error($"the index {index} is out of range: the sequence has {count} items");
    }

    public static bool TryIndex(Value key, out int index)
    {
        index = key.IsNumber ? Scalars.Whole(key) : 0;
        return key.IsNumber
            || int.TryParse(key.KeyText, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out index);
    }

    /// <summary>A sequence's items or a mapping's values, merged ones included.</summary>
    public static Value[] Children(Value input)
    {
        Value.Walk children = input.EffectiveChildren;
        if (input.ValueKind != YamlValueKind.Mapping)
            return children.ToArray();
        var values = new Value[children.Count() / 2];
        int index = 0;
        foreach (Entry entry in new Value.EntryWalk(children))
            values[index++] = entry.Value;
        return values;
    }

    /// <inheritdoc cref="Children"/>
    public static YamlNode[] ChildNodes(YamlNode input) => Array.ConvertAll(Children(input), child => child.Node);

    /// <summary>
    /// Gives the children in the order of yq's <c>[]</c>, which lists what the last merged mapping brings first.
    /// </summary>
    public static void Splat(Value input, Sink results)
    {
        Value collection = input.Resolve();
        if (MergeKeys.WrittenSources(collection) is [_, ..] sources)
        {
            results.AddRange(InOrderOfYq(collection, sources));
            return;
        }

        bool isMapping = collection.Kind == YamlNodeKind.Mapping;
        for (Value.Walk walk = collection.EffectiveChildren; !results.IsFull && walk.MoveNext();)
        {
            if (!isMapping || walk.MoveNext())
                results.Add(walk.Current);
        }
    }

    /// <summary>Follows exact keys and indexes. What is missing is a vacancy.</summary>
    public static YamlNode AtPath(YamlNode node, YamlNode path)
    {
        foreach (YamlNode key in Scalars.Expect(path, YamlValueKind.Sequence).Items)
        {
            if (!node.IsNull)
                Scalars.ExpectCollection(node);
            node = Find(node, key).Node ?? Vacancies.At(node, key);
        }

        return node;
    }

    private static bool AddWildcardMatches(Value mapping, string pattern, Sink results)
    {
        int before = results.Count;
        foreach ((Value key, Value value) in pattern.AsSpan().ContainsAny('*', '?') ? mapping.Entries : default)
        {
            if (Patterns.MatchesWildcard(key.KeyText, pattern))
                results.Add(value);
        }

        return results.Count > before;
    }

    private static Value[] InOrderOfYq(Value mapping, Value[] sources)
    {
        if (
            sources.Length == 1
            && mapping.Children is var children
            && children.MoveNext()
            && children.Current.IsMergeKey
            && !Overrides(mapping, sources[0])
        )
            return Children(mapping);
        Dictionary<string, int> order = [];
        foreach (Entry entry in Enumerable.Reverse(sources).SelectMany(Entries.Of))
            order.TryAdd(entry.Key.KeyText, order.Count);
        return
        [
            .. Entries
                .Of(mapping)
                .OrderBy(entry => order.GetValueOrDefault(entry.Key.KeyText, int.MaxValue))
                .Select(entry => entry.Value),
        ];
    }

    private static bool Overrides(Value mapping, Value source)
    {
        foreach (Entry entry in mapping.OwnEntries)
        {
            if (!entry.Key.IsMergeKey && source.Find(entry.Key.KeyText).Exists)
                return true;
        }

        return false;
    }
}
