using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;

namespace Yamlwright.Schema.Keywords;

/// <summary>One branch of <c>allOf</c>, or with a key that brings it in, one of <c>dependentSchemas</c>.</summary>
internal sealed class AlsoKeyword(Subschema schema, string? key = null) : Keyword(key is null ? AllKinds : Mappings)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        (key is not null && !value.Find(key).Exists) || run.Passes(schema, value, marks);

    public override void Explain(Account account) => account.Add(account.Of(schema));
}

/// <summary><c>anyOf</c> and <c>oneOf</c>.</summary>
internal sealed class AlternativesKeyword(Subschema[] branches, bool allowsOnlyOne) : Keyword(AllKinds)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        int count = 0;
        foreach (Subschema branch in branches)
        {
            count += run.Passes(branch, value, marks) ? 1 : 0;
            if (allowsOnlyOne ? count > 1 : count > 0 && marks is null)
                break;
        }

        return allowsOnlyOne ? count == 1 : count > 0;
    }

    public override void Explain(Account account)
    {
        if (branches.Length == 0)
            new NothingKeyword().Explain(account);
        else if (Array.Exists(branches, branch => account.Run.Passes(branch, account.Value)))
            account.Add(
                new Fault(account.Place, "expected a value that matches exactly one branch of oneOf, but several match")
            );
        else
            Alternatives.AddClosest(account, Array.ConvertAll(branches, account.Of));
    }
}

/// <summary><c>not</c>.</summary>
internal sealed class NotKeyword(Subschema schema) : Keyword(AllKinds)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        !run.Passes(schema, value);

    public override void Explain(Account account) =>
        account.Add(new Fault(account.Place, $"expected a value that does not match {Wording.Show(schema.Source)}"));
}

/// <summary><c>if</c>, <c>then</c> and <c>else</c>.</summary>
internal sealed class ConditionKeyword(Subschema condition, Subschema? then, Subschema? otherwise) : Keyword(AllKinds)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        (run.Passes(condition, value, marks) ? then : otherwise) is not { } chosen || run.Passes(chosen, value, marks);

    public override void Explain(Account account) =>
        account.Add(account.Of(account.Run.Passes(condition, account.Value) ? then! : otherwise!));
}

/// <summary><c>$ref</c>, and with the name of a dynamic anchor, <c>$dynamicRef</c> and <c>$recursiveRef</c>.</summary>
internal sealed class ReferenceKeyword(Subschema owner, YamlNode reference, string? anchor = null) : Keyword(AllKinds)
{
    private Subschema? written;

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        run.Passes(TargetIn(run.Scope), value, marks);

    public override void Explain(Account account) => account.Add(account.Of(TargetIn(account.Run.Scope)));

    // A reference is dynamic only if the schema that it names outright has the dynamic anchor too.
    private Subschema TargetIn(DynamicScope? scope)
    {
        Subschema target = written ??= owner.Set.Follow(reference, owner.Resource);
        return anchor is not null && target.Resource.DynamicAnchors.GetValueOrDefault(anchor) == target.Source
            ? scope?.Find(anchor) ?? target
            : target;
    }
}
