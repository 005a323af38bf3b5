using System.Runtime.CompilerServices;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>One evaluation of an expression, and the limits that it is held to.</summary>
internal sealed class Run(Script script, YamlNode[] inputs, CancellationToken cancellation)
{
    private const int DeepestCall = 5000;

    private int depth;

    public Script Script => script;

    public YamlExpressionOptions Options => script.Options;

    /// <summary>The document that values which come from none are taken to be in.</summary>
    public YamlDocument? Document => inputs.Length == 0 ? null : Lineage.DocumentOf(inputs[0]);

    /// <summary>Whether nothing will edit the nodes that are found, neither the expression nor its caller.</summary>
    public bool IsGlance { get; init; }

    /// <summary>How many documents <c>split_doc</c> has made.</summary>
    public int Splits { get; set; }

    /// <summary>Whether nodes are whole documents of <c>eval-all</c>, which operators take together and not one by one.</summary>
    public bool AreTogether(ReadOnlySpan<YamlNode> nodes)
    {
        foreach (YamlNode node in nodes)
        {
            if (inputs.Length == 1 || node.Owner is not YamlDocument) return false;
        }

        return true;
    }

    /// <summary>Is called once a turn by whatever may go on without end, with the count of results that it has made.</summary>
    public void Step(int results = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        if (results > Limits.GeneratedValues) throw Limits.Exceeded($"a generator has made more than the limit of {Limits.GeneratedValues / 1_000_000} million values");
    }

    /// <summary>Evaluates something that may come back to itself.</summary>
    public void Descend(Operation body, Context context, YamlNode input, Results results)
    {
        Step();
        if (depth >= DeepestCall || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw Limits.Exceeded($"the recursion is deeper than the limit of {DeepestCall} calls, and may have no end");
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
