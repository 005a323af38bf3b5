using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Diffing;
using Yamlwright.Eyaml;
using Yamlwright.Merging;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class DiffTool : YamlPathTool
{
    private readonly Option config,
        arrays,
        records,
        same,
        onlySame,
        leftIndex,
        rightIndex,
        ignoreEyaml;
    private readonly Func<EyamlKeys> openKeys;

    public DiffTool()
        : base(
            "yaml-diff",
            "Show the differences in data between two documents; exit 1 if there are any",
            "yaml-diff values.yaml production.yaml"
        )
    {
        config = Valued("-c", "--config", "FILE", "An INI file with [defaults], [rules] and [keys]");
        arrays = Choice("-A", "--arrays", "How to pair the items of sequences", "position", "value");
        records = Choice(
            "-O",
            "--aoh",
            "How to pair the items of sequences of mappings",
            "deep",
            "dpos",
            "key",
            "position",
            "value"
        );
        same = Flag("-s", "--same", "Show what is the same too");
        onlySame = Flag("-o", "--onlysame", "Show only what is the same");
        leftIndex = Valued("-L", "--left-document-index", "N", "The document of the first file, from 0");
        rightIndex = Valued("-R", "--right-document-index", "N", "The document of the second file, from 0");
        ignoreEyaml = Flag("-E", "--ignore-eyaml-values", "Compare eyaml values without decrypting them");
        openKeys = DeclareKeys();
    }

    protected override int Run()
    {
        RefuseTogether(same, onlySame);
        List<Input> inputs =
            Operands.Count == 2 ? Inputs(addsStandardInput: false) : throw new UsageException("name two files");
        bool showsSame = Has(same) || Has(onlySame);
        if (IsQuiet && showsSame)
            throw new ToolFailure("--quiet hides what --same and --onlysame are to show");
        RuleFile? rules = ReadRules(config);
        using EyamlKeys keys = openKeys();
        (YamlNode left, YamlNode right) = (Document(inputs[0], leftIndex), Document(inputs[1], rightIndex));
        var planner = new ListPlanner(
            GetChoice(arrays) ?? rules?.Default("arrays"),
            GetChoice(records) ?? rules?.Default("aoh"),
            rules,
            right
        );
        var differ = new Differ(new YamlDiffOptions())
        {
            PlanList = planner.Plan,
            ReportsSame = showsSame,
            Reveal = Has(ignoreEyaml) ? null : keys.Reveal,
        };
        List<DiffEntry> entries = DiffEntry.From(Attempt(1, () => differ.Compare(left, right)), planner);
        if (!IsQuiet)
            Streams.Write(
                string.Join(
                    '\n',
                    entries
                        .Where(entry => entry.Action == 's' || !Has(onlySame))
                        .Select(entry => entry.Format(Separator ?? '.', IsVerbose))
                )
            );
        return entries.Exists(entry => entry.Action != 's') ? 1 : 0;
    }

    private YamlNode Document(Input input, Option index)
    {
        YamlStream stream = Load(input);
        int? wanted = GetNumber(index) ?? (stream.Count == 1 ? 0 : null);
        return (wanted is { } number ? stream.ElementAtOrDefault(number < 0 ? ^-number : number) : null)?.Root
            ?? throw new ToolFailure(
                $"{input.Name} has {stream.Count} documents; choose one with {index.Name}, from 0"
            );
    }
}
