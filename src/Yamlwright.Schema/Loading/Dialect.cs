namespace Yamlwright.Schema.Loading;

internal enum Draft
{
    Four,
    Six,
    Seven,
    Of2019,
    Of2020,

    /// <summary>A schema that names no draft is read as 2020-12, with the keywords that it dropped.</summary>
    Unnamed,
}

[Flags]
internal enum Vocabularies
{
    Core = 0,
    Applicator = 1,
    Unevaluated = 2,
    Validation = 4,
    FormatAssertion = 8,
    Usual = Applicator | Unevaluated | Validation,
}

/// <summary>Which keywords a schema has.</summary>
internal sealed record Dialect(Draft Draft, Vocabularies Vocabularies = Vocabularies.Usual)
{
    public static Dialect Default { get; } = new(Draft.Unnamed);

    /// <summary>Up to draft 7, whatever stands beside a <c>$ref</c> is ignored.</summary>
    public bool ReferenceStandsAlone => Draft <= Draft.Seven;

    /// <summary>Null unless it is an address of json-schema.org.</summary>
    public static Dialect? Official(string address)
    {
        bool Has(string part) => address.Contains(part, StringComparison.Ordinal);

        // Generated schemas often name no draft in particular, and use nothing that draft 7 lacks.
        return !Has("json-schema.org")
            ? null
            : new Dialect(
                Has("2020-12") ? Draft.Of2020
                : Has("2019-09") ? Draft.Of2019
                : Has("draft-06") ? Draft.Six
                : Has("draft-04") ? Draft.Four
                : Draft.Seven
            );
    }

    /// <summary>The dialect of the schemas that name a meta-schema of someone's own.</summary>
    public static Dialect DefinedBy(YamlNode metaSchema)
    {
        Dialect dialect = Official(Values.JsonData.TextOf(metaSchema.Find("$schema")) ?? "") ?? Default;
        if (metaSchema.Find("$vocabulary") is not { } listed)
            return dialect;
        Vocabularies vocabularies = Vocabularies.Core;
        foreach ((Nodes.Value key, Nodes.Value isRequired) in ((Nodes.Value)listed).Entries)
        {
            Vocabularies? known = Vocabulary(key.KeyText);
            if (known is null && Values.JsonData.IsTrue(isRequired))
                throw SchemaException.Unusable(key.Node, $"it needs the vocabulary {key.KeyText}, which is not known");
            vocabularies |= known ?? Vocabularies.Core;
        }

        return dialect with
        {
            Vocabularies = vocabularies,
        };
    }

    /// <summary>What a keyword's value has to be.</summary>
    public Shape ShapeOf(string keyword) =>
        Describe(keyword) is var (shape, since, vocabulary)
        && Draft >= since
        && (Vocabularies & vocabulary) == vocabulary
            ? shape
            : Shape.Unknown;

    private static Vocabularies? Vocabulary(string address) =>
        Official(address) is not { } dialect
            ? null
            : address[(address.LastIndexOf('/') + 1)..] switch
            {
                "applicator" when dialect.Draft == Draft.Of2019 => Vocabularies.Applicator | Vocabularies.Unevaluated,
                "applicator" => Vocabularies.Applicator,
                "unevaluated" => Vocabularies.Unevaluated,
                "validation" => Vocabularies.Validation,
                "format-assertion" => Vocabularies.FormatAssertion,
                _ => Vocabularies.Core,
            };

    private (Shape, Draft Since, Vocabularies) Describe(string keyword) =>
        keyword switch
        {
            "$ref" or "format" => (Shape.Text, Draft.Four, Vocabularies.Core),
            "id" when Draft == Draft.Four => (Shape.Text, Draft.Four, Vocabularies.Core),
            "$id" => (Shape.Text, Draft.Six, Vocabularies.Core),
            "$anchor" => (Shape.Text, Draft.Of2019, Vocabularies.Core),
            "$recursiveRef" when Draft != Draft.Of2020 => (Shape.Text, Draft.Of2019, Vocabularies.Core),
            "$recursiveAnchor" when Draft != Draft.Of2020 => (Shape.Flag, Draft.Of2019, Vocabularies.Core),
            "$dynamicRef" or "$dynamicAnchor" => (Shape.Text, Draft.Of2020, Vocabularies.Core),
            "definitions" or "$defs" => (Shape.Definitions, Draft.Four, Vocabularies.Core),
            "allOf" or "anyOf" or "oneOf" => (Shape.Schemas, Draft.Four, Vocabularies.Applicator),
            "not" or "additionalProperties" or "additionalItems" => (Shape.Schema, Draft.Four, Vocabularies.Applicator),
            "contains" or "propertyNames" => (Shape.Schema, Draft.Six, Vocabularies.Applicator),
            "if" or "then" or "else" => (Shape.Schema, Draft.Seven, Vocabularies.Applicator),
            "properties" or "patternProperties" => (Shape.NamedSchemas, Draft.Four, Vocabularies.Applicator),
            "dependencies" => (Shape.Dependencies, Draft.Four, Vocabularies.Applicator),
            "dependentSchemas" => (Shape.NamedSchemas, Draft.Of2019, Vocabularies.Applicator),
            "items" => (Shape.SchemaOrSchemas, Draft.Four, Vocabularies.Applicator),
            "prefixItems" => (Shape.Schemas, Draft.Of2020, Vocabularies.Applicator),
            "unevaluatedItems" or "unevaluatedProperties" => (Shape.Schema, Draft.Of2019, Vocabularies.Unevaluated),
            "type" => (Shape.Types, Draft.Four, Vocabularies.Validation),
            "enum" => (Shape.List, Draft.Four, Vocabularies.Validation),
            "const" => (Shape.Anything, Draft.Six, Vocabularies.Validation),
            "minimum" or "maximum" => (Shape.Number, Draft.Four, Vocabularies.Validation),
            "exclusiveMinimum" or "exclusiveMaximum" => (Shape.NumberOrFlag, Draft.Four, Vocabularies.Validation),
            "multipleOf" => (Shape.Divisor, Draft.Four, Vocabularies.Validation),
            "minLength" or "maxLength" or "minItems" or "maxItems" or "minProperties" or "maxProperties" => (
                Shape.Count,
                Draft.Four,
                Vocabularies.Validation
            ),
            "minContains" or "maxContains" => (Shape.Count, Draft.Of2019, Vocabularies.Validation),
            "pattern" => (Shape.Scalar, Draft.Four, Vocabularies.Validation),
            "uniqueItems" => (Shape.Flag, Draft.Four, Vocabularies.Validation),
            "required" => (Shape.Names, Draft.Four, Vocabularies.Validation),
            "dependentRequired" => (Shape.NamedNames, Draft.Of2019, Vocabularies.Validation),
            _ => default,
        };
}
