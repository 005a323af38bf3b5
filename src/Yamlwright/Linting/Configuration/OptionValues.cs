using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Linting.Configuration;

/// <summary>Checks what a configuration gives an option against the option's definition.</summary>
internal static class OptionValues
{
    public static object? Scalar(YamlNode node) =>
        node.ValueKind switch
        {
            YamlValueKind.Boolean => node.GetValue<bool>(),
            YamlValueKind.Integer when node.TryGetValue(out long number) => (int)Math.Clamp(number, -1 << 30, 1 << 30),
            YamlValueKind.String => node.Resolve().Text,
            _ => null,
        };

    public static LintLevel ReadLevel(YamlNode node) =>
        Scalar(node) switch
        {
            "error" => LintLevel.Error,
            "warning" => LintLevel.Warning,
            _ => throw node.Error("level takes error or warning"),
        };

    public static object Read(RuleOption option, YamlNode node) =>
        (option.Default, Scalar(node)) switch
        {
            (string[], _) when node.ValueKind == YamlValueKind.Sequence => node.Resolve()
                .Items.Select(item => ReadItem(option, item))
                .ToArray(),
            (bool, bool flag) => flag,

            // To yamllint a boolean is a number, and configurations that rely on it must keep working.
            (int, bool flag) => flag ? 1 : 0,
            (_, int number) when option.Default is int || option.Others.Contains(typeof(int)) => number,
            (not string[], string word) when word.Equals(option.Default) || option.Others.Contains(word) => word,
            _ => throw node.Error($"{option.Name} takes {Describe(option)}"),
        };

    /// <summary>What an option takes, in words.</summary>
    public static string Describe(RuleOption option)
    {
        string[] others = [.. option.Others.Select(other => other as string ?? "a number")];
        return option.Default switch
        {
            string[] when others is [] => "a list of regular expressions",
            string[] => $"a list of strings out of {string.Join(", ", others)}",
            bool => Either(["true", "false", .. others]),
            int => Either(["a number", .. others]),
            var word => Either([(string)word, .. others]),
        };
    }

    /// <summary>An option's default as it is written in a configuration.</summary>
    public static string SpellDefault(RuleOption option) =>
        option.Default switch
        {
            string[] items => $"[{string.Join(", ", items.Select(item => $"\"{item}\""))}]",
            bool flag => flag ? "true" : "false",
            var other => FormattableString.Invariant($"{other}"),
        };

    /// <summary>Says which options contradict each other, if any do.</summary>
    public static string? FindConflict(RuleSettings settings)
    {
        if (settings.Rule != Rules.QuotedStrings.Definition)
            return null;
        bool Lists(string name) => settings.Values.GetValueOrDefault(name) is string[] and [_, ..];
        object required = settings.Values.GetValueOrDefault("required", true);
        return required is bool && Lists("extra-allowed") ? "extra-allowed needs required: only-when-needed"
            : required is true && Lists("extra-required") ? "extra-required needs required: false or only-when-needed"
            : null;
    }

    private static string Either(string[] words) =>
        words is [var only] ? only : $"{string.Join(", ", words[..^1])} or {words[^1]}";

    private static string ReadItem(RuleOption option, YamlNode item)
    {
        if (Scalar(item) is not string text)
            throw item.Error($"the items of {option.Name} must be strings; put this one in quotes");
        if (option.Others is not [])
            return option.Others.Contains(text) ? text : throw item.Error($"{option.Name} takes {Describe(option)}");
        try
        {
            Patterns.Compile(text);
            return text;
        }
        catch (Exception error) when (error is YamlException or RegexParseException)
        {
            throw item.Error($"{option.Name}: {error.Message}");
        }
    }
}
