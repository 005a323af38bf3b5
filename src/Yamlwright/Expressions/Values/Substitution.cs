using System.Text.RegularExpressions;

namespace Yamlwright.Expressions;

/// <summary>
/// Expands <c>$NAME</c> and <c>${NAME:-default}</c>. The option <c>nu</c> refuses unset variables, <c>ne</c> empty
/// ones, and <c>ff</c> stops at the first.
/// </summary>
internal sealed partial class Substitution(string options, Func<string, string?> read)
{
    private readonly List<string> faults = [];

    public string Expand(string text)
    {
        string expanded = Reference().Replace(text, Replace);
        return faults.Count == 0
            ? expanded
            : throw new YamlException(Has("ff") ? faults[0] : string.Join("; ", faults));
    }

    private bool Has(string option) => options.Contains(option, StringComparison.Ordinal);

    private string Replace(Match match)
    {
        if (match.Value == "$$")
            return "$";
        (string name, string sign) = (match.Groups["name"].Value, match.Groups["sign"].Value);
        string? value = read(name);
        bool isMissing = value is null || (value == "" && sign.StartsWith(':'));
        if (sign != "" && isMissing != sign.EndsWith('+'))
            return Reference().Replace(match.Groups["other"].Value, Replace);
        if (sign.EndsWith('+'))
            return "";
        if (value is null ? Has("nu") : value == "" && Has("ne"))
            faults.Add($"the variable ${{{name}}} is {(value is null ? "not set" : "set but empty")}");
        return value ?? "";
    }

    [GeneratedRegex(@"\$(\$|(?<name>[A-Za-z_]\w*)|\{(?<name>\w+)((?<sign>:?[-=+])(?<other>(\$\{\w+\}|[^}])*))?\})")]
    private static partial Regex Reference();
}
