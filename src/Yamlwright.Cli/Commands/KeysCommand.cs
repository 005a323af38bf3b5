using System.CommandLine;
using System.Globalization;
using Yamlwright.Files;

namespace Yamlwright.Cli.Commands;

internal sealed class KeysCommand : ReadCommand
{
    private readonly Argument<string> path = new("PATH")
    {
        Description = "The mapping or sequence; the root if left out",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public KeysCommand()
        : base("keys", "List a mapping's keys or a sequence's indexes", "yaml keys .metadata deployment.yaml")
    {
        Add(path);
        Add(NulTerminated);
    }

    protected override IReadOnlyList<string> FileArguments => PathIsFile ? [Get(path)] : base.FileArguments;

    private bool PathIsFile =>
        base.FileArguments.Count == 0
        && Get(path) is { } word
        && (word == Running.Input.Standard || SystemPaths.IsFile(word) || MeansFolder(word));

    protected override int Run() => ReadMatches(PathIsFile ? "." : Get(path) ?? ".", (match, document, report) =>
        {
            if (!match.IsCollection && !match.Node.IsNull)
                throw match.Node.Error($"{match.Path} is {match.Node.Describe()}, which has no keys");
            foreach ((int index, Paths.PathMatch child) in match.EachChild().Index())
                Printer.Line(
                    match.IsList ? index.ToString(CultureInfo.InvariantCulture) : child.KeyValue.KeyText,
                    document,
                    report
                );
        });

    // A folder may share its name with a key of the piped document, and "." and "/" are also paths to the root.
    private bool MeansFolder(string word) =>
        SystemPaths.IsFolder(word)
        && (
            Streams.InputIsTerminal
            || word is ['.', '/', ..] or ['.', '.', ..] or [_, .., '/']
            || (word is not ("." or "/") && Streams.InputIsEmpty())
        );
}
