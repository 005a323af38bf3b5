using Yamlwright.Parsing;

namespace Yamlwright.Linting.Rules;

internal sealed class Anchors(Check check) : Rule(check), IDocumentRule
{
    private static readonly RuleOption Undeclared =
            new("forbid-undeclared-aliases", true, "find an alias with no anchor above it"),
        Repeated = new("forbid-duplicated-anchors", false, "find an anchor whose name is taken"),
        Unused = new("forbid-unused-anchors", false, "find an anchor that no alias names");

    public static RuleDefinition Definition { get; } =
        new(
            "anchors",
            "Finds aliases and anchors that lack each other.",
            check => new Anchors(check),
            Undeclared,
            Repeated,
            Unused
        );

    public void VisitDocument(ParsedDocument document, bool isLast)
    {
        if (!document.Rows[0].Has(RowTraits.Linked))
            return;
        Dictionary<string, (int Offset, bool IsUsed)> anchors = [];
        foreach (Row row in document.Rows.AsSpan(0, document.RowCount))
        {
            if (document.AnchorOf(row) is { } name)
            {
                int offset = Text[row.Head] == '&' ? row.Head : Text.SkipTrivia(Tags.EndOfProperty(Text, row.Head));
                if (anchors.ContainsKey(name) && Setting(Repeated) is true)
                    Report(offset, $"there is an anchor &{name} above already");
                anchors[name] = (offset, IsUsed: false);
            }
            else if (row.Kind == YamlNodeKind.Alias && document.AliasNameOf(row) is var alias)
            {
                if (anchors.TryGetValue(alias, out (int Offset, bool) anchor))
                    anchors[alias] = (anchor.Offset, IsUsed: true);
                else if (Setting(Undeclared) is true)
                    Report(row.Start, $"no anchor &{alias} comes before this alias");
            }
        }

        foreach (
            (string name, (int offset, _)) in anchors.Where(anchor => !anchor.Value.IsUsed && Setting(Unused) is true)
        )
            Report(offset, $"no alias names the anchor &{name}");
    }
}
