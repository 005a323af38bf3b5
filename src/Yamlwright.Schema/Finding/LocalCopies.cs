using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Yamlwright.Files;

namespace Yamlwright.Schema;

/// <summary>
/// The local file for each remote address: the one named for it, else one in the folder named for its longest prefix,
/// else one beside the catalogue. Only the pairs that were named can be listed.
/// </summary>
internal sealed class LocalCopies(IReadOnlyDictionary<Uri, string> named, SchemaCatalog? catalog)
    : IReadOnlyDictionary<Uri, string>
{
    private readonly (string Prefix, string Folder)[] folders =
    [
        .. named
            .Where(pair => SystemPaths.IsFolder(pair.Value))
            .Select(pair => (Prefix: pair.Key.AbsoluteUri.TrimEnd('/') + "/", pair.Value))
            .OrderByDescending(pair => pair.Prefix.Length),
    ];

    public int Count => named.Count;

    public IEnumerable<Uri> Keys => named.Keys;

    public IEnumerable<string> Values => named.Values;

    public string this[Uri key] => TryGetValue(key, out string? file) ? file : throw new KeyNotFoundException();

    /// <summary>The file below a folder that a part of an address names, with or without <c>.json</c>.</summary>
    public static string? FileIn(string folder, string escapedPath)
    {
        string relative = Uri.UnescapeDataString(escapedPath);
        string file = Path.Join(folder, relative);
        return relative.Split('/', '\\').Contains("..") ? null
            : SystemPaths.IsFile(file) ? file
            : SystemPaths.IsFile(file + ".json") ? file + ".json"
            : null;
    }

    public bool ContainsKey(Uri key) => TryGetValue(key, out _);

    public bool TryGetValue(Uri key, [MaybeNullWhen(false)] out string value)
    {
        if (!named.TryGetValue(key, out value) || SystemPaths.IsFolder(value))
            value = InFolders(key.AbsoluteUri.Split('#', '?')[0]) ?? catalog?.CopyOf(key);
        return value is not null;
    }

    public IEnumerator<KeyValuePair<Uri, string>> GetEnumerator() => named.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private string? InFolders(string address) =>
        folders
            .Where(pair => address.StartsWith(pair.Prefix, StringComparison.Ordinal))
            .Select(pair => FileIn(pair.Folder, address[pair.Prefix.Length..]))
            .FirstOrDefault(file => file is not null);
}
