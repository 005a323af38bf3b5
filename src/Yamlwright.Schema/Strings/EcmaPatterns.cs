using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Schema;

/// <summary>The regular expressions of schemas: ECMA-262 with the <c>u</c> flag, and what Go and Python add.</summary>
internal static class EcmaPatterns
{
    /// <summary>
    /// Gives the test of whether a text holds a match, for any number of threads. If a pattern that only backtracking
    /// can match runs too long, the test throws <see cref="RegexMatchTimeoutException"/>.
    /// </summary>
    /// <exception cref="FormatException">The pattern is not a regular expression.</exception>
    public static Func<string, bool> Compile(string pattern)
    {
        try
        {
            var ascii = new Matcher(pattern, isForAscii: true);
            var unicode = new Lazy<Matcher>(() => new Matcher(pattern, isForAscii: false));
            return text => (Ascii.IsValid(text) ? ascii : unicode.Value).IsMatch(text);
        }
        catch (YamlException error)
        {
            throw new FormatException(error.Diagnostic.Message, error);
        }
        catch (RegexParseException error)
        {
            throw new FormatException($"bad regular expression: {Patterns.Reason(error)}, in {pattern}", error);
        }
    }

    /// <summary>
    /// Starts with the backtracking engine, which is ready in microseconds, and changes for good to the linear-time
    /// one, which needs milliseconds, when a match is slow.
    /// </summary>
    private sealed class Matcher
    {
        private const int PatienceMilliseconds = 20;

        private readonly Regex quick;
        private readonly Lazy<Regex> steady;

        public Matcher(string pattern, bool isForAscii)
        {
            string translated = new PatternTranslator(pattern, PatternDialect.Ecma, isForAscii).Translate("");
            var patience = TimeSpan.FromMilliseconds(PatienceMilliseconds);
            quick = new Regex(translated, RegexOptions.CultureInvariant, patience);
            steady = new Lazy<Regex>(() => Patterns.CompileTranslation(translated, pattern));
        }

        public bool IsMatch(string text)
        {
            if (steady.IsValueCreated)
                return steady.Value.IsMatch(text);
            try
            {
                return quick.IsMatch(text);
            }
            catch (RegexMatchTimeoutException)
            {
                return steady.Value.IsMatch(text);
            }
        }
    }
}
