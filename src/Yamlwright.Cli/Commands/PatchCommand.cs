using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Diffing;

namespace Yamlwright.Cli.Commands;

internal sealed class PatchCommand : EditCommand
{
    private readonly Argument<string> patch = new("PATCH")
    {
        Description = "A file with a JSON Patch (a sequence) or a Merge Patch (a mapping), as JSON or YAML",
    };

    public PatchCommand()
        : base(
            "patch",
            "Apply a JSON Patch or a Merge Patch, all of it or none",
            "echo '{replicas: 3}' | yaml patch - values.yaml"
        ) => Add(patch);

    protected override int Run()
    {
        if (Get(patch) == Input.Standard && (FileArguments.Count == 0 || FileArguments.Contains(Input.Standard)))
            throw new UsageException("the patch and the document cannot both come from standard input");
        YamlStream patches = new Input(Get(patch), ReadOptions with { FrontMatter = false, OnlyReads = true })
            .InFormat()
            .Load(new Report(Streams));
        StreamPatcher.CheckShape(patches);
        Selection selection = Selection;
        void Patch(Input input, Stream content, Report report)
        {
            var stream = YamlStream.Read(content, input.Name, input.Options);
            bool isSelected = stream.Any(selection.Matches);
            if (isSelected)
                StreamPatcher.Apply(stream, () => selection.From(stream), patches);
            Runner.Store(stream, report);
            if (!isSelected)
                (report.Matches, report.Miss) = (0, Miss.OfSelection(selection));
        }

        return EditRunner.AcrossFiles(Inputs(), selection, Patch, Runner.Run);
    }
}
