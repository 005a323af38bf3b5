using Yamlwright.Expressions;
using Yamlwright.Nodes;

namespace Yamlwright;

/// <summary>
/// An expression in yq's language, with jq's control flow and built-ins. Assignments edit the input where it stands.
/// One expression may be evaluated on any number of threads.
/// </summary>
public sealed class YamlExpression
{
    private readonly Script script;
    private readonly Operation root;
    private readonly Symbol[] variables;

    private YamlExpression(string text, YamlExpressionOptions options)
    {
        script = new Script(text, options);
        variables = [.. options.Variables.Keys.Select(name => new Symbol(name))];
        root = ExpressionParser.Parse(script, variables);
    }

    /// <summary>Whether it holds an assignment or another edit.</summary>
    internal bool Edits => script.Edits;

    /// <summary>Whether it takes documents for itself, with <c>input</c> or <c>inputs</c>.</summary>
    internal bool ReadsInputs => script.ReadsInputs;

    /// <summary>Whether it may end the whole run before the last document.</summary>
    internal bool MayStopEarly => script.MayStopEarly;

    /// <summary>Where its text alone shows that yq's answer is not the one that jq or arithmetic would give.</summary>
    internal IEnumerable<YamlDiagnostic> Warnings =>
        script.Surprises.OrderBy(surprise => surprise.Position).Select(script.TellOnce).OfType<YamlDiagnostic>();

    /// <summary>Parses an expression and checks every name in it.</summary>
    /// <exception cref="YamlQueryException">The text is not an expression, or names something unknown.</exception>
    public static YamlExpression Parse(string text, YamlExpressionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new YamlExpression(text, options ?? YamlExpressionOptions.Default);
    }

    /// <summary>
    /// Evaluates on one node. Results that are parts of the input are those nodes themselves, not copies.
    /// </summary>
    /// <exception cref="YamlException">The evaluation fails.</exception>
    public IReadOnlyList<YamlNode> Evaluate(YamlNode input, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        return Evaluate([input], cancellationToken);
    }

    /// <summary>Evaluates once on several documents together, as <c>yaml eval-all</c> does.</summary>
    /// <exception cref="YamlException">The evaluation fails.</exception>
    public IReadOnlyList<YamlNode> EvaluateAll(
        IEnumerable<YamlDocument> documents,
        CancellationToken cancellationToken = default
    ) => Evaluate([.. documents.Select(document => document.Root)], cancellationToken);

    /// <summary>The text that it was parsed from.</summary>
    public override string ToString() => script.Text;

    /// <summary>Evaluates on documents. The results keep their <see cref="Lineage"/>, and may be rows.</summary>
    internal Results Run(YamlNode[] inputs, IReadOnlyDictionary<string, YamlNode>? values = null, Host? host = null) =>
        Evaluate(
            new Run(script, inputs, CancellationToken.None) { Host = host ?? Host.None },
            inputs,
            values ?? script.Options.Variables
        );

    private YamlNode[] Evaluate(YamlNode[] inputs, CancellationToken cancellationToken)
    {
        YamlNode[] roots = Array.ConvertAll(inputs, input => input.Root);
        Array.ForEach(roots, Loan.Borrow);
        try
        {
            YamlNode[] results = Evaluate(new Run(script, inputs, cancellationToken), inputs, script.Options.Variables)
                .ToNodes();

            // What was computed is the caller's now, and as loose as a node that they made.
            foreach (
                YamlNode top in results
                    .Select(result => result.Root)
                    .Where(top => top.Owner is not (YamlDocument or Loan))
            )
                top.Owner = null;
            return results;
        }
        finally
        {
            Array.ForEach(roots, Loan.Return);
        }
    }

    private Results Evaluate(Run run, YamlNode[] inputs, IReadOnlyDictionary<string, YamlNode> values)
    {
        var context = new Context(run);
        foreach (Symbol variable in variables)
            context = context.Bind(variable, Lineage.Unplaced(values[variable.Name].Copy()));
        var results = new Results(script.MayEdit);
        try
        {
            root.Evaluate(context, Array.ConvertAll(inputs, input => (Value)input), results);
        }
        catch (HaltException halt)
        {
            if (run.Host.Halt is null && halt.ExitCode != 0)
                throw new YamlException(halt.Message.TrimEnd('\n'));
            run.Host.WriteError?.Invoke(halt.Message);
            run.Host.Halt?.Invoke(halt);
        }

        return results;
    }
}

public sealed partial class YamlNode
{
    /// <summary>Parses an expression and evaluates it on this node.</summary>
    /// <exception cref="YamlException">The expression is not well formed, or its evaluation fails.</exception>
    public IReadOnlyList<YamlNode> Evaluate(
        string expression,
        YamlExpressionOptions? options = null,
        CancellationToken cancellationToken = default
    ) => YamlExpression.Parse(expression, options).Evaluate(this, cancellationToken);
}

public sealed partial class YamlDocument
{
    /// <inheritdoc cref="YamlNode.Evaluate"/>
    public IReadOnlyList<YamlNode> Evaluate(
        string expression,
        YamlExpressionOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Root.Evaluate(expression, options, cancellationToken);
}
