using Yamlwright.Layout;
using Yamlwright.Parsing;

namespace Yamlwright.Linting.Rules;

internal sealed class KeyDuplicates(Check check) : Rule(check), ICollectionRule
{
    private static readonly RuleOption MergeKeys = new("forbid-duplicated-merge-keys", false, "find a second << too");

    public static RuleDefinition Definition { get; } =
        new(
            "key-duplicates",
            "Finds a key that its mapping has already, so that one of the values is lost.",
            check => new KeyDuplicates(check),
            MergeKeys
        )
        {
            AppliesToTemplates = true,
        };

    public void VisitCollection(RowRef collection)
    {
        if (collection.Row.Kind != YamlNodeKind.Mapping || !MayRepeat(collection))
            return;
        HashSet<(string, Templates.TemplateAction?)> seen = [];
        for (RowRef key = collection.FirstChild; key.Index < collection.Next.Index; key = key.Next.Next)
        {
            if (
                !key.IsSimpleKey()
                || key.Document.StringOf(key.Row) is var name
                    && seen.Add((name, key.Document.Template?.BranchAt(key.Row.Start)))
            )
                continue;
            if (name != "<<" || Setting(MergeKeys) is true)
                Report(key.Row.Start, $"the key \"{name}\" is in this mapping already");
        }
    }

    // The parser has marked repeats already, but to it 1 and "1" are two keys.
    private static bool MayRepeat(RowRef mapping)
    {
        bool mayRepeat = mapping.Row.Has(RowTraits.Irregular);
        for (RowRef key = mapping.FirstChild; key.Index < mapping.Next.Index && !mayRepeat; key = key.Next.Next)
            mayRepeat = key.Row.Style != YamlStyle.Plain;
        return mayRepeat;
    }
}
