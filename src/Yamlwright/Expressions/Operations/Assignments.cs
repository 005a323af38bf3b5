using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>Changes the nodes that its left side names, and gives back its input.</summary>
internal abstract class Assignment(Operation targets) : GroupOperation
{
    public override bool IsEdit => true;

    protected sealed override void EvaluateGroup(Context context, ReadOnlySpan<Value> group, Sink results)
    {
        var found = new Targets();
        targets.Evaluate(context.Writable, group, found);
        if (found.Count > 0)
            Change(context, group, found.Span);
        foreach (Value input in group)
            results.Add(Vacancies.Current(input.Node));
    }

    /// <summary>The last result, safe from the edits that are about to be made with it.</summary>
    protected static YamlNode? ValueOf(Operation source, Context context, ReadOnlySpan<Value> group, int targets)
    {
        Value value = source.All(context.ReadOnly, source.MayEdit, group).Last;
        bool isSafe = !value.Exists || (targets == 1 && value.MadeNode?.Owner is Derivation);
        return isSafe ? value.MadeNode : Lineage.Snapshot(value);
    }

    protected abstract void Change(Context context, ReadOnlySpan<Value> group, Span<YamlNode> targets);
}

/// <summary><c>a = b</c></summary>
internal sealed class PlainAssignment(Operation targets, Operation source, bool takesTag) : Assignment(targets)
{
    protected override void Change(Context context, ReadOnlySpan<Value> group, Span<YamlNode> targets)
    {
        YamlNode? value = ValueOf(source, context, group, targets.Length);
        foreach (YamlNode target in targets)
        {
            if (value is null)
                Vacancies.Settle(target);
            else
                Assigning.Set(target, value, takesTag);
        }
    }
}

/// <summary><c>a |= f</c></summary>
internal sealed class UpdateAssignment(Operation targets, Operation update, bool takesTag) : Assignment(targets)
{
    protected override void Change(Context context, ReadOnlySpan<Value> group, Span<YamlNode> targets) =>
        Assigning.Update(context, targets, update, takesTag);
}

/// <summary><c>a += b</c> and its kin. With no arithmetic it is <c>a //= b</c>.</summary>
internal sealed class CompoundAssignment(Operation targets, Arithmetic? arithmetic, Operation source)
    : Assignment(targets)
{
    protected override void Change(Context context, ReadOnlySpan<Value> group, Span<YamlNode> targets)
    {
        YamlNode? operand = ValueOf(source, context, group, targets.Length);
        foreach (YamlNode place in targets)
        {
            YamlNode target = Vacancies.Settle(place);
            if (
                operand is null
                || (arithmetic is null ? Scalars.IsTrue(target) : arithmetic.TryApplyInPlace(target, operand))
            )
                continue;
            Assigning.Set(
                target,
                arithmetic?.Apply(context, target, operand) ?? operand,
                takesTag: arithmetic?.Flags.Contains('c') == true
            );
        }
    }
}

/// <summary><c>a style = b</c>, and <c>a style |= f</c> which computes from each target.</summary>
internal sealed class AttributeAssignment(
    Operation targets,
    Action<YamlNode, string> set,
    Operation source,
    bool isRelative
) : Assignment(targets)
{
    protected override void Change(Context context, ReadOnlySpan<Value> group, Span<YamlNode> targets)
    {
        string? shared = isRelative ? null : TextOf(source.All(context.ReadOnly, MayEdit, group));
        foreach (YamlNode target in targets)
            set(Vacancies.Settle(target), shared ?? TextOf(source.All(context.ReadOnly, MayEdit, target)));
    }

    private static string TextOf(Results results) =>
        results.First.Node?.Resolve() is { IsCollection: false } scalar ? scalar.Text : "";
}
