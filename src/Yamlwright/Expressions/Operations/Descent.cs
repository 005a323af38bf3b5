using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// <c>..</c>, and <c>...</c> which gives keys too: a node and all below it as written, with no alias followed.
/// A <c>select</c> that comes next is done on the way, so that what it refuses is never held.
/// </summary>
internal sealed class Descent(bool withKeys, Operation? filter = null) : NodeOperation
{
    public Descent? Where(Operation condition) => filter is null ? new Descent(withKeys, condition) : null;

    protected override void EvaluateNode(Context context, YamlNode input, Results results) =>
        Visit(context, input, results, depth: 0);

    private void Visit(Context context, YamlNode node, Results results, int depth)
    {
        if (filter?.Holds(context, node) != false)
            results.Add(node);
        if (!node.IsCollection)
            return;
        Limits.CheckDepth(depth);
        int step = node.Kind == YamlNodeKind.Mapping && !withKeys ? 2 : 1;
        if (context.Run.IsGlance && node.IsUnopened)
        {
            for (
                YamlNode? child = node.GlanceAfter(null, step);
                child is not null;
                child = node.GlanceAfter(child, step)
            )
                Visit(context, child, results, depth + 1);
            return;
        }

        for (int index = step - 1; index < node.Children.Length; index += step)
            Visit(context, node.Children[index], results, depth + 1);
    }
}
