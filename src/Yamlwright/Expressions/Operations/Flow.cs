namespace Yamlwright.Expressions;

/// <summary><c>.</c></summary>
internal sealed class Identity : Operation
{
    public override void Evaluate(Context context, ReadOnlySpan<YamlNode> inputs, Results results) =>
        results.AddRange(inputs);
}

/// <summary><c>a | b</c>, and the steps of a path.</summary>
internal sealed class Pipe(Operation[] stages) : Operation
{
    private readonly Operation[] stages = stages;
    private readonly bool hasConditional = Array.Exists(stages, stage => stage is Conditional);

    public override bool IsEdit => stages.All(stage => stage.IsEdit);

    public static Operation Of(IEnumerable<Operation> operations)
    {
        List<Operation> flat = [];
        foreach (Operation operation in operations)
        {
            foreach (
                Operation stage in operation is Pipe pipe ? pipe.stages
                : operation is Identity ? []
                : [operation]
            )
            {
                if (flat.Count > 0 && Fuse(flat[^1], stage) is { } both)
                    flat[^1] = both;
                else
                    flat.Add(stage);
            }
        }

        return flat.Count == 0 ? new Identity()
            : flat.Count == 1 ? flat[0]
            : new Pipe([.. flat]);
    }

    public override void Evaluate(Context context, ReadOnlySpan<YamlNode> inputs, Results results)
    {
        // A missing key must reach an "if" as null, wherever the pipe stands.
        context = hasConditional ? context.Writable : context;
        for (int index = 0; index < stages.Length - 1; index++)
        {
            inputs = stages[index].All(context, inputs).Span;
            if (inputs.IsEmpty && stages[index].IsFromJq)
                return;
        }

        stages[^1].Evaluate(context, inputs, results);
    }

    /// <summary>
    /// One operation that does the work of two without holding what passes between them, if there is one.
    /// </summary>
    private static Operation? Fuse(Operation first, Operation second) =>
        (first, second) switch
        {
            (Descent descent, BuiltinCall { Name: "select", Arguments: [var condition] }) => descent.Where(condition),
            (SequenceConstructor { Items: { } items }, BuiltinCall { Name: "length" }) => new ResultCount(items),
            _ => null,
        };
}

/// <summary><c>a, b</c>: all that <c>a</c> gives, then all that <c>b</c> gives.</summary>
internal sealed class Union(Operation[] members) : Operation
{
    public Operation[] Members => members;

    public override bool IsEdit { get; } = members.All(member => member.IsEdit);

    public override void Evaluate(Context context, ReadOnlySpan<YamlNode> inputs, Results results)
    {
        // ".a = 1, .b = 2" is two edits of one document, and prints it once.
        for (int index = 0; index < members.Length && !results.IsFull; index++)
            members[index].Evaluate(context, inputs, IsEdit && index > 0 ? new Results() : results);
    }
}

/// <summary><c>if a then b else c end</c></summary>
internal sealed class Conditional(Operation condition, Operation then, Operation otherwise) : NodeOperation
{
    public override bool IsFromJq { get; } = then.IsFromJq || otherwise.IsFromJq;

    protected override void EvaluateNode(Context context, YamlNode input, Results results)
    {
        context = context.Writable;
        Results verdicts = condition.All(context, input);
        if (verdicts.Count == 0)
            otherwise.Evaluate(context, [input], results);
        foreach (YamlNode verdict in verdicts)
            (Scalars.IsTrue(verdict) ? then : otherwise).Evaluate(context, [input], results);
    }
}

/// <summary><c>try a catch b</c> and <c>a?</c>. A limit cannot be caught.</summary>
internal sealed class Attempt(Operation body, Operation? handler) : NodeOperation
{
    protected override void EvaluateNode(Context context, YamlNode input, Results results)
    {
        YamlNode caught;
        try
        {
            body.Evaluate(context, [input], results);
            return;
        }
        catch (YamlException error) when (error is not YamlLimitException)
        {
            caught = error is RaisedException raised ? raised.Value : Lineage.Derive(error.Diagnostic.Message, input);
        }

        handler?.Evaluate(context.Writable, [caught], results);
    }
}
