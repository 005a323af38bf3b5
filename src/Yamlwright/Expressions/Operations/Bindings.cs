using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary><c>$name</c></summary>
internal sealed class Variable(Symbol symbol) : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        if (context.Find(symbol) is Value { Exists: true } value)
            results.Add(value);
    }
}

/// <summary>What follows <c>as</c>: each variable, with the way from the whole value to its part.</summary>
internal sealed class Pattern(List<(Symbol Symbol, Operation Access)> variables, bool copies)
{
    /// <summary>Fails, as jq does, if a part is sought in a value of the wrong kind.</summary>
    public void CheckShape(Value value)
    {
        foreach ((_, Operation access) in variables)
        {
            Value part = value;
            foreach (
                Field step in Pipe.StagesOf(access)
                    .Cast<Field>()
                    .TakeWhile(_ => part is { Exists: true, IsNull: false })
            )
                part = Traversal.Find(
                    Scalars.Expect(part, step.Key.IsNumber ? YamlValueKind.Sequence : YamlValueKind.Mapping),
                    step.Key
                );
        }
    }

    public Context Bind(Context context, Value value, bool outlastsEdits)
    {
        foreach ((Symbol symbol, Operation access) in variables)
        {
            Value part = value.Exists && access is not Identity ? PartOf(context, value, access, outlastsEdits) : value;
            context = context.Bind(symbol, copies && part.Exists ? Lineage.Snapshot(part) : part);
        }

        return context;
    }

    private static Value PartOf(Context context, Value value, Operation access, bool outlastsEdits) =>
        access.All(context.Writable, outlastsEdits, value).First is { Exists: true } part
            ? part
            : Lineage.Unplaced(YamlNode.CreateNull());
}

/// <summary>
/// <c>source as $name | body</c>, and <c>ref</c>, which binds the node itself so that it can be assigned to.
/// </summary>
internal sealed class Binding(Operation source, Pattern pattern, Operation body, bool isReference) : GroupOperation
{
    public override bool IsFromJq => source.IsFromJq || body.IsFromJq;

    protected override Operation?[] Parts => [source, body];

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        Results values = source.All(isReference ? context.Writable : context.ReadOnly, MayEdit, group);
        if (values.Count == 0 && !source.IsFromJq)
            body.Evaluate(pattern.Bind(context, default, MayEdit), group, results);
        foreach (Value value in values)
            body.Evaluate(pattern.Bind(context, value, MayEdit), group, results);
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

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        context = context.Writable;
        foreach (Value value in source.All(context, MayEdit, input))
        {
            // The variables that only other patterns name are null.
            Context blank = symbols.Aggregate(context, (outer, symbol) =>
                outer.Bind(symbol, Lineage.Unplaced(YamlNode.CreateNull()))
            );
            results.AddRange(FirstThatWorks(blank, value, input).Span);
        }
    }

    private Results FirstThatWorks(Context context, Value value, Value input)
    {
        var results = new Results(MayEdit);
        foreach (Pattern pattern in patterns)
        {
            try
            {
                pattern.CheckShape(value);
                body.Evaluate(pattern.Bind(context, value, MayEdit), [input], results);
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

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        context = context.Writable;
        if (start.All(context, MayEdit, group).First.Node is not { } state)
            return;
        bool isOwnCopy = false;
        void Step(Value item)
        {
            context.Run.Step();
            Context inner = pattern.Bind(context, item, MayEdit);

            // Copying a growing total at every turn would take quadratic time.
            if (!isOwnCopy || !((Calculation)update).TryAccumulate(inner, state))
                state = update.All(inner, MayEdit, state).Last.Node ?? Lineage.Unplaced(YamlNode.CreateNull());
            isOwnCopy = update is Calculation;
            foreach (Value extracted in extract is null ? [] : extract.All(inner, MayEdit, state).Span)
                results.Add(Lineage.Snapshot(extracted));
        }

        var steps = new Consumer(Step, extract is null ? null : results);
        if (MayEdit)
            steps.AddRange(source.All(context, MayEdit, group).Span);
        else
            source.Evaluate(context, group, steps);
        if (extract is null)
            results.Add(state);
    }
}
