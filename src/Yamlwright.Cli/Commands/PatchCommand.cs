using System.CommandLine;
using Yamlwright.Cli.Running;

namespace Yamlwright.Cli.Commands;

internal sealed class PatchCommand : EditCommand
{
    private readonly Argument<string> patch = new("PATCH") { Description = "A file with a JSON Patch (a sequence) or a Merge Patch (a mapping), as JSON or YAML" };

    public PatchCommand()
        : base("patch", "Apply a JSON Patch or a Merge Patch, all of it or none", "echo '{replicas: 3}' | yaml patch - values.yaml") => Add(patch);

    protected override int Run()
    {
        if (Get(patch) == Input.Standard && (FileArguments.Count == 0 || FileArguments.Contains(Input.Standard)))
            throw new UsageException("the patch and the document cannot both come from standard input");
        YamlStream patches = new Input(Get(patch), ReadOptions with { FrontMatter = false }).Load(new Report(Streams));
        if (patches.FirstOrDefault(each => !each.Root.IsCollection) is { } wrong)
            throw wrong.Root.Error($"a patch is a sequence or a mapping, but this is {wrong.Root.Describe()}");
        return Runner.Run(Inputs(), (input, content, report) =>
        {
            var stream = new YamlStream(Nodes.DocumentReader.Read(content, input.Name, input.Options));

            // Several patches are what diff prints for several documents: one for each that has data.
            List<YamlDocument> targets = patches.Count == 1 ? Selection.From(stream) : [.. stream.Where(document => !document.Root.IsNull)];
            if (patches.Count > 1 && patches.Count != targets.Count)
                throw new YamlException($"there are {patches.Count} patches for {targets.Count} documents");
            foreach ((int index, YamlDocument document) in targets.Index())
                document.Patch(patches[patches.Count == 1 ? 0 : index]);
            Runner.Store(stream, report);
        });
    }
}
