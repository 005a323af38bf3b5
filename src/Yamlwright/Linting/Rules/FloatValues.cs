using System.Text.RegularExpressions;
using Yamlwright.Layout;

namespace Yamlwright.Linting.Rules;

internal sealed partial class FloatValues(Check check) : Rule(check), IScalarRule
{
    private static readonly RuleOption NeedsNumeral = new("require-numeral-before-decimal", false, "find .5 for 0.5"),
        Scientific = new("forbid-scientific-notation", false, "find 1e3"),
        NotANumber = new("forbid-nan", false, "find .nan"),
        Infinity = new("forbid-inf", false, "find .inf");

    public static RuleDefinition Definition { get; } =
        new(
            "float-values",
            "Finds spellings of floats that are easily written by accident, as a hash such as 12e34 is.",
            check => new FloatValues(check),
            NeedsNumeral,
            Scientific,
            NotANumber,
            Infinity
        )
        {
            DefaultLevel = null,
            AppliesToTemplates = true,
        };

    public void VisitScalar(RowRef scalar)
    {
        if (scalar.Row.Style != YamlStyle.Plain || Walk.Before == '!' || scalar.Content[0] > '9')
            return;
        string text = scalar.Document.StringOf(scalar.Row);
        Match number = Number().Match(text);
        void Find(RuleOption option, bool isSo, string what)
        {
            if (isSo && Setting(option) is true)
                Report(scalar.Row.Start, $"{text} {what}");
        }

        Find(NotANumber, text is ".nan" or ".NaN" or ".NAN", "is not a number");
        Find(Infinity, (text is ['+' or '-', .. var rest] ? rest : text) is ".inf" or ".Inf" or ".INF", "is infinite");
        Find(Scientific, number.Groups["exponent"].Success, "is a number with an exponent");
        Find(NeedsNumeral, number.Groups["bare"].Success, "has no digit before its point");
    }

    [GeneratedRegex(@"^[-+]?((?<bare>\.[0-9]+)|[0-9]+(\.[0-9]*)?)(?<exponent>[eE][-+]?[0-9]+)?\z")]
    private static partial Regex Number();
}
