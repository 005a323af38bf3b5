using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

/// <summary>A command that prints something about documents.</summary>
internal abstract class ReadCommand(string name, string description, params string[] examples)
    : DocumentCommand(name, description, examples)
{
    private readonly Option<bool> noFileName = Flag("--no-filename", "Do not start result lines with the file's name");

    protected Option<bool> NulTerminated { get; } =
        Flag("--null", "End each result with a NUL instead of a line break", "-0");

    protected ResultPrinter Printer { get; private set; } = null!;

    /// <summary>Whether each result holds its file's name already.</summary>
    protected virtual bool PrintsPlaces => false;

    public override YamlCommand Complete()
    {
        Add(noFileName);
        return base.Complete();
    }

    protected int Read(Action<YamlDocument, Report> visit)
    {
        List<Input> inputs = Inputs();
        bool isSeveral =
            inputs.Count > 1 || (inputs.Count == 1 && FileArguments.Count > 0 && inputs[0].Path != FileArguments[0]);
        Printer = new ResultPrinter(isSeveral && !Get(noFileName) && !PrintsPlaces, Has(NulTerminated) ? '\0' : '\n');
        return InputRunner.Read(
            inputs,
            Streams,
            new DocumentWalker(Selection, visit) { IsParallel = inputs.Count == 1 }
        );
    }

    protected int ReadMatches(
        YamlPath path,
        Action<PathMatch, YamlDocument, Report> print,
        Action<YamlDocument, Report>? otherwise = null
    ) =>
        Read(
            (document, report) =>
            {
                bool isFound = false;
                foreach (PathMatch match in path.Read(document.Root))
                {
                    isFound = true;
                    print(match, document, report);
                }

                if (isFound)
                    report.Matches++;
                else if (otherwise is not null)
                    otherwise(document, report);
                else
                    report.Miss ??= Miss.OfPath(path, document);
            }
        );

    protected string Place(YamlNode node) =>
        (Get(noFileName) ? node.Start with { File = null } : node.Start).ToString();
}
