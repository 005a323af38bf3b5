using System.CommandLine;

namespace Yamlwright.Cli.Manual;

/// <summary>Writes yaml(1) from the definitions of the commands.</summary>
internal static class ManualPage
{
    public static string For(Command root) =>
        $"""
            .TH YAML 1 "" "Yamlwright {Help.Version}" "User Commands"
            .ad l
            .nh
            .SH NAME
            yaml \- query, edit, merge, diff and validate YAML
            .SH SYNOPSIS
            {Escape(Help.Usage(root))}
            .SH DESCRIPTION
            {Escape(root.Description)}
            Input comes from the files and folders named, else from standard input.
            A PATH looks like .spec.containers[name=app].image.
            .SH COMMANDS
            {string.Join('\n', root.Subcommands.SelectMany(Describe))}
            .SH EXIT STATUS
            0 when done.
            1 when a path is not found, the input is not valid, a check fails or there are differences.
            2 after a wrong call, or when a file cannot be read or written.
            Every failure of eval and eval\-all is 1.
            .SH ENVIRONMENT
            .TP
            NO_COLOR
            Turns colour off.
            .TP
            EYAML_CONFIG
            Names the file that says where the eyaml keys are.

            """;

    private static IEnumerable<string> Describe(Command command) =>
        [
            $".SS {Escape(Help.Usage(command))}",
            Escape(command.Description) + ".",
            .. (command as IDocumented)?.Examples.Select(example => $".IP\n.nf\n{Escape(example)}\n.fi") ?? [],
            .. command.Arguments.Select(argument => Entry(argument.Name, argument.Description)),
            .. Help.Flags(command).Select(flag => Entry(Help.Signature(flag), flag.Description)),
        ];

    private static string Entry(string name, string? description) =>
        $".TP\n\\fB{Escape(name)}\\fR\n{Escape(description)}";

    // The opening \& keeps a text that starts with a dot or a quote from being taken for a request.
    private static string Escape(string? text) =>
        @"\&"
        + string.Concat(
            (text ?? "").Select(letter =>
                letter switch
                {
                    '\\' => @"\e",
                    '-' => @"\-",
                    '\'' => @"\(aq",
                    '"' => @"\(dq",
                    '^' => @"\(ha",
                    '~' => @"\(ti",
                    _ => letter.ToString(),
                }
            )
        );
}
