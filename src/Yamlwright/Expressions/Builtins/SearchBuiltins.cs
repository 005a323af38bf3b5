using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Asking whether and where something is in a value.</summary>
internal static class SearchBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Read("has", (collection, key) => (YamlNode)Has(collection, key));
        table.Map("in", (key, node) => Has(node, key));
        table.Read("contains", (whole, part) => (YamlNode)Contains(whole.Readable, part.Readable));
        table.Read("inside", (part, whole) => (YamlNode)Contains(whole.Readable, part.Readable));
        table.Add("IN", 1, call => call.Yield(call.Values(0).Contains(call.Input, Equality.Spelled)));
        table.Add("IN", 2, call => call.Yield(call.Values(0).Intersect(call.Values(1), Equality.Spelled).Any()));
        table.Read("any", 0, call => call.Yield(call.Children.Any(Scalars.IsTrue)));
        table.Read("all", 0, call => call.Yield(call.Children.All(Scalars.IsTrue)));
        table.Read("any any_c", 1, call => call.Yield(call.Children.Any(item => call.Holds(0, item))));
        table.Read("all all_c", 1, call => call.Yield(call.Children.All(item => call.Holds(0, item))));
        table.Read("any", 2, call =>
            call.Yield(call.Read(0, call.Subject).Span.ToArray().Any(item => call.Holds(1, item)))
        );
        table.Read("all", 2, call =>
            call.Yield(call.Read(0, call.Subject).Span.ToArray().All(item => call.Holds(1, item)))
        );
        table.Map("bsearch", (sorted, wanted) =>
            Array.BinarySearch([.. Scalars.Expect(sorted, YamlValueKind.Sequence).Items], wanted, Ordering.Comparer)
        );
        table.Map("indices", (whole, part) => whole.IsNull ? whole : YamlNode.CreateSequence(Places(whole, part)));
        table.Map("index", (whole, part) => Places(whole, part).FirstOrDefault() ?? YamlNode.CreateNull());
        table.Map("rindex", (whole, part) => Places(whole, part).LastOrDefault() ?? YamlNode.CreateNull());
    }

    private static bool Has(Value node, Value key) =>
        node.ValueKind == YamlValueKind.Sequence
            ? key.IsNumber && (uint)Scalars.Whole(key) < node.Count
            : node.Find(key.KeyText).Exists;

    private static bool Contains(YamlNode whole, YamlNode part)
    {
        if (whole.Resolve().Kind != part.Resolve().Kind)
            throw whole.Error(
                $"{whole.Describe()} cannot contain {part.Describe()}",
                "a sequence contains a sequence, as in contains([\"a\"])"
            );
        Aliases.CheckExpansion(whole);
        Aliases.CheckExpansion(part);
        return Covers(whole, part);
    }

    private static bool Covers(YamlNode whole, YamlNode part) =>
        (whole.ValueKind, part.ValueKind) switch
        {
            (YamlValueKind.Mapping, YamlValueKind.Mapping) => part.Entries.All(entry =>
                Equality.FindCounterpart(whole, entry.Key) is { } value && Covers(value, entry.Value)
            ),
            (YamlValueKind.Sequence, YamlValueKind.Sequence) => whole.Items is var items
                && part.Items.All(wanted => items.Any(item => Covers(item, wanted))),
            (YamlValueKind.String, < YamlValueKind.Sequence) => !part.IsNull
                && whole.Text.Contains(part.Text, StringComparison.Ordinal),
            _ => Equality.Spelled.Equals(whole, part),
        };

    private static IEnumerable<YamlNode> Places(YamlNode whole, YamlNode part)
    {
        if (Scalars.IsString(whole))
        {
            return Enumerable
                .Range(0, whole.Text.Length)
                .Where(index =>
                    part.Text != "" && whole.Text.AsSpan(index).StartsWith(part.Text, StringComparison.Ordinal)
                )
                .Select(index => (YamlNode)Scalars.Length(whole.Text.AsSpan(0, index)));
        }

        YamlNode[] items = [.. whole.Items],
            run = part.ValueKind == YamlValueKind.Sequence ? [.. part.Items] : [part];
        return Enumerable
            .Range(0, items.Length)
            .Where(index => run.Length > 0 && items.AsSpan(index).StartsWith(run, Equality.Spelled))
            .Select(index => (YamlNode)index);
    }
}
