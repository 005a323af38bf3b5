using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Loading;
using Yamlwright.Schema.Values;

namespace Yamlwright.Schema.Keywords;

/// <summary>Turns the keywords of one schema into rules. The schemas inside it wait until a value reaches them.</summary>
internal sealed partial class SchemaCompiler(Subschema schema)
{
    private readonly Dictionary<string, YamlNode> written = [];
    private readonly List<Keyword> keywords = [];

    private Dialect Dialect => schema.Resource.Dialect;

    public CompiledSchema Compile()
    {
        ReadKeywords();
        if (schema.IsFalse)
            keywords.Add(new NothingKeyword());
        foreach ((string name, YamlNode value) in written)
        {
            if (CompileAssertion(name, value) is { } assertion)
                keywords.Add(assertion);
        }

        AddKubernetesRules();
        AddDependencies();
        AddProperties();
        AddItems();
        AddLogic();
        bool needsMarks = AddUnevaluated();
        return new CompiledSchema(
            [.. keywords],
            needsMarks,
            ChangesScope: schema.Resource.DynamicAnchors.Count > 0,
            IsLeaf: keywords.TrueForAll(keyword => keyword is Assertion)
        );
    }

    private static YamlNode[] ItemsOf(YamlNode sequence) => [.. sequence.Resolve().Items];

    private static string[] NamesIn(YamlNode sequence) => Array.ConvertAll(ItemsOf(sequence), name => name.KeyText);

    private void ReadKeywords()
    {
        bool isOnlyReference = Dialect.ReferenceStandsAlone && schema.Find("$ref") is not null;
        foreach ((Value key, Value value) in ((Value)schema.Source).Entries)
        {
            string name = key.KeyText;
            if (Dialect.ShapeOf(name) is not (not Shape.Unknown and var shape) || (isOnlyReference && name != "$ref"))
                continue;

            // A schema under an unknown keyword was not looked at when its file was read.
            Shapes.Require(shape, value);
            written[name] = value.Node.Resolve();
        }
    }

    private YamlNode? Find(string keyword) => written.GetValueOrDefault(keyword);

    private Value.EntryWalk EntriesOf(string keyword) => Find(keyword) is { } found ? ((Value)found).Entries : default;

    private Subschema? Inner(string keyword, Pruning pruning = Pruning.None) =>
        Find(keyword) is { } found ? schema.Inner(found, pruning) : null;

    private Subschema[] Branches(YamlNode sequence) => Array.ConvertAll(ItemsOf(sequence), item => schema.Inner(item));

    private Assertion? CompileAssertion(string name, YamlNode value) =>
        name switch
        {
            "type" => CompileType(value.IsCollection ? NamesIn(value) : [value.KeyText]),
            "enum" => new ChoicesKeyword(IsNullable ? [.. ItemsOf(value), YamlNode.Parse("null")] : ItemsOf(value)),
            "const" => new ChoicesKeyword([value]),

            // In draft 4 and OpenAPI 3.0, exclusiveMinimum is a boolean that says how to read minimum.
            "minimum" => new BoundKeyword(value, isUpper: false, JsonData.IsTrue(Find("exclusiveMinimum"))),
            "maximum" => new BoundKeyword(value, isUpper: true, JsonData.IsTrue(Find("exclusiveMaximum"))),
            "exclusiveMinimum" when value.IsNumber => new BoundKeyword(value, isUpper: false, isExclusive: true),
            "exclusiveMaximum" when value.IsNumber => new BoundKeyword(value, isUpper: true, isExclusive: true),
            "multipleOf" => new MultipleKeyword(value),
            "minLength" or "maxLength" => new SizeKeyword(Keyword.Strings, value, name == "maxLength"),
            "minItems" or "maxItems" => new SizeKeyword(Keyword.Sequences, value, name == "maxItems"),
            "minProperties" or "maxProperties" => new SizeKeyword(Keyword.Mappings, value, name == "maxProperties"),
            "pattern" => new PatternKeyword(new Pattern(value)),
            "format" => new FormatKeyword(value.Text, Dialect.Vocabularies.HasFlag(Vocabularies.FormatAssertion)),
            "uniqueItems" when JsonData.IsTrue(value) => new UniqueKeyword([]),
            "required" => new RequiredKeyword(Array.FindAll(NamesIn(value), key => !IsFilledIn(key))),
            _ => null,
        };

    private TypeKeyword CompileType(string[] names)
    {
        names = Has("x-kubernetes-int-or-string") ? ["integer", "string"] : names;
        return new TypeKeyword(IsNullable ? [.. names, "null"] : names, takesWholeFloats: Dialect.Draft > Draft.Four);
    }

    private void AddDependencies()
    {
        foreach (string keyword in (ReadOnlySpan<string>)["dependentRequired", "dependencies", "dependentSchemas"])
        {
            foreach ((Value key, Value rule) in EntriesOf(keyword))
                keywords.Add(
                    rule.ValueKind == YamlValueKind.Sequence
                        ? new RequiredKeyword(NamesIn(rule.Node), key.KeyText)
                        : new AlsoKeyword(schema.Inner(rule.Node), key.KeyText)
                );
        }
    }

    private void AddProperties()
    {
        Dictionary<string, Subschema> named = [];
        foreach ((Value key, Value inner) in EntriesOf("properties"))
            named[key.KeyText] = schema.Inner(inner.Node, PruningOf(key.KeyText));
        AddResourceKeys(named);
        List<(Pattern, Subschema)> patterned = [];
        foreach ((Value key, Value inner) in EntriesOf("patternProperties"))
            patterned.Add((new Pattern(key.Node), schema.Inner(inner.Node)));
        Subschema? others = Inner("additionalProperties", InnerPruning) ?? (Prunes ? Constant(false) : null);
        if (named.Count > 0 || patterned.Count > 0 || others is not null)
            keywords.Add(new PropertiesKeyword([.. named.Keys], [.. named.Values], [.. patterned], others));
        if (Inner("propertyNames") is { } keys)
            keywords.Add(new KeysKeyword(keys));
    }

    private void AddItems()
    {
        if (Find("items") is { Kind: YamlNodeKind.Sequence } tuple)
            keywords.Add(new ItemsKeyword(Branches(tuple), Inner("additionalItems")));
        else if (Find("prefixItems") is { } prefix)
            keywords.Add(new ItemsKeyword(Branches(prefix), Inner("items")));
        else if (Inner("items", PreservesUnknown ? Pruning.None : InnerPruning) is { } items)
            keywords.Add(new ItemsKeyword([], items));
        if (Inner("contains") is not { } wanted)
            return;
        double least = Find("minContains") is { } lower ? ((Value)lower).FloatValue : 1;
        double most = Find("maxContains") is { } upper ? ((Value)upper).FloatValue : double.PositiveInfinity;
        keywords.Add(new ContainsKeyword(wanted, least, most, evaluates: Dialect.Draft >= Draft.Of2020));
    }

    private void AddLogic()
    {
        foreach ((string name, YamlNode value) in written)
        {
            Keyword[] rules = name switch
            {
                "$ref" => [new ReferenceKeyword(schema, value)],
                "$dynamicRef" => [new ReferenceKeyword(schema, value, SchemaSet.FragmentOf(value.Text))],
                "$recursiveRef" => [new ReferenceKeyword(schema, value, Resource.RecursiveAnchor)],
                "allOf" => [.. Branches(value).Select(branch => new AlsoKeyword(branch))],
                "anyOf" or "oneOf" => [new AlternativesKeyword(Branches(value), allowsOnlyOne: name == "oneOf")],
                "not" => [new NotKeyword(schema.Inner(value))],
                "if" => [new ConditionKeyword(schema.Inner(value), Inner("then"), Inner("else"))],
                _ => [],
            };

            // The API server does not hold an allowed null to the branches.
            foreach (Keyword rule in rules)
                keywords.Add(IsNullable ? new UnlessNullKeyword(rule) : rule);
        }
    }

    private bool AddUnevaluated()
    {
        int before = keywords.Count;
        if (Inner("unevaluatedProperties") is { } keys)
            keywords.Add(new UnevaluatedKeysKeyword(schema, keys));
        if (Inner("unevaluatedItems") is { } items)
            keywords.Add(new ItemsKeyword([], items, skipsEvaluated: true));
        return keywords.Count > before;
    }
}
