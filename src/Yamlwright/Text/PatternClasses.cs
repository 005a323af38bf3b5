using System.Globalization;
using System.Text.RegularExpressions;

namespace Yamlwright.Text;

/// <summary>The classes that a regular expression can name. Each lookup gives null for an unknown name.</summary>
internal static class PatternClasses
{
    // In the order of UnicodeCategory.
    private static readonly string[] Categories =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    // Unicode's long names, and those of its binary properties that categories come close to.
    private const string CategoryNames = """
        Letter=L Cased_Letter=Lu,Ll,Lt LC=Lu,Ll,Lt Uppercase_Letter=Lu Lowercase_Letter=Ll Titlecase_Letter=Lt
        Modifier_Letter=Lm Other_Letter=Lo Mark=M Combining_Mark=M Nonspacing_Mark=Mn Spacing_Mark=Mc Enclosing_Mark=Me
        Number=N Decimal_Number=Nd digit=Nd Letter_Number=Nl Other_Number=No Punctuation=P punct=P
        Connector_Punctuation=Pc Dash_Punctuation=Pd Open_Punctuation=Ps Close_Punctuation=Pe Initial_Punctuation=Pi
        Final_Punctuation=Pf Other_Punctuation=Po Symbol=S Math_Symbol=Sm Currency_Symbol=Sc Modifier_Symbol=Sk
        Other_Symbol=So Separator=Z Space_Separator=Zs Line_Separator=Zl Paragraph_Separator=Zp Other=C Control=Cc
        cntrl=Cc Format=Cf Surrogate=Cs Private_Use=Co Unassigned=Cn Alphabetic=L,Nl Alpha=L,Nl Alnum=L,Nl,Nd
        Uppercase=Lu Upper=Lu Lowercase=Ll Lower=Ll Cased=Lu,Ll,Lt Assigned=L,M,N,P,S,Z,Cc,Cf,Cs,Co
        Graph=L,M,N,P,S Print=L,M,N,P,S,Zs ID_Start=L,Nl XID_Start=L,Nl ID_Continue=L,Nl,Mn,Mc,Nd,Pc
        XID_Continue=L,Nl,Mn,Mc,Nd,Pc
        """;

    private static readonly Lazy<PatternSet> Digits = new(() => Category("Nd")!);
    private static readonly Lazy<PatternSet> WordCharacters = new(() =>
        Category("L")!.Union(Category("N")!).Union(PatternSet.OfPairs("__"))
    );

    public static PatternSet? Posix(string name) =>
        name switch
        {
            "alnum" => "09AZaz",
            "alpha" => "AZaz",
            "ascii" => "\0\x7F",
            "blank" => "\t\t  ",
            "cntrl" => "\0\x1F\x7F\x7F",
            "digit" => "09",
            "graph" => "!~",
            "lower" => "az",
            "print" => " ~",
            "punct" => "!/:@[`{~",
            "space" => "\t\r  ",
            "upper" => "AZ",
            "word" => "09AZ__az",
            "xdigit" => "09AFaf",
            _ => null,
        }
            is { } ends
            ? PatternSet.OfPairs(ends)
            : null;

    /// <summary>Go's <c>\s</c>, which lacks the vertical tab.</summary>
    public static PatternSet GoSpace() => PatternSet.OfPairs("\t\n\f\r  ");

    /// <summary>JavaScript's <c>\s</c>, which has the byte order mark and lacks U+0085.</summary>
    public static PatternSet EcmaSpace() =>
        PatternSet.OfPairs(
            "\t\r  \u00A0\u00A0\u1680\u1680\u2000\u200A\u2028\u2029\u202F\u202F\u205F\u205F\u3000\u3000\uFEFF\uFEFF"
        );

    /// <summary>Python's <c>\s</c>, which has the four separators of ASCII too.</summary>
    public static PatternSet PythonSpace() =>
        PatternSet.Where(point => char.IsWhiteSpace((char)point) || point is >= 0x1C and <= 0x1F, last: '\u3000');

    /// <summary>Python's <c>\d</c> or <c>\w</c>.</summary>
    public static PatternSet InAnyScript(char letter) => (letter == 'd' ? Digits : WordCharacters).Value;

    /// <summary>What <c>\p{name}</c> stands for: a general category, a script, or one of .NET's blocks.</summary>
    public static PatternSet? Property(string name, bool onlyAscii) =>
        name.ToUpperInvariant() switch
        {
            "ANY" => PatternSet.Everything,
            "ASCII" => Posix("ascii"),
            "WHITE_SPACE" or "SPACE" => PatternSet.Where(point => char.IsWhiteSpace((char)point), last: '\u3000'),
            "ASCII_HEX_DIGIT" or "AHEX" or "XDIGIT" => Posix("xdigit"),
            _ => Category(name, onlyAscii) ?? Script(name) ?? Block(name),
        };

    private static PatternSet? Category(string name, bool onlyAscii = false)
    {
        string[] prefixes = CategoryNames
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .FirstOrDefault(entry => entry.StartsWith(name + "=", StringComparison.OrdinalIgnoreCase))
            ?[(name.Length + 1)..].Split(',')
            ?? [name];
        bool[] isWanted = Array.ConvertAll(Categories, category =>
            Array.Exists(prefixes, prefix => category.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
        );
        return isWanted.Contains(true)
            ? PatternSet.Where(
                point => isWanted[(int)CharUnicodeInfo.GetUnicodeCategory(point)],
                onlyAscii ? 0x7F : 0x10FFFF
            )
            : null;
    }

    private static PatternSet? Script(string name)
    {
        static int Number(string digits) => Convert.ToInt32(digits, 16);
        string[] ranges =
        [
            .. PatternScripts
                .Table.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .SkipWhile(word => !word.Equals(name + ":", StringComparison.OrdinalIgnoreCase))
                .Skip(1)
                .TakeWhile(word => !word.EndsWith(':')),
        ];
        return ranges.Length == 0
            ? null
            : new PatternSet(
                ranges.Select(range => range.Split('-')).Select(ends => (Number(ends[0]), Number(ends[^1])))
            );
    }

    private static PatternSet? Block(string name)
    {
        try
        {
            var block = new Regex($@"\p{{{name}}}");
            return PatternSet.Where(point => block.IsMatch([(char)point]), char.MaxValue);
        }
        catch (RegexParseException)
        {
            return null;
        }
    }
}
