namespace Yamlwright.Nodes;

/// <summary>
/// Fills a new collection, child by child. Rows stay rows, loose nodes are taken, and other nodes are copied. Aliases
/// among the children follow the anchors among them.
/// </summary>
internal struct CollectionBuilder(YamlNode empty)
{
    private Copier? copier;

    public void Add(Value child)
    {
        if (child.MadeNode is { IsLoose: false, HasLinks: true } linked)
            child = (copier ??= new Copier()).Copy(linked);
        empty.AppendChild(child);
    }

    public readonly YamlNode Finish()
    {
        copier?.Note(empty);
        copier?.Finish();
        return empty;
    }
}
