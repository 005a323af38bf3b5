using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;

namespace Yamlwright.Schema.Explaining;

/// <summary>
/// The failures of one value against one schema. Its marks also hold what was evaluated and failed, so that a key with
/// a wrong value is not told as unknown too.
/// </summary>
internal sealed class Account(Explainer explainer, Place place, Marks? marks)
{
    private readonly HashSet<Fault> seen = [];

    public List<Fault> Faults { get; } = [];

    public Place Place => place;

    public Value Value => place.Value;

    public Marks? Marks => marks;

    public Evaluation Run => explainer.Run;

    /// <summary>The account of the same value against another schema.</summary>
    public Account Of(Subschema schema) => explainer.Explain(schema, place, wantsMarks: marks is not null);

    public void Add(Fault fault)
    {
        if (seen.Add(fault))
            Faults.Add(fault);
    }

    public void Add(Account other)
    {
        other.Faults.ForEach(Add);
        AddMarks(other);
    }

    public void AddMarks(Account other) => marks?.Add(other.Marks!);

    public void Expected(string what) => Add(new Fault(place, $"expected {what}, but found {Wording.Found(Value)}"));

    public void AddChild(Subschema schema, Place child) =>
        explainer.Explain(schema, explainer.StandInFor(child), wantsMarks: false).Faults.ForEach(Add);

    public void AddItem(Subschema schema, Value item, int position)
    {
        marks?.Add(position);
        if (!Run.Passes(schema, item))
            AddChild(schema, place.OfItem(item, position));
    }

    /// <summary>Where no value would do, the key is at fault, and <paramref name="explainKey"/> gives the advice.</summary>
    public void AddEntry(Subschema schema, Entry entry, int position, Func<string> explainKey)
    {
        marks?.Add(position);
        if (schema.IsFalse)
            Add(
                new Fault(
                    place.OfKey(entry.Key, (YamlNode)entry.Key.KeyText),
                    Wording.NotAllowed(entry.Key) + explainKey()
                )
            );
        else if (!Run.Passes(schema, entry.Value))
            AddChild(schema, place.OfValue(entry, position));
    }
}
