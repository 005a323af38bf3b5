using System.Text;
using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class QuotedStrings(Check check) : Rule(check), IScalarRule
{
    private static readonly RuleOption Kind =
            new(
                "quote-type",
                "any",
                "which quotes; consistent means those of the file's first",
                "single",
                "double",
                "consistent"
            ),
        Required =
            new(
                "required",
                true,
                "whether every string needs quotes, none does, or needless ones are refused",
                "only-when-needed"
            ),
        AlsoRequired =
            new("extra-required", Array.Empty<string>(), "regular expressions for strings that need quotes anyway"),
        AlsoAllowed =
            new(
                "extra-allowed",
                Array.Empty<string>(),
                "regular expressions for strings that may have needless quotes"
            ),
        SparesNested =
            new("allow-quoted-quotes", false, "let the other quotes through round a string that holds the wanted ones"),
        ChecksKeys = new("check-keys", false, "check keys too");

    private readonly Func<string, bool> isAlsoRequired = RulePatterns.AnyOf(check.Settings[AlsoRequired]),
        isAlsoAllowed = RulePatterns.AnyOf(check.Settings[AlsoAllowed]);
    private YamlStyle? wanted = check.Settings[Kind] switch
    {
        "single" => YamlStyle.SingleQuoted,
        "double" => YamlStyle.DoubleQuoted,
        _ => null,
    };

    public static RuleDefinition Definition { get; } =
        new(
            "quoted-strings",
            "Says when a string has quotes, and which.",
            check => new QuotedStrings(check),
            Kind,
            Required,
            AlsoRequired,
            AlsoAllowed,
            SparesNested,
            ChecksKeys
        )
        {
            IsFixable = true,
            DefaultLevel = null,
        };

    public void VisitScalar(RowRef scalar)
    {
        Row row = scalar.Row;
        if (row.IsBlockScalar || !IsChecked(scalar))
            return;
        string text = scalar.Document.StringOf(row);
        if (!row.IsQuoted)
        {
            if (OldTypes.IsString(text) && (Setting(Required) is true || isAlsoRequired(text)))
                Report(row.Start, "this string has no quotes", Respell(scalar, text, wanted ?? YamlStyle.DoubleQuoted));
        }
        else if (Setting(Required) is string && !NeedsQuotes(scalar, text))
        {
            if (!isAlsoRequired(text) && !isAlsoAllowed(text))
                Report(row.Start, "this string needs no quotes", Respell(scalar, text, YamlStyle.Plain));
        }
        else if (row.Style != (wanted ??= Setting(Kind) is "consistent" ? row.Style : null) && wanted is { } style)
        {
            if (!(Setting(SparesNested) is true && text.Contains(row.Style == YamlStyle.SingleQuoted ? '"' : '\'')))
                Report(
                    row.Start,
                    $"this string should have {(style == YamlStyle.SingleQuoted ? "single" : "double")} quotes",
                    Respell(scalar, text, style)
                );
        }
    }

    private bool IsChecked(RowRef scalar) =>
        scalar.IsSimpleKey() ? Setting(ChecksKeys) is true
        : Walk.Before == '!' ? !scalar.Document.TagOf(scalar.Row)!.StartsWith("!!", StringComparison.Ordinal)
        : Walk.Before is (byte)'-' or (byte)':' or (byte)',' or (byte)'[';

    private bool NeedsQuotes(RowRef scalar, string text) =>
        !OldTypes.IsString(text)
        || !OldTypes.CanBePlain(text)
        || (Walk.IsInFlow && text.AsSpan().ContainsAny(",[]{}"))
        || (
            scalar.Row.Style == YamlStyle.DoubleQuoted
            && (scalar.Content.IndexOf("\\\n"u8) >= 0 || scalar.Content.IndexOf("\\\r"u8) >= 0)
        );

    private Mend? Respell(RowRef scalar, string text, YamlStyle style)
    {
        if (!WantsMends || scalar.Content.HasBreak())
            return null;
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        bool changesType =
            (style == YamlStyle.Plain || !scalar.Row.IsQuoted)
            && (ScalarTypes.IsAmbiguous(bytes) || ScalarTypes.OfPlain(bytes, yaml11: false) != YamlValueKind.String);
        if (
            changesType
            || (style != YamlStyle.DoubleQuoted && text.Any(char.IsControl))
            || (style == YamlStyle.Plain && Walk.IsInFlow && text.AsSpan().ContainsAny("?:"))
        )
            return null;
        var spelled = new ByteBuffer();
        Writing.Quoting.WriteInline(bytes, style, spelled);
        return new Mend(scalar.Row.Start, scalar.Row.End, spelled.ToString());
    }
}
