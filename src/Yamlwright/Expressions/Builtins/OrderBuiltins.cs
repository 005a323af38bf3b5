using Yamlwright.Json;
using static Yamlwright.Expressions.CollectionBuiltins;

namespace Yamlwright.Expressions;

/// <summary>Sorting and grouping.</summary>
internal static class OrderBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("sort", 0, call => call.Yield(Rearranged(call.Input, Sorted(call))));
        table.Add("sort_by", 1, call => call.Yield(Rearranged(call.Input, Sorted(call))));
        table.Edit("sort_keys", 1, call => Array.ForEach(call.Values(0), SortKeys));
        table.Add("min", 0, call => call.Yield(Sorted(call).FirstOrDefault()));
        table.Add("max", 0, call => call.Yield(Sorted(call).LastOrDefault()));
        table.Add("min_by", 1, call => call.Yield(Sorted(call).FirstOrDefault() ?? YamlNode.CreateNull()));
        table.Add("max_by", 1, call => call.Yield(Sorted(call).LastOrDefault() ?? YamlNode.CreateNull()));
        table.Map("reverse", node =>
            Scalars.IsString(node)
                ? string.Concat(node.Text.EnumerateRunes().Reverse())
                : Rearranged(node, ItemsOf(node).Reverse())
        );
        table.Map("shuffle", node => Rearranged(node, ItemsOf(node).Shuffle()));
        table.Add("unique", 0, call => call.Yield(Rearranged(call.Input, Groups(call).Select(group => group.First()))));
        table.Add("unique_by", 1, call =>
            call.Yield(Rearranged(call.Input, Groups(call).Select(group => group.First())))
        );
        table.Add("group_by", 1, call =>
            call.Yield(YamlNode.CreateSequence(Groups(call).Select(YamlNode.CreateSequence)))
        );
    }

    private static IReadOnlyList<YamlNode> ItemsOf(YamlNode node) => Scalars.Expect(node, YamlValueKind.Sequence).Items;

    private static YamlNode[] KeysOf(Call call, YamlNode item) =>
        call.Arguments.Length == 0 ? [item] : call.Apply(0, item);

    private static YamlNode[] Sorted(Call call) =>
        Ordering.Sort(call.Context, call.Children, item => KeysOf(call, item));

    /// <summary>As in yq, groups are in the order of their first members, and scalars go by their text.</summary>
    private static IEnumerable<IGrouping<string, YamlNode>> Groups(Call call) =>
        ItemsOf(call.Input)
            .GroupBy(item =>
                string.Join(
                    '\0',
                    KeysOf(call, item).Select(key => key.Resolve().IsCollection ? JsonWriter.Compact(key) : key.Text)
                )
            );

    private static void SortKeys(YamlNode node)
    {
        if (node.Kind == YamlNodeKind.Mapping)
            node.SortKeys((left, right) => Ordering.CompareText(left.KeyText, right.KeyText));
    }
}
