using System.Runtime.CompilerServices;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>One evaluation of an expression, and the limits that it is held to.</summary>
internal sealed class Run(Script script, YamlNode[] inputs, CancellationToken cancellation)
{
    private int depth;

    public Script Script => script;

    public YamlExpressionOptions Options => script.Options;

    /// <summary>The document that values which come from none are taken to be in.</summary>
    public YamlDocument? Document => inputs.Length == 0 ? null : Lineage.DocumentOf(inputs[0]);

    public Host Host { get; init; } = Host.None;

    /// <summary>The last error that came back up a pipe. The stages that it passes did not cause it.</summary>
    public YamlException? LaterError { get; private set; }

    /// <summary>How many documents <c>split_doc</c> has made.</summary>
    public int Splits { get; set; }

    /// <summary>
    /// Whether nodes are whole documents of <c>eval-all</c>, which operators take together and not one by one.
    /// </summary>
    public bool AreTogether(ReadOnlySpan<Value> values)
    {
        foreach (Value value in values)
        {
            if (!IsOneOfSeveral(value))
                return false;
        }

        return true;
    }

    /// <summary>Whether a node is a whole document of <c>eval-all</c>, and not the only one.</summary>
    public bool IsOneOfSeveral(Value value) => inputs.Length > 1 && value.MadeNode?.Owner is YamlDocument;

    /// <summary>An exception filter that lets the error pass.</summary>
    public bool NoteLaterError(YamlException error)
    {
        LaterError = error;
        return false;
    }

    public void Warn(Surprise? surprise)
    {
        if (surprise is not null && Host.Warn is { } warn && script.TellOnce(surprise) is { } warning)
            warn(warning);
    }

    /// <summary>
    /// Is called once a turn by whatever may go on without end, with the count of results that it has made.
    /// </summary>
    public void Step(int results = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        if (results > Options.MaxValues)
            throw Limits.Exceeded($"a generator would make more than the limit of {Options.MaxValues} values");
    }

    /// <summary>Is called by a loop, with the count of its turns so far.</summary>
    public void Turn(int turns)
    {
        Step();
        if (turns > Options.MaxIterations)
            throw Limits.Exceeded($"a loop has passed the limit of {Options.MaxIterations} turns, and may have no end");
    }

    /// <summary>Evaluates something that may come back to itself.</summary>
    public void Descend(Operation body, Context context, Value input, Sink results)
    {
        Step();
        if (depth >= Options.MaxCallDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Limits.Exceeded(
                $"the recursion is deeper than the limit of {Options.MaxCallDepth} calls, and may have no end"
            );
        depth++;
        try
        {
            body.Evaluate(context, [input], results);
        }
        finally
        {
            depth--;
        }
    }
}
