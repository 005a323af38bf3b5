using System.Text.RegularExpressions;

namespace Yamlwright.Text;

/// <summary>Regular expressions and wildcards that cannot hang, whoever wrote them.</summary>
internal static class Patterns
{
    private const int TimeLimitMilliseconds = 750;

    /// <summary>
    /// Compiles for the linear-time engine, or with a time limit where the pattern needs backtracking.
    /// </summary>
    public static Regex Compile(string pattern, RegexOptions options = RegexOptions.None, bool endsOnlyAtEnd = false)
    {
        string translated = PatternDialects.Translate(pattern, endsOnlyAtEnd);
        options |= RegexOptions.CultureInvariant;
        try
        {
            return new Regex(translated, options | RegexOptions.NonBacktracking);
        }
        catch (NotSupportedException)
        {
            return new Regex(translated, options, TimeSpan.FromMilliseconds(TimeLimitMilliseconds));
        }
        catch (RegexParseException error)
        {
            throw new YamlException($"bad regular expression: {error.Message}");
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
}
