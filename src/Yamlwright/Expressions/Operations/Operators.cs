using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>An operator between two operands, which it takes in every pair of their results.</summary>
internal abstract class BinaryOperation(Operation left, Operation right) : GroupOperation
{
    private static readonly Value[] Absent = [default];

    public override bool IsFromJq { get; } = left.IsFromJq || right.IsFromJq;

    protected Operation Left => left;

    protected Operation Right => right;

    /// <summary>Whether no operand is ever given as a result.</summary>
    protected virtual bool OnlyReads => true;

    protected override Operation?[] Parts => [left, right];

    protected static Value Either(Value first, Value second) => first.Exists ? first : second;

    /// <summary>
    /// The one rule for a side that gives nothing. If there is an input, as when a key is missing, the side counts as
    /// one absent value, the default one. If there is none, as after a <c>select</c> that failed, or if one of jq's
    /// generators came up empty, there is no pair to work on.
    /// </summary>
    protected ReadOnlySpan<Value> Operands(Operation side, Context context, ReadOnlySpan<Value> group)
    {
        if (side is Identity)
            return group;
        if (OnlyReads && side.Constant is { } constant)
            return constant;
        Results results = side.All(context, MayEdit, group);
        return results.Count == 0 && !group.IsEmpty && !side.IsFromJq ? Absent : results.Span;
    }
}

/// <summary><c>a + b</c> and its kin. Only <c>+</c> has an answer if a side is absent: the other side.</summary>
internal sealed class Calculation(Operation left, Arithmetic arithmetic, Operation right) : BinaryOperation(left, right)
{
    /// <summary>
    /// For <c>. + x</c>: changes a value that nobody else holds, instead of copying it. Tells whether it could.
    /// </summary>
    public bool TryAccumulate(Context context, YamlNode total) =>
        Left is Identity
        && total.IsCollection
        && Right.All(context.ReadOnly, MayEdit, total).Span is [var operand]
        && arithmetic.TryApplyInPlace(total, operand.Readable);

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        ReadOnlySpan<Value> lefts = Operands(Left, context.ReadOnly, group),
            rights = Operands(Right, context.ReadOnly, group);
        for (int index = 0; index < lefts.Length; index++)
        {
            context.Run.Step((int)Math.Min(int.MaxValue, index * (rights.Length - 1L)));
            foreach (Value other in rights)
            {
                if (lefts[index] is { Exists: true } one && other.Exists)
                    results.Add(Lineage.Derive(arithmetic.Apply(context, one.Readable, other.Readable), one));
                else if (arithmetic.Sign == '+' && Either(lefts[index], other) is { Exists: true } only)
                    results.Add(Lineage.Snapshot(only));
            }
        }
    }
}

/// <summary><c>==</c>, <c>!=</c>, <c>&lt;</c> and the rest. An absent side counts as null.</summary>
internal sealed class Comparison(Operation left, string sign, Operation right) : BinaryOperation(left, right)
{
    /// <summary>What to tell the user if two numbers are equal in value, and are not spelled alike.</summary>
    public Surprise? WhenSpelledApart { get; init; }

    public override bool Holds(Context context, Value input)
    {
        // The usual test of a walk over every node, as in select(tag == "!!str").
        if (
            Left is BuiltinCall { Text: { } describe }
            && Right.Constant is [{ ValueKind: YamlValueKind.String } wanted]
            && sign[0] is '=' or '!'
        )
            return Text.Patterns.MatchesWildcard(describe(input), wanted.Text) == (sign[0] == '=');
        ReadOnlySpan<Value> group = [input],
            rights = Operands(Right, context.ReadOnly, group);
        foreach (Value one in Operands(Left, context.ReadOnly, group))
        {
            foreach (Value other in rights)
            {
                if (Test(context, one, other))
                    return true;
            }
        }

        return false;
    }

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        ReadOnlySpan<Value> rights = Operands(Right, context, group);
        foreach (Value one in Operands(Left, context, group))
        {
            foreach (Value other in rights)
                results.Add(Lineage.Derive(Test(context, one, other), one.Exists ? [one] : group));
        }
    }

    private bool Test(Context context, Value one, Value other) =>
        sign switch
        {
            ['=', _] => Matches(context, one, other),
            ['!', _] => !Matches(context, one, other),
            _ => Ordering.CompareOperands(context, one, other) is { } order
                && (order == 0 ? sign.Length == 2 : (order < 0) == (sign[0] == '<')),
        };

    private bool Matches(Context context, Value one, Value other)
    {
        if (Ordering.Matches(one, other))
            return true;
        if (
            one is { Exists: true, IsNumber: true }
            && other is { Exists: true, IsNumber: true }
            && one.ValueKind != other.ValueKind
            && Ordering.Compare(one, other) == 0
        )
            context.Run.Warn(WhenSpelledApart);
        return false;
    }
}

/// <summary><c>a and b</c>, <c>a or b</c>. The right side is evaluated only when the left does not decide.</summary>
internal sealed class Logic(Operation left, bool isOr, Operation right) : BinaryOperation(left, right)
{
    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        foreach (Value one in Operands(Left, context.ReadOnly, group))
        {
            if (Scalars.IsTrue(one) == isOr)
            {
                results.Add(Lineage.Derive(isOr, one.Exists ? [one] : group));
                continue;
            }

            foreach (Value other in Operands(Right, context.ReadOnly, group))
                results.Add(
                    Lineage.Derive(
                        Scalars.IsTrue(other),
                        Either(one, other) is { Exists: true } source ? [source] : group
                    )
                );
        }
    }
}

/// <summary><c>a // b</c>. If <c>b</c> is absent the left stands, null or false though it is.</summary>
internal sealed class Alternative(Operation left, Operation right) : BinaryOperation(left, right)
{
    public override bool IsFromJq => Right.IsFromJq;

    protected override bool OnlyReads => false;

    protected override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        ReadOnlySpan<Value> lefts = Operands(Left, context, group);

        // Standing in for what gave nothing is this operator's whole job, also where jq's generators are the cause.
        foreach (Value preferred in lefts.IsEmpty && !group.IsEmpty ? [default] : lefts)
        {
            if (Scalars.IsTrue(preferred))
                results.Add(preferred);
            else
                FallBack(context, group, preferred, results);
        }
    }

    private void FallBack(Context context, ReadOnlySpan<Value> group, Value preferred, Sink results)
    {
        ReadOnlySpan<Value> others = Operands(Right, context, group);

        // In "(.a // (.a = 0)) += 1" the right side fills the left in, and the left is what is meant.
        Value current = preferred.MadeNode is { } node ? Vacancies.Current(node) : preferred;
        foreach (Value other in Scalars.IsTrue(current) ? [current] : others)
        {
            if (Either(other, current) is { Exists: true } result)
                results.Add(result);
        }
    }
}
