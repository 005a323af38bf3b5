using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class OctalValues(Check check) : Rule(check), IScalarRule
{
    private static readonly RuleOption Implicit =
            new("forbid-implicit-octal", true, "find 0644, which is 420 in YAML 1.1 and 644 in 1.2"),
        Explicit = new("forbid-explicit-octal", true, "find 0o644, which is a string in YAML 1.1");

    public static RuleDefinition Definition { get; } =
        new(
            "octal-values",
            "Finds octal numbers, on which readers of YAML 1.1 and 1.2 disagree.",
            check => new OctalValues(check),
            Implicit,
            Explicit
        )
        {
            DefaultLevel = null,
            AppliesToTemplates = true,
        };

    public void VisitScalar(RowRef scalar)
    {
        if (scalar.Content is not [(byte)'0', _, ..] text || Walk.Before == '!')
            return;
        bool isExplicit = text[1] == 'o';
        ReadOnlySpan<byte> digits = text[(isExplicit ? 2 : 1)..];
        if (
            !digits.IsEmpty
            && !digits.ContainsAnyExceptInRange((byte)'0', (byte)'7')
            && Setting(isExplicit ? Explicit : Implicit) is true
        )
            Report(
                scalar.Row.End,
                $"{StrayBytes.Decode(text)} is octal to some readers and not to others; put it in quotes"
            );
    }
}
