using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class DocumentStart(Check check) : Rule(check), IDocumentRule
{
    private static readonly RuleOption Present = new("present", true, "whether the marker is wanted or refused");

    public static RuleDefinition Definition { get; } =
        new(
            "document-start",
            "Wants each document to start with ---, or none.",
            check => new DocumentStart(check),
            Present
        )
        {
            IsFixable = true,
            DefaultLevel = LintLevel.Warning,
        };

    public void VisitDocument(ParsedDocument document, bool isLast)
    {
        Row root = document.Rows[0];
        if (Setting(Present) is true && !document.HasStartMarker && !document.IsPlaceholder)
        {
            int line = Text.StartOfLine(root.Head),
                top = document.Start > 0 ? line
                : Comments.IsSignature(Text[..Text.EndOfLine(0)]) ? Text.NextLine(0)
                : 0;
            Report(line, "this document does not start with ---", new Mend(top, top, "---" + LineBreak));
        }
        else if (Setting(Present) is false && document.HasStartMarker)
        {
            int start = root.Lead - 2,
                end = Text.SkipBlanks(root.Lead + 1);
            bool isNeeded = document.HasDirectives || document.Start > 0 || root.IsEmpty;
            Report(
                start,
                "--- is not wanted",
                isNeeded ? null : new Mend(start, end == Text.EndOfLine(end) ? Text.NextLine(end) : end, "")
            );
        }
    }
}
