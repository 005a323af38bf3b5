using Yamlwright.Paths;

namespace Yamlwright;

// Reading and editing by path.
public sealed partial class YamlNode
{
    /// <summary>The path from the root to this node, such as <c>.spec.ports[0].name</c>.</summary>
    public string Path => PathText.Of(this);

    /// <summary>The nodes that a path matches below this one, found as they are asked for.</summary>
    public IEnumerable<YamlNode> Select(YamlPath path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return path.Match(this).Select(match => match.Node);
    }

    /// <summary>The first node that a path matches.</summary>
    /// <exception cref="YamlNotFoundException">Nothing matches.</exception>
    public YamlNode Get(YamlPath path) => Select(path).FirstOrDefault() ?? throw path.NotFound(this);

    /// <summary>
    /// Sets each match as the indexer does, creating missing keys on the way. A loose node goes to the first match,
    /// and the others get copies. Below an alias or a merged key, only that path changes.
    /// </summary>
    /// <exception cref="YamlNotFoundException">Nothing matches, and the path does not say what to create.</exception>
    public void Set(YamlPath path, YamlNode? value)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (PathEditor.Assigning.Set(this, path, FirstThenCopies(value)) == 0)
            throw path.NotFound(this);
    }

    /// <summary>Adds an item to each sequence that a path matches, creating the sequence if it is missing.</summary>
    /// <exception cref="YamlNotFoundException">Nothing matches, and the path does not say what to create.</exception>
    public void Append(YamlPath path, YamlNode? item)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (PathEditor.Assigning.Append(this, path, FirstThenCopies(item)) == 0)
            throw path.NotFound(this);
    }

    /// <summary>Removes each match with the comments that it owns, and returns how many there were.</summary>
    public int Remove(YamlPath path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return PathEditor.Overriding.Remove(this, path);
    }

    /// <summary>Removes a mapping's own key of just this name if it has one, and else each match of the name as a path.</summary>
    public int Remove(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Remove(
            YamlPath.Parse(((Nodes.Value)Resolve()).FindOwn(path).Exists ? PathText.Join([PathText.Key(path)]) : path)
        );
    }

    private static Func<YamlNode?, YamlNode> FirstThenCopies(YamlNode? value)
    {
        YamlNode snapshot = value?.Copy() ?? CreateNull();
        return _ => value is { IsLoose: true } ? value : snapshot.Copy();
    }
}

public sealed partial class YamlDocument
{
    /// <inheritdoc cref="YamlNode.Select"/>
    public IEnumerable<YamlNode> Select(YamlPath path) => Root.Select(path);

    /// <inheritdoc cref="YamlNode.Get"/>
    public YamlNode Get(YamlPath path) => Root.Get(path);

    /// <inheritdoc cref="YamlNode.Set"/>
    public void Set(YamlPath path, YamlNode? value) => Root.Set(path, value);

    /// <inheritdoc cref="YamlNode.Append"/>
    public void Append(YamlPath path, YamlNode? item) => Root.Append(path, item);

    /// <inheritdoc cref="YamlNode.Remove(YamlPath)"/>
    public int Remove(YamlPath path) => Root.Remove(path);

    /// <inheritdoc cref="YamlNode.Remove(string)"/>
    public int Remove(string path) => Root.Remove(path);

    /// <summary>
    /// The value of the deepest entry that starts on a line of the text that was read, else of the one that the line
    /// lies in. Null if the line is not in this document. Lines and columns count from 1.
    /// </summary>
    public YamlNode? FindAt(int line, int? column = null) => PositionFinder.Find(this, line, column);
}
