using System.Text.Json;
using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>
/// Finds the value that a failure to bind is about, by binding ever smaller parts. The serializer's own path would not
/// do: it is ambiguous for some keys, and what a constructor or a converter throws has none.
/// </summary>
internal static class BindingErrors
{
    private const string Opening = "cannot read ";
    private const int LongestQuoted = 60;

    public static YamlException At(Value value, string reason, Exception? cause = null) =>
        new(value.Node.Diagnose($"{Opening}{value.Node.Path}: {reason}"), cause);

    public static string Suggest(string? nearest) => nearest is null ? "" : $"; the nearest is \"{nearest}\"";

    public static YamlException UnknownKey(Value key, ReadPlan plan)
    {
        IEnumerable<string> names = plan.Members.Select(member => member.Property.Name);
        return At(
            key,
            $"{plan.Type.Name} has no member \"{key.KeyText}\"{Suggest(Spelling.Nearest(key.KeyText, names))}"
        );
    }

    public static YamlException Explain(Value value, ReadPlan plan, Exception failure)
    {
        // A reading inside a converter has found the place already.
        if (
            failure is YamlException placed
            && placed.Diagnostic.Message.StartsWith(Opening + ".", StringComparison.Ordinal)
        )
            return placed;
        while (FindFailingPart(value.Resolve(), plan, failure) is { } part)
            (value, plan, failure) = part;
        return BlameEntry(value.Resolve(), plan, failure) ?? At(value, Reason(value.Resolve(), plan, failure), failure);
    }

    private static (Value, ReadPlan, Exception)? FindFailingPart(Value value, ReadPlan plan, Exception failure)
    {
        foreach ((Value part, ReadPlan partPlan) in Parts(value, plan))
        {
            if (
                partPlan.Contract is not null
                && ObjectReader.TryBind(part, partPlan, only: null, out _) is { } own
                && own.GetType() == failure.GetType()
            )
                return (part, partPlan, own);
        }

        return null;
    }

    private static IEnumerable<(Value, ReadPlan)> Parts(Value value, ReadPlan plan)
    {
        foreach (
            Value item in plan.Shape == Shape.Sequence && value.Kind == YamlNodeKind.Sequence ? value.Children : default
        )
            yield return (item, plan.Element);
        plan = Actual(value, plan);
        foreach ((Value key, Value child) in value.Entries)
        {
            if (plan.Shape == Shape.Dictionary)
                yield return (child, plan.Element);
            else if (plan.Shape == Shape.Object && MemberFor(key, plan) is { IsOrdinary: true } member)
                yield return (child, member.Plan);
        }
    }

    // A dictionary's key, or a member with rules of its own, fails only as part of its mapping.
    private static YamlException? BlameEntry(Value mapping, ReadPlan plan, Exception failure)
    {
        bool FailsAlike(List<Value> entry) =>
            ObjectReader.TryBind(mapping, plan, entry, out _) is { } own && Words(own) == Words(failure);

        if (
            mapping.Kind != YamlNodeKind.Mapping
            || plan.Shape is not (Shape.Object or Shape.Dictionary)
            || FailsAlike([])
        )
            return null;
        ReadPlan actual = Actual(mapping, plan);
        if (actual.Shape == Shape.Object && IsMissingMembers(failure) && Missing(mapping, actual).Length > 0)
            return null;
        foreach ((Value key, Value value) in mapping.Entries)
        {
            if (!FailsAlike([key, value]))
                continue;
            return plan.Shape == Shape.Dictionary
                ? At(key, Reason(key.Resolve(), plan.Key.Contract?.Type, failure), failure)
                : At(value, Reason(value.Resolve(), MemberFor(key, actual)?.Property.PropertyType, failure), failure);
        }

        return null;
    }

    private static string Reason(Value value, ReadPlan plan, Exception failure)
    {
        if (plan.Shape != Shape.Object || value.Kind != YamlNodeKind.Mapping)
            return Reason(value, plan.Type, failure);
        ReadPlan actual = Actual(value, plan);
        if (actual is { Type.IsAbstract: true, Polymorphism: { } types } && Discriminators.Names(actual).Any())
            return $"a key \"{types.TypeDiscriminatorPropertyName}\" or a tag must say which kind of {plan.Type.Name} "
                + $"this is: {string.Join(", ", Discriminators.Names(actual))}";
        return IsMissingMembers(failure) && Missing(value, actual) is [_, ..] missing
            ? $"{actual.Type.Name} needs the {(missing.Length == 1 ? "key" : "keys")} {string.Join(", ", missing)}"
            : Words(failure);
    }

    private static string Reason(Value value, Type? type, Exception failure)
    {
        if (type is null || !Words(failure).StartsWith("The JSON value could not be", StringComparison.Ordinal))
            return Words(failure);
        string spelled = value.IsCollection || value.IsNull ? "" : JsonWriter.Compact(value.Readable);
        string found = value.Describe() + (spelled.Length is > 0 and <= LongestQuoted ? $" ({spelled})" : "");
        return $"expected {NameOf(type)}, but found {found}";
    }

    private static string NameOf(Type type) =>
        Nullable.GetUnderlyingType(type) is { } inner ? NameOf(inner)
        : type.IsGenericType
            ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
        : type.Name;

    private static bool IsMissingMembers(Exception failure) =>
        failure is JsonException && failure.Message.Contains("missing required", StringComparison.Ordinal);

    private static string[] Missing(Value mapping, ReadPlan plan)
    {
        List<ReadPlan.Member> missing = [.. plan.Members.Where(member => member.Property.IsRequired)];
        foreach (Entry entry in missing.Count > 0 ? mapping.Entries : default)
            missing.Remove(MemberFor(entry.Key, plan)!);
        return [.. missing.Select(member => $"\"{member.Property.Name}\"")];
    }

    private static string Words(Exception failure) =>
        failure switch
        {
            YamlException own => own.Diagnostic.Message,
            JsonException or NotSupportedException => failure.Message.Split(" Path: $")[0],
            _ => failure.Message,
        };

    private static ReadPlan Actual(Value value, ReadPlan plan) =>
        value.Kind == YamlNodeKind.Mapping
        && plan.Shape == Shape.Object
        && Discriminators.Choose(value, plan) is { } derived
            ? plan.For(derived.DerivedType)
            : plan;

    private static ReadPlan.Member? MemberFor(Value key, ReadPlan plan)
    {
        int first = 0;
        return plan.Find(System.Text.Encoding.UTF8.GetBytes(key.KeyText), ref first);
    }
}
