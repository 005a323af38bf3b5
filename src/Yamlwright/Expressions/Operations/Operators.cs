namespace Yamlwright.Expressions;

/// <summary><c>a + b</c> and its kin, for every pair of results.</summary>
internal sealed class Calculation(Operation left, Arithmetic arithmetic, Operation right) : GroupOperation
{
    /// <summary>
    /// For <c>. + x</c>: changes a value that nobody else holds, instead of copying it. Tells whether it could.
    /// </summary>
    public bool TryAccumulate(Context context, YamlNode total) =>
        left is Identity
        && total.IsCollection
        && right.All(context.ReadOnly, total).Span is [var operand]
        && arithmetic.TryApplyInPlace(total, operand);

    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        (Results lefts, Results rights) = (left.All(context.ReadOnly, group), right.All(context.ReadOnly, group));
        if (arithmetic.Sign == '+' && !group.IsEmpty && (lefts.Count == 0 || rights.Count == 0))
        {
            foreach (YamlNode only in lefts.Count == 0 ? rights : lefts)
                results.Add(Lineage.Snapshot(only));
        }

        foreach (YamlNode one in lefts)
        {
            context.Run.Step(results.Count - lefts.Count - rights.Count);
            foreach (YamlNode other in rights)
                results.Add(Lineage.Derive(arithmetic.Apply(context, one, other), one));
        }
    }
}

/// <summary><c>==</c>, <c>!=</c>, <c>&lt;</c> and the rest. A side with no result counts as null.</summary>
internal sealed class Comparison(Operation left, string sign, Operation right) : GroupOperation
{
    // A literal is only looked at here, so it need not be copied.
    private readonly YamlNode[]? constant = right is Literal literal ? [literal.Value] : null;

    public override bool Holds(Context context, YamlNode input)
    {
        // The usual test of a walk over every node, as in select(tag == "!!str").
        if (
            left is BuiltinCall { Text: { } describe }
            && constant is [{ ValueKind: YamlValueKind.String } wanted]
            && sign[0] is '=' or '!'
        )
            return Text.Patterns.MatchesWildcard(describe(input), wanted.Text) == (sign[0] == '=');
        ReadOnlySpan<YamlNode?> rights = Rights(context.ReadOnly, [input]);
        foreach (YamlNode? one in OrNull(left.All(context.ReadOnly, input)))
        {
            foreach (YamlNode? other in rights)
            {
                if (Test(context, one, other))
                    return true;
            }
        }

        return false;
    }

    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        ReadOnlySpan<YamlNode?> rights = Rights(context, group);
        foreach (YamlNode? one in OrNull(left.All(context, group)))
        {
            foreach (YamlNode? other in rights)
                results.Add(Lineage.Derive(Test(context, one, other), one is null ? group : [one]));
        }
    }

    private static ReadOnlySpan<YamlNode?> OrNull(Results results) =>
        results.Count == 0 ? new YamlNode?[1] : (ReadOnlySpan<YamlNode?>)results.Span!;

    private ReadOnlySpan<YamlNode?> Rights(Context context, scoped ReadOnlySpan<YamlNode> group) =>
        constant ?? OrNull(right.All(context, group));

    private bool Test(Context context, YamlNode? one, YamlNode? other) =>
        sign switch
        {
            ['=', _] => Ordering.Matches(one, other),
            ['!', _] => !Ordering.Matches(one, other),
            _ => Ordering.CompareOperands(context, one, other) is { } order
                && (order == 0 ? sign.Length == 2 : (order < 0) == (sign[0] == '<')),
        };
}

/// <summary><c>a and b</c>, <c>a or b</c>. The right side is evaluated only when the left does not decide.</summary>
internal sealed class Logic(Operation left, bool isOr, Operation right) : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        foreach (bool verdict in Verdicts(left, context, group))
        {
            foreach (bool result in verdict == isOr ? [verdict] : Verdicts(right, context, group))
                results.Add(Lineage.Derive(result, group));
        }
    }

    private static bool[] Verdicts(Operation side, Context context, ReadOnlySpan<YamlNode> group) =>
        side.All(context.ReadOnly, group) is { Count: > 0 } values
            ? Array.ConvertAll(values.Span.ToArray(), Scalars.IsTrue)
            : [false];
}

/// <summary><c>a // b</c></summary>
internal sealed class Alternative(Operation left, Operation right) : GroupOperation
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<YamlNode> group, Results results)
    {
        Results lefts = left.All(context, group);
        if (lefts.Count == 0)
            right.Evaluate(context, group, results);
        foreach (YamlNode preferred in lefts)
        {
            Results? others = Scalars.IsTrue(preferred) ? null : right.All(context, group);

            // In "(.a // (.a = 0)) += 1" the right side fills the left in, and the left is what is meant.
            YamlNode current = Vacancies.Current(preferred);
            results.AddRange(others is null or { Count: 0 } || Scalars.IsTrue(current) ? [current] : others.Span);
        }
    }
}
