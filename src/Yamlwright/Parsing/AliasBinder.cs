namespace Yamlwright.Parsing;

/// <summary>Points each alias row at the latest row before it that has its anchor.</summary>
internal static class AliasBinder
{
    public static void Bind(ParsedDocument document)
    {
        var anchors = new Dictionary<string, int>();
        for (int index = 0; index < document.RowCount;)
        {
            ref Row row = ref document.Rows[index];
            if (row.Has(RowTraits.Anchor))
                anchors[document.AnchorOf(row)!] = index;
            else if (row.Kind == YamlNodeKind.Alias && !anchors.TryGetValue(document.AliasNameOf(row), out row.Link))
                throw UnknownAlias(document, row);
            index += row.Has(RowTraits.Linked) ? 1 : row.Extent;
        }
    }

    private static YamlSyntaxException UnknownAlias(ParsedDocument document, in Row row)
    {
        string name = document.AliasNameOf(row);
        return document.Source.Error(
            row.Start,
            $"the alias *{name} has no anchor &{name} before it",
            "if this is text, put it in quotes"
        );
    }
}
