using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>
/// The way into one stage of a pipe. yq gives a stage the whole list that the stage before it made. Where nobody could
/// tell the difference, each value goes on as it comes, so that what a later stage refuses is never held.
/// </summary>
/// <param name="stage">The operation that is fed.</param>
/// <param name="before">The stage that feeds it, if there is one.</param>
/// <param name="context">The bindings and the run.</param>
/// <param name="output">Takes what the stage gives.</param>
internal sealed class Feed(Operation stage, Operation? before, Context context, Sink output) : Sink
{
    private Results? held = HoldFor(stage, before);

    /// <summary>The feed of the next stage of the same pipe.</summary>
    public Feed? Following { get; init; }

    public override bool IsFull => held is null && output.IsFull;

    public override bool IsBounded => held is null && output.IsBounded;

    public override void Add(Value value)
    {
        Count++;
        if (held is not null || context.Run.IsOneOfSeveral(value))
        {
            (held ??= new Results(outlastsEdits: true)).Add(value);
            return;
        }

        try
        {
            stage.Evaluate(context, [value], output);
        }
        catch (YamlException error) when (context.Run.NoteLaterError(error))
        {
            // Never reached: the filter only notes whose error it is.
        }
    }

    /// <summary>Says that no more values will come.</summary>
    public void Finish()
    {
        if (Count == 0 && before?.IsFromJq == true)
            return;
        if (Count == 0)
            EvaluateOnNothing();
        else if (held is not null)
            stage.Evaluate(context, held.Span, output);
        Following?.Finish();
    }

    private static Results? HoldFor(Operation stage, Operation? before)
    {
        bool meetsEdit = stage.MayEdit || before?.MayEdit == true;
        return meetsEdit || stage.NeedsAllInputs ? new Results(meetsEdit) : null;
    }

    private void EvaluateOnNothing()
    {
        int given = output.Count;
        stage.Evaluate(context, [], output);
        if (output.Count > given)
            context.Run.Warn(stage.WithoutInput);
    }
}
