using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>
/// The way into one stage of a pipe. yq gives a stage the whole list that the stage before it made. Where nobody could
/// tell the difference, each value goes on as it comes, so that what a later stage refuses is never held.
/// </summary>
internal sealed class Feed : Sink
{
    private readonly Operation stage;
    private readonly Context context;
    private readonly Sink output;
    private readonly bool followsJq;
    private Results? held;

    /// <param name="stage">The operation that is fed.</param>
    /// <param name="before">The stage that feeds it, if there is one.</param>
    /// <param name="context">The bindings and the run.</param>
    /// <param name="output">Takes what the stage gives.</param>
    public Feed(Operation stage, Operation? before, Context context, Sink output)
    {
        (this.stage, this.context, this.output, followsJq) = (stage, context, output, before?.IsFromJq == true);
        bool meetsEdit = stage.MayEdit || before?.MayEdit == true;
        if (meetsEdit || stage.NeedsAllInputs)
            held = new Results(meetsEdit);
        else
            Reader = output.Reader;
    }

    /// <summary>The feed of the next stage of the same pipe.</summary>
    public Feed? Following { get; init; }

    public override void Add(Value value)
    {
        Count++;
        if (held is not null || context.Run.IsOneOfSeveral(value))
        {
            (held ??= new Results(outlastsEdits: true)).Add(value);
            return;
        }

        CheckStack();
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
        for (Feed? feed = this; feed is not (null or { Count: 0, followsJq: true }); feed = feed.Following)
        {
            if (feed.Count == 0)
                feed.EvaluateOnNothing();
            else if (feed.held is not null)
                feed.stage.Evaluate(context, feed.held.Span, feed.output);
        }
    }

    private void EvaluateOnNothing()
    {
        int given = output.Count;
        stage.Evaluate(context, [], output);
        if (output.Count > given)
            context.Run.Warn(stage.WithoutInput);
    }
}
