using System.CommandLine;
using System.CommandLine.Completions;
using System.Text;

namespace Yamlwright.Cli.Manual;

/// <summary>What help needs to know of a command, beyond its definition.</summary>
internal interface IDocumented
{
    /// <summary>The words that call it.</summary>
    string FullName { get; }

    IReadOnlyList<string> Examples { get; }
}

/// <summary>Describes commands from their definitions, with their examples.</summary>
internal static class Help
{
    public static string Version => typeof(Help).Assembly.GetName().Version!.ToString(3);

    public static string For(Command command)
    {
        var text = new StringBuilder($"{command.Description}\n\nUsage:\n  {Usage(command)}\n");
        if (command is IDocumented { Examples: var examples })
            text.Append(examples.Count > 1 ? "\nExamples:\n" : "\nExample:\n")
                .AppendJoin("", examples.Select(example => $"  {example}\n"));
        AppendTable(text, "Commands", command.Subcommands.Select(inner => (inner.Name, inner.Description)));
        AppendTable(text, "Arguments", command.Arguments.Select(argument => (argument.Name, argument.Description)));
        AppendTable(text, "Flags", Flags(command).Select(option => (Signature(option), option.Description)));
        return text.Append(
                command.Subcommands.Count > 0
                    ? "\nRun 'yaml COMMAND --help' for a command's flags and an example.\n"
                    : ""
            )
            .ToString();
    }

    public static string Usage(Command command)
    {
        if (command.Subcommands.Count > 0)
            return "yaml COMMAND [flags]";
        IEnumerable<string> arguments = command.Arguments.Select(argument =>
        {
            string name = argument.Name + (argument.Arity.MaximumNumberOfValues > 1 ? "..." : "");
            return argument.Arity.MinimumNumberOfValues == 0 && name != "VALUE" ? $"[{name}]" : name;
        });
        return string.Join(' ', [((IDocumented)command).FullName, .. arguments, "[flags]"]);
    }

    public static IEnumerable<Option> Flags(Command command) => command.Options.Where(option => !option.Hidden);

    public static IEnumerable<string> Choices(Symbol symbol) =>
        symbol is Option { Arity.MaximumNumberOfValues: 0 }
            ? []
            : symbol.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label);

    public static string Signature(Option option)
    {
        string names = string.Join(", ", option.Aliases.Append(option.Name).OrderBy(name => name.Length));
        return option.Arity.MaximumNumberOfValues == 0
            ? names
            : $"{names} {option.HelpName ?? string.Join('|', Choices(option))}".TrimEnd();
    }

    private static void AppendTable(
        StringBuilder text,
        string title,
        IEnumerable<(string Name, string? Description)> rows
    )
    {
        if (rows.ToList() is not { Count: > 0 } listed)
            return;
        int width = Math.Min(32, listed.Max(row => row.Name.Length));
        text.Append('\n').Append(title).Append(":\n");
        foreach ((string name, string? description) in listed)
            text.Append("  ").Append(name.PadRight(width)).Append("  ").Append(description).Append('\n');
    }
}
