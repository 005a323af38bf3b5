using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>The regular expressions of an option, in Python's dialect.</summary>
internal static class RulePatterns
{
    // An option's list is one object for all files, so each is translated once.
    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<string[], Regex[]> Compiled = [];

    public static Func<string, bool> AnyOf(object patterns)
    {
        Regex[] compiled = Compiled.GetValue((string[])patterns, sources =>
            Array.ConvertAll(sources, source => Patterns.Compile(source))
        );
        return text => Array.Exists(compiled, pattern => pattern.IsMatch(text));
    }
}
