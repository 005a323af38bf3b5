using Yamlwright.Schema;

namespace Yamlwright.Tests.Schema;

public class ValidatorTests
{
    private const string Draft4 = "$schema: 'http://json-schema.org/draft-04/schema#'";
    private const string Draft7 = "$schema: 'http://json-schema.org/draft-07/schema#'";

    private const string Widget = """
        type: object
        properties:
          metadata: {type: object}
          port: {x-kubernetes-int-or-string: true}
          note: {type: string, nullable: true}
          free: {type: object, x-kubernetes-preserve-unknown-fields: true}
          inner: {type: object, x-kubernetes-embedded-resource: true}
          spec: {type: object, required: [size], properties: {size: {type: integer, default: 1}}}
          tags: {type: array, x-kubernetes-list-type: set}
          ports: {type: array, x-kubernetes-list-type: map, x-kubernetes-list-map-keys: [name]}
        """;

    [Theory]
    [InlineData("multipleOf: 0.01", "19.99", "19.999")]
    [InlineData("multipleOf: 3", "3e999999999999", "1e999999999999")]
    [InlineData("maximum: 18446744073709551615", "0xFFFFFFFFFFFFFFFF", "18446744073709551616")]
    [InlineData("exclusiveMinimum: 0.1", "0.10000000000000000000001", "0.1")]
    [InlineData("{type: number, minimum: -1e400}", ".inf", "-.inf")]
    [InlineData("minimum: 0", "-0.0", ".nan")]
    [InlineData("type: integer", "1.5e1", "1.55e1")]
    [InlineData("const: {a: [1], b: ~}", "{b: null, a: !x [1.0]}", "{a: [true], b: ~}")]
    [InlineData("uniqueItems: true", "[1, 2, 3, 4, 5, 6, 7, 8, '1', true]", "[1, 2, 3, 4, 5, 6, 7, 8, 9, 1.0]")]
    [InlineData("maxLength: 1", "😀", "ab")]
    [InlineData("propertyNames: {type: string, maxLength: 1}", "1: a", "10: a")]
    [InlineData("{items: [{type: string}], additionalItems: false}", "[a]", "[a, b]")]
    [InlineData("{contains: {const: 1}, unevaluatedItems: {const: 2}}", "[2, 1]", "[3, 1]")]
    [InlineData("{" + Draft4 + ", const: 5, type: integer}", "1", "1.0")]
    [InlineData("{" + Draft7 + ", $ref: '#/x/y', maximum: 0, x: {y: {type: integer}}}", "1", "a")]
    [InlineData("$ref: https://json-schema.org/draft/2020-12/schema", "items: {type: string}", "items: {type: text}")]
    [InlineData("properties: {a: {$ref: 'https://example.com/x'}, b: false}", "c: 1", "b: 1")]
    public void TellsValidFromInvalid(string schema, string valid, string invalid)
    {
        Assert.Empty(Failures(schema, valid));
        Assert.NotEmpty(Failures(schema, invalid));
    }

    [Theory]
    [InlineData(
        "properties: {b: {type: string}}",
        "a: &x 1\nb: *x",
        "2:4: .b: expected string, but found the integer 1 (the value of *x is at 1:4)"
    )]
    [InlineData(
        "properties: {b: {properties: {c: {const: 2}}}}",
        "a: &x {c: 1}\nb: {<<: *x}",
        "1:11: .b.c: expected 2, but found 1 (through the alias *x at 2:9)"
    )]
    [InlineData(
        "{allOf: [{properties: {size: {minimum: 1}}}], unevaluatedProperties: false}",
        "size: 0\nsiez: 1",
        "1:7: .size: expected at least 1 (minimum), but found 0\n"
            + "2:1: .siez: the key \"siez\" is not allowed; the nearest allowed is \"size\""
    )]
    public void TellsEveryFailure(string schema, string document, string expected) =>
        Assert.Equal(expected, string.Join('\n', Failures(schema, document)));

    [Theory]
    [InlineData("{apiVersion: a, kind: b, metadata: {name: c}, port: 1, note: ~, free: {x: 1}, spec: {}}", null)]
    [InlineData("port: 1.5", ".port")]
    [InlineData("spec: {sise: 1}", ".spec.sise")]
    [InlineData("inner: {kind: a, metadata: {name: b}}", ".inner")]
    [InlineData("tags: [a, a]", ".tags")]
    [InlineData("ports: [{name: a, port: 1}, {name: a, port: 2}]", ".ports")]
    public void ReadsACustomResourceDefinitionAsTheServerDoes(string document, string? path) =>
        Assert.Equal(
            path,
            YamlSchema
                .FromNode(YamlNode.Parse(Widget), path: null, new SchemaOptions { IsKubernetes = true })
                .Validate(YamlDocument.Parse(document))
                .SingleOrDefault()
                ?.Path
        );

    [Fact]
    public void ChecksFormatsOnlyWhenAsked()
    {
        YamlSchema schema = YamlSchema.Parse("format: date");
        Assert.Empty(schema.Validate(YamlNode.Parse("2023-02-30")));
        Assert.Single(schema.WithFormatChecks().Validate(YamlNode.Parse("2023-02-30")));
    }

    [Theory]
    [InlineData("anyOf")]
    [InlineData("oneOf")]
    [InlineData("allOf")]
    public void BranchesThatDoubleSixtyTimesEnd(string keyword)
    {
        IEnumerable<string> levels = Enumerable
            .Range(0, 60)
            .Select(level => $"d{level}: {{{keyword}: [$ref: '#/d{level + 1}', $ref: '#/d{level + 1}']}}\n");
        Assert.Single(Failures($"$ref: '#/d0'\n{string.Concat(levels)}d60: {{type: string}}", "1"));
    }

    [Theory]
    [InlineData("{$dynamicAnchor: a, $dynamicRef: '#a'}")]
    [InlineData("{$ref: '#/x', x: {not: {$ref: '#/x'}}}")]
    [InlineData("{items: {$ref: '#/x'}, x: {type: string, $recursiveRef: '#/x'}}")]
    public void RefusesALoop(string schema) =>
        Assert.Contains("leads back to itself", Assert.Throws<SchemaException>(() => Failures(schema, "[1]")).Message);

    [Fact]
    public void AFailureBehindAMillionAliasesIsNotToldAMillionTimes()
    {
        IEnumerable<string> levels = Enumerable
            .Range(0, 20)
            .Select(level => $"- &a{level + 1} [*a{level}, *a{level}]\n");
        string document = $"- &a0 [1]\n{string.Concat(levels)}";
        Assert.InRange(Failures("{type: array, items: {$ref: '#'}}", document).Count, 1, 10_000);
    }

    [Fact]
    public void AChainLongerThanTheStackIsRefused()
    {
        IEnumerable<string> links = Enumerable.Range(0, 50_000).Select(link => $"d{link}: {{$ref: '#/d{link + 1}'}}\n");
        Assert.Throws<YamlLimitException>(() => Failures($"$ref: '#/d0'\n{string.Concat(links)}d50000: {{}}", "1"));
    }

    [Fact]
    public void ValidValuesAllocateNothing()
    {
        YamlSchema schema = YamlSchema.Parse(
            "items: {required: [a], properties: {a: {maximum: 2.5}, b: {uniqueItems: true, items: {enum: [x, y]}}}}"
        );
        YamlDocument document = YamlDocument.Parse(string.Concat(Enumerable.Repeat("- {a: 1.5, b: [x, y]}\n", 5000)));
        Assert.Empty(schema.Validate(document));
        long before = GC.GetAllocatedBytesForCurrentThread();
        schema.Validate(document);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5000);
    }

    [Fact]
    public void ThreadsShareASchemaThatIsNotCompiledYet()
    {
        YamlSchema schema = YamlSchema.Parse("$ref: https://json-schema.org/draft/2019-09/schema");
        Parallel.For(0, 16, _ => Assert.Single(schema.Validate(YamlNode.Parse("not: {minLength: -1}"))));
    }

    private static IReadOnlyList<YamlSchemaFailure> Failures(string schema, string document) =>
        YamlSchema.Parse(schema).Validate(YamlDocument.Parse(document));
}
