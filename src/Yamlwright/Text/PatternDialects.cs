using System.Text;
using System.Text.RegularExpressions;

namespace Yamlwright.Text;

/// <summary>
/// Schemas bring regular expressions from JavaScript, Go and Python. This respells those that .NET would refuse, for a
/// validator that compiles them itself.
/// </summary>
internal static partial class PatternDialects
{
    /// <summary>Starts the name given to a group that had none, where that is needed to keep its number.</summary>
    private const string UnnamedGroup = "unnamed_";

    /// <param name="pattern">The user's pattern.</param>
    /// <param name="endsOnlyAtEnd">
    /// Whether <c>$</c> does not match before a last line break, as in Go and JavaScript.
    /// </param>
    public static string Translate(string pattern, bool endsOnlyAtEnd)
    {
        // .NET numbers the named groups after all the others, and everyone else from left to right.
        bool namesGroups = NamedGroup().IsMatch(pattern);
        endsOnlyAtEnd &= !MultilineFlag().IsMatch(pattern);
        int groups = 0;
        return Token()
            .Replace(pattern, token => token.Value switch
                {
                    "[^]" => @"[\s\S]",
                    ['[', .. var inside] => "[" + TranslateClass(inside),
                    ['\\', ..] => Escape(token.Value),
                    "(?P<" => "(?<",
                    "(" when namesGroups => $"(?<{UnnamedGroup}{++groups}>",
                    "$" when endsOnlyAtEnd => @"\z",
                    var other => other,
                });
    }

    private static string TranslateClass(string inside) =>
        ClassToken().Replace(inside, part => part.Value[0] == '[' ? PosixClass(part.Value) : Escape(part.Value));

    private static string Escape(string escape) =>
        escape switch
        {
            @"\_" => "_",
            ['\\', 'Q', .. var quoted] => Regex.Escape(
                quoted.EndsWith(@"\E", StringComparison.Ordinal) ? quoted[..^2] : quoted
            ),
            ['\\', 'p' or 'P', var category] => $"{escape[..2]}{{{category}}}",
            ['\\', 'x', '{', .. var digits, '}'] when Rune.TryCreate(Convert.ToInt32(digits, 16), out Rune rune) =>
                string.Concat(rune.ToString().Select(unit => $@"\u{(int)unit:X4}")),
            _ => escape,
        };

    private static string PosixClass(string name) =>
        name switch
        {
            "[:alpha:]" => "A-Za-z",
            "[:digit:]" => "0-9",
            "[:alnum:]" => "0-9A-Za-z",
            "[:word:]" => "0-9A-Za-z_",
            "[:upper:]" => "A-Z",
            "[:lower:]" => "a-z",
            "[:xdigit:]" => "0-9A-Fa-f",
            "[:space:]" => @"\s",
            "[:blank:]" => @" \t",
            "[:punct:]" => @"!-/:-@\[-`{-~",
            _ => name,
        };

    [GeneratedRegex(
        @"\\Q.*?(\\E|\z)|\\[pP][A-Z]|\\x\{[0-9A-Fa-f]{1,6}\}|\\.|\[\^\](?!.*\])|\[\^?\]?(?>\[:\w+:\]|\\.|[^\]])*\]|\(\?P<|\((?!\?)|\$",
        RegexOptions.Singleline
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"\[:\w+:\]|\\[pP][A-Z]|\\x\{[0-9A-Fa-f]{1,6}\}|\\.")]
    private static partial Regex ClassToken();

    [GeneratedRegex(@"\(\?P?<\w")]
    private static partial Regex NamedGroup();

    [GeneratedRegex(@"\(\?[a-z]*m")]
    private static partial Regex MultilineFlag();
}
