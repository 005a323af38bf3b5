using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Keywords;
using Yamlwright.Schema.Loading;

namespace Yamlwright.Schema.Explaining;

/// <summary>Goes again over the parts of a document that failed, and finds what a person has to mend.</summary>
internal sealed class Explainer(Evaluation run)
{
    private const int MostRepeats = 10_000;

    private readonly Dictionary<(YamlNode Holder, int Row), Place> firstWays = [];
    private readonly HashSet<Place> repeats = [];

    // A null account is one that is being drawn up.
    private readonly Dictionary<(Subschema, Place, DynamicScope?, bool), Account?> accounts = [];

    public Evaluation Run => run;

    public List<YamlSchemaFailure> FailuresOf(Subschema schema, YamlNode root) =>
        [
            .. Explain(schema, new Place(root), wantsMarks: false)
                .Faults.Select(fault => fault.Place.Fail(fault.Message))
                .Distinct()
                .OrderBy(failure => ((long)failure.Position.Line << 32) + failure.Position.Column),
        ];

    /// <summary>
    /// A failure is told for each way that aliases lead to it. Aliases of aliases can make millions of ways, so after
    /// many repeats the first way to a collection stands for the others.
    /// </summary>
    public Place StandInFor(Place place)
    {
        Value value = place.Value;
        if (!value.IsCollection || firstWays.TryAdd(Evaluation.IdentityOf(value), place))
            return place;
        Place first = firstWays[Evaluation.IdentityOf(value)];
        if (first != place && repeats.Count < MostRepeats)
            repeats.Add(place);
        return repeats.Contains(place) ? place : first;
    }

    public Account Explain(Subschema schema, Place place, bool wantsMarks)
    {
        if (schema.Compiled.IsLeaf)
            return DrawUp(schema, place, wantsMarks);
        (Subschema, Place, DynamicScope?, bool) question = (schema, place, run.Scope, wantsMarks);
        if (!accounts.TryAdd(question, null))
            return accounts[question] ?? throw ReferenceLoops.Found(schema);
        return accounts[question] = DrawUp(schema, place, wantsMarks);
    }

    private Account DrawUp(Subschema schema, Place place, bool wantsMarks)
    {
        Evaluation.CheckStack(place.Value);
        var account = new Account(this, place, wantsMarks || schema.Compiled.NeedsMarks ? new Marks() : null);
        DynamicScope? outer = run.Scope;
        run.EnterScopeOf(schema);
        YamlValueKind kind = place.Value.ValueKind;
        foreach (Keyword keyword in schema.Compiled.Keywords)
        {
            if (keyword.AppliesTo(kind) && !keyword.Passes(place.Value, kind, run, account.Marks))
                keyword.Explain(account);
        }

        run.Scope = outer;
        return account;
    }
}
