namespace Yamlwright.Expressions;

/// <summary>Choosing, repeating and failing.</summary>
internal static class ControlBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Read("select", 1, call => call.Yield(call.Holds(0, call.Subject) ? call.Subject : default));
        table.Read("not", 0, call => call.Yield(!Scalars.IsTrue(call.Subject)));
        table.Keep("empty", _ => false);
        table.Map("error", node => throw new RaisedException(node));
        table.Map("error", (_, message) => throw new RaisedException(message));
        table.Add("collect", 1, call => call.Yield(YamlNode.CreateSequence(call.Values(0))));
        table.Edit("with", 2, call => Array.ForEach(call.Values(0), target => call.Apply(1, target)));
        table.Add("eval", 1, new Builtin(Evaluate) { IsOpenEnded = true });
        table.Generate("limit", 2, call => call.Values(0).SelectMany(count => Take(call, 1, Scalars.Whole(count))));
        table.Generate("skip", 2, call => call.Values(0).SelectMany(count => call.Values(1).Skip(Count(count))));
        table.Map("nth", (node, index) => Traversal.AtPath(node, YamlNode.CreateSequence(index)));
        table.Generate("nth", 2, call =>
            call.Values(0).Select(Count).SelectMany(index => Take(call, 1, index + 1).Skip(index))
        );
        table.Generate("last", 1, call => call.Values(0).TakeLast(1));
        table.Add("isempty", 1, call => call.Yield(Take(call, 0, 1).Length == 0));
        table.Generate("range", 1, call => Numbers(call, 0).SelectMany(end => Range(call, 0, end, 1)));
        table.Generate("range", 2, call => Ranges(call, steps: [1]));
        table.Generate("range", 3, call => Ranges(call, Numbers(call, 2)));
        table.Read("recurse recurse_down", 0, call =>
            new Descent(withKeys: false).Evaluate(call.Context, [call.Subject], call.Results)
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
        var results = new Results(outlastsEdits: true) { Wanted = count };
        if (count > 0)
            call.Arguments[argument].Evaluate(call.Context.Writable, [call.Subject], results);
        return results.ToNodes()[..Math.Clamp(count, 0, results.Count)];
    }

    private static int Count(YamlNode number) =>
        Scalars.Whole(number) is >= 0 and int count ? count : throw number.Error("a count cannot be negative");

    private static double[] Numbers(Call call, int argument) =>
        Array.ConvertAll(call.Values(argument), value => Scalars.Number(value));

    private static IEnumerable<YamlNode> Ranges(Call call, double[] steps) =>
        from start in Numbers(call, 0)
        from end in Numbers(call, 1)
        from step in steps
        from value in Range(call, start, end, step)
        select value;

    private static IEnumerable<YamlNode> Range(Call call, double start, double end, double step)
    {
        if (step != 0 && call.Results.Reader is null && !call.Context.Run.Script.MayStopEarly)
            call.Context.Run.Step((int)Math.Min((end - start) / step, int.MaxValue));
        for (double value = start; step > 0 ? value < end : step < 0 && value > end; value += step)
            yield return Scalars.FromDouble(value);
    }

    // A missing key ends the walk; a null in its place would lead to another for ever.
    private static YamlNode[] Steps(Call call, YamlNode node) =>
        call.Arguments[0].All(call.Context.ReadOnly, outlastsEdits: true, node).ToNodes();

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
                call.Subject,
                call.Results
            );
    }
}
