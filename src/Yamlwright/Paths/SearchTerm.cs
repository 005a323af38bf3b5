using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Paths;

internal enum SearchOperator
{
    Equal,
    StartsWith,
    EndsWith,
    Contains,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
    Regex,
    Wildcard,
}

/// <summary>
/// The right side of a search, with its operator. As in yamlpath, what looks like a number or a boolean is compared
/// as one whether or not it is quoted, and a number is never greater or less than text.
/// </summary>
internal sealed class SearchTerm(SearchOperator method, string term)
{
    private readonly Regex? asciiRegex =
        method == SearchOperator.Regex ? Patterns.Compile(term, Patterns.ForAscii) : null;
    private readonly Lazy<Regex> regex = new(() => Patterns.Compile(term));
    private readonly YamlNode? number = AsNumber(term);

    public SearchOperator Method => method;

    public string Term => term;

    public bool Matches(Value node)
    {
        node = node.Resolve();
        if (node.IsCollection)
            return false;
        if (node.IsNull && method is not (SearchOperator.Regex or SearchOperator.Wildcard))
            return method == SearchOperator.Equal && term is "null" or "~" or "None";
        return method == SearchOperator.Equal && number is null ? node.HasText(term) : Matches(node.Text);
    }

    public bool Matches(string text) =>
        method switch
        {
            SearchOperator.Equal => text == term
                || (number is not null && AsNumber(text) is { } other && IsSameNumber(other, text)),
            SearchOperator.StartsWith => text.StartsWith(term, StringComparison.Ordinal),
            SearchOperator.EndsWith => text.EndsWith(term, StringComparison.Ordinal),
            SearchOperator.Contains => text.Contains(term, StringComparison.Ordinal),
            SearchOperator.Regex => (Ascii.IsValid(text) ? asciiRegex! : regex.Value).IsMatch(text),
            SearchOperator.Wildcard => Patterns.MatchesWildcard(text, term, singleWildcard: false),
            SearchOperator.Less => Order(text) < 0,
            SearchOperator.Greater => Order(text) > 0,
            SearchOperator.LessOrEqual => Order(text) <= 0,
            _ => Order(text) >= 0,
        };

    /// <summary>How a text compares with the term, or null if the two cannot be compared.</summary>
    public int? Order(string text)
    {
        if (AsNumber(text) is not { } own)
            return string.CompareOrdinal(text, term);
        if (number is null)
            return null;
        bool areIntegers = own.ValueKind == YamlValueKind.Integer && number.ValueKind == YamlValueKind.Integer;
        return areIntegers
            ? own.IntegerValue.CompareTo(number.IntegerValue)
            : own.FloatValue.CompareTo(number.FloatValue);
    }

    private static YamlNode? AsNumber(string text) =>
        ScalarTypes.OfPlain(text) switch
        {
            YamlValueKind.Integer or YamlValueKind.Float => YamlNode.CreatePlain(text),
            YamlValueKind.Boolean => (YamlNode)(ScalarTypes.IsTrue(text) ? 1L : 0L),
            _ => null,
        };

    private bool IsSameNumber(YamlNode other, string text) =>
        ScalarTypes.OfPlain(text) == ScalarTypes.OfPlain(term) && YamlNode.DeepEquals(other, number!);
}
