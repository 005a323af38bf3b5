using Yamlwright.Layout;
using Yamlwright.Parsing;

namespace Yamlwright.Linting.Rules;

internal sealed class EmptyValues(Check check) : Rule(check), ICollectionRule
{
    private static readonly RuleOption InBlockMappings =
            new("forbid-in-block-mappings", true, "find a key with nothing after its colon"),
        InFlowMappings = new("forbid-in-flow-mappings", true, "find the same between braces"),
        InBlockSequences = new("forbid-in-block-sequences", true, "find a dash with nothing after it");

    public static RuleDefinition Definition { get; } =
        new(
            "empty-values",
            "Finds values that are left out, and so are null, maybe by mistake.",
            check => new EmptyValues(check),
            InBlockMappings,
            InFlowMappings,
            InBlockSequences
        )
        {
            DefaultLevel = null,
        };

    public void VisitCollection(RowRef collection)
    {
        RuleOption option =
            collection.Row.Kind == YamlNodeKind.Sequence ? InBlockSequences
            : collection.Row.Style == YamlStyle.Block ? InBlockMappings
            : InFlowMappings;
        if (Setting(option) is false)
            return;
        for (RowRef entry = collection.FirstChild; entry.Index < collection.Next.Index; entry = entry.EntryValue.Next)
        {
            Row value = entry.EntryValue.Row;
            if (
                value is { IsEmpty: true, Lead: >= 0 }
                && !value.Has(RowTraits.Properties)
                && Text[Text.SkipTrivia(value.Lead + 1)..] is not [(byte)']', ..]
            )
                Report(value.Lead + 1, "a value is missing here; write null if that is meant");
        }
    }
}
