using System.Text.RegularExpressions;

namespace Yamlwright.Text;

/// <summary>Regular expressions and wildcards that cannot hang, whoever wrote them.</summary>
internal static class Patterns
{
    /// <summary>Promises that only ASCII text will be matched, for which the translation is simpler.</summary>
    public const RegexOptions ForAscii = RegexOptions.ECMAScript;

    private const int TimeLimitMilliseconds = 750;
    private const int LengthOfManyClasses = 1500;

    /// <summary>
    /// Compiles for the linear-time engine, or with a time limit where the pattern needs backtracking.
    /// </summary>
    /// <param name="pattern">The user's pattern.</param>
    /// <param name="options">The flags <c>i</c>, <c>s</c> and <c>x</c>, and <see cref="ForAscii"/>.</param>
    /// <param name="isGo">Whether the dialect is Go's, and not Python's.</param>
    public static Regex Compile(string pattern, RegexOptions options = RegexOptions.None, bool isGo = false)
    {
        string Letter(RegexOptions option, string letter) => options.HasFlag(option) ? letter : "";
        PatternDialect dialect = isGo ? PatternDialect.Go : PatternDialect.Python;
        string translated = new PatternTranslator(pattern, dialect, options.HasFlag(ForAscii)).Translate(
            Letter(RegexOptions.IgnoreCase, "i")
                + Letter(RegexOptions.Singleline, "s")
                + Letter(RegexOptions.IgnorePatternWhitespace, "x")
        );
        return CompileTranslation(translated, pattern);
    }

    /// <summary>The same for what <see cref="PatternTranslator"/> has made of a pattern.</summary>
    public static Regex CompileTranslation(string translated, string pattern)
    {
        // Given more than 255 kinds of character, the linear-time engine misses a last line break unless the pattern
        // has a \Z. This alternative never matches.
        translated += translated.Length > LengthOfManyClasses ? @"|\Z\0" : "";
        try
        {
            return new Regex(translated, RegexOptions.CultureInvariant | RegexOptions.NonBacktracking);
        }
        catch (NotSupportedException)
        {
            var limit = TimeSpan.FromMilliseconds(TimeLimitMilliseconds);
            return new Regex(translated, RegexOptions.CultureInvariant, limit);
        }
        catch (RegexParseException error)
        {
            throw new YamlException($"bad regular expression: {Reason(error)}, in {pattern}");
        }
    }

    /// <summary>
    /// Matches a whole text against a pattern in which <c>*</c> is any run and, unless turned off, <c>?</c> any one
    /// character.
    /// </summary>
    public static bool MatchesWildcard(ReadOnlySpan<char> text, ReadOnlySpan<char> pattern, bool singleWildcard = true)
    {
        int textAt = 0,
            patternAt = 0,
            lastStar = -1,
            textAtStar = 0;
        while (textAt < text.Length)
        {
            if (patternAt < pattern.Length && pattern[patternAt] == '*')
                (lastStar, textAtStar) = (patternAt++, textAt);
            else if (
                patternAt < pattern.Length
                && ((singleWildcard && pattern[patternAt] == '?') || pattern[patternAt] == text[textAt])
            )
                (textAt, patternAt) = (textAt + 1, patternAt + 1);
            else if (lastStar >= 0)
                (textAt, patternAt) = (++textAtStar, lastStar + 1);
            else
                return false;
        }

        return !pattern[patternAt..].ContainsAnyExcept('*');
    }

    // The message starts with the translation, which the user has never seen.
    public static string Reason(RegexParseException error) => error.Message.Split(". ")[^1].TrimEnd('.');
}
