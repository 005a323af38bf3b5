using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary><c>.</c></summary>
internal sealed class Identity : Operation
{
    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results) =>
        results.AddRange(inputs);
}

/// <summary><c>a | b</c>, and the steps of a path.</summary>
internal sealed class Pipe(Operation[] stages) : Operation
{
    private readonly Operation[] stages = stages;
    private readonly bool hasPartOfJq = Array.Exists(stages, stage => stage is Conditional || stage.IsFromJq);

    public override bool IsEdit => stages.All(stage => stage.IsEdit);

    public override bool IsFromJq { get; } = Array.Exists(stages, stage => stage.IsFromJq);

    protected override Operation?[] Parts => stages;

    public static Operation[] StagesOf(Operation operation) =>
        operation switch
        {
            Pipe pipe => pipe.stages,
            Identity => [],
            _ => [operation],
        };

    public static Operation Of(IEnumerable<Operation> operations)
    {
        List<Operation> flat = [];
        foreach (Operation operation in operations)
        {
            foreach (Operation stage in StagesOf(operation))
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

    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        context = Enter(context);
        Feed rest = OpenFrom(1, context, results);
        stages[0].Evaluate(context, inputs, rest);
        rest.Finish();
    }

    public override Feed Open(Context context, Sink results) => OpenFrom(0, Enter(context), results);

    // A missing key must reach jq's own constructs as null, wherever the pipe stands.
    private Context Enter(Context context) => hasPartOfJq ? context.Writable : context;

    private Feed OpenFrom(int first, Context context, Sink results)
    {
        Feed? feed = null;
        for (int index = stages.Length - 1; index >= first; index--)
        {
            feed = new Feed(stages[index], index > 0 ? stages[index - 1] : null, context, feed ?? results)
            {
                Following = feed,
            };
        }

        return feed!;
    }

    /// <summary>
    /// One operation that does the work of two without holding what passes between them, if there is one.
    /// </summary>
    private static Operation? Fuse(Operation first, Operation second) =>
        (first, second) switch
        {
            (SequenceConstructor { Items: { } items }, BuiltinCall { Name: "length" }) => new ResultCount(items)
            {
                WithoutInput = first.WithoutInput,
            },
            _ => null,
        };
}

/// <summary><c>a, b</c>: all that <c>a</c> gives, then all that <c>b</c> gives.</summary>
internal sealed class Union(Operation[] members) : Operation
{
    public Operation[] Members => members;

    public override bool IsEdit { get; } = members.All(member => member.IsEdit);

    public override bool IsFromJq { get; } = members.All(member => member.IsFromJq);

    public override bool NeedsAllInputs => true;

    protected override Operation?[] Parts => members;

    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        // ".a = 1, .b = 2" is two edits of one document, and prints it once.
        for (int index = 0; index < members.Length && !results.IsFull; index++)
            members[index].Evaluate(context, inputs, IsEdit && index > 0 ? new Tally() : results);
    }
}

/// <summary><c>if a then b else c end</c></summary>
internal sealed class Conditional(Operation condition, Operation then, Operation otherwise) : NodeOperation
{
    public override bool IsFromJq { get; } = condition.IsFromJq || then.IsFromJq || otherwise.IsFromJq;

    protected override Operation?[] Parts => [condition, then, otherwise];

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        context = context.Writable;
        Results verdicts = condition.All(context, MayEdit, input);
        if (verdicts.Count == 0 && !condition.IsFromJq)
            otherwise.Evaluate(context, [input], results);
        foreach (Value verdict in verdicts)
            (Scalars.IsTrue(verdict) ? then : otherwise).Evaluate(context, [input], results);
    }
}

/// <summary><c>try a catch b</c> and <c>a?</c>. A limit cannot be caught.</summary>
internal sealed class Attempt(Operation body, Operation? handler, bool isKeyword) : NodeOperation
{
    public override bool IsFromJq => isKeyword || body.IsFromJq;

    protected override Operation?[] Parts => [body, handler];

    public static bool CanCatch(YamlException error) => error is not YamlLimitException;

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        // An error of whatever reads the results is not the body's.
        bool isReaderAtWork = false;
        var guarded = new Consumer(value =>
        {
            isReaderAtWork = true;
            results.Add(value);
            isReaderAtWork = false;
        }, results);
        YamlNode caught;
        try
        {
            body.Evaluate(context, [input], guarded);
            return;
        }
        catch (YamlException error) when (!isReaderAtWork && CanCatch(error))
        {
            caught = error is RaisedException raised ? raised.Value : Lineage.Derive(error.Diagnostic.Message, input);
        }

        handler?.Evaluate(context.Writable, [caught], results);
    }
}

/// <summary><c>label $name | body</c></summary>
internal sealed class Label(Symbol symbol, Operation body) : NodeOperation
{
    public override bool IsFromJq => true;

    protected override Operation?[] Parts => [body];

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        object mark = new();
        try
        {
            body.Evaluate(context.Bind(symbol, mark), [input], results);
        }
        catch (BreakException exit) when (exit.Mark == mark)
        {
            // What the body gave before it stands.
        }
    }
}

/// <summary><c>break $name</c></summary>
internal sealed class Break(Symbol symbol) : NodeOperation
{
    protected override void EvaluateNode(Context context, Value input, Sink results) =>
        throw new BreakException(context.Find(symbol)!);
}
