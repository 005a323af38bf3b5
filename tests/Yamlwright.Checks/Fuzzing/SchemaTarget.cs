using Yamlwright.Schema;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Loading;
using static Yamlwright.Checks.Invariants;

namespace Yamlwright.Checks.Fuzzing;

/// <summary>Mutates a stream whose first document is a schema, and whose others are its data.</summary>
internal static class SchemaTarget
{
    private static readonly string[] Samples =
    [
        "properties: {a: {type: [integer, 'null'], minimum: 1, multipleOf: 0.5}, b: {$ref: '#'}}\nrequired: [a]\n"
            + "additionalProperties: false\n---\na: &x 2\nb: {a: *x, c: 1e400}\n",
        "oneOf:\n- {const: {k: [1]}}\n- {items: {$ref: '#/$defs/s'}, uniqueItems: true}\n$defs:\n"
            + "  s: {pattern: '^a+$', maxLength: 3, format: date}\n---\n[aa, b, 1.0, 1, {k: [1]}]\n",
        "$id: urn:a\n$dynamicAnchor: n\nprefixItems: [{$dynamicRef: '#n'}]\ncontains: {enum: [1, x]}\n"
            + "unevaluatedItems: false\n---\n[[1], x, .inf]\n",
        "if: {required: [a]}\nthen: {patternProperties: {'^a': {not: {}}}}\nelse: {propertyNames: {minLength: 2}}\n"
            + "anyOf: [{properties: {m: true}}, {}]\nunevaluatedProperties: false\n---\nm: &m {a: 1}\n<<: *m\n1: ~\n",
        "$schema: http://json-schema.org/draft-04/schema#\nitems: [&s {id: '#s', dependencies: {a: [b], b: {maximum: 1}}}]\n"
            + "additionalItems: {allOf: [*s, {$ref: '#s'}]}\n---\n- {a: 1}\n- {b: 0x1F}\n",
        "type: object\nproperties:\n  l: {x-kubernetes-list-type: map, x-kubernetes-list-map-keys: [n], nullable: true}\n"
            + "---\nkind: K\nl: [{n: 1}, {n: 1}, 2]\n",
    ];

    private static readonly string[] Words =
    [
        .. (
            "$ref: |'#'|$ref: '#/|$id: |$anchor: |$recursiveRef: '#'|$recursiveAnchor: true|$dynamicRef: '#n'|allOf: |"
            + "anyOf: |oneOf: |not: |items: |enum: |const: |type: |minContains: |dependentSchemas: |exclusiveMinimum: |"
            + "unevaluatedProperties: |$ref: 'http://json-schema.org/draft-07/schema'|true|false|null|{}|[]|, |\n|-1|"
            + "1e999999999999|.nan|!!int |!!float |&x |*x|<<: |%|~1|é"
        ).Split('|'),
    ];

    public static Target Target { get; } = new("schemas", random => random.GetItems(Samples, 1)[0], Words, Check);

    private static bool Check(string text) =>
        Targets.Unless(() => YamlStream.Parse(text)) is { Count: > 1 } stream
        && Judges(stream, new SchemaOptions { ChecksFormats = true })
            | Judges(stream, new SchemaOptions { IsKubernetes = true });

    // The verdict and the list of failures come from different code, and have to agree.
    private static bool Judges(YamlStream stream, SchemaOptions options) =>
        Targets.Unless(() =>
        {
            YamlSchema schema = YamlSchema.FromNode(stream[0].Root, path: null, options);
            Subschema root = new SchemaSet(options).Open(stream[0].Root, path: null, fragment: null);
            foreach (YamlDocument data in stream)
            {
                bool hasNoFailure = schema.Validate(data).Count == 0;
                bool passes = new Evaluation(data.Root, options.ChecksFormats).Passes(root, data.Root);
                Require(passes == hasNoFailure, () => "the verdict and the failures disagree");
            }

            return schema;
        })
            is not null;
}
