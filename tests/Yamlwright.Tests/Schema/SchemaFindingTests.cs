using Yamlwright.Schema;

namespace Yamlwright.Tests.Schema;

public sealed class SchemaFindingTests : IDisposable
{
    private const string NeedsSize = """{"required": ["size"]}""";
    private const string Cart = "apiVersion: shop.example.com/v1\nkind: Cart\n";
    private const string Definitions = """
        kind: Namespace
        ---
        kind: List
        items:
          - kind: CustomResourceDefinition
            spec:
              group: shop.example.com
              names: {kind: Cart}
              versions:
                - {name: v1, schema: {openAPIV3Schema: {properties: {size: {type: integer, nullable: true}}}}}
                - {name: v2, schema: {openAPIV3Schema: {properties: {size: {type: string}}}}}
        """;

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("a.yaml", "# yaml-language-server: $schema=s.json#/$defs/a\nb: 1", 1)]
    [InlineData("a.yaml", "# $schema: s.json#/$defs/a\r\nsize: 1\r\n---\r\nb: 1", 1)]
    [InlineData("a.yaml", "# $schema: s.json#/$defs/nothing\nb: 1", 2)]
    [InlineData("a.yaml", "# $schema: missing.json\nb: 1", 2)]
    [InlineData("a.yaml", "# $schema: none\n$schema: s.json#/$defs/a", 0)]
    [InlineData("a.json", """{"$schema": "s.json#/$defs/a"}""", 1)]
    [InlineData("a.toml", "\"$schema\" = 's.json#/$defs/a'", 1)]
    [InlineData("a.toml", "\"$schema\" = 's.json'", 0)]
    [InlineData("a.yaml", "$schema: s.json", 0)]
    [InlineData("a.yaml", "$schema: s.json\nb: 1", 1)]
    [InlineData("a.yaml", "$schema: missing.json", 0)]
    [InlineData("a.yaml", "$schema: [s.json]", 0)]
    [InlineData("a.json", """{"$schema": "http://json-schema.org/draft-07/schema#", "type": 1}""", 0)]
    public void ADocumentNamesItsSchema(string name, string text, int exitCode)
    {
        sandbox.Write("s.json", $"{{additionalProperties: false, $defs: {{a: {NeedsSize}}}}}");
        Assert.Equal(exitCode, Valid("", sandbox.Write(name, text)).ExitCode);
    }

    [Fact]
    public void TheFlagTakesAFragmentAfterAFolderWithTheSameSign()
    {
        string schema = sandbox.Write("c#/s.json", $"{{$defs: {{a: {NeedsSize}}}}}");
        Assert.Equal(0, Valid("b: 1", "--schema", schema).ExitCode);
        Assert.Equal(1, Valid("b: 1", "--schema", schema + "#/$defs/a").ExitCode);
    }

    [Fact]
    public void APrefixLeadsToAFolder()
    {
        sandbox.Write("deep/a.json", """{"$ref": "https://example.com/s/b"}""");
        sandbox.Write("b.json", NeedsSize);
        string mapping = $"https://example.com/s={sandbox.Folder}";
        Assert.Equal(1, Valid("$schema: https://example.com/s/deep/a.json", "--schema-ref", mapping).ExitCode);
    }

    [Fact]
    public void FormatsAreCheckedOnRequest()
    {
        string schema = sandbox.Write("s.json", "{format: date}");
        Assert.Equal(0, Valid("soon", "--schema", schema).ExitCode);
        Assert.Equal(1, Valid("soon", "--schema", schema, "--check-formats").ExitCode);
    }

    [Theory]
    [InlineData("v1.30.0-standalone/cart-shop-v1.json", 1)]
    [InlineData("shop.example.com/cart_v1.json", 1)]
    [InlineData("cart_v1.json", 1)]
    [InlineData("other.example.com/cart_v1.json", 0)]
    [InlineData("cart-v1.json", 0)]
    [InlineData("cart-shop-v2.json", 0)]
    public void AFileIsNamedForAKind(string name, int exitCode)
    {
        sandbox.Write(name, NeedsSize);
        Assert.Equal(exitCode, Valid(Cart, "--schemas", sandbox.Folder).ExitCode);
    }

    [Fact]
    public void DefinitionsServeEachVersionAndTheRestIsCounted()
    {
        sandbox.Write("deep/all.yaml", Definitions);
        sandbox.Write("template.yaml", "{{ if }}: [");
        const string List = """
            kind: List
            items:
              - {apiVersion: shop.example.com/v2, kind: Cart, size: 1}
              - {apiVersion: v1, kind: Pod}
            """;
        Outcome outcome = Valid($"{List}\n---\n{Cart}size:\n---\n---\nb: 1", "--schemas", sandbox.Folder);
        Assert.Equal(
            "<stdin>:3:57: .items[0].size: expected string, but found the integer 1\n"
                + "warning: 2 documents had no schema: no apiVersion and kind, v1 Pod\n",
            outcome.Errors
        );
    }

    [Theory]
    [InlineData("ci/a.yml", 1, "size")]
    [InlineData("ci/skip.yml", 0, "")]
    [InlineData("ci/exact.yml", 1, "exact")]
    [InlineData("one.yml", 0, "no local copy")]
    public void ACatalogPicksByName(string name, int exitCode, string message)
    {
        string catalog = sandbox.Write(
            "store/catalog.json",
            """
            schemas:
              - {fileMatch: ["ci/*.yml", "!skip.yml"], url: "https://example.com/ci.json"}
              - {fileMatch: [ci/exact.yml], url: own/exact.json}
              - {fileMatch: [one.yml], url: "https://example.com/one/schema.json"}
              - {url: "https://example.com/two/schema.json"}
            """
        );
        sandbox.Write("store/ci.json", NeedsSize);
        sandbox.Write("store/schema.json", NeedsSize);
        sandbox.Write("store/own/exact.json", "required: [exact]");
        Outcome outcome = Valid("", "--catalog", catalog, sandbox.Write(name, "b: 1"));
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(message, outcome.Errors);
    }

    [Theory]
    [InlineData("a.yml", "/x/a.yml", "/x/ba.yml")]
    [InlineData("**/.ci/*.y?(a)ml", "/.ci/a.yaml", "/.ci/b/a.yml")]
    [InlineData("tasks/**/*.{yml,yaml}", "/tasks/a.yaml", "/tasks/a.json")]
    [InlineData("forms/!(config).yml", "/forms/configs.yml", "/forms/config.yml")]
    [InlineData("v[0-9][!a].yml", "/v1b.yml", "/v1a.yml")]
    public void GlobsMatchTheEndOfAPath(string glob, string matching, string other)
    {
        Assert.True(new FileGlob(glob).Matches(matching));
        Assert.False(new FileGlob(glob).Matches(other));
    }

    [Theory]
    [InlineData("--schemas")]
    [InlineData("--catalog")]
    public void AMissingSourceIsTrouble(string flag) =>
        Assert.Equal(2, Valid("b: 1", flag, Path.Join(sandbox.Folder, "missing")).ExitCode);

    [Theory]
    [InlineData("--schema")]
    [InlineData("--catalog")]
    public void AnEmptyNameIsExplained(string flag) => Assert.Contains("is empty", Valid("b: 1", flag, "").Errors);

    private static Outcome Valid(string input, params string[] flags) =>
        Sandbox.Run(input, ["yaml", "valid", .. flags]);
}
