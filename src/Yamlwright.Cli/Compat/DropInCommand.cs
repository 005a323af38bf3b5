using System.CommandLine;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;
using Yamlwright.Cli.Terminal;

namespace Yamlwright.Cli.Compat;

/// <summary>
/// A command that takes another tool's flags. They are declared like ours, for help and completion, but parsed here
/// as Python's argparse and Go's pflag do: bundled letters, <c>-I0</c>, <c>-o=json</c>, <c>--value=</c>,
/// <c>--flag=false</c>.
/// </summary>
internal abstract class DropInCommand : Command, IDocumented
{
    private readonly List<(Option Flag, string Value)> given = [];
    private readonly List<string> operands = [];
    private readonly Option help;
    private readonly Option version;

    protected DropInCommand(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        help = Flag("-h", "--help", "Show this help");
        version = Flag(name == YamllintTool.ToolName ? "-v" : "-V", "--version", "Show the version");
    }

    public virtual string FullName => Name;

    public IReadOnlyList<string> Examples { get; }

    protected Streams Streams { get; private set; } = null!;

    protected IReadOnlyList<string> Operands { get; private set; } = [];

    protected abstract string VersionLine { get; }

    /// <summary>Whether a long flag may be cut short, as far as that leaves it unique.</summary>
    protected virtual bool TakesAbbreviations => false;

    public int Execute(string[] arguments, Streams streams)
    {
        Streams = streams;
        try
        {
            Read(new Queue<string>(arguments));
            Operands = [.. operands.SelectMany(word => MayNameFiles(word) ? Wildcards.ExpandForShell([word]) : [word])];
            if (!Has(help) && !Has(version))
                return Run();
            streams.Write(Has(help) ? Help.For(this) : VersionLine + "\n");
            return ExitCode.Done;
        }
        catch (Exception error) when (error is not ClosedPipeException)
        {
            return Fail(error);
        }
    }

    protected abstract int Run();

    protected virtual bool MayNameFiles(string operand) => true;

    /// <summary>Prints an error, and returns the exit code that the other tool gives for it.</summary>
    protected abstract int Fail(Exception error);

    protected Option Flag(string? letter, string name, string description) =>
        Declare(letter, name, description, valueName: null, ArgumentArity.Zero);

    protected Option Valued(string? letter, string name, string valueName, string description, int count = 1) =>
        Declare(letter, name, description, valueName, new ArgumentArity(count, count));

    protected Option Choice(string? letter, string name, string description, params string[] choices)
    {
        Option option = Valued(letter, name, string.Join('|', choices), description);
        option.CompletionSources.Add(_ =>
            choices.Select(choice => new System.CommandLine.Completions.CompletionItem(choice))
        );
        return option;
    }

    protected bool Has(Option flag) => Switch(flag) ?? false;

    /// <summary>Whether a flag was turned on or off, or null if it was not given.</summary>
    protected bool? Switch(Option flag) =>
        Get(flag) is { } value
            ? flag.Arity.MaximumNumberOfValues > 0 || value is not ("false" or "f" or "0" or "False" or "FALSE" or "F")
            : null;

    protected string? Get(Option flag) => given.FindLast(entry => entry.Flag == flag).Value;

    protected List<string> GetAll(Option flag) =>
        [.. given.Where(entry => entry.Flag == flag).Select(entry => entry.Value)];

    protected int? GetNumber(Option flag) =>
        Get(flag) is not { } text ? null
        : int.TryParse(text, out int number) ? number
        : throw new UsageException($"{flag.Name} takes a number, not \"{text}\"");

    protected string? GetChoice(Option flag) =>
        Get(flag)?.ToLowerInvariant() is not { } choice ? null
        : flag.HelpName!.Split('|').Contains(choice) ? choice
        : throw new UsageException(
            $"{flag.Name} takes one of {flag.HelpName.Replace("|", ", ", StringComparison.Ordinal)}"
        );

    protected void RefuseTogether(params Option[] flags)
    {
        if (Array.FindAll(flags, Has) is [var first, var second, ..])
            throw new UsageException($"{first.Name} and {second.Name} cannot be used together");
    }

    /// <summary>Refuses a flag that stands where a path was left out, as it would be written as a key.</summary>
    protected void RefuseFlagAsPath(params Option[] flags)
    {
        if (Array.Find(flags, flag => Get(flag) is ['-', (< '0' or > '9'), ..]) is { } bare)
            throw new UsageException($"{bare.Name} needs a path, not {Get(bare)}; write /{Get(bare)} for such a key");
    }

    private Option<string> Declare(
        string? letter,
        string name,
        string description,
        string? valueName,
        ArgumentArity arity
    )
    {
        var option = new Option<string>(name, letter is null ? [] : [letter])
        {
            Description = description,
            HelpName = valueName,
            Arity = arity,
        };
        Options.Add(option);
        return option;
    }

    private void Read(Queue<string> words)
    {
        while (words.TryDequeue(out string? word) && word != "--")
        {
            if (word is ['-', '-', ..])
                ReadLong(word.Split('=', 2), words);
            else if (word is ['-', var letter, ..] && (char.IsAsciiLetter(letter) || WithLetter(letter) is not null))
                ReadLetters(word, words);
            else
                operands.Add(word);
        }

        operands.AddRange(words);
    }

    private void ReadLong(string[] parts, Queue<string> words)
    {
        Option flag = Options.FirstOrDefault(option => option.Name == parts[0] || option.Aliases.Contains(parts[0]))
            ?? (TakesAbbreviations ? Abbreviated(parts[0]) : null)
            ?? throw NoSuchFlag(parts[0]);
        Take(flag, parts.ElementAtOrDefault(1), words);
    }

    private UsageException NoSuchFlag(string name)
    {
        string? nearest = Text.Spelling.Nearest(name, Options.Select(option => option.Name));
        return new UsageException($"there is no flag {name}; the nearest is {nearest}");
    }

    private void ReadLetters(string word, Queue<string> words)
    {
        for (int index = 1; index < word.Length; index++)
        {
            Option flag = WithLetter(word[index]) ?? throw new UsageException($"there is no flag -{word[index]}");
            string rest = word[(index + 1)..];
            bool takesRest = rest.StartsWith('=') || (rest.Length > 0 && flag.Arity.MaximumNumberOfValues > 0);
            string attached = rest.StartsWith('=') ? rest[1..] : rest;
            Take(flag, takesRest ? attached : null, words);
            if (takesRest)
                return;
        }
    }

    private Option? WithLetter(char letter) => Options.FirstOrDefault(option => option.Aliases.Contains($"-{letter}"));

    private void Take(Option flag, string? attached, Queue<string> words)
    {
        string NextWord() =>
            words.TryDequeue(out string? next) ? next : throw new UsageException($"{flag.Name} needs {flag.HelpName}");

        if (flag.Arity.MaximumNumberOfValues == 0)
            given.Add((flag, attached ?? "true"));
        for (int count = 0; count < flag.Arity.MaximumNumberOfValues; count++, attached = null)
            given.Add((flag, attached ?? NextWord()));
    }

    private Option? Abbreviated(string start) =>
        Options.Where(option => option.Name.StartsWith(start, StringComparison.Ordinal)).ToList() is [var only]
            ? only
            : null;
}
