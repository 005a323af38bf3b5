using System.Text.RegularExpressions;

namespace Yamlwright.Linting.Rules;

/// <summary>What a reader of YAML 1.1 makes of a text without quotes.</summary>
internal static partial class OldTypes
{
    public static bool IsString(string text) => !Typed().IsMatch(text);

    public static bool CanBePlain(string text) => !Special().IsMatch(text);

    [GeneratedRegex(
        """
            ^( | ~ | null | Null | NULL | << | = | ! | & | \*
             | [yY]es | YES | [nN]o | NO | [tT]rue | TRUE | [fF]alse | FALSE | [oO]n | ON | [oO]ff | OFF
             | [-+]?( 0b[01_]+ | 0o?[0-7_]+ | 0x[0-9a-fA-F_]+ | 0 | [1-9][0-9_]*(:[0-5]?[0-9])* )
             | [-+]?[0-9][0-9_]*( \.[0-9_]*([eE][-+][0-9]+)? | (:[0-5]?[0-9])+\.[0-9_]* )
             | \.[0-9][0-9_]*([eE][-+][0-9]+)? | [-+]?\.(inf|Inf|INF) | \.(nan|NaN|NAN)
             | [0-9]{4}-[0-9]{2}-[0-9]{2}
             | [0-9]{4}(-[0-9]{1,2}){2}([Tt]|[ \t]+)[0-9]{1,2}(:[0-9]{2}){2}(\.[0-9]*)?([ \t]*(Z|[-+][0-9]{1,2}(:[0-9]{2})?))?
            )\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Typed();

    [GeneratedRegex("""^[ ,\[\]{}#&*!|>'"%@`]|^[-?]( |\z)|:( |\z)| #| \z|[\0-\x1F\x7F-\x9F\u2028\u2029\uFFFE\uFFFF]""")]
    private static partial Regex Special();
}
