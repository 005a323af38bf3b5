namespace Yamlwright.Expressions;

/// <summary>Choosing, repeating and failing.</summary>
internal static class ControlBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("select", 1, call => call.Yield(call.Holds(0, call.Input) ? call.Input : null));
        table.Map("not", node => !Scalars.IsTrue(node));
        table.Keep("empty", _ => false);
        table.Map("error", node => throw new RaisedException(node));
        table.Map("error", (_, message) => throw new RaisedException(message));
        table.Add("collect", 1, call => call.Yield(YamlNode.CreateSequence(call.Values(0))));
        table.Edit("with", 2, call => Array.ForEach(call.Values(0), target => call.Apply(1, target)));
        table.Add("eval", 1, Evaluate);
        table.Generate("limit", 2, call => Take(call, 1, call.Whole(0)));
        table.Add("nth", 1, call => call.Yield(Traversal.AtPath(call.Input, YamlNode.CreateSequence(call.Value(0)))));
        table.Add("nth", 2, call => call.Yield(Take(call, 1, call.Whole(0) + 1).ElementAtOrDefault(call.Whole(0))));
        table.Add("last", 1, call => call.Yield(call.Values(0).LastOrDefault()));
        table.Add("isempty", 1, call => call.Yield(Take(call, 0, 1).Length == 0));
        table.Generate("range", 1, call => call.Values(0).SelectMany(end => Range(call, 0, Scalars.Number(end), 1)));
        table.Generate("range", 2, call =>
            Range(call, Scalars.Number(call.Value(0)), Scalars.Number(call.Value(1)), 1)
        );
        table.Generate("range", 3, call =>
            Range(call, Scalars.Number(call.Value(0)), Scalars.Number(call.Value(1)), Scalars.Number(call.Value(2)))
        );
        table.Add("recurse", 0, call =>
            new Descent(withKeys: false).Evaluate(call.Context, [call.Input], call.Results)
        );
        table.Generate("recurse", 1, call => Unfold(call, node => Steps(call, node)));
        table.Generate("recurse", 2, call =>
            Unfold(call, node => Steps(call, node).Where(next => call.Holds(1, next)))
        );
        table.Generate("repeat", 1, call => Unfold(call, node => call.Apply(0, Lineage.Snapshot(node))));
        table.Generate("while", 2, call =>
            Unfold(call, node => call.Holds(0, node) ? call.Apply(1, Lineage.Snapshot(node)) : [])
                .Where(node => call.Holds(0, node))
        );
        table.Generate("until", 2, call =>
            Unfold(call, node => call.Holds(0, node) ? [] : call.Apply(1, Lineage.Snapshot(node)))
                .Where(node => call.Holds(0, node))
        );
    }

    private static YamlNode[] Take(Call call, int argument, int count)
    {
        var results = new Results { Wanted = count };
        if (count > 0)
            call.Arguments[argument].Evaluate(call.Context.Writable, [call.Input], results);
        return results.Span[..Math.Clamp(count, 0, results.Count)].ToArray();
    }

    private static IEnumerable<YamlNode> Range(Call call, double start, double end, double step)
    {
        call.Context.Run.Step((int)Math.Min(step == 0 ? 0 : (end - start) / step, call.Results.Wanted));
        for (double value = start; step > 0 ? value < end : step < 0 && value > end; value += step)
            yield return Scalars.FromDouble(value);
    }

    // A missing key ends the walk; a null in its place would lead to another for ever.
    private static YamlNode[] Steps(Call call, YamlNode node) =>
        call.Arguments[0].All(call.Context.ReadOnly, node).Span.ToArray();

    /// <summary>The input, and depth first all that follows from it.</summary>
    private static IEnumerable<YamlNode> Unfold(Call call, Func<YamlNode, IEnumerable<YamlNode>> next)
    {
        var pending = new Stack<YamlNode>([call.Input]);
        for (int turns = 0; pending.TryPop(out YamlNode? node); turns++)
        {
            call.Context.Run.Turn(turns);
            yield return node;
            foreach (YamlNode successor in next(node).Reverse())
                pending.Push(successor);
        }
    }

    private static void Evaluate(Call call)
    {
        var variables = new Stack<Symbol>();
        for (Scope? scope = call.Context.Scope; scope is not null; scope = scope.Outer)
            variables.Push(scope.Symbol);
        foreach (YamlNode text in call.Values(0))
            call.Context.Run.Descend(
                ExpressionParser.Parse(new Script(Scalars.String(text), call.Context.Run.Options), variables),
                call.Context,
                call.Input,
                call.Results
            );
    }
}
