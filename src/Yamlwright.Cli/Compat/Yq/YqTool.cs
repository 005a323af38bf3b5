using System.CommandLine;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;
using Yamlwright.Codecs;
using Yamlwright.Expressions;
using Yamlwright.Files;
using Yamlwright.Nodes;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Compat.Yq;

/// <summary>
/// The command line of mikefarah/yq: under its own name, and as <c>yaml eval</c> and <c>yaml eval-all</c>.
/// </summary>
internal sealed partial class YqTool : DropInCommand
{
    private bool isTogether;

    public YqTool(string name)
        : base(name, SummaryOf(name), ExamplesFor(name))
    {
        isTogether = name == "eval-all";
        Add(
            new Argument<string>("EXPRESSION")
            {
                Description = "What to compute or change; . if there is none",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        Add(
            new Argument<string[]>("FILE")
            {
                Description = $"{(IsYq ? "Files" : "Files or folders")}; standard input if there are none",
                Arity = ArgumentArity.ZeroOrMore,
            }
        );
        DeclareFlags();
    }

    public override string FullName => IsYq ? Name : "yaml " + Name;

    // Scripts look for "mikefarah" to tell this yq from the Python one, and take the fourth word, the last word or
    // the first number for the version.
    protected override string VersionLine =>
        IsYq
            ? "yq (Yamlwright,drop-in-for:https://github.com/mikefarah/yq/) version v4.53.6"
            : $"yq (Yamlwright {Help.Version}, a drop-in for https://github.com/mikefarah/yq/) version v4.53.6";

    private bool IsYq => Name == "yq";

    protected override int Run()
    {
        List<string> words = [.. Operands];
        if (IsYq && words is ["e" or "eval" or "ea" or "eval-all", ..])
            (isTogether, words) = (words[0] is "ea" or "eval-all", words[1..]);
        if (IsYq && Describe(words) is { } description)
        {
            Streams.Write(description);
            return ExitCode.Done;
        }

        string text = TakeExpression(words);
        CheckFlags(words);
        if (words.Count == 0 && !Has(nullInput) && Streams.InputIsTerminal)
        {
            Streams.Write(Help.For(this));
            return ExitCode.Done;
        }

        Streams.ChooseColour(Has(noColours) || Has(inPlace) ? false : Switch(colours));
        var expression = YamlExpression.Parse(text, ExpressionOptions());
        List<string> paths = Has(nullInput) && !expression.ReadsInputs ? NoFiles(words) : PathsIn(words);
        return Execute(paths, path => CreateRunner(expression, path, isAlone: paths.Count == 1));
    }

    protected override int Fail(Exception error)
    {
        Streams.WriteError($"Error: {Report.Explain(error, file: null)}\n");
        return ExitCode.No;
    }

    private static string SummaryOf(string name) =>
        name == "eval-all"
            ? "Evaluate a yq expression once, on all documents of all files together"
            : "Evaluate a yq expression on each document";

    private static string[] ExamplesFor(string name) =>
        name switch
        {
            "yq" =>
            [
                "yq '.spec.replicas' deployment.yaml",
                "yq ea '. as $file ireduce ({}; . * $file)' values.yaml production.yaml",
            ],
            "eval" =>
            [
                "yaml eval '.spec.replicas += 1' deployment.yaml",
                "yaml eval -o json '.metadata' deployment.yaml",
            ],
            _ => ["yaml eval-all '. as $file ireduce ({}; . * $file)' values.yaml production.yaml"],
        };

    // The expression .* would match .git, but .\*.yaml and .github/*.yml are files.
    protected override bool MayNameFiles(string operand) =>
        !operand.StartsWith('.') || operand.AsSpan().ContainsAny('/', '\\');

    /// <summary>What one of yq's commands about itself prints, if the words are one.</summary>
    private string? Describe(List<string> words) =>
        words switch
        {
            ["help", ..] when !SystemPaths.IsFile("help") => Help.For(this),
            ["completion" or "shell-completion", var shell] when CompletionScripts.Shells.Contains(shell) =>
                CompletionScripts.OfFlags(shell, this),
            _ => null,
        };

    /// <summary>The first word is the expression, unless a flag gives one or the word names a file.</summary>
    private string TakeExpression(List<string> words)
    {
        bool isScript =
            words is [var first, ..] && first.EndsWith(".yq", StringComparison.Ordinal) && SystemPaths.IsFile(first);
        if (Get(fromFile) is { } file)
            return ReadScript(file);
        if (Get(expressionText) is { Length: > 0 } given)
            return given;
        if (words.Count == 0 || words[0] == Input.Standard || (SystemPaths.IsFile(words[0]) && !isScript))
            return ".";
        string word = words[0];
        words.RemoveAt(0);
        return isScript ? ReadScript(word) : word;
    }

    private string ReadScript(string path) =>
        new Input(path, YamlReadOptions.Default).ReadText(Streams).ReplaceLineEndings("\n");

    // To yq a folder is an error, and scripts count on that when the variable in "folder/$name" is empty.
    private List<string> PathsIn(List<string> words) =>
        words.Count == 0 ? [Input.Standard]
        : IsYq ? words
        :
        [
            .. Input.Expand(
                words,
                FindFormat(inputFormat) is { IsYaml: false } named
                    ? Yamlwright.Formats.FileNames.PatternsOf(named)
                    : Input.UsualNames
            ),
        ];

    private static List<string> NoFiles(List<string> words) =>
        words.Count == 0 ? [] : throw new UsageException("--null-input reads no files");

    private void CheckFlags(List<string> files)
    {
        if (Has(inPlace) && (files.Count == 0 || files[0] == Input.Standard))
            throw new UsageException("--inplace needs a file to change");
        if (Has(frontMatter) && files.Count == 0)
            throw new UsageException("--front-matter needs a file");
        RefuseTogether(inPlace, splitExpression, splitFile);
    }

    private int Execute(List<string> paths, Func<string?, ExpressionRunner> runnerFor)
    {
        var reading = Input.OptionsFor(Get(encoding), GetChoice(yamlVersion), Has(frontMatter), GetChoice(template));
        reading = reading with
        {
            MimicsYq = IsYq,
            Guessing = IsYq ? TemplateGuessing.AfterFault : TemplateGuessing.ByNameOrText,
        };
        List<Input> inputs = [.. paths.Select((path, index) => new Input(path, reading, index))];
        var editor = new EditRunner(Streams, Has(inPlace), Has(backup), Has(dryRun));
        if (!Has(inPlace) && !Has(dryRun))
            return runnerFor(paths.FirstOrDefault()).Print(inputs, Streams, Splitter());
        bool editsEach = !IsYq && !isTogether;
        int exitCode = editor.Run(editsEach ? inputs : [.. inputs.Take(1)], (input, content, report) =>
            runnerFor(input.Path).Run(editsEach ? [input] : inputs, report, content)
        );
        return Math.Min(exitCode, ExitCode.No);
    }

    private ExpressionRunner CreateRunner(YamlExpression expression, string? path, bool isAlone)
    {
        YamlFormat? named = FindFormat(inputFormat);
        YamlFormat input = named ?? FormatOfFile(path);
        YamlFormat? asked = Has(toJson) ? JsonCodec.Instance : FindFormat(outputFormat);
        YamlFormat output = asked ?? (named is null || IsOwnFormat(named, path) ? input : YamlCodec.Instance);
        bool isStored = Has(inPlace) || Has(dryRun),
            relays = Has(indent) || Has(prettyPrint) || Has(compactSequences);
        bool isNative = input is YamlCodec or JsonCodec,
            splices = input == output && !relays && (isStored || (!IsYq && expression.Edits));
        return new ExpressionRunner(
            expression,
            input,
            isTogether,
            NeedsTruth: Has(exitStatus),
            new OutputOptions
            {
                Format = output,
                Settings = new WriteSettings(GetNumber(indent), Switch(unwrap) ?? output is not JsonCodec),
                Layout = relays ? Layout() : null,
                Destination = (isStored, isAlone && !IsSplitting && (isNative || splices)) switch
                {
                    (true, _) => Destination.Stored,
                    (_, true) => Destination.PrintedAlone,
                    _ => Destination.Printed,
                },
                Fidelity = output switch
                {
                    JsonCodec when !relays && (isStored || (asked is null && expression.Edits)) => Fidelity.KeepsJson,
                    _ when isNative => Fidelity.Converts,
                    _ when isStored && input == output => Fidelity.RewritesOriginal,
                    _ when asked is null && !isStored && !IsSplitting => Fidelity.FallsBackToYaml,
                    _ => Fidelity.Converts,
                },
                Splices = splices,
                Separator = ChosenSeparator,
                PageText = ChosenPageText,
                Manner = IsYq ? Manner.Yq : Manner.Own,
                Highlight = Streams.ColoursOutput && !isStored && !IsSplitting ? Colours.Highlight : null,
            }
        )
        {
            IsParallel = isAlone && !Has(enableSystem),
            StartsFromNull = Has(nullInput),
            Warns = !IsYq,
        };
    }

    /// <summary>
    /// Whether a file that is read in a named format is written in it too. To yq, <c>-p</c> alone means YAML output.
    /// </summary>
    private bool IsOwnFormat(YamlFormat named, string? path) =>
        (Has(inPlace) || Has(dryRun))
        && (named is JsonCodec || !IsYq)
        && (
            FormatOfFile(path) == named
            || (!IsYq && named is not JsonCodec && Yamlwright.Formats.YamlFormats.ForFile(path ?? "") is not YamlCodec)
        );

    private Separator ChosenSeparator =>
        (Has(nulOutput), Has(noSeparators)) switch
        {
            (true, _) => Separator.Nul,
            (_, true) => Separator.None,
            _ => Separator.Marker,
        };

    private PageText ChosenPageText =>
        GetChoice(frontMatter) switch
        {
            null => PageText.WithWholeDocument,
            "process" => PageText.Always,
            _ => PageText.Never,
        };

    private FormatOptions Layout() =>
        new()
        {
            Indent = YamlCodec.ClampIndent(GetNumber(indent) ?? 2),
            IndentsSequences = !Has(compactSequences),
            KeepsFlow = !Has(prettyPrint),
            KeepsBlankLines = !Has(prettyPrint),
            Requotes = Has(prettyPrint),
            QuotesAsYq = true,
            KeepsQuotedLetters = true,
        };

    private YamlExpressionOptions ExpressionOptions()
    {
        var variables = new Dictionary<string, YamlNode>();
        foreach (string[] pair in GetAll(stringArgument).Chunk(2))
            variables[pair[0]] = pair[1];
        foreach (string[] pair in GetAll(jsonArgument).Chunk(2))
            variables[pair[0]] = DocumentReader.ReadValue(pair[1], "--argjson " + pair[0]).WithoutLayout();
        return new YamlExpressionOptions
        {
            Variables = variables,
            Formats = Formats,
            AllowEnvironment = !Has(disableEnvironment),
            AllowFiles = !Has(disableFiles),
            AllowProcesses = Has(enableSystem),
            Interpolates = Switch(interpolation) ?? true,
        };
    }

    private bool IsSplitting => Has(splitExpression) || Has(splitFile);

    private ResultFiles? Splitter() =>
        IsSplitting
            ? new ResultFiles(Get(splitExpression) ?? ReadScript(Get(splitFile)!), ExpressionOptions(), IsYq)
            : null;
}
