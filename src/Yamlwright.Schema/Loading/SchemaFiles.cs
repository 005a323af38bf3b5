using Yamlwright.Files;

namespace Yamlwright.Schema.Loading;

/// <summary>Finds what an address stands for, without the network.</summary>
internal sealed class SchemaFiles(IReadOnlyDictionary<Uri, string>? references)
{
    public static Uri AddressOf(string? file)
    {
        if (file is null)
            return new Uri("memory:///schema");
        string[] parts = Path.GetFullPath(SystemPaths.Resolve(file)).Replace('\\', '/').TrimStart('/').Split('/');
        string escaped = string.Join('/', Array.ConvertAll(parts, Uri.EscapeDataString));
        return new Uri("file:///" + escaped.Replace("%3A", ":", StringComparison.Ordinal));
    }

    public static YamlNode? FindMetaSchema(Uri address)
    {
        if (address.Host != "json-schema.org" || address.AbsolutePath.Trim('/') is not { Length: > 0 } path)
            return null;
        using Stream? text = typeof(SchemaFiles).Assembly.GetManifestResourceStream(path.Replace('/', '-'));
        return text is null ? null : YamlDocument.Load(text).Root;
    }

    /// <summary>The file that the user gave for an address.</summary>
    public string? FindGiven(Uri address) => references?.GetValueOrDefault(address);

    /// <summary>The file that a schema means by an address, if that schema is in a file itself.</summary>
    public static string? FindFrom(Resource referrer, Uri address) =>
        referrer.File is null ? null
        : address is { IsFile: true, IsUnc: false } ? address.LocalPath
        : Beside(referrer.Outermost, address);

    // Under a remote $id, "$ref: other.json" is remote too, though the file is most often right there.
    private static string? Beside(Resource referrer, Uri address) =>
        referrer.Address.MakeRelativeUri(address) is { IsAbsoluteUri: false } relative
        && Path.Join(Path.GetDirectoryName(referrer.File), Uri.UnescapeDataString(relative.ToString())) is var file
        && SystemPaths.IsFile(file)
            ? file
            : null;
}
