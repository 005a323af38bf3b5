using System.CommandLine;

namespace Yamlwright.Cli.Manual;

/// <summary>
/// Writes each shell's completion from the definitions of the commands. Whatever has no fixed choices completes as a
/// file.
/// </summary>
internal static class CompletionScripts
{
    public static string[] Shells => ["bash", "zsh", "fish", "powershell"];

    public static string For(string shell, Command root) =>
        shell switch
        {
            "bash" => Bash(root),
            "zsh" => Zsh(root),
            "fish" => Fish(root),
            _ => PowerShell(root),
        };

    /// <summary>For a program that has no commands, only flags.</summary>
    public static string OfFlags(string shell, Command program) =>
        shell switch
        {
            "bash" => $"complete -o default -W '{Words(FlagNames(program))}' {program.Name}\n",
            "zsh" => $"#compdef {program.Name}\ncompdef _gnu_generic {program.Name}\n",
            "fish" => Lines(Help.Flags(program), flag => $"complete -c {program.Name} {FishFlag(flag)}") + "\n",
            _ => $$"""
                Register-ArgumentCompleter -Native -CommandName {{program.Name}} -ScriptBlock {
                  param($word)
                  if ($word) { '{{Words(FlagNames(program))}}' -split ' ' | Where-Object { $_.StartsWith($word) } }
                }

                """,
        };

    private static string Bash(Command root) =>
        $$"""
            _yaml() {
              local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words=
              if [ "$COMP_CWORD" = 1 ]; then
                words='{{CommandNames(root)}} --help --version'
              else
                case "${COMP_WORDS[1]} $previous $word" in
            {{Lines(Rules(root), rule => $"      '{rule.Start}'*) words='{Words(rule.Words)}' ;;")}}
                esac
                [ -n "$words" ] || case "${COMP_WORDS[1]} $word" in
            {{Lines(Named(root), entry => $"      '{entry.Name} -'*) words='{Words(FlagNames(entry.Command))}' ;;")}}
                esac
              fi
              COMPREPLY=($(compgen -W "$words" -- "$word"))
            }
            complete -o default -F _yaml yaml

            """;

    private static string Zsh(Command root) =>
        $$"""
            #compdef yaml
            _yaml() {
              local -a choices
              if (( CURRENT == 2 )); then
                choices=({{Words(root.Subcommands.Select(command => Quote($"{command.Name}:{command.Description}")))}})
              else
                case "$words[2] $words[CURRENT-1] " in
            {{Lines(Rules(root), rule => $"      '{rule.Start}') choices=({Words(rule.Words)}) ;;")}}
                esac
                (( $#choices )) || case "$words[2] $words[CURRENT]" in
            {{Lines(Named(root), entry =>
                $"      '{entry.Name} -'*) choices=({Words(DescribedFlags(entry.Command))}) ;;"
            )}}
                esac
              fi
              if (( $#choices )); then _describe yaml choices; else _files; fi
            }
            if [ "$funcstack[1]" = _yaml ]; then _yaml; else compdef _yaml yaml; fi

            """;

    private static string Fish(Command root) =>
        Lines(root.Subcommands.SelectMany(FishLines), line => "complete -c yaml " + line) + "\n";

    private static string PowerShell(Command root) =>
        $$"""
            Register-ArgumentCompleter -Native -CommandName yaml -ScriptBlock {
              param($word, $line, $cursor)
              $before = @($line.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
              $choices = if ($before.Count -lt 2) { '{{CommandNames(root)}}' } else {
                switch -Wildcard -CaseSensitive ("$($before[1]) $($before[-1]) $word") {
            {{Lines(Rules(root), rule => $"      '{rule.Start}*' {{ '{Words(rule.Words)}'; break }}")}}
            {{Lines(Named(root), entry =>
                $"      '{entry.Name} * -*' {{ '{Words(FlagNames(entry.Command))}'; break }}"
            )}}
                }
              }
              if ($choices) { $choices -split ' ' | Where-Object { $_.StartsWith($word) } }
            }

            """;

    private static IEnumerable<string> FishLines(Command command)
    {
        string when = $"-n '__fish_seen_subcommand_from {Words([command.Name, .. command.Aliases])}'";
        yield return $"-n __fish_use_subcommand -f -a {command.Name} -d {FishQuote(command.Description)}";
        if (ArgumentChoices(command) is [_, ..] operands)
            yield return $"{when} -f -a '{Words(operands)}'";
        foreach (Option flag in Help.Flags(command))
            yield return $"{when} {FishFlag(flag)}";
    }

    private static string FishFlag(Option flag)
    {
        string names = Words(Names(flag).Select(name => (name.Length == 2 ? "-s " : "-l ") + name.TrimStart('-')));
        string value =
            Help.Choices(flag).Any() ? $" -x -a '{Words(Help.Choices(flag))}'"
            : flag.Arity.MaximumNumberOfValues > 0 ? " -r"
            : "";
        return $"{names}{value} -d {FishQuote(flag.Description)}";
    }

    private static IEnumerable<(string Name, Command Command)> Named(Command root) =>
        root.Subcommands.SelectMany(command => command.Aliases.Prepend(command.Name).Select(name => (name, command)));

    /// <summary>The fixed choices that may follow a word, each under its command's name and that word.</summary>
    private static IEnumerable<(string Start, string[] Words)> Rules(Command root) =>
        from entry in Named(root)
        from rule in Help.Flags(entry.Command)
            .SelectMany(flag => Names(flag).Select(name => (Previous: name, Words: Help.Choices(flag).ToArray())))
            .Append((Previous: entry.Name, Words: ArgumentChoices(entry.Command)))
        where rule.Words.Length > 0
        select ($"{entry.Name} {rule.Previous} ", rule.Words);

    private static string CommandNames(Command root) => Words(root.Subcommands.Select(command => command.Name));

    private static string[] ArgumentChoices(Command command) => [.. command.Arguments.Take(1).SelectMany(Help.Choices)];

    private static IEnumerable<string> Names(Option flag) => flag.Aliases.Prepend(flag.Name);

    private static IEnumerable<string> FlagNames(Command command) =>
        Help.Flags(command).SelectMany(Names).Append("--help").Distinct();

    private static IEnumerable<string> DescribedFlags(Command command) =>
        Help.Flags(command).SelectMany(flag => Names(flag).Select(name => Quote($"{name}:{flag.Description}")));

    private static string Words(IEnumerable<string> words) => string.Join(' ', words);

    private static string Lines<T>(IEnumerable<T> items, Func<T, string> line) => string.Join('\n', items.Select(line));

    private static string Quote(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string FishQuote(string? text) => Quote((text ?? "").Replace(@"\", @"\\", StringComparison.Ordinal));
}
