using System.Collections.Concurrent;
using Yamlwright.Files;

namespace Yamlwright.Schema;

/// <summary>A local file, and the JSON Pointer or anchor of a schema inside it.</summary>
internal sealed record SchemaPlace(string File, string? Fragment = null);

/// <summary>Leads from what a user wrote to a local schema, and loads each once for all threads.</summary>
internal sealed class SchemaLocator(SchemaOptions options)
{
    public const string NeverFetched = "a remote schema is never fetched, so it is not checked";

    private readonly ConcurrentDictionary<SchemaPlace, Lazy<YamlSchema>> loaded = new();

    public static string HowToSupply(string location) =>
        $"save it as a file, and pass --schema FILE or --schema-ref '{location.Split('#')[0]}=FILE'";

    /// <summary>False also for a device or a pipe, which a document must not be able to make us wait for.</summary>
    public static bool HasContent(string file) =>
        SystemPaths.IsFile(file) && new FileInfo(SystemPaths.FollowLinks(file)).Length > 0;

    /// <summary>Null for an address that has no local copy. The file of the result may not exist.</summary>
    /// <param name="location">A path or an address, with or without a fragment.</param>
    /// <param name="referrer">The file that a relative path starts beside.</param>
    public SchemaPlace? Locate(string location, string? referrer)
    {
        string folder = Path.GetDirectoryName(referrer) ?? "";
        int sign = FragmentStart(location, folder);
        (string name, string? fragment) = sign < 0 ? (location, null) : (location[..sign], location[(sign + 1)..]);
        string? file = IsAddress(name, out Uri? address) ? CopyOf(address) : Path.Combine(folder, name);
        return file is null ? null : new SchemaPlace(file, fragment is "" ? null : fragment);
    }

    /// <exception cref="SchemaException">The file cannot be read, or holds no schema.</exception>
    public YamlSchema Load(SchemaPlace place) =>
        loaded
            .GetOrAdd(
                place with
                {
                    File = Path.GetFullPath(SystemPaths.Resolve(place.File)),
                },
                _ => new Lazy<YamlSchema>(() =>
                    Read(place.File, () => YamlSchema.Load(place.File, place.Fragment, options))
                )
            )
            .Value;

    /// <summary>Blames a failure on the schema's file, and not on the document that led to it.</summary>
    public static T Read<T>(string file, Func<T> read)
    {
        var position = new YamlPosition(file, 0, 0);
        try
        {
            return read();
        }
        catch (YamlException error) when (error is not SchemaException)
        {
            YamlDiagnostic fault = error.Diagnostic;
            throw new SchemaException(fault.Position == default ? new(fault.Message, position, fault.Hint) : fault);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SchemaException(new YamlDiagnostic($"this cannot be read: {error.Message}", position));
        }
    }

    // The name of a file or folder may hold a # too.
    private static int FragmentStart(string location, string folder)
    {
        int last = location.LastIndexOf('#');
        return last > 0 && !SystemPaths.IsFile(Path.Combine(folder, location)) ? last : -1;
    }

    // A scheme of one letter is a drive.
    private static bool IsAddress(string name, [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out Uri? address)
    {
        address = null;
        return name.IndexOf(':') > 1
            && !Path.IsPathRooted(name)
            && Uri.TryCreate(name, UriKind.Absolute, out address)
            && (name.Contains("://", StringComparison.Ordinal) || address.Scheme == "urn");
    }

    private string? CopyOf(Uri address) =>
        options.References?.GetValueOrDefault(address)
        ?? (address is { IsFile: true, IsUnc: false } ? address.LocalPath : null);
}
