using System.CommandLine;
using System.CommandLine.Parsing;
using Yamlwright.Cli.Running;
using Yamlwright.Files;

namespace Yamlwright.Cli.Commands;

/// <summary>A command that changes documents, and prints the result or writes it back.</summary>
internal abstract class EditCommand(string name, string description, params string[] examples)
    : DocumentCommand(name, description, examples)
{
    private readonly Option<string> inPlace = new("--in-place", "-i")
    {
        Description = "Write the result to this file instead of printing it",
        HelpName = "FILE",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> backup = Flag("--backup", "Keep the old text as FILE.bak");
    private readonly Option<bool> dryRun = Flag("--dry-run", "Print a unified diff and write nothing");

    protected EditRunner Runner => new(Streams, Has(inPlace), Get(backup), Get(dryRun));

    /// <summary>The file that was given to <c>-i</c>, if one was.</summary>
    protected IReadOnlyList<string> InPlaceFile => Get(inPlace) is { } file ? [file] : [];

    /// <summary>Whether the file that was given to <c>-i</c> is named only after a different one.</summary>
    protected bool FollowsAnotherFile =>
        InPlaceFile is [var file]
        && NamedFiles is [var first, ..]
        && first != file
        && Parsed.Tokens.Select(token => token.Value).TakeWhile(word => word != file).Contains(first);

    protected override IReadOnlyList<string> FileWords => [.. InPlaceFile, .. NamedFiles];

    protected virtual IReadOnlyList<string> NamedFiles => base.FileWords;

    public override YamlCommand Complete()
    {
        Add(inPlace, backup, dryRun);
        return base.Complete();
    }

    /// <summary>
    /// People used to sed write <c>set -i PATH VALUE FILE</c>, with <c>-i</c> as a bare flag. Returns the arguments
    /// with the flag moved to the end if that is how they read, else null.
    /// </summary>
    public string[]? WithBareInPlace(ParseResult parsed, string[] arguments)
    {
        if (
            parsed.GetResult(inPlace) is not { Tokens: [Token file], IdentifierToken.Value: var flag }
            || Arguments.Count < 2
        )
            return null;
        int index = Array.IndexOf(arguments, flag),
            escape = Array.IndexOf(arguments, "--") is >= 0 and int found ? found : arguments.Length;
        bool isBare =
            index >= 0
            && (file.Value == "." || !SystemPaths.Exists(file.Value))
            && Wildcards.ExpandForShell(arguments[(index + 2)..]).Any(SystemPaths.Exists)
            && arguments[..index].Count(word => !word.StartsWith('-')) < 2;
        return isBare ? [.. arguments[..index], .. arguments[(index + 1)..escape], flag, .. arguments[escape..]] : null;
    }

    /// <summary>Runs an edit that returns how many nodes it matched. With a path, matching none is a failure.</summary>
    protected int Edit(Func<YamlDocument, int> edit, YamlPath? required)
    {
        RefuseFurtherPaths();
        return Runner.Run(Inputs(), Selection, edit, required);
    }

    private void RefuseFurtherPaths()
    {
        string[] words = [.. Arguments.SelectMany(Words)];
        if (Arguments[0].Name == "PATH" && words.Length > NamedFiles.Count)
            CallHints.RefuseFurtherPaths(
                Name,
                words[..^NamedFiles.Count],
                [.. NamedFiles],
                Has(inPlace) ? ["-i", .. InPlaceFile] : []
            );
    }

    private IEnumerable<string> Words(Argument argument) =>
        Parsed.GetResult(argument)?.Tokens.Select(token => token.Value) ?? [];
}
