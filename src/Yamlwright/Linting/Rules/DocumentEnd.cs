using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class DocumentEnd(Check check) : Rule(check), IDocumentRule
{
    private static readonly RuleOption Present = new("present", true, "whether the marker is wanted or refused");

    public static RuleDefinition Definition { get; } =
        new("document-end", "Wants each document to end with ..., or none.", check => new DocumentEnd(check), Present)
        {
            IsFixable = true,
            DefaultLevel = null,
        };

    public void VisitDocument(ParsedDocument document, bool isLast)
    {
        (int marker, int end) = (document.EndMarker, document.End);
        if (Setting(Present) is false && marker >= 0)
        {
            int after = Text.SkipBlanks(marker + 3);
            Report(
                marker,
                "... is not wanted",
                new Mend(marker, after == Text.EndOfLine(after) ? Text.NextLine(after) : after, "")
            );
        }
        else if (Setting(Present) is true && marker < 0 && !document.IsPlaceholder)
        {
            int line = Text.StartOfLine(end);
            Report(
                isLast && line > 0 ? Text.PreviousLine(line) : line,
                "this document does not end with ...",
                new Mend(end, end, $"{(line < end ? LineBreak : "")}...{LineBreak}")
            );
        }
    }
}
