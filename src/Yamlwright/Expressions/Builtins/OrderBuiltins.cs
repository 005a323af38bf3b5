using System.Runtime.InteropServices;
using Yamlwright.Json;
using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Sorting and grouping.</summary>
internal static class OrderBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        foreach ((string suffix, int arity) in (ReadOnlySpan<(string, int)>)[("", 0), ("_by", 1)])
        {
            table.Read("sort" + suffix, arity, call => call.Yield(Sort(call)));
            table.Read("min" + suffix, arity, call => YieldEnd(call, 0));
            table.Read("max" + suffix, arity, call => YieldEnd(call, ^1));
            table.Read("unique" + suffix, arity, call =>
                call.Yield(call.Subject.CopyWith([.. Groups(call).Select(group => group[0])]))
            );
        }

        table.Read("group_by", 1, call =>
            call.Yield(
                YamlNode.CreateSequence(Groups(call).Select(group => Sequences.Of(CollectionsMarshal.AsSpan(group))))
            )
        );
        table.Edit("sort_keys", 1, SortKeys);
        table.Read("reverse", 0, call => call.Yield(Reverse(call.Subject)));
        table.Read("shuffle", 0, call => call.Yield(call.Subject.CopyWith([.. ItemsOf(call.Subject).Shuffle()])));
    }

    private static Value[] ItemsOf(Value list) => Scalars.Expect(list, YamlValueKind.Sequence).Children.ToArray();

    private static YamlNode Reverse(Value value)
    {
        if (Scalars.IsString(value))
            return string.Concat(value.Text.EnumerateRunes().Reverse());
        Value[] items = ItemsOf(value);
        Array.Reverse(items);
        return value.CopyWith(items);
    }

    private static SortKeys KeysOf(Call call, Value[] items)
    {
        var keys = new SortKeys(call.Context, items.Length, call.MayEdit);
        foreach (Value item in items)
        {
            if (call.Arguments.Length == 0)
                keys.Add(item);
            else
                call.Arguments[0].Evaluate(call.Context.Writable, [item], keys);
            keys.EndItem();
        }

        return keys;
    }

    private static YamlNode Sort(Call call)
    {
        Value[] items = call.Children,
            children = call.Subject.ValueKind == YamlValueKind.Mapping
                ? call.Held(call.Subject.EffectiveChildren.ToArray())
                : items;
        int width = children == items ? 1 : 2;
        var sorted = new CollectionBuilder(call.Subject.EmptyCopy(children.Length));
        foreach (int item in KeysOf(call, items).Order())
        {
            foreach (Value child in children.AsSpan(item * width, width))
                sorted.Add(child);
        }

        return sorted.Finish();
    }

    // Of nothing, jq's min_by is null, and yq's min is nothing.
    private static void YieldEnd(Call call, Index end)
    {
        Value[] items = call.Subject.IsNull ? [] : call.Children;
        if (items.Length > 0)
            call.Yield(items[KeysOf(call, items).Order()[end]]);
        else if (call.Arguments.Length > 0)
            call.Yield(YamlNode.CreateNull());
    }

    /// <summary>As in yq, groups are in the order of their first members, and scalars go by their text.</summary>
    private static OrderedDictionary<string, List<Value>>.ValueCollection Groups(Call call)
    {
        static string NameOf(Value key) => key.Resolve().IsCollection ? JsonWriter.Compact(key.Readable) : key.Text;
        Value[] items = call.Held(ItemsOf(call.Subject));
        SortKeys keys = KeysOf(call, items);
        OrderedDictionary<string, List<Value>> groups = [];
        for (int item = 0; item < items.Length; item++)
        {
            string name = keys.Of(item) is [var only]
                ? NameOf(only)
                : string.Join('\0', keys.Of(item).ToArray().Select(NameOf));
            if (groups.TryGetValue(name, out List<Value>? group))
                group.Add(items[item]);
            else
                groups.Add(name, [items[item]]);
        }

        return groups.Values;
    }

    private static void SortKeys(Call call)
    {
        List<YamlNode> unsorted = [];
        void Note(Value target)
        {
            if (!IsSorted(target))
                unsorted.Add(target.Node);
        }

        call.Arguments[0].Evaluate(call.Context.Writable, [call.Subject], new Consumer(Note));
        foreach (Value mapping in unsorted)
        {
            var keys = new SortKeys(call.Context, mapping.Children.Count() / 2, outlastsEdits: false)
            {
                AreNames = true,
            };
            foreach (Entry entry in mapping.OwnEntries)
            {
                keys.Add(entry.Key);
                keys.EndItem();
            }

            mapping.Node.Reorder(keys.Order());
        }
    }

    private static bool IsSorted(Value target)
    {
        Value previous = default;
        foreach (Entry entry in target.OwnEntries)
        {
            if (previous.Exists && Ordering.CompareText(previous, entry.Key) > 0)
                return false;
            previous = entry.Key;
        }

        return true;
    }
}
