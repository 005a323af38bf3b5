namespace Yamlwright.Expressions;

/// <summary>
/// Decides where yq prints <c>---</c>. There a computed value knows its document only through its source's parent, and
/// one that has none counts as part of the first document of the first file.
/// </summary>
internal static class YqSeparators
{
    public static DocumentKey KeyOfDocument(YamlNode result)
    {
        DocumentKey key = Lineage.KeyOfDocument(result) ?? default;
        return key.Split is null && HasLostItsDocument(result) ? default : key;
    }

    private static bool HasLostItsDocument(YamlNode result)
    {
        for (YamlNode? node = result; node is not null; node = node.Parent ?? (node.Owner as Derivation)?.Source.Holder)
        {
            if (node.Owner is WithoutDocumentInYq)
                return true;
            if (
                node is { Kind: YamlNodeKind.Sequence, Slot.IsRoot: false }
                && node.Owner is Derivation { IsOfDocument: true }
            )
                return true;
        }

        return false;
    }
}
