using System.CommandLine;
using System.CommandLine.Help;
using Yamlwright.Cli.Compat.Yq;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;

namespace Yamlwright.Cli.Commands;

/// <summary>The subcommands of <c>yaml</c>, and the way from a command line to one of them.</summary>
internal static class CommandTable
{
    public const string Summary =
        "Query, edit, merge, diff and validate YAML. Bytes outside the edit stay as they are.";

    // A call builds only the command that it names.
    private static (string Name, Func<Command> Create)[] Commands =>
        [
            ("get", () => new GetCommand()),
            ("set", () => new SetCommand()),
            ("delete", () => new DeleteCommand()),
            ("append", () => new AppendCommand()),
            ("rename", () => new RenameCommand()),
            ("keys", () => new KeysCommand()),
            ("type", () => new TypeCommand()),
            ("each", () => new EachCommand()),
            ("find", () => new FindCommand()),
            ("locate", () => new LocateCommand()),
            ("path", () => new PathCommand()),
            ("eval", () => new YqTool("eval") { Aliases = { "e" } }),
            ("eval-all", () => new YqTool("eval-all") { Aliases = { "ea" } }),
            ("merge", () => new MergeCommand()),
            ("merge3", () => new ThreeWayMergeCommand()),
            ("diff", () => new DiffCommand()),
            ("patch", () => new PatchCommand()),
            ("valid", () => new ValidCommand()),
            ("lint", () => new LintCommand()),
            ("fmt", () => new FormatCommand()),
            ("to-json", () => new ToJsonCommand()),
            ("from-json", () => new FromJsonCommand()),
            ("concat", () => new ConcatCommand()),
            ("split", () => new SplitCommand()),
            ("events", () => new EventsCommand()),
            ("rotate-keys", () => new RotateKeysCommand()),
            ("link", () => new LinkCommand()),
            ("completion", () => new CompletionCommand()),
            ("manual", () => new ManualCommand()),
        ];

    public static Command Root(string? only = null)
    {
        var root = new Command("yaml", Summary)
        {
            new HelpOption("--help", "-h") { Recursive = true },
            new VersionOption(),
        };
        (string Name, Func<Command> Create)[] commands = Commands;
        foreach (
            (_, Func<Command> create) in Array.FindAll(commands, entry => entry.Name == only) is [_] named
                ? named
                : commands
        )
            root.Add(create() is var command && command is YamlCommand own ? own.Complete() : command);
        return root;
    }

    public static int Run(string[] arguments, Streams streams)
    {
        if (arguments is ["help", .. var topic])
            arguments = [.. topic, "--help"];
        if (arguments is ["eval" or "e" or "eval-all" or "ea", ..])
            return new YqTool(arguments[0] is "eval" or "e" ? "eval" : "eval-all").Execute(arguments[1..], streams);

        arguments = SplitEmptyValues(arguments);
        ParseResult parsed = Parse(arguments);
        if (parsed.Action is HelpAction || arguments is ["--version"])
        {
            streams.Write(
                parsed.Action is HelpAction
                    ? Help.For(parsed.CommandResult.Command)
                    : $"yaml (Yamlwright) {Help.Version}\n"
            );
            return ExitCode.Done;
        }

        try
        {
            return Select(parsed, arguments).Execute(parsed, streams);
        }
        catch (NoInputException)
        {
            streams.WriteError(Help.For(parsed.CommandResult.Command));
            streams.WriteError(
                arguments.Length > 0
                    ? "\nyaml: there is nothing to read; name a FILE after the other arguments, or use a pipe\n"
                    : ""
            );
            return ExitCode.Trouble;
        }
    }

    private static ParseResult Parse(string[] arguments)
    {
        // A VALUE may start with "@" or with "-d".
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        Command root = Root(arguments.FirstOrDefault());
        if (
            root
                .Subcommands.OfType<ValueCommand>()
                .FirstOrDefault(command => command.Name == arguments.FirstOrDefault()) is
            { } setter
        )
            arguments = setter.KeepValuesLikeFlags(arguments);
        ParseResult parsed = root.Parse(arguments, configuration);
        string[]? rearranged = (parsed.CommandResult.Command as EditCommand)?.WithBareInPlace(parsed, arguments);
        return rearranged is null ? parsed : root.Parse(rearranged, configuration);
    }

    // Given "--default=" with nothing after it, the parser would take the next word for the value.
    private static string[] SplitEmptyValues(string[] arguments)
    {
        var words = new List<string>();
        foreach (string word in arguments)
            words.AddRange(
                word is ['-', '-', _, .., '='] && word.IndexOf('=') == word.Length - 1 && !words.Contains("--")
                    ? [word[..^1], ""]
                    : [word]
            );
        return [.. words];
    }

    private static YamlCommand Select(ParseResult parsed, string[] arguments)
    {
        if (parsed.CommandResult.Command is not YamlCommand command)
        {
            if (arguments.Length == 0)
                throw new NoInputException();
            string? nearest = Text.Spelling.Nearest(arguments[0], Commands.Select(entry => entry.Name));
            throw new UsageException(
                CallHints.WithoutCommand(arguments) is { } call
                    ? $"there is no command {arguments[0]}; a command comes first\n  hint: {call}"
                    : $"there is no command {arguments[0]}; the nearest is {nearest}"
            );
        }

        return parsed.Errors.Count == 0
            ? command
            : throw new UsageException($"{parsed.Errors[0].Message.Trim()}\nusage: {Help.Usage(command)}");
    }
}
