using Yamlwright.Layout;
using Yamlwright.Parsing;

namespace Yamlwright.Linting.Rules;

internal sealed class Truthy(Check check) : Rule(check), IScalarRule, IDocumentRule
{
    private static readonly string[] Words =
        "true True TRUE false False FALSE yes Yes YES no No NO on On ON off Off OFF".Split(' ');
    private static readonly string[] Usual = ["true", "false"];
    private static readonly RuleOption Allowed =
            new("allowed-values", Usual, "the spellings that may stand without quotes", [.. Words]),
        ChecksKeys = new("check-keys", true, "check keys too");

    private bool inheritsYaml12;

    public static RuleDefinition Definition { get; } =
        new(
            "truthy",
            "Finds words such as yes and off, which are booleans in YAML 1.1 and strings in 1.2.",
            check => new Truthy(check),
            Allowed,
            ChecksKeys
        )
        {
            DefaultLevel = LintLevel.Warning,
            AppliesToTemplates = true,
        };

    public void VisitScalar(RowRef scalar)
    {
        if (
            scalar.Content is not { Length: >= 2 and <= 5 } text
            || (char)(text[0] | 0x20) is not ('t' or 'f' or 'y' or 'n' or 'o')
            || Walk.Before == '!'
        )
            return;
        int index = 0;
        while (index < Words.Length && !System.Text.Ascii.Equals(text, Words[index]))
            index++;
        string[] allowed = (string[])Setting(Allowed);
        if (
            index == Words.Length
            || allowed.Contains(Words[index])
            || (Setting(ChecksKeys) is false && scalar.IsKey && !scalar.Row.Has(RowTraits.Properties))
        )
            return;
        if (Words[index][0] is 't' or 'T' or 'f' or 'F' || !IsYaml12(scalar.Document))
            Report(
                scalar.Row.Start,
                $"{Words[index]} is a boolean to readers of YAML 1.1; put it in quotes{(allowed is [] ? "" : $", or write {string.Join(" or ", allowed)}")}"
            );
    }

    // As in yamllint, a version holds until a document ends with its marker.
    public void VisitDocument(ParsedDocument document, bool isLast) =>
        inheritsYaml12 = document.EndMarker < 0 && IsYaml12(document);

    private bool IsYaml12(ParsedDocument document) =>
        inheritsYaml12
        || (
            document is { HasDirectives: true, HasStartMarker: true }
            && Text[document.Start..document.Rows[0].Lead].IndexOf("%YAML 1.2"u8) >= 0
        );
}
