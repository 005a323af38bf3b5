using System.Text.RegularExpressions;
using Yamlwright.Nodes;
using Yamlwright.Schema.Checking;
using Yamlwright.Schema.Explaining;

namespace Yamlwright.Schema.Keywords;

/// <summary>A regular expression of a schema, which is built when a text first needs it.</summary>
internal sealed class Pattern(YamlNode source)
{
    private Func<string, bool>? matches;

    public string Text => source.KeyText;

    public bool IsMatch(string text)
    {
        try
        {
            return (matches ??= EcmaPatterns.Compile(Text))(text);
        }
        catch (FormatException error)
        {
            throw SchemaException.Malformed(source, error.Message);
        }
        catch (RegexMatchTimeoutException)
        {
            throw SchemaException.Unusable(source, $"the pattern {Text} takes too long on {Wording.Show(text)}");
        }
    }
}

/// <summary><c>pattern</c>.</summary>
internal sealed class PatternKeyword(Pattern pattern) : Assertion(Strings)
{
    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        pattern.IsMatch(value.Text);

    public override void Explain(Account account) => account.Expected($"text that matches the pattern {pattern.Text}");
}

/// <summary><c>format</c>, which says nothing unless the user or the meta-schema asks for it.</summary>
internal sealed class FormatKeyword(string name, bool isAlwaysChecked) : Assertion(Strings)
{
    private Func<string, bool>? fits;

    public override bool Passes(Value value, YamlValueKind kind, Evaluation run, Marks? marks) =>
        !(isAlwaysChecked || run.ChecksFormats) || (fits ??= StringFormats.Find(name) ?? (_ => true))(value.Text);

    public override void Explain(Account account) => account.Expected($"the format {name}");
}
