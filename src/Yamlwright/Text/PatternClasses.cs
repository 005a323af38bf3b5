using System.Globalization;
using System.Text.RegularExpressions;

namespace Yamlwright.Text;

/// <summary>The classes that a regular expression can name. Each lookup gives null for an unknown name.</summary>
internal static class PatternClasses
{
    // In the order of UnicodeCategory.
    private static readonly string[] Categories =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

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

    /// <summary>Python's <c>\s</c>, which has the four separators of ASCII too.</summary>
    public static PatternSet PythonSpace() =>
        PatternSet.Where(point => char.IsWhiteSpace((char)point) || point is >= 0x1C and <= 0x1F, last: '\u3000');

    /// <summary>Python's <c>\d</c> or <c>\w</c>.</summary>
    public static PatternSet InAnyScript(char letter) => (letter == 'd' ? Digits : WordCharacters).Value;

    /// <summary>What <c>\p{name}</c> stands for: a general category, a script, or one of .NET's blocks.</summary>
    public static PatternSet? Property(string name) =>
        name.ToUpperInvariant() switch
        {
            "ANY" => PatternSet.Everything,
            "ASCII" => Posix("ascii"),
            _ => Category(name) ?? Script(name) ?? Block(name),
        };

    private static PatternSet? Category(string name)
    {
        bool[] isWanted = Array.ConvertAll(Categories, category =>
            name.Length > 0 && category.StartsWith(name, StringComparison.OrdinalIgnoreCase)
        );
        return isWanted.Contains(true)
            ? PatternSet.Where(point => isWanted[(int)CharUnicodeInfo.GetUnicodeCategory(point)])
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
