using System.CommandLine;
using System.CommandLine.Parsing;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Merging.ThreeWay;
using Yamlwright.Text;

namespace Yamlwright.Cli.Commands;

internal sealed class ThreeWayMergeCommand : YamlCommand
{
    private readonly Option<bool> inPlace = Flag(
        "--in-place",
        "Write the result to OURS, as git's merge driver must",
        "-i"
    );

    public ThreeWayMergeCommand()
        : base(
            "merge3",
            "Merge two versions of a file by structure; exit 1 with git's markers on a conflict",
            "yaml merge3 base.yaml ours.yaml theirs.yaml"
        )
    {
        Files.Description = "BASE OURS THEIRS";
        Add(inPlace);
    }

    protected override int Run()
    {
        List<string> paths = [.. FileArguments];

        // Elsewhere -i takes the file to rewrite, so OURS may be named once more after it.
        if (paths.Count == 4 && Get(inPlace))
            paths.RemoveAt(
                Math.Min(
                    3,
                    Parsed
                        .Tokens.TakeWhile(token => token.Value is not ("-i" or "--in-place"))
                        .Count(token => token.Type == TokenType.Argument)
                )
            );
        if (paths.Count != 3 || Inputs(paths) is not [var original, var ours, var theirs])
            throw new UsageException("merge3 takes three files: BASE OURS THEIRS");
        SourceText mine = ours.ReadSource(Streams);
        (string text, bool hasConflict) = ThreeWayMerge.Merge(
            original.ReadSource(Streams),
            mine,
            theirs.ReadSource(Streams),
            ReadOptions
        );
        var output = new ByteBuffer();
        output.Append(text);
        mine.Encoding.Store(output, 0);
        if (Get(inPlace))
            FileEdit.WriteAll(ours.Path, output.Span);
        else
            Streams.Output.Write(output.Span);
        return hasConflict ? ExitCode.No : ExitCode.Done;
    }
}
