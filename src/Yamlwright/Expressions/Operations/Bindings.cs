namespace Yamlwright.Expressions;

/// <summary><c>$name</c></summary>
internal sealed class Variable(Symbol symbol) : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Sink results)
    {
        if (context.Find(symbol) is YamlNode value)
            results.Add(value);
    }
}

/// <summary>What follows <c>as</c>: each variable, with the way from the whole value to its part.</summary>
internal sealed class Pattern(List<(Symbol Symbol, Operation Access)> variables, bool copies)
{
    /// <summary>Fails, as jq does, if a part is sought in a value of the wrong kind.</summary>
    public void CheckShape(Context context, YamlNode value)
    {
        foreach ((_, Operation access) in variables)
        {
            YamlNode part = value;
            foreach (Field step in Pipe.StagesOf(access).Cast<Field>())
            {
                if (!part.IsNull)
                    Scalars.Expect(part, step.IsIndex ? YamlValueKind.Sequence : YamlValueKind.Mapping);
                part = step.All(context, part).First ?? YamlNode.CreateNull();
            }
        }
    }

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
    public override bool IsFromJq => source.IsFromJq || body.IsFromJq;

    protected override Operation?[] Parts => [source, body];

    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Sink results)
    {
        Results values = source.All(isReference ? context.Writable : context.ReadOnly, group);
        if (values.Count == 0 && !source.IsFromJq)
            body.Evaluate(pattern.Bind(context, null), group, results);
        foreach (YamlNode value in values)
            body.Evaluate(pattern.Bind(context, value), group, results);
    }
}

/// <summary>
/// <c>source as a ?// b | body</c>: the first pattern that fits the value, and under which the body does not fail.
/// </summary>
internal sealed class AlternativeBinding(Operation source, Symbol[] symbols, Pattern[] patterns, Operation body)
    : NodeOperation
{
    public override bool IsFromJq => true;

    protected override Operation?[] Parts => [source, body];

    protected override void EvaluateNode(Context context, YamlNode input, Sink results)
    {
        context = context.Writable;
        foreach (YamlNode value in source.All(context, input))
        {
            // The variables that only other patterns name are null.
            Context blank = symbols.Aggregate(context, (outer, symbol) =>
                outer.Bind(symbol, Lineage.Unplaced(YamlNode.CreateNull()))
            );
            results.AddRange(FirstThatWorks(blank, value, input).Span);
        }
    }

    private Results FirstThatWorks(Context context, YamlNode value, YamlNode input)
    {
        var results = new Results();
        foreach (Pattern pattern in patterns)
        {
            try
            {
                pattern.CheckShape(context, value);
                body.Evaluate(pattern.Bind(context, value), [input], results);
                break;
            }
            catch (YamlException error) when (pattern != patterns[^1] && Attempt.CanCatch(error))
            {
                // The next pattern has its turn.
            }
        }

        return results;
    }
}

/// <summary><c>reduce</c> and <c>ireduce</c>; with something to extract from each state, <c>foreach</c>.</summary>
internal sealed class Fold(Operation source, Pattern pattern, Operation start, Operation update, Operation? extract)
    : GroupOperation
{
    public override bool IsFromJq => extract is not null;

    protected override Operation?[] Parts => [source, start, update, extract];

    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Sink results)
    {
        context = context.Writable;
        if (start.All(context, group).First is not { } state)
            return;
        bool isOwnCopy = false;
        void Step(YamlNode item)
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

        var steps = new Consumer(Step, extract is null ? null : results);
        if (MayEdit)
            steps.AddRange(source.All(context, group).Span);
        else
            source.Evaluate(context, group, steps);
        if (extract is null)
            results.Add(state);
    }
}
