using System.Runtime.CompilerServices;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>The <c>&lt;&lt;</c> key: a mapping's own keys win, then those of the earlier source.</summary>
internal static class MergeKeys
{
    private const int MostComparedInTurn = 16;

    /// <summary>The keys and values of the data in turn. Merged entries stand where their merge key does.</summary>
    /// <param name="mapping">Where to start.</param>
    /// <param name="spare">A list to use again.</param>
    public static List<Value> Flatten(Value mapping, List<Value>? spare = null)
    {
        List<Value> children = spare ?? new(8);
        children.Clear();
        new Flattening(mapping, children).Collect(mapping, depth: 0);
        return children;
    }

    public static Entry FindMerged(Value mapping, string key)
    {
        if (key == "<<")
        {
            Entry last = default;
            foreach (Entry entry in mapping.OwnEntries)
                last = entry.Key.IsMergeKey ? entry : last;
            return last;
        }

        var visited = new Visited(mapping);
        return Find(mapping, key, ref visited, depth: 0);
    }

    /// <summary>The nodes that a mapping merges in, as they are written: mostly aliases.</summary>
    public static IEnumerable<YamlNode> SourcesOf(YamlNode mapping) =>
        WrittenSources(mapping).Select(source => source.Node);

    /// <inheritdoc cref="SourcesOf"/>
    public static Value[] WrittenSources(Value mapping)
    {
        Value[] sources = [];
        foreach ((Value key, Value value) in mapping.IsIrregular ? mapping.OwnEntries : default)
        {
            if (IsMerge(key, value))
                sources =
                [
                    .. sources,
                    .. value.ValueKind == YamlValueKind.Sequence ? value.EffectiveChildren.ToArray() : [value],
                ];
        }

        return sources;
    }

    /// <summary>Every node that has a say in what a mapping merges in.</summary>
    public static HashSet<YamlNode> Involved(YamlNode mapping)
    {
        HashSet<YamlNode> found = [];
        var pending = new Stack<YamlNode>([mapping]);
        while (pending.TryPop(out YamlNode? node))
        {
            if (!found.Add(node))
                continue;
            pending.Push(node.Resolve());
            foreach (YamlNode item in node.Kind == YamlNodeKind.Sequence ? node.Children : [])
                pending.Push(item);
            foreach ((Value key, Value value) in ((Value)node).IsIrregular ? ((Value)node).OwnEntries : default)
            {
                if (key.IsMergeKey)
                    pending.Push(value.Node);
            }
        }

        return found;
    }

    /// <summary>A <c>&lt;&lt;</c> whose value is not a mapping or a sequence of mappings is an ordinary key.</summary>
    public static bool IsMerge(Value key, Value value)
    {
        if (!key.IsMergeKey || value.ValueKind != YamlValueKind.Sequence)
            return key.IsMergeKey && value.ValueKind == YamlValueKind.Mapping;
        foreach (Value source in value.EffectiveChildren)
        {
            if (source.ValueKind != YamlValueKind.Mapping)
                return false;
        }

        return true;
    }

    /// <summary>Replaces a mapping's merge keys with copies of the entries that they bring.</summary>
    public static void Inline(YamlNode mapping)
    {
        Span<Value> children = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(Flatten(mapping));
        foreach (ref Value child in children)
        {
            if (child.MadeNode is { } node && node.Parent != mapping)
                child = Aliases.CopyWithoutAnchors(node);
        }

        mapping.ReplaceChildren(children);
    }

    private static Entry Find(Value mapping, string key, ref Visited visited, int depth)
    {
        Limits.CheckDepth(depth);
        foreach (Value written in WrittenSources(mapping))
        {
            Value source = written.Resolve();
            if (!visited.Add(source))
                continue;
            Entry found = source.FindOwn(key);
            if (found.Exists || (found = Find(source, key, ref visited, depth + 1)).Exists)
                return found;
        }

        return default;
    }

    /// <summary>The anchored mappings that have been met. Mostly there is one, which needs no set.</summary>
    private struct Visited(Value start)
    {
        private YamlNode? first;
        private HashSet<YamlNode>? others;

        public bool Add(Value source)
        {
            // A row has no anchor, so nothing leads to it twice.
            if (source.MadeNode is not { } node)
                return true;
            if (node == start.MadeNode || node == first)
                return false;
            return (first ??= node) == node || (others ??= []).Add(node);
        }
    }

    [InlineArray(MostComparedInTurn)]
    private struct Few
    {
        private Value first;
    }

    private ref struct Flattening(Value start, List<Value> children)
    {
        private Few takenFew;
        private int takenCount;
        private ulong takenBits;
        private HashSet<string?>? takenMany;
        private Visited visited = new(start);

        public void Collect(Value mapping, int depth)
        {
            Limits.CheckDepth(depth);
            if (depth > 0 && !mapping.IsIrregular)
            {
                CollectPlain(mapping);
                return;
            }

            // All of a mapping's own keys are taken before any source has its turn.
            HashSet<int>? beaten = null;
            int index = 0;
            foreach ((Value key, Value value) in mapping.OwnEntries)
            {
                if (!key.IsShadowed && !IsMerge(key, value) && !Take(key) && depth > 0)
                    (beaten ??= []).Add(index);
                index++;
            }

            index = 0;
            foreach ((Value key, Value value) in mapping.OwnEntries)
            {
                if (IsMerge(key, value))
                    CollectSources(value.Resolve(), depth + 1);
                else if (!key.IsShadowed && beaten?.Contains(index) != true)
                    Add(key, value);
                index++;
            }
        }

        private static string? NameOf(Value key) => key.IsNull ? null : key.KeyText;

        // Keys that differ in this bit differ, so that most need no comparing.
        private static ulong BitOf(ReadOnlySpan<byte> name) =>
            name.IsEmpty ? 1 : 1UL << (name[0] + (name[^1] * 3) + (name.Length * 7));

        private void CollectPlain(Value source)
        {
            foreach ((Value key, Value value) in source.OwnEntries)
            {
                if (Take(key))
                    Add(key, value);
            }
        }

        private readonly void Add(Value key, Value value)
        {
            children.Add(key);
            children.Add(value);
        }

        private void CollectSources(Value merged, int depth)
        {
            foreach (Value item in merged.Kind == YamlNodeKind.Sequence ? merged.Children : default)
                CollectSources(item.Resolve(), depth);
            if (merged.Kind == YamlNodeKind.Mapping && visited.Add(merged))
                Collect(merged, depth);
        }

        private bool Take(Value key)
        {
            if (takenMany is null && takenCount < MostComparedInTurn && key.TryGetBytes(out var name) && !key.IsNull)
            {
                ulong bit = BitOf(name);
                foreach (Value taken in takenFew[..((takenBits & bit) == 0 ? 0 : takenCount)])
                {
                    if (taken.HasTextOf(key))
                        return false;
                }

                takenFew[takenCount++] = key;
                takenBits |= bit;
                return true;
            }

            return (takenMany ??= [.. takenFew[..takenCount].ToArray().Select(NameOf)]).Add(NameOf(key));
        }
    }
}
