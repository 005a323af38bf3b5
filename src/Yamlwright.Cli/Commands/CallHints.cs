using System.Text.RegularExpressions;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Json;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

/// <summary>Recognises the calls that people bring from other tools, and spells the one that they meant.</summary>
internal static partial class CallHints
{
    /// <summary>The call for words that start with no command, or null if the first may be a misspelt one.</summary>
    public static string? WithoutCommand(string[] words)
    {
        if (words is [not ("." or "..")] && SystemPaths.IsFile(words[0]))
            return Spell(["get", ".", .. words]);
        if (SimplePath().IsMatch(words[0]) && !words.Any(word => word is ['-', _, ..]))
            return Spell(["get", .. words]);
        string? operand = Array.Find(words, word => !word.StartsWith('-'));
        return operand?.Any(" .|([{".Contains) == true ? Spell(["eval", .. words]) : null;
    }

    /// <summary>
    /// Refuses further paths where the files should be, before the first one alone has been applied.
    /// </summary>
    /// <param name="command">The command's name.</param>
    /// <param name="first">Its PATH, and its VALUE if it takes one.</param>
    /// <param name="files">The words that stand where files do.</param>
    /// <param name="inPlace">The words that ask for an edit in place, if any do.</param>
    public static void RefuseFurtherPaths(string command, string[] first, string[] files, string[] inPlace)
    {
        List<string[]> groups = [first];
        while (files.Length >= first.Length && StartsWithPath(files, first.Length))
        {
            groups.Add(files[..first.Length]);
            files = files[first.Length..];
        }

        if (groups.Count == 1)
            return;
        string[] ending = [.. inPlace, .. files];
        string calls = inPlace.Length > 0
            ? string.Join(" && ", groups.Select(group => Spell([command, .. group, .. ending])))
            : string.Join(" | ", groups.Select(group => Spell([command, .. group, .. group == first ? files : []])));
        string together = AsExpression(command, groups) is { } expression
            ? $"\n  or:   {Spell(["eval", expression, .. ending])}"
            : "";
        throw new UsageException(
            $"{command} takes one PATH, and there is no file {groups[1][0]}\n  hint: {calls}{together}"
        );
    }

    private static bool StartsWithPath(string[] words, int groupSize) =>
        CannotBeFile(words[0])
        && (
            words[0] is ['.', not ('/' or '.'), ..] or ['[', ..]
            || (groupSize > 1 && !words[0].Contains('/') && CannotBeFile(words[1]))
        );

    private static bool CannotBeFile(string word) =>
        word != Input.Standard
        && !SystemPaths.Exists(word)
        && Path.GetExtension(word) is not (".yaml" or ".yml" or ".json" or ".md");

    private static string? AsExpression(string command, List<string[]> groups) =>
        !groups.TrueForAll(group => SimplePath().IsMatch(group[0]))
            ? null
            : command switch
            {
                "set" when groups[0].Length == 2 => string.Join(" | ", groups.Select(AsAssignment)),
                "delete" => $"del({string.Join(", ", groups.Select(group => group[0]))})",
                _ => null,
            };

    private static string AsAssignment(string[] pair) =>
        $"{pair[0]} = {JsonWriter.Compact(TypedValue.For(pair[1], null, false))}";

    private static string Spell(string[] words) => string.Join(' ', ["yaml", .. words.Select(Quote)]);

    private static string Quote(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "._-/=:,@+".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    // These mean the same as a YAML Path and as an expression.
    [GeneratedRegex(@"^(\.|(\.[\w-]+|\[\d+\])+)$")]
    private static partial Regex SimplePath();
}
