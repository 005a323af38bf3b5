using System.Text;
using System.Text.RegularExpressions;

namespace Yamlwright.Text;

// The parts of a pattern that match one character.
internal sealed partial class PatternTranslator
{
    private bool HasAsciiClasses => !IsPython || flags.Contains('a');

    // Searching all of Unicode for the members of a class takes milliseconds, which a check of one file cannot spare.
    private bool SkipsUnicode => IsEcma && isForAscii;

    private string LineBreaks => IsEcma ? "\n\n\r\r\u2028\u2029" : "\n\n";

    private PatternSet ReadSet()
    {
        if (Take("."))
            return flags.Contains('s') ? PatternSet.Everything : PatternSet.OfPairs(LineBreaks).Complement();
        if (Take("["))
            return ReadBrackets();
        if (ReadNamedClass() is { } named)
            return named;
        int point = ReadCharacter();
        return Cased(new PatternSet((point, point)));
    }

    private PatternSet ReadBrackets()
    {
        bool isNegated = Take("^");

        // JavaScript's ways to say no character and any character, where no later bracket can close the class.
        if (IsEcma ? Take(EmptyClassEnd()) is not null : isNegated && pattern.LastIndexOf(']') == position && Take("]"))
            return Signed(new PatternSet(), isNegated);
        var members = new PatternSet();
        do
        {
            members = members.Union(ReadPosixClass() ?? ReadNamedClass() ?? ReadRange());
        } while (!Take("]"));
        return isNegated ? members.Complement() : members;
    }

    private PatternSet ReadRange()
    {
        int first = ReadCharacter();
        int last = Take(RangeDash()) is null ? first : ReadCharacter();
        return first <= last ? Cased(new PatternSet((first, last))) : throw Error("a range runs backwards");
    }

    private PatternSet? ReadPosixClass() =>
        Take(PosixClass()) is { Groups: var parts } match
            ? Signed(Cased(Known(PatternClasses.Posix(parts["name"].Value), match)), parts["not"].Success)
            : null;

    private PatternSet? ReadNamedClass()
    {
        if (Take(Property()) is { Groups: var parts } match)
            return Signed(
                Cased(Known(PatternClasses.Property(parts["name"].Value, SkipsUnicode), match)),
                (match.Value[1] == 'P') != parts["not"].Success
            );
        if (Take(Shorthand()) is not { Value: [_, var letter] })
            return null;
        PatternSet members = ShorthandClass(char.ToLowerInvariant(letter));
        return Signed(IsGo ? Cased(members) : members, char.IsUpper(letter));
    }

    private PatternSet ShorthandClass(char letter) =>
        letter switch
        {
            's' when IsGo => PatternClasses.GoSpace(),
            's' when IsEcma => PatternClasses.EcmaSpace(),
            's' => HasAsciiClasses ? PatternClasses.Posix("space")! : PatternClasses.PythonSpace(),
            _ when HasAsciiClasses || isForAscii => PatternClasses.Posix(letter == 'd' ? "digit" : "word")!,
            _ => PatternClasses.InAnyScript(letter),
        };

    private static PatternSet Signed(PatternSet members, bool isNegated) => isNegated ? members.Complement() : members;

    private PatternSet Known(PatternSet? members, Match name) => members ?? throw Error($"there is no class {name}");

    private PatternSet Cased(PatternSet members) =>
        flags.Contains('i') ? members.WithOtherCases(onlyAscii: SkipsUnicode || flags.Contains('a')) : members;

    private int? ReadEcmaEscape() =>
        Take(EcmaEscape())?.Value switch
        {
            null => null,
            [_, 'c', var letter] => letter % 32,
            [_, _, '{', .. var digits, _] => Convert.ToInt32(digits, 16) is <= 0x10FFFF and var point
                ? point
                : throw Error($"{digits} is not a character"),
            var pair => char.ConvertToUtf32(
                (char)Convert.ToInt32(pair[2..6], 16),
                (char)Convert.ToInt32(pair[8..], 16)
            ),
        };

    private int ReadCharacter()
    {
        if (IsEcma && ReadEcmaEscape() is { } escaped)
            return escaped;
        if (Take(NumberedCharacter()) is { Groups: var parts } match)
        {
            int point = parts["octal"].Success
                ? Convert.ToInt32(parts["octal"].Value, 8)
                : Convert.ToInt32(parts["hex"].Value, 16);
            return point is >= 0 and <= 0x10FFFF ? point : throw Error($"{match} is not a character");
        }

        bool isEscaped = Take("\\");
        if (position == pattern.Length)
            throw Error(isEscaped ? "a \\ ends the pattern" : "a [ is not closed");
        Rune.DecodeFromUtf16(pattern.AsSpan(position), out Rune rune, out int length);
        position += length;
        if (!isEscaped || !rune.IsAscii || !Rune.IsLetterOrDigit(rune))
            return rune.Value;
        return "abefnrtv".IndexOf((char)rune.Value) is >= 0 and int index ? "\a\b\e\f\n\r\t\v"[index]
            : IsEcma && rune.Value is not ('p' or 'P' or 'u' or 'x' or 'c') ? rune.Value
            : throw Error($"there is no escape \\{rune}");
    }

    [GeneratedRegex(@"\G\](?!(?:[^\[\]\\]|\\.)*\])")]
    private static partial Regex EmptyClassEnd();

    [GeneratedRegex(
        @"\G\\(?:c[A-Za-z]|u\{0*[0-9A-Fa-f]{1,6}\}|u[Dd][89ABab][0-9A-Fa-f]{2}\\u[Dd][C-Fc-f][0-9A-Fa-f]{2})"
    )]
    private static partial Regex EcmaEscape();

    // Before the closing bracket or a class, a dash is itself.
    [GeneratedRegex(@"\G-(?!\]|\\[dDsSwWpP])")]
    private static partial Regex RangeDash();

    [GeneratedRegex(@"\G\[:(?<not>\^)?(?<name>\w+):\]")]
    private static partial Regex PosixClass();

    [GeneratedRegex(
        @"\G\\[pP](?:\{(?<not>\^)?(?:(?:gc|General_Category|scx?|Script|Script_Extensions)=)?"
            + @"(?<name>[\w-]+)\}|(?<name>[A-Za-z]))"
    )]
    private static partial Regex Property();

    [GeneratedRegex(@"\G\\[dDsSwW]")]
    private static partial Regex Shorthand();

    [GeneratedRegex(
        @"\G\\(?:(?<octal>[0-7]{1,3})|x\{(?<hex>[0-9A-Fa-f]{1,8})\}|x(?<hex>[0-9A-Fa-f]{2})"
            + "|u(?<hex>[0-9A-Fa-f]{4})|U(?<hex>[0-9A-Fa-f]{8}))"
    )]
    private static partial Regex NumberedCharacter();
}
