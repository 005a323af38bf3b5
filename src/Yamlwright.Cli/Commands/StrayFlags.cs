using System.CommandLine;
using System.CommandLine.Parsing;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Text;

namespace Yamlwright.Cli.Commands;

/// <summary>
/// The parser takes a flag that it does not know for an argument, so a typing slip would be written into a file.
/// </summary>
internal static class StrayFlags
{
    /// <param name="parsed">The command line.</param>
    /// <param name="writesKeys">Whether a PATH or KEY can end up in a file.</param>
    public static void Refuse(ParseResult parsed, bool writesKeys)
    {
        Command command = parsed.CommandResult.Command;
        Token[] beforeEscape = [.. parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)];
        foreach (ArgumentResult result in parsed.CommandResult.Children.OfType<ArgumentResult>())
        {
            bool isName = result.Argument.Name is "FILE" || (writesKeys && result.Argument.Name is "PATH" or "KEY");
            foreach (Token token in result.Tokens)
            {
                if (
                    IsFlag(token.Value, command, isName, result.Argument.Name is "FILE")
                    && beforeEscape.Any(earlier => ReferenceEquals(earlier, token))
                )
                    throw Explain(token.Value, command);
            }
        }
    }

    // A value such as -Xmx1g is common, so only what could be this command's own flags is refused there.
    private static bool IsFlag(string word, Command command, bool isName, bool isFile) =>
        word is ['-', '-', >= 'a' and <= 'z', ..] or ['-', >= 'A' and <= 'z']
        || (
            word is ['-', _, ..]
            && !(isFile && SystemPaths.Exists(word))
            && (Unbundle(word, command) is not null || (isName && (word == "-0" || !char.IsAsciiDigit(word[1]))))
        );

    /// <summary>Parts a word such as <c>-id1</c> into the command's flags and a number, if that is all it is.</summary>
    private static string? Unbundle(string word, Command command)
    {
        string[] flags = [.. word.Skip(1).TakeWhile(char.IsAsciiLetter).Select(letter => $"-{letter}")];
        string rest = word[(flags.Length + 1)..].TrimStart('=');
        return
            flags.Length > 0
            // A value such as -p8080 is more likely than a format that is a number.
            && !flags.Contains("-p")
            && flags.Distinct().Count() == flags.Length
            && flags.All(flag => command.Options.Any(option => option.Aliases.Contains(flag)))
            && (rest.Length == 0 || int.TryParse(rest, out _))
            ? string.Join(' ', [.. flags, rest]).TrimEnd()
            : null;
    }

    private static UsageException Explain(string word, Command command)
    {
        string advice = Unbundle(word, command) is { } apart
            ? $"write flags and their values apart, as in {apart}"
            : $"the nearest is {Spelling.Nearest(word, command.Options.Select(option => option.Name))}";
        return new UsageException($"{command.Name} has no flag {word}; {advice}. If it is a value, put -- before it");
    }
}
