using Yamlwright.Cli.Running;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Commands;

internal sealed class ConcatCommand()
    : YamlCommand(
        "concat",
        "Join files into one stream whose documents mean what they meant apart",
        "yaml concat deployment.yaml service.yaml"
    )
{
    protected override int Run()
    {
        List<Input> inputs = Inputs();
        if (inputs.Count == 1)
            return InputRunner.Read(
                inputs,
                Streams,
                new DocumentWalker(Selection.All, (document, report) => NodeWriter.Store(document, report.Output))
            );
        var report = Report.Printing(Streams);
        var joiner = new DocumentJoiner { KeepsJsonLines = false };
        var walker = new DocumentWalker(Selection.All, (document, part) =>
        {
            int start = part.Output.Length;
            joiner.Write(
                document.Root,
                part.Output,
                isLast: document.FileIndex == inputs.Count - 1 && document.Parsed.End == document.Parsed.Text.Length
            );
            if (document.Parsed.Source.HasStrayBytes)
                StrayBytes.Repair(part.Output, start);
        })
        { IsParallel = false };
        foreach (Input input in inputs)
            InputRunner.Run([input], report, walker.Walk);
        report.Flush();
        return report.ExitCode;
    }
}
