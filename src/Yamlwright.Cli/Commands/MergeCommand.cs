using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Merging;

namespace Yamlwright.Cli.Commands;

internal sealed class MergeCommand : EditCommand
{
    private readonly Option<string> lists = new("--lists")
    {
        Description = "What to do with two sequences; replace by default",
        HelpName = "replace|append|union|by-key[=KEY]",
        CompletionSources = { { "replace", "append", "union", "by-key" } },
    };
    private readonly Option<string> nulls = Choice(
        "--nulls",
        "What to do with a key whose later value is null; set by default",
        "set",
        "skip",
        "delete"
    );
    private readonly Option<string> at = new("--at")
    {
        Description = "Merge at this path instead of the root",
        HelpName = "PATH",
    };
    private readonly Option<string> anchors = Choice(
        "--anchors",
        "What to do with clashing anchors; rename by default",
        "rename",
        "left",
        "right",
        "stop"
    );
    private readonly Option<string> rules = new("--rules")
    {
        Description = "An INI file of rules by path, as yaml-merge takes",
        HelpName = "FILE",
    };
    private readonly Option<string> documents = Choice(
        "--documents",
        "Merge all into one, each into the one at its position or of its Kubernetes name, or each into each",
        "condense",
        "across",
        "by-name",
        "matrix"
    );

    public MergeCommand()
        : base(
            "merge",
            "Merge files into the first one's layout; later files win",
            "yaml merge values.yaml production.yaml"
        ) => Add(lists, nulls, at, anchors, rules, documents);

    protected override bool MixesFormats => true;

    protected override int Run()
    {
        List<Input> inputs = Inputs();
        if (inputs.Count == 0)
            throw new UsageException("there is no file to merge");
        if (FollowsAnotherFile)
            throw new UsageException(
                "merge rewrites the first file, whose values the later ones replace; put -i before that one"
            );
        YamlMergeOptions options = MergeOptions();
        return Runner.Run([inputs[0]], (input, content, report) =>
        {
            Task<YamlStream[]> later = Task.Run(() =>
                inputs.Skip(1).Select(other => AsSource(other, input).Load(report)).ToArray()
            );
            var merged = YamlStream.Read(content, input.Name, input.Options);
            foreach (YamlStream other in later.GetAwaiter().GetResult())
                MergeInto(merged, other, options);
            if (Get(documents) == "condense")
                StreamMerger.Condense(merged, options);
            Runner.Store(merged, report);
        });
    }

    // Only between files of one format do hints of layout mean something, such as that a string is an expression.
    private static Input AsSource(Input source, Input target) =>
        source.Options.Format?.Name == target.Options.Format?.Name
            ? source
            : new Input(source.Path, source.Options with { OnlyReads = true }, source.Index);

    private void MergeInto(YamlStream left, YamlStream right, YamlMergeOptions options)
    {
        if (Get(documents)?.Replace("-", "", StringComparison.Ordinal) is { } mode)
            StreamMerger.Merge(left, right, Enum.Parse<DocumentMode>(mode, ignoreCase: true), options);
        else if (Selection == DefaultSelection && left.Count > 1 && right.Count > 1)
            StreamMerger.Merge(left, right, DocumentMode.Across, options);
        else
            StreamMerger.Merge(Selection.From(left), right, DocumentMode.Matrix, options);
    }

    private YamlMergeOptions MergeOptions()
    {
        RuleFile? file = Get(rules) is { } path
            ? new RuleFile(new Input(path, YamlReadOptions.Default).ReadText(Streams), path)
            : null;
        string[]? mode = Get(lists)?.Split('=', 2);
        if (mode is not (null or ["replace" or "append" or "union" or "by-key"] or ["by-key", _]))
            throw new UsageException($"--lists takes {lists.HelpName}");
        return YamlMergeOptions.From(
            file,
            new YamlMergeOptions(),
            new()
            {
                ["arrays"] = mode?[0],
                ["aoh"] = mode?[0],
                ["anchors"] = Get(anchors),
            }
        ) with
        {
            ListKey = mode?.ElementAtOrDefault(1),
            Nulls = Enum.Parse<YamlNullMerge>(Get(nulls) ?? "set", ignoreCase: true),
            At = Get(at) is { } place ? YamlPath.Parse(place) : null,
        };
    }
}
