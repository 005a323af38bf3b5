using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Files;
using Yamlwright.Merging;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Compat.YamlPathTools;

internal sealed class MergeTool : YamlPathTool
{
    private readonly Option config,
        mergeAt,
        output,
        overwrite,
        backup,
        documentFormat,
        documentMode,
        jsonIndent;
    private readonly Option[] modes;

    public MergeTool()
        : base(
            "yaml-merge",
            "Merge YAML or JSON files from left to right, and then standard input",
            "yaml-merge -S values.yaml production.yaml"
        )
    {
        modes =
        [
            Choice("-a", "--anchors", "For clashing anchors; stop by default", "stop", "left", "right", "rename"),
            Choice("-A", "--arrays", "For sequences; all by default", "all", "left", "right", "unique"),
            Choice("-E", "--sets", "For sets; unique by default", "left", "right", "unique"),
            Choice("-H", "--hashes", "For mappings; deep by default", "deep", "left", "right"),
            Choice(
                "-O",
                "--aoh",
                "For sequences of mappings; all by default",
                "all",
                "deep",
                "left",
                "right",
                "unique"
            ),
        ];
        config = Valued("-c", "--config", "FILE", "An INI file with [defaults], [rules] and [keys]");
        mergeAt = Valued("-m", "--mergeat", "YAML_PATH", "Where to merge");
        output = Valued("-o", "--output", "FILE", "Write to this new file");
        overwrite = Valued("-w", "--overwrite", "FILE", "Write to this file, even if it exists");
        backup = Flag("-b", "--backup", "Keep the overwritten file as FILE.bak");
        documentFormat = Choice("-D", "--document-format", "What to write", "auto", "json", "yaml");
        documentMode = Choice(
            "-M",
            "--multi-doc-mode",
            "For several documents",
            "condense_all",
            "merge_across",
            "matrix_merge"
        );
        jsonIndent = Valued("-J", "--json-indent", "N", "Lay JSON out afresh; negative for one line");
        Flag("-l", "--preserve-lhs-comments", "Accepted and not needed: comments are always kept");
    }

    private DocumentMode Mode =>
        GetChoice(documentMode) switch
        {
            "merge_across" => DocumentMode.Across,
            "matrix_merge" => DocumentMode.Matrix,
            _ => DocumentMode.Condense,
        };

    protected override int Run()
    {
        RefuseTogether(output, overwrite);
        List<Input> inputs = Inputs();
        if (Has(backup) && !Has(overwrite))
            throw new ToolFailure("--backup needs --overwrite");
        if (SystemPaths.Exists(Get(output)))
            throw new ToolFailure($"{Get(output)} exists already; --overwrite replaces it");
        var defaults = new YamlMergeOptions
        {
            Lists = YamlListMerge.Append,
            Records = YamlListMerge.Append,
            Anchors = YamlAnchorConflict.Stop,
            Policy = (chosen, source) => new YamlPathMerger(chosen, source),
        };
        YamlMergeOptions options = YamlMergeOptions.From(
            ReadRules(config),
            defaults,
            modes.ToDictionary(mode => mode.Name[2..], GetChoice)
        );

        // The target is locked before it is read, as it is usually one of the inputs.
        using FileEdit? target = (Get(output) ?? Get(overwrite)) is { } path ? FileEdit.Open(path, create: true) : null;
        ByteBuffer result = Render(MergeAll(inputs, options));
        (target is null ? (Report.Sink)Streams.Output.Write : target.Write)(result.Span);
        target?.Commit(Has(backup));
        return ExitCode.Done;
    }

    private YamlStream MergeAll(List<Input> inputs, YamlMergeOptions options)
    {
        YamlStream merged = Attempt(4, () => Load(inputs[0]));
        int failure = Mode switch
        {
            DocumentMode.Across => 31,
            DocumentMode.Matrix => 41,
            _ => inputs.Count > 1 ? 13 : 11,
        };
        options = options with
        {
            At = Attempt(failure + 1, () =>
                Get(mergeAt) is { } text && ParsePath(text) is { Segments.Count: > 0 } path ? path : null
            ),
        };
        if (Mode == DocumentMode.Condense)
            Attempt(11, () => StreamMerger.Condense(merged, options));
        foreach (Input input in inputs.Skip(1))
        {
            YamlStream later = Attempt(3, () => Load(input));
            if (input.IsStandard && later[0].Parsed.End == 0 && CountsEmptyInput)
                later[0].Root.SetValue("");
            Attempt(failure, () => StreamMerger.Merge(merged, later, Mode, options));
        }

        return merged;
    }

    /// <summary>
    /// To yamlpath an empty standard input is the empty string, which spoils a plain merge of files run from cron or
    /// CI.
    /// </summary>
    private bool CountsEmptyInput =>
        Mode != DocumentMode.Condense || Operands.Contains(Input.Standard) || (Has(mergeAt) && Operands.Count < 2);

    private ByteBuffer Render(YamlStream merged)
    {
        bool isJson = merged[0].Parsed.IsJson && merged[0].Root.IsCollection;
        bool wantsJson = (
            GetChoice(documentFormat) is "json" or "yaml"
                ? GetChoice(documentFormat)
                : Path.GetExtension(Get(output) ?? Get(overwrite))?.ToLowerInvariant()
        ) switch
        {
            "json" or ".json" => true,
            "yaml" or ".yaml" or ".yml" => false,
            _ => isJson,
        };
        if (wantsJson == isJson && !(wantsJson && Has(jsonIndent)))
            return merged.Encode();
        var text = new ByteBuffer();
        foreach (YamlDocument document in merged)
        {
            text.Append(wantsJson ? PythonText.Json(document.Root, GetNumber(jsonIndent) ?? -1) + "\n" : "---\n");
            if (!wantsJson)
                NodeWriter.Write(document.Root.WithoutLayout(), text);
        }

        return text;
    }
}
