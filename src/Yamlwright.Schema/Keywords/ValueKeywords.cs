using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;
using Yamlwright.Schema.Values;

namespace Yamlwright.Schema.Keywords;

/// <summary>The schema <c>false</c>.</summary>
internal sealed class NothingKeyword() : Assertion(AllKinds)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) => false;

    public override void Explain(Account account) => account.Add(new Fault(account.Place, "no value is allowed here"));
}

/// <summary><c>type</c>. It is asked only about the kinds that it does not simply allow.</summary>
internal sealed class TypeKeyword(string[] names, bool takesWholeFloats)
    : Assertion(~names.Aggregate(0, (kinds, name) => kinds | Parse(name)))
{
    private readonly bool allowsWholeFloats = takesWholeFloats && Array.IndexOf(names, "integer") >= 0;

    /// <summary>The kinds that a name stands for; 0 if it is no type.</summary>
    public static int Parse(string name) =>
        name switch
        {
            "null" => 1 << (int)YamlValueKind.Null,
            "boolean" => 1 << (int)YamlValueKind.Boolean,
            "integer" => 1 << (int)YamlValueKind.Integer,
            "number" => Numbers,
            "string" => Strings,
            "array" => Sequences,
            "object" => Mappings,
            _ => 0,
        };

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        kind == YamlValueKind.Float && allowsWholeFloats && ExactNumber.Of(value).IsInteger;

    public override void Explain(Account account) => account.Add(Fault.Of(FaultKind.Type, account.Place, names));
}

/// <summary><c>enum</c> and <c>const</c>.</summary>
internal sealed class ChoicesKeyword(YamlNode[] choices) : Assertion(AllKinds)
{
    private readonly NameTable texts = new([.. choices.Where(IsText).Select(choice => choice.Resolve().Text)]);
    private readonly YamlNode[] others = Array.FindAll(choices, choice => !IsText(choice));
    private string[]? shown;

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        if (kind == YamlValueKind.String)
            return texts.IndexOf(value.Utf8) >= 0;
        foreach (YamlNode choice in others)
        {
            if (JsonData.AreEqual(value, choice))
                return true;
        }

        return false;
    }

    public override void Explain(Account account) =>
        account.Add(Fault.Of(FaultKind.Choice, account.Place, shown ??= Array.ConvertAll(choices, Wording.Show)));

    private static bool IsText(YamlNode choice) => choice.ValueKind == YamlValueKind.String;
}

/// <summary><c>minimum</c>, <c>maximum</c> and their exclusive forms.</summary>
internal sealed class BoundKeyword(YamlNode limit, bool isUpper, bool isExclusive) : Assertion(Numbers)
{
    private readonly ExactNumber exact = ExactNumber.Of(limit);
    private readonly long? small = ((Value)limit).TryGetSmallInteger(out long whole) ? whole : null;

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        int? order =
            small is { } bound && value.TryGetSmallInteger(out long number)
                ? number.CompareTo(bound)
                : ExactNumber.Of(value).Compare(exact);
        return order == 0 ? !isExclusive : (isUpper ? order < 0 : order > 0);
    }

    public override void Explain(Account account) =>
        account.Expected(
            (isUpper, isExclusive) switch
            {
                (false, false) => $"at least {Wording.Show(limit)} (minimum)",
                (true, false) => $"at most {Wording.Show(limit)} (maximum)",
                (false, true) => $"more than {Wording.Show(limit)}",
                (true, true) => $"less than {Wording.Show(limit)}",
            }
        );
}

/// <summary><c>multipleOf</c>.</summary>
internal sealed class MultipleKeyword(YamlNode divisor) : Assertion(Numbers)
{
    private readonly ExactNumber exact = ExactNumber.Of(divisor);

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        ExactNumber.Of(value).IsMultipleOf(exact);

    public override void Explain(Account account) => account.Expected($"a multiple of {Wording.Show(divisor)}");
}

/// <summary>The least or the most characters, items or keys.</summary>
internal sealed class SizeKeyword(int kinds, YamlNode limit, bool isUpper) : Assertion(kinds)
{
    // A double holds every size that a document can have.
    private readonly double bound = ((Value)limit).FloatValue;

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks)
    {
        int size = kind == YamlValueKind.String ? JsonData.CountCodePoints(value) : value.Count;
        return isUpper ? size <= bound : size >= bound;
    }

    public override void Explain(Account account)
    {
        string expected = $"{(isUpper ? "at most" : "at least")} {Wording.Show(limit)}";
        if (account.Value.IsCollection)
        {
            string unit = account.Value.Kind == YamlNodeKind.Mapping ? "keys" : "items";
            account.Add(new Fault(account.Place, $"expected {expected} {unit}, but found {account.Value.Count}"));
        }
        else
        {
            account.Expected($"{expected} characters");
        }
    }
}
