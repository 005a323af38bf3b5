using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;
using Yamlwright.Schema.Values;

namespace Yamlwright.Schema.Keywords;

// What the schema of a CustomResourceDefinition adds. In any other schema, none of it has an effect.
internal sealed partial class SchemaCompiler
{
    private static readonly string[] ResourceKeys = ["apiVersion", "kind", "metadata"];

    private bool IsNullable => Has("nullable");

    private bool PreservesUnknown => Has("x-kubernetes-preserve-unknown-fields");

    private bool IsResource => schema.Pruning == Pruning.Resource || Has("x-kubernetes-embedded-resource");

    private bool Prunes =>
        schema.Pruning != Pruning.None
        && !PreservesUnknown
        && (JsonData.TextOf(Find("type")) == "object" || Find("properties") is not null);

    private Pruning InnerPruning => schema.Pruning == Pruning.None ? Pruning.None : Pruning.UnknownKeys;

    private Value Extension(string name) => schema.Set.IsKubernetes ? ((Value)schema.Source).Find(name) : default;

    private bool Has(string extension) => JsonData.IsTrue(Extension(extension));

    // The server knows the keys of metadata itself, and a definition lists only those that it restricts.
    private Pruning PruningOf(string key) => key == "metadata" && IsResource ? Pruning.None : InnerPruning;

    // The server sets defaults before it validates.
    private bool IsFilledIn(string key) =>
        Extension("properties") is { Exists: true } properties
        && properties.Find(key) is { Exists: true } property
        && property.Find("default").Exists;

    private Subschema Constant(bool verdict) => schema.Inner(verdict);

    private void AddResourceKeys(Dictionary<string, Subschema> named)
    {
        foreach (string key in IsResource ? ResourceKeys : [])
            named.TryAdd(key, Constant(true));
    }

    private void AddKubernetesRules()
    {
        if (Has("x-kubernetes-int-or-string") && Find("type") is null)
            keywords.Add(CompileType([]));
        if (Has("x-kubernetes-embedded-resource"))
            keywords.Add(new RequiredKeyword(["apiVersion", "kind"]));
        string? listType = JsonData.TextOf(Extension("x-kubernetes-list-type"));
        if (listType == "set")
            keywords.Add(new UniqueKeyword([]));
        else if (
            listType == "map"
            && Extension("x-kubernetes-list-map-keys") is { Exists: true, ValueKind: YamlValueKind.Sequence } keys
        )
            keywords.Add(new UniqueKeyword(NamesIn(keys.Node)));
    }

    private sealed class UnlessNullKeyword(Keyword rule) : Keyword(~(1 << (int)YamlValueKind.Null))
    {
        public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
            rule.Passes(value, kind, run, marks);

        public override void Explain(Account account) => rule.Explain(account);
    }
}
