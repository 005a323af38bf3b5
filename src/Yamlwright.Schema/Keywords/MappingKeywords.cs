using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;
using Yamlwright.Schema.Values;

namespace Yamlwright.Schema.Keywords;

/// <summary><c>required</c>, or with a key that needs the others, <c>dependentRequired</c>.</summary>
internal sealed class RequiredKeyword(string[] keys, string? neededBy = null) : Assertion(Mappings)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        if (neededBy is not null && !value.Find(neededBy).Exists)
            return true;
        foreach (string key in keys)
        {
            if (!value.Find(key).Exists)
                return false;
        }

        return true;
    }

    public override void Explain(Account account)
    {
        foreach (string key in keys.Where(key => !account.Value.Find(key).Exists))
        {
            string message = neededBy is null
                ? $"the required key {Wording.Show(key)} is missing"
                : $"the key {Wording.Show(neededBy)} needs the key {Wording.Show(key)}";
            account.Add(new Fault(account.Place, message));
        }
    }
}

/// <summary><c>properties</c>, <c>patternProperties</c> and <c>additionalProperties</c>, in one pass.</summary>
internal sealed class PropertiesKeyword(
    string[] names,
    Subschema[] named,
    (Pattern Pattern, Subschema Schema)[] patterned,
    Subschema? others
) : Keyword(Mappings)
{
    private readonly NameTable table = new(names);

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        int position = 0;
        foreach ((Value key, Value child) in value.Entries)
        {
            int index = table.IndexOf(JsonData.NameOf(key));
            bool isKnown = index >= 0;
            if (isKnown && !run.Passes(named[index], child))
                return false;
            if (patterned.Length > 0 && !PassesPatterns(key.KeyText, child, run, ref isKnown))
                return false;
            if (!isKnown && others is not null && !run.Passes(others, child))
                return false;
            if (isKnown || others is not null)
                marks?.Add(position);
            position++;
        }

        return true;
    }

    public override void Explain(Account account)
    {
        int position = 0;
        foreach (Entry entry in account.Value.Entries)
        {
            List<Subschema> schemas = SchemasOf(entry.Key);
            foreach (Subschema schema in schemas)
                account.AddEntry(schema, entry, position, explainKey: () => "");
            if (schemas.Count == 0 && others is not null)
                account.AddEntry(others, entry, position, () => Advise(entry.Key.KeyText));
            position++;
        }
    }

    private string Advise(string key) =>
        names.Length == 0 && patterned.Length > 0
            ? $"; a key has to match {Wording.List([.. patterned.Select(each => each.Pattern.Text)])}"
            : Wording.Nearest(key, names.Where((_, index) => !named[index].IsFalse));

    private List<Subschema> SchemasOf(Value key) =>
        [
            .. table.IndexOf(JsonData.NameOf(key)) is >= 0 and int index ? named.AsSpan(index, 1) : [],
            .. patterned.Where(each => each.Pattern.IsMatch(key.KeyText)).Select(each => each.Schema),
        ];

    private bool PassesPatterns(string key, Value child, Evaluation run, ref bool isKnown)
    {
        foreach ((Pattern pattern, Subschema schema) in patterned)
        {
            if (!pattern.IsMatch(key))
                continue;
            isKnown = true;
            if (!run.Passes(schema, child))
                return false;
        }

        return true;
    }
}

/// <summary><c>propertyNames</c>.</summary>
internal sealed class KeysKeyword(Subschema schema) : Keyword(Mappings)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        foreach (Entry entry in value.Entries)
        {
            if (!run.Passes(schema, AsText(entry.Key)))
                return false;
        }

        return true;
    }

    public override void Explain(Account account)
    {
        foreach (Entry entry in account.Value.Entries)
        {
            Place key = account.Place.OfKey(entry.Key, AsText(entry.Key));
            if (schema.IsFalse)
                account.Add(new Fault(key, Wording.NotAllowed(entry.Key)));
            else
                account.AddChild(schema, key);
        }
    }

    private static Value AsText(Value key) => key.ValueKind == YamlValueKind.String ? key : (YamlNode)key.KeyText;
}

/// <summary><c>unevaluatedProperties</c>.</summary>
internal sealed class UnevaluatedKeysKeyword(Subschema owner, Subschema schema) : Keyword(Mappings)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        int position = 0;
        foreach (Entry entry in value.Entries)
        {
            if (!marks!.Has(position) && !run.Passes(schema, entry.Value))
                return false;
            marks.Add(position++);
        }

        return true;
    }

    public override void Explain(Account account)
    {
        int position = 0;
        foreach (Entry entry in account.Value.Entries)
        {
            string key = entry.Key.KeyText;
            if (!account.Marks!.Has(position))
                account.AddEntry(schema, entry, position, () => Advise(key));
            position++;
        }
    }

    private string Advise(string key)
    {
        List<string> known = [];
        HashSet<Subschema> seen = [owner];
        for (Queue<Subschema> pending = new(seen); pending.TryDequeue(out Subschema? next);)
        {
            foreach (Entry entry in next.Find("properties") is { } properties ? ((Value)properties).Entries : default)
                known.Add(entry.Key.KeyText);
            next.InPlace().FindAll(seen.Add).ForEach(pending.Enqueue);
        }

        return known.Contains(key) ? "; it belongs to a branch that does not apply" : Wording.Nearest(key, known);
    }
}
