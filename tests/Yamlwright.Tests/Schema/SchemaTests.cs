using Yamlwright.Schema;

namespace Yamlwright.Tests.Schema;

public sealed class SchemaTests : IDisposable
{
    private const string Volumes = """
        items:
          oneOf:
            - {type: string}
            - {type: object, required: [path], properties: {kind: {const: host}}}
            - {type: object, required: [size], properties: {kind: {const: disk}, size: {type: integer}}}
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("required: [a, b]", "a: 1", "1:1: .: the required key \"b\" is missing")]
    [InlineData("properties: {a: {maximum: 5}}", "b: 1\na:  6", "2:5: .a: expected at most 5 (maximum), but found 6")]
    [InlineData(
        "{properties: {name: {}}, additionalProperties: false}",
        "nmae: 1",
        "1:1: .nmae: the key \"nmae\" is not allowed; the nearest allowed is \"name\""
    )]
    [InlineData("dependentRequired: {a: [b]}", "a: 1", "1:1: .: the key \"a\" needs the key \"b\"")]
    [InlineData(
        "properties: {b: {items: {type: string}}}",
        "a: &x [1]\nb: *x",
        "1:8: .b[0]: expected string, but found the integer 1 (through the alias *x at 2:4)"
    )]
    [InlineData("{minimum: 1, exclusiveMinimum: true}", "1", "1:1: .: expected more than 1, but found 1")]
    [InlineData("{maximum: 1.7e308, minimum: 2}", "1", "1:1: .: expected at least 2 (minimum), but found 1")]
    [InlineData("{items: {$ref: '#'}, minItems: 1}", "[[]]", "1:2: .[0]: expected at least 1 items, but found 0")]
    [InlineData(
        Volumes,
        "- {kind: disk, size: big}",
        "1:22: .[0].size: expected integer, but found the string \"big\""
    )]
    [InlineData(Volumes, "- kind: cloud", "1:9: .[0].kind: expected \"host\" or \"disk\", but found \"cloud\"")]
    [InlineData(Volumes, "- 3", "1:3: .[0]: expected string or object, but found the integer 3")]
    public void TellsThePlaceAndWhatWasExpected(string schema, string document, string expected) =>
        Assert.Equal(
            expected,
            Assert.Single(YamlSchema.Parse(schema).Validate(YamlDocument.Parse(document))).ToString()
        );

    [Theory]
    [InlineData("$ref: '#'", "leads back to itself")]
    [InlineData("{allOf: [{$ref: '#/$defs/a'}], $defs: {a: {not: {$ref: '#'}}}}", "leads back to itself")]
    [InlineData("{$anchor: top, anyOf: [{$ref: '#top'}]}", "leads back to itself")]
    [InlineData("$ref: https://example.com/other.json", "never fetched")]
    [InlineData("$ref: '#/nowhere'", "cannot be used")]
    [InlineData(
        "allOf: [{}, {properties: {a: {type: strin}}}]",
        "1:37: this is not a JSON Schema: .allOf[1].properties.a.type"
    )]
    [InlineData("[]", "a schema is a mapping")]
    public void RefusesASchemaThatCannotWork(string schema, string cause) =>
        Assert.Contains(
            cause,
            Assert.ThrowsAny<YamlException>(() => YamlSchema.Parse(schema).Validate(YamlNode.Parse("a: 1"))).Message
        );

    [Fact]
    public void FollowsAModelineAndItsReferencesThroughAllDocuments()
    {
        sandbox.Write("schemas/main.yaml", "properties: {port: {$ref: 'parts.json#/$defs/port'}}");
        sandbox.Write("schemas/parts.json", """{"$defs": {"port": {"type": "integer"}}}""");
        string file = sandbox.Write(
            "f.yaml",
            "# yaml-language-server: $schema=schemas/main.yaml\nport: 1\n---\nport: x\n"
        );
        Assert.Equal(
            new Outcome(1, "", $"{file}:4:7: .port: expected integer, but found the string \"x\"\n"),
            Sandbox.Run("", "yaml", "valid", file)
        );
    }

    [Fact]
    public void RefusesALoopThroughTwoFiles()
    {
        sandbox.Write("b.yaml", "$ref: a.yaml");
        Outcome outcome = Sandbox.Run("1", "yaml", "valid", "--schema", sandbox.Write("a.yaml", "$ref: b.yaml"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("leads back to itself", outcome.Errors);
    }

    [Fact]
    public void TakesALocalFileForARemoteSchema()
    {
        string schema = sandbox.Write("s.yaml", "$ref: https://example.com/a.json"),
            local = sandbox.Write("a.json", """{"type": "string"}""");
        Outcome outcome = Sandbox.Run(
            "1",
            "yaml",
            "valid",
            "--schema",
            schema,
            "--schema-ref",
            $"https://example.com/a.json={local}"
        );
        Assert.Equal(new Outcome(1, "", "<stdin>:1:1: .: expected string, but found the integer 1\n"), outcome);
    }

    [Fact]
    public void TheDataCannotStartAWorkflowCommand()
    {
        Outcome outcome = Sandbox.Run(
            "\"a\\n::warning::100%\": 1\n\"a\\n::warning::100%\": 2",
            "yaml",
            "valid",
            "--format",
            "github"
        );
        Assert.Equal("::error file=<stdin>,line=2,col=1::duplicate key \"a%0A::warning::100%25\"\n", outcome.Output);
    }

    [Theory]
    [InlineData("a: no", 1)]
    [InlineData("on: push", 1)]
    [InlineData("a: 0644", 1)]
    [InlineData("a: 1:30", 1)]
    [InlineData("a: ['no', 007, 1.5, true, !!str on]", 0)]
    public void PortableFailsWhatTheVersionsReadDifferently(string document, int exitCode) =>
        Assert.Equal(exitCode, Sandbox.Run(document, "yaml", "valid", "--portable").ExitCode);
}
