using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>A parameter of a <c>def</c>. One written <c>$name</c> is a variable as well.</summary>
internal sealed record Parameter(Symbol Filter, Symbol? Variable);

/// <summary>A <c>def</c>. Its body is set after it is made, so that the body can call it.</summary>
internal sealed class Function(Parameter[] parameters)
{
    public Parameter[] Parameters => parameters;

    public Operation Body { get; set; } = null!;
}

internal sealed class FunctionCall(Function function, Operation[] arguments, Script script) : NodeOperation
{
    public override bool IsFromJq => true;

    protected override bool EditsByItself => script.MayEdit;

    protected override void EvaluateNode(Context context, Value input, Sink results) =>
        BindFrom(0, context.Writable, context.Writable, input, results);

    private void BindFrom(int index, Context caller, Context callee, Value input, Sink results)
    {
        if (index == arguments.Length)
        {
            callee.Run.Descend(function.Body, callee, input, results);
            return;
        }

        (Symbol filter, Symbol? variable) = function.Parameters[index];
        callee = callee.Bind(filter, new Closure(arguments[index], caller.Scope));
        if (variable is null)
            BindFrom(index + 1, caller, callee, input, results);
        foreach (Value value in variable is null ? [] : arguments[index].All(caller, MayEdit, input).Span)
            BindFrom(index + 1, caller, callee.Bind(variable!, Lineage.Snapshot(value)), input, results);
    }
}

/// <summary>The use of a parameter inside its function.</summary>
internal sealed class ParameterCall(Symbol parameter, Script script) : NodeOperation
{
    public override bool IsFromJq => true;

    protected override bool EditsByItself => script.MayEdit;

    protected override void EvaluateNode(Context context, Value input, Sink results)
    {
        var closure = (Closure)context.Find(parameter)!;
        context.Run.Descend(closure.Body, context with { Scope = closure.Scope }, input, results);
    }
}

internal sealed class BuiltinCall(Builtin builtin, Operation[] arguments, Script script, int position) : Operation
{
    public required string Name { get; init; }

    public Operation[] Arguments => arguments;

    /// <summary>The same answer as a string, where the built-in can give it without making a node.</summary>
    public Func<Value, string>? Text => builtin.Text;

    public override bool IsEdit => builtin.IsEdit;

    public override bool IsFromJq => builtin.IsFromJq;

    protected override Operation?[] Parts => arguments;

    protected override bool EditsByItself => builtin.IsEdit || builtin.IsOpenEnded;

    public override void Evaluate(Context context, ReadOnlySpan<Value> inputs, Sink results)
    {
        bool isAmongDocuments = inputs.Length > 1 && context.Run.AreTogether(inputs);
        try
        {
            if (inputs.IsEmpty && builtin.IsConstant)
                inputs = new Value[] { Lineage.Unplaced(YamlNode.CreateNull()) };
            foreach (Value input in inputs)
            {
                if (results.IsFull)
                    return;
                context.Run.Step();
                builtin.Run(
                    new Call(context, input, arguments, results)
                    {
                        StandIn = input.IsRow && builtin.TakesStandIn(input) ? Lineage.Snapshot(input) : null,
                        IsAmongDocuments = isAmongDocuments,
                        MayEdit = MayEdit,
                    }
                );
            }
        }
        catch (YamlException error)
            when (error.Position == default
                && error is not (RaisedException or YamlLimitException)
                && error != context.Run.LaterError
            )
        {
            // A value that was computed has no place in a file, so the place in the expression is the best there is.
            throw script.Error(position, error.Diagnostic.Message, error.Diagnostic.Hint);
        }
    }
}
