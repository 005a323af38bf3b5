using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// <c>..</c>, and <c>...</c> which gives keys too: a node and all below it as written, with no alias followed.
/// </summary>
internal sealed class Descent(bool withKeys) : NodeOperation
{
    protected override void EvaluateNode(Context context, Value input, Sink results) =>
        Visit(input, results, depth: 0);

    private void Visit(Value value, Sink results, int depth)
    {
        results.Add(value);
        if (!value.IsCollection)
            return;
        Limits.CheckDepth(depth);
        bool skipsKeys = value.Kind == YamlNodeKind.Mapping && !withKeys;
        for (Value.Walk walk = value.Children; !results.IsFull && walk.MoveNext();)
        {
            if (!skipsKeys || walk.MoveNext())
                Visit(walk.Current, results, depth + 1);
        }
    }
}
