using System.Globalization;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>Finds which derived type a mapping is: by a key anywhere in it, or else by its tag.</summary>
internal static class Discriminators
{
    public static JsonDerivedType? Choose(Value mapping, ReadPlan plan)
    {
        if (plan.Polymorphism is not { } types)
            return null;
        Value named = mapping.Find(types.TypeDiscriminatorPropertyName);
        string? name =
            named.Exists ? named.KeyText
            : mapping.HasCustomTag ? mapping.Tag
            : null;
        if (name is null)
            return null;
        foreach (JsonDerivedType derived in types.DerivedTypes)
        {
            if (
                NameOf(derived) is { } known
                && (name == known || (!named.Exists && name.AsSpan(1).SequenceEqual(known)))
            )
                return derived;
        }

        // A tag on a type that can be made as it is may be there for another program.
        if (types.IgnoreUnrecognizedTypeDiscriminators || !Names(plan).Any() || !(named.Exists || plan.Type.IsAbstract))
            return null;
        throw BindingErrors.At(
            named.Exists ? named : mapping,
            $"\"{name}\" is no kind of {plan.Type.Name}{BindingErrors.Suggest(Spelling.Nearest(name, Names(plan)))}"
        );
    }

    public static string? NameOf(JsonDerivedType derived) =>
        derived.TypeDiscriminator is int number
            ? number.ToString(CultureInfo.InvariantCulture)
            : (string?)derived.TypeDiscriminator;

    public static IEnumerable<string> Names(ReadPlan plan) =>
        plan.Polymorphism!.DerivedTypes.Select(NameOf).OfType<string>();
}
