using System.CommandLine;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;

namespace Yamlwright.Cli.Commands;

/// <summary>
/// A subcommand that reads YAML. Its constructor declares its arguments and flags, once, for parsing, help and
/// completion alike; <see cref="Run"/> reads them and calls the library.
/// </summary>
internal abstract class YamlCommand : Command, IDocumented
{
    private readonly Option<string[]> include = new("--include")
    {
        Description = "In folders, the file names to take instead of *.yaml, *.yml and their templates",
        HelpName = "GLOB",
    };
    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The code page of input that is not Unicode",
        HelpName = "NAME",
    };
    private readonly Option<string> version = Choice(
        "--yaml-version",
        "Read booleans, octals and base 60 by this version's rules",
        "1.1",
        "1.2"
    );
    private readonly Option<bool> frontMatter = Flag(
        "--front-matter",
        "Work on the YAML between the opening --- lines, as is done for .md files"
    );
    private readonly Option<string> template = Choice("--template", Input.TemplateHelp, "helm", "jinja", "none");
    private readonly Option<string> colour = Choice("--color", "When to use colour", "auto", "always", "never");

    private readonly FormatOption inputFormat = new();
    private IReadOnlyList<string>? fileArguments;

    protected YamlCommand(string name, string description, params string[] examples)
        : base(name, description) => Examples = examples;

    public string FullName => "yaml " + Name;

    public IReadOnlyList<string> Examples { get; }

    protected ParseResult Parsed { get; private set; } = null!;

    protected Streams Streams { get; private set; } = null!;

    protected Argument<string[]> Files { get; } =
        new("FILE")
        {
            Description = "Files or folders; standard input if there are none",
            Arity = ArgumentArity.ZeroOrMore,
        };

    protected virtual YamlReadOptions ReadOptions =>
        Input.OptionsFor(Get(encoding), Get(version), Get(frontMatter), Get(template)) with
        {
            OnlyReads = this is not EditCommand,
            WarnsOfBranches = this is ToJsonCommand or DiffCommand or MergeCommand,
            Guessing = this is ValidCommand or LintCommand ? TemplateGuessing.ByName : TemplateGuessing.ByNameOrText,
        };

    /// <summary>Whether it works on data, and so on any format, rather than on YAML's text.</summary>
    protected virtual bool TakesFormats => false;

    /// <summary>Whether its inputs are combined, so that they may well differ in their formats.</summary>
    protected virtual bool MixesFormats => false;

    /// <summary>The files that a folder stands for.</summary>
    protected virtual IReadOnlyList<string> DefaultNames => Input.UsualNames;

    protected virtual IReadOnlyList<string> FileArguments => fileArguments ??= Wildcards.ExpandForShell(FileWords);

    /// <summary>The words that name files, as they were typed.</summary>
    protected virtual IReadOnlyList<string> FileWords => Parsed.GetValue(Files) ?? [];

    /// <summary>Adds what every command has, after its own arguments and flags.</summary>
    public virtual YamlCommand Complete()
    {
        Add(Files);
        Add(TakesFormats ? [inputFormat] : Array.Empty<Option>());
        Add(include, encoding, version, frontMatter, template, colour);
        return this;
    }

    public int Execute(ParseResult parsed, Streams streams)
    {
        (Parsed, Streams, fileArguments) = (parsed, streams, null);
        streams.ChooseColour(
            Get(colour) switch
            {
                "always" => true,
                "never" => false,
                _ => null,
            }
        );
        StrayFlags.Refuse(parsed, writesKeys: this is EditCommand);
        return Run();
    }

    // A flag must not take a "true" or "false" after it for its own value, as that may be the VALUE to set.
    protected static Option<bool> Flag(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    protected static Option<string> Choice(string name, string description, params string[] choices) =>
        new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(choices);

    protected static Argument<string> PathArgument(string description) => new("PATH") { Description = description };

    protected abstract int Run();

    protected virtual IEnumerable<string> Expand(IReadOnlyList<string> paths, IReadOnlyList<string> names) =>
        Input.Expand(paths, names);

    protected T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    protected string Get(Argument<string> argument) => Parsed.GetValue(argument)!;

    protected bool Has(Option option) => Parsed.GetResult(option) is { Implicit: false };

    protected void Add(params Option[] options) => Array.ForEach(options, Options.Add);

    protected void RefuseTogether(params Option[] options)
    {
        if (options.Where(Has).ToArray() is [var first, var second, ..])
            throw new UsageException($"{first.Name} and {second.Name} cannot be used together");
    }

    protected List<Input> Inputs(IReadOnlyList<string>? paths = null)
    {
        paths ??= FileArguments;
        if (paths.Count == 0 && Streams.InputIsTerminal)
            throw new NoInputException();
        YamlReadOptions options = ReadOptions;
        YamlFormat? named = TakesFormats ? inputFormat.Named(Parsed) : null;
        IReadOnlyList<string> names =
            Get(include) is [_, ..] given ? given
            : named is null ? DefaultNames
            : Formats.FileNames.PatternsOf(named);
        List<Input> inputs =
        [
            .. Expand(paths.Count == 0 ? [Input.Standard] : paths, names)
                .Select((path, index) => new Input(path, options, index)),
        ];
        if (inputs.Count == 0)
            Streams.WriteError(
                $"warning: no file in {string.Join(", ", paths)} is named {string.Join(" or ", names)}\n"
            );
        return TakesFormats ? InFormats(inputs, named) : inputs;
    }

    // In "diff -p toml - values.yaml" the flag is meant for the input whose name tells nothing.
    private List<Input> InFormats(List<Input> inputs, YamlFormat? named)
    {
        static bool IsUntold(Input input) => Formats.YamlFormats.ForFile(input.Path) is null;
        bool isForAll = named is null || !MixesFormats || !inputs.Any(IsUntold);
        return inputs.ConvertAll(input => input.InFormat(isForAll || IsUntold(input) ? named : null));
    }
}

/// <summary>No file is named and standard input is a terminal, so the user wants the usage, not a wait.</summary>
internal sealed class NoInputException : Exception;
