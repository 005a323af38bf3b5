using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// <c>..</c>, and <c>...</c> which gives keys too: a node and all below it as written, with no alias followed.
/// </summary>
internal sealed class Descent(bool withKeys) : NodeOperation
{
    protected override void EvaluateNode(Context context, YamlNode input, Sink results) =>
        Visit(context, input, results, depth: 0);

    private void Visit(Context context, YamlNode node, Sink results, int depth)
    {
        results.Add(node);
        if (!node.IsCollection || results.IsFull)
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
