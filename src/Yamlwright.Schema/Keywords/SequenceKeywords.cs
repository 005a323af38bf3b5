using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;
using Yamlwright.Schema.Values;

namespace Yamlwright.Schema.Keywords;

/// <summary>
/// <c>prefixItems</c>, <c>items</c> and <c>additionalItems</c>; or, for what they leave, <c>unevaluatedItems</c>.
/// </summary>
internal sealed class ItemsKeyword(Subschema[] first, Subschema? rest, bool skipsEvaluated = false) : Keyword(Sequences)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        int position = 0;
        foreach (Value item in value.Children)
        {
            if (SchemaAt(position) is not { } schema)
                break;
            if (!(skipsEvaluated && marks!.Has(position)) && !run.Passes(schema, item))
                return false;
            marks?.Add(position);
            position++;
        }

        return true;
    }

    public override void Explain(Account account)
    {
        int position = 0;
        foreach (Value item in account.Value.Children)
        {
            if (SchemaAt(position) is { } schema && !(skipsEvaluated && account.Marks!.Has(position)))
                account.AddItem(schema, item, position);
            position++;
        }
    }

    private Subschema? SchemaAt(int position) => position < first.Length ? first[position] : rest;
}

/// <summary><c>contains</c>, <c>minContains</c> and <c>maxContains</c>.</summary>
internal sealed class ContainsKeyword(Subschema schema, double least, double most, bool evaluates) : Keyword(Sequences)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        marks = evaluates ? marks : null;
        int count = Count(value, run, marks, enough: marks is null && double.IsInfinity(most) ? least : int.MaxValue);
        return count >= least && count <= most;
    }

    public override void Explain(Account account)
    {
        int count = Count(account.Value, account.Run, marks: null, enough: int.MaxValue);
        string shown = Wording.Show(schema.Source);
        string message =
            count > most ? FormattableString.Invariant($"at most {most} items that match {shown}, but found {count}")
            : least > 1 ? FormattableString.Invariant($"at least {least} items that match {shown}, but found {count}")
            : $"an item that matches {shown}";
        account.Add(new Fault(account.Place, "expected " + message));
    }

    private int Count(Value sequence, Evaluation run, Marks? marks, double enough)
    {
        int count = 0;
        Value.Walk items = sequence.Children;
        for (int position = 0; count < enough && items.MoveNext(); position++)
        {
            if (!run.Passes(schema, items.Current))
                continue;
            marks?.Add(position);
            count++;
        }

        return count;
    }
}

/// <summary><c>uniqueItems</c>, or with keys, a Kubernetes list of the type map.</summary>
internal sealed class UniqueKeyword(string[] keys) : Assertion(Sequences)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        !JsonData.HasRepeats(value, keys);

    public override void Explain(Account account)
    {
        List<(int Earlier, int Later)> repeats = [];
        JsonData.HasRepeats(account.Value, keys, repeats);
        string names = string.Join(" and ", keys.Select(key => Wording.Show(key)));
        foreach ((int earlier, int later) in repeats.OrderBy(repeat => repeat.Later))
        {
            string message =
                keys.Length == 0
                    ? $"expected unique items, but some are equal: [{earlier}] and [{later}]"
                    : $"expected items that differ in {names}, but [{earlier}] and [{later}] do not";
            account.Add(new Fault(account.Place, message));
        }
    }
}
