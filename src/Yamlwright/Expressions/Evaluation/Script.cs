using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>An expression's text, and what all its evaluations share.</summary>
internal sealed class Script(string text, YamlExpressionOptions options)
{
    // Patterns may come from the data, so there may be no end of them.
    private const int MostPatternsKept = 256;

    private Dictionary<(string, RegexOptions), Regex>? patterns;

    public string Text => text;

    public YamlExpressionOptions Options => options;

    public bool Edits { get; set; }

    /// <summary>Whether it uses <c>eval</c>, and so may do anything.</summary>
    public bool IsOpenEnded { get; set; }

    public YamlQueryException Error(int position, string message, string? hint = null) =>
        new(text, position, message, hint);

    public Regex Compile(string pattern, RegexOptions flags)
    {
        lock (this)
        {
            if (patterns is null or { Count: >= MostPatternsKept })
                patterns = [];
            if (!patterns.TryGetValue((pattern, flags), out Regex? regex))
                patterns[(pattern, flags)] = regex = Patterns.Compile(pattern, flags, endsOnlyAtEnd: true);
            return regex;
        }
    }
}
