using System.Text.Json.Nodes;
using Json.Schema;
using Yamlwright.Files;

namespace Yamlwright.Schema;

/// <summary>A schema and those that it refers to, each both compiled and as its JSON.</summary>
internal sealed class SchemaSet
{
    private readonly SchemaSources sources = new();
    private readonly Dictionary<Uri, JsonSchema> fetched = [];
    private readonly IReadOnlyDictionary<Uri, string>? references;
    private readonly string? path;
    private readonly JsonSchema root;
    private readonly EvaluationOptions options = new() { AllowReferencesIntoUnknownKeywords = true };

    public SchemaSet(YamlNode schema, string? path, IReadOnlyDictionary<Uri, string>? references)
    {
        (this.path, this.references) = (path, references);
        root = Compile(schema, path is null ? new Uri("memory:///schema") : AddressOf(path));
        options.SchemaRegistry.Fetch = Fetch;
    }

    public EvaluationResults Evaluate(JsonNode? data, OutputFormat format)
    {
        options.OutputFormat = format;
        return root.Evaluate(data, options);
    }

    /// <summary>The schema at an address with a JSON Pointer, or null.</summary>
    public JsonObject? SourceAt(Uri location) => sources.At(location);

    public SchemaException Unusable(string reason, string? hint = null) =>
        new(new YamlDiagnostic($"the schema cannot be used: {reason}", new YamlPosition(path, 0, 0), hint));

    private static Uri AddressOf(string file)
    {
        string[] parts = Path.GetFullPath(SystemPaths.Resolve(file)).Replace('\\', '/').TrimStart('/').Split('/');
        string escaped = string.Join('/', parts.Select(Uri.EscapeDataString));
        return new Uri("file:///" + escaped.Replace("%3A", ":", StringComparison.Ordinal));
    }

    private JsonSchema Compile(YamlNode schema, Uri address)
    {
        (JsonNode source, JsonSchema compiled) = SchemaCompiler.Compile(schema);
        sources.Add(source, address);
        if (ReferenceLoops.Find(sources) is { } loop)
            throw Unusable($"the reference {loop} leads back to itself without going into the data");
        if (compiled.BoolValue is null)
            compiled.BaseUri = address;
        return compiled;
    }

    private JsonSchema Fetch(Uri address)
    {
        if (fetched.TryGetValue(address, out JsonSchema? known))
            return known;
        string? file = references?.GetValueOrDefault(address)
            ?? (
                path is null ? null
                : address is { IsFile: true, IsUnc: false } ? address.LocalPath
                : Beside(address)
            );
        if (file is null)
            throw Unusable(
                $"{address} is remote, and is never fetched",
                $"save it as a file, and pass --schema-ref '{address}=FILE'"
            );
        return fetched[address] = SystemPaths.IsFile(file)
            ? Compile(YamlDocument.Load(file).Root, address)
            : throw Unusable($"it refers to {file}, and there is no such file");
    }

    // Under a remote $id, "$ref: other.json" is remote too, though the file is most often right there.
    private string? Beside(Uri address) =>
        root.BaseUri.MakeRelativeUri(address) is { IsAbsoluteUri: false } relative
        && Path.Join(Path.GetDirectoryName(path), Uri.UnescapeDataString(relative.ToString())) is var file
        && SystemPaths.IsFile(file)
            ? file
            : null;
}

/// <summary>The fault is in the schema, not in the document.</summary>
internal sealed class SchemaException(YamlDiagnostic diagnostic) : YamlException(diagnostic);
