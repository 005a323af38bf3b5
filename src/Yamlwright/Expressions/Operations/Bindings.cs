namespace Yamlwright.Expressions;

/// <summary><c>$name</c></summary>
internal sealed class Variable(Symbol symbol) : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        if (context.Find(symbol) is YamlNode value)
            results.Add(value);
    }
}

/// <summary>What follows <c>as</c>: each variable, with the way from the whole value to its part.</summary>
internal sealed class Pattern(List<(Symbol Symbol, Operation Access)> variables, bool copies)
{
    public Context Bind(Context context, YamlNode? value)
    {
        foreach ((Symbol symbol, Operation access) in variables)
        {
            YamlNode? part =
                value is null || access is Identity
                    ? value
                    : access.All(context.Writable, value).First ?? Lineage.Unplaced(YamlNode.CreateNull());
            context = context.Bind(symbol, copies && part is not null ? Lineage.Snapshot(part) : part);
        }

        return context;
    }
}

/// <summary>
/// <c>source as $name | body</c>, and <c>ref</c>, which binds the node itself so that it can be assigned to.
/// </summary>
internal sealed class Binding(Operation source, Pattern pattern, Operation body, bool isReference) : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        Results values = source.All(isReference ? context.Writable : context.ReadOnly, group);
        if (values.Count == 0)
            body.Evaluate(pattern.Bind(context, null), group, results);
        foreach (YamlNode value in values)
            body.Evaluate(pattern.Bind(context, value), group, results);
    }
}

/// <summary><c>reduce</c> and <c>ireduce</c>; with something to extract from each state, <c>foreach</c>.</summary>
internal sealed class Fold(Operation source, Pattern pattern, Operation start, Operation update, Operation? extract)
    : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        context = context.Writable;
        if (start.All(context, group).First is not { } state)
            return;
        bool isOwnCopy = false;
        foreach (YamlNode item in source.All(context, group))
        {
            context.Run.Step();
            Context inner = pattern.Bind(context, item);

            // Copying a growing total at every turn would take quadratic time.
            if (!isOwnCopy || !((Calculation)update).TryAccumulate(inner, state))
                state = update.All(inner, state).Last ?? Lineage.Unplaced(YamlNode.CreateNull());
            isOwnCopy = update is Calculation;
            foreach (YamlNode extracted in extract is null ? [] : extract.All(inner, state).Span)
                results.Add(Lineage.Snapshot(extracted));
        }

        if (extract is null)
            results.Add(state);
    }
}
