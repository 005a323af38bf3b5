using System.Collections.Concurrent;
using Yamlwright.Files;

namespace Yamlwright.Schema;

/// <summary>
/// Finds each document's schema: the one that was given, else that of its own modeline, else that of its file's first
/// document.
/// </summary>
internal sealed class SchemaChooser(YamlSchema? given, IReadOnlyDictionary<Uri, string> references)
{
    private readonly ConcurrentDictionary<string, Lazy<YamlSchema>> byFile = new();
    private readonly ConcurrentDictionary<int, YamlSchema?> byInput = new();

    /// <summary>Null if there is none. A file's first document must come before its others.</summary>
    public YamlSchema? Choose(YamlDocument document, Action<YamlDiagnostic> warn)
    {
        if (given is not null)
            return given;
        if (YamlSchema.FindModeline(document) is not var (location, offset))
            return document.Index == 0 ? null : byInput.GetValueOrDefault(document.FileIndex);
        Text.SourceText source = document.Parsed.Source;
        string? file =
            Uri.TryCreate(location, UriKind.Absolute, out Uri? address)
            && location.Contains("://", StringComparison.Ordinal)
                ? references.GetValueOrDefault(address)
                    ?? (address is { IsFile: true, IsUnc: false } ? address.LocalPath : null)
                : Path.Combine(Path.GetDirectoryName(source.Name) ?? "", location);
        if (file is null)
            warn(
                source.Diagnose(
                    offset,
                    "a remote schema is never fetched, so it is not checked",
                    $"save it as a file, and pass --schema FILE or --schema-ref '{location}=FILE'"
                )
            );
        else if (!SystemPaths.IsFile(file))
            throw new SchemaException(source.Diagnose(offset, $"there is no schema {file}"));
        YamlSchema? schema = file is null
            ? null
            : byFile.GetOrAdd(file, path => new Lazy<YamlSchema>(() => YamlSchema.Load(path, references))).Value;
        return document.Index == 0 ? byInput[document.FileIndex] = schema : schema;
    }
}
