using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>Moving about the tree, and paths as lists of keys.</summary>
internal static class PathBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Map("key", Lineage.KeyOf);
        table.Map("parent", Lineage.ParentOf);
        table.Map("parent", (node, levels) =>
            Lineage
                .Ancestry(node)
                .ElementAtOrDefault(Scalars.Whole(levels) is < 0 and int up ? ^-up : Scalars.Whole(levels))
        );
        table.Map("parents", node => YamlNode.CreateSequence(Lineage.Ancestry(node).Skip(1)));
        table.Map("root", node => Lineage.Ancestry(node)[^1]);
        table.Map("path", node => YamlNode.CreateSequence(Lineage.PathOf(node)));
        table.Read("path", (start, found) =>
            YamlNode.CreateSequence(Lineage.PathOf(found.Node).Skip(Lineage.Ancestry(start.Node).Count - 1))
        );
        table.Generate("paths", 0, call => Paths(call.Input, _ => true));
        table.Generate("paths", 1, call => Paths(call.Input, node => call.Holds(0, node)));
        table.Generate("leaf_paths", 0, call =>
            Paths(call.Input, node => !node.Resolve().IsCollection && Scalars.IsTrue(node))
        );
        table.Map("getpath", Traversal.AtPath);
        table.Edit("setpath", 2, call =>
            Assigning.Set(Traversal.AtPath(call.Input, Single(call, 0)), Single(call, 1).Copy())
        );
        table.Edit("delpaths", 1, call =>
            Assigning.Delete([
                .. Scalars
                    .Expect(call.Value(0), YamlValueKind.Sequence)
                    .Items.Select(path => Traversal.AtPath(call.Input, path)),
            ])
        );
        table.Add("del", 1, new Builtin(Delete, IsEdit: true));
    }

    // jq would give a copy for each, but an edit happens where the node stands.
    private static YamlNode Single(Call call, int argument) =>
        call.Values(argument) switch
        {
            [] => YamlNode.CreateNull(),
            [var only] => only,
            _ => throw new YamlException("setpath takes one path and one value, and was given several"),
        };

    // A whole document has no parent to leave, so it leaves the results.
    private static void Delete(Call call)
    {
        ReadOnlySpan<YamlNode> targets = call.Arguments[0]
            .All(call.Context.ReadOnly, outlastsEdits: true, call.Input)
            .ToNodes();
        bool isGone = call.Input.Parent is null && targets.Contains(call.Input, ReferenceEqualityComparer.Instance);
        Assigning.Delete(targets);
        if (!isGone)
            call.Results.Add(call.Input);
    }

    private static List<YamlNode> Paths(YamlNode root, Func<Value, bool> isWanted)
    {
        Aliases.CheckExpansion(root);
        List<YamlNode> paths = [];
        List<Value> keys = [];
        void Visit(Value node)
        {
            Limits.CheckDepth(keys.Count);
            foreach ((Value key, Value value) in Entries.Of(node))
            {
                keys.Add(key);
                if (isWanted(value))
                    paths.Add(YamlNode.CreateSequence(keys.Select(Scalars.Bare)));
                Visit(value);
                keys.RemoveAt(keys.Count - 1);
            }
        }

        Visit(root);
        return paths;
    }
}
