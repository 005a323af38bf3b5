using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// jq's streamed form of a value: <c>[path, leaf]</c> for each leaf, and <c>[path]</c> after the last child of each
/// collection.
/// </summary>
internal static class StreamBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Generate("to_stream", 0, call =>
        {
            Aliases.CheckExpansion(call.Input);
            return Events(call.Input, path: []);
        });
        table.Generate("from_stream", 1, call => Assemble(call.Values(0)));
        table.Generate("truncate_stream", 1, call =>
            Truncate(Scalars.Whole(call.Input), call.Apply(0, Lineage.Unplaced(YamlNode.CreateNull())))
        );
        table.Generate("truncate_stream", 2, call => Truncate(call.Whole(0), call.Values(1)));
    }

    private static YamlNode PathOf(IEnumerable<YamlNode> keys) =>
        YamlNode.CreateSequence(keys.Select(key => Scalars.Bare(key)));

    private static IEnumerable<YamlNode> Events(Value node, YamlNode[] path)
    {
        Limits.CheckDepth(path.Length);
        YamlNode[]? last = null;
        foreach ((Value key, Value value) in Entries.Of(node))
        {
            foreach (YamlNode inner in Events(value, last = [.. path, key.Readable]))
                yield return inner;
        }

        yield return last is null
            ? YamlNode.CreateSequence(PathOf(path), Scalars.Bare(node))
            : YamlNode.CreateSequence(PathOf(last));
    }

    private static IEnumerable<YamlNode> Assemble(YamlNode[] events)
    {
        YamlNode value = YamlNode.CreateNull();
        foreach (YamlNode each in events)
        {
            YamlNode path = PathIn(each);
            bool isLeaf = each.Count > 1;
            if (isLeaf)
                Assigning.Set(Traversal.AtPath(value, path), each[1]);
            if (path.Count != (isLeaf ? 0 : 1))
                continue;
            yield return value;
            value = YamlNode.CreateNull();
        }
    }

    private static IEnumerable<YamlNode> Truncate(int depth, YamlNode[] events) =>
        events
            .Where(each => PathIn(each).Count > depth)
            .Select(each => YamlNode.CreateSequence([PathOf(each[0].Items.Skip(depth)), .. each.Items.Skip(1)]));

    private static YamlNode PathIn(YamlNode streamEvent) =>
        streamEvent.Items is [{ ValueKind: YamlValueKind.Sequence } path, ..]
            ? path
            : throw streamEvent.Error("an event of a stream is [path, leaf] or [path]");
}
