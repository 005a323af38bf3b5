using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>An expression's text, and what all its evaluations share.</summary>
internal sealed class Script(string text, YamlExpressionOptions options)
{
    // Patterns may come from the data, so there may be no end of them.
    private const int MostPatternsKept = 256;

    private Dictionary<(string, RegexOptions), Regex>? patterns;

    private HashSet<Surprise>? told;

    public string Text => text;

    public YamlExpressionOptions Options => options;

    public bool Edits { get; set; }

    /// <summary>Whether it uses <c>eval</c>, and so may do anything.</summary>
    public bool IsOpenEnded { get; set; }

    public bool MayEdit => Edits || IsOpenEnded;

    /// <summary>Whether it uses <c>input</c> or <c>inputs</c>.</summary>
    public bool ReadsInputs { get; set; }

    /// <summary>Whether it uses <c>halt</c>, <c>halt_error</c> or <c>break</c>.</summary>
    public bool MayStopEarly { get; set; }

    /// <summary>The surprises that show in the text alone.</summary>
    public List<Surprise> Surprises { get; } = [];

    /// <summary>The warning for a surprise, or null if it has been given before.</summary>
    public YamlDiagnostic? TellOnce(Surprise surprise)
    {
        lock (this)
            return (told ??= []).Add(surprise)
                ? Error(surprise.Position, surprise.Message, surprise.Hint).Diagnostic
                : null;
    }

    public YamlQueryException Error(int position, string message, string? hint = null) =>
        new(text, position, message, hint);

    public Regex Compile(string pattern, RegexOptions flags)
    {
        lock (this)
        {
            if (patterns is null or { Count: >= MostPatternsKept })
                patterns = [];
            if (!patterns.TryGetValue((pattern, flags), out Regex? regex))
                patterns[(pattern, flags)] = regex = Patterns.Compile(pattern, flags, isGo: true);
            return regex;
        }
    }
}
