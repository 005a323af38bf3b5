using Yamlwright.Linting.Rules;

namespace Yamlwright.Linting;

internal static class RuleTable
{
    public static IReadOnlyList<RuleDefinition> All { get; } =
    [
        Anchors.Definition,
        FlowPadding.Braces,
        FlowPadding.Brackets,
        Colons.Definition,
        Commas.Definition,
        Comments.Definition,
        CommentsIndentation.Definition,
        DocumentEnd.Definition,
        DocumentStart.Definition,
        EmptyLines.Definition,
        EmptyValues.Definition,
        FloatValues.Definition,
        Hyphens.Definition,
        IndentationRule.Definition,
        KeyDuplicates.Definition,
        KeyOrdering.Definition,
        LineLength.Definition,
        NewLineAtEndOfFile.Definition,
        NewLines.Definition,
        OctalValues.Definition,
        QuotedStrings.Definition,
        TrailingSpaces.Definition,
        Truthy.Definition,
    ];
}
