using System.Collections.Concurrent;
using Yamlwright.Nodes;

namespace Yamlwright.Schema;

/// <summary>A list, in SchemaStore's form, of the schemas for files of certain names.</summary>
internal sealed class SchemaCatalog
{
    private readonly List<(string Address, FileGlob[] Globs)> entries = [];
    private readonly ConcurrentDictionary<string, string[]> byFile = new();

    /// <exception cref="YamlException">The file is not a catalogue.</exception>
    public SchemaCatalog(string file)
    {
        File = file;
        YamlNode root = YamlDocument.Load(file).Root;
        if (Fields.At(root, "schemas") is not { Exists: true, Kind: YamlNodeKind.Sequence })
            throw root.Error("this is not a catalogue: it has no list \"schemas\"");
        foreach (Value entry in Fields.Items(root, "schemas"))
        {
            IEnumerable<string> globs = Fields
                .Items(entry, "fileMatch")
                .Select(glob => Fields.Text(glob))
                .OfType<string>();
            if (Fields.Text(entry, "url") is { } address)
                entries.Add((address, [.. globs.Select(glob => new FileGlob(glob))]));
        }
    }

    public string File { get; }

    /// <summary>The addresses of the entries that match a file, those that spell out most of its path first.</summary>
    public string[] AddressesFor(string file) => byFile.GetOrAdd(file, Match);

    /// <summary>The file beside the catalogue that has the last name of an address, if it can be no other's.</summary>
    public string? CopyOf(Uri address)
    {
        string name = NameOf(address.AbsoluteUri);
        bool isStore = address.Host is "schemastore.org" or "json.schemastore.org" or "www.schemastore.org";
        return !address.IsFile && (isStore || IsOnlyOwner(address, name))
            ? LocalCopies.FileIn(Path.GetDirectoryName(File) ?? "", name)
            : null;
    }

    private static string NameOf(string address) => address.Split('#', '?')[0].Split('/')[^1];

    // Dozens of the real catalogue's addresses end in "schema.json".
    private bool IsOnlyOwner(Uri address, string name) =>
        entries.TrueForAll(entry =>
            NameOf(entry.Address) != name
            || (Uri.TryCreate(entry.Address, UriKind.Absolute, out Uri? other) && other == address)
        );

    private string[] Match(string file)
    {
        string path = Path.GetFullPath(file).Replace(Path.DirectorySeparatorChar, '/');
        List<(string Address, int Weight)> found = [];
        foreach ((string address, FileGlob[] globs) in entries)
        {
            FileGlob[] matching = Array.FindAll(globs, glob => glob.Matches(path));
            if (matching.Length > 0 && !Array.Exists(matching, glob => glob.IsNegated))
                found.Add((address, matching.Max(glob => glob.Weight)));
        }

        return [.. found.OrderByDescending(entry => entry.Weight).Select(entry => entry.Address)];
    }
}
