using System.CommandLine;
using Yamlwright.Cli.Manual;
using Yamlwright.Cli.Running;
using Yamlwright.Eyaml;
using Yamlwright.Files;

namespace Yamlwright.Cli.Compat.YamlPathTools;

/// <summary>A failure for which one of yamlpath's tools has an exit code of its own.</summary>
internal sealed class ToolFailure(int exitCode, YamlDiagnostic diagnostic) : Exception(diagnostic.Message)
{
    public ToolFailure(string message, int exitCode = 1)
        : this(exitCode, new YamlDiagnostic(message)) { }

    public int ExitCode => exitCode;

    public YamlDiagnostic Diagnostic => diagnostic;
}

/// <summary>What the tools of wwkimball/yamlpath have in common.</summary>
internal abstract class YamlPathTool : DropInCommand
{
    private readonly Option noStandardInput;
    private readonly Option quiet;
    private readonly Option verbose;
    private readonly Option debug;
    private readonly Option separator;

    protected YamlPathTool(string name, string description, string example)
        : base(name, description, example)
    {
        Add(
            new Argument<string[]>("YAML_FILE")
            {
                Description = "A file, or - for standard input",
                Arity = ArgumentArity.ZeroOrMore,
            }
        );
        noStandardInput = Flag("-S", "--nostdin", "Do not read standard input unless - is named");
        quiet = Flag("-q", "--quiet", "Print only results and errors");
        verbose = Flag("-v", "--verbose", "Say more");
        debug = Flag("-d", "--debug", "The same as --verbose");
        separator = Choice("-t", "--pathsep", "The separator of the paths", "auto", "dot", "fslash", ".", "/");
    }

    protected override string VersionLine => $"{Name} 3.8.2 (Yamlwright {Help.Version})";

    protected override bool TakesAbbreviations => true;

    protected bool IsQuiet => Has(quiet);

    protected bool IsVerbose => !IsQuiet && (Has(verbose) || Has(debug));

    protected char? Separator =>
        GetChoice(separator) switch
        {
            "dot" or "." => '.',
            "fslash" or "/" => '/',
            _ => null,
        };

    protected bool MayReadStandardInput => !Has(noStandardInput) && !Streams.InputIsTerminal;

    /// <summary>The one file of a tool that takes one.</summary>
    protected Input OnlyInput =>
        Operands.Count > 1
            ? throw new UsageException($"unexpected argument {Operands[1]}")
            : Inputs(addsStandardInput: Operands.Count == 0)[0];

    protected override int Fail(Exception error)
    {
        Tell(error, file: null);
        return error switch
        {
            ToolFailure failure => failure.ExitCode,
            UsageException or EyamlException => 2,
            _ => 1,
        };
    }

    protected void Tell(Exception error, string? file) =>
        Streams.WriteError(
            (error is ToolFailure failure ? failure.Diagnostic : Report.Explain(error, file)).Format("error: ") + "\n"
        );

    /// <summary>Runs a step whose failure has its own exit code.</summary>
    protected static T Attempt<T>(int exitCode, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is YamlException or IOException or UnauthorizedAccessException)
        {
            throw new ToolFailure(exitCode, Report.Explain(error, file: null));
        }
    }

    protected static void Attempt(int exitCode, Action step) => Attempt(exitCode, () =>
        {
            step();
            return true;
        });

    protected Merging.RuleFile? ReadRules(Option flag) =>
        Get(flag) is { } path ? new(new Input(path, YamlReadOptions.Default).ReadText(Streams), path) : null;

    protected string Require(Option flag) => Get(flag) ?? throw new UsageException($"{flag.Name} is required");

    // A path that starts with a slash cannot be in dot form, and yamlpath's own scripts rely on that.
    protected YamlPath ParsePath(string text) => YamlPath.Parse(text, text.StartsWith('/') ? null : Separator);

    protected List<Input> Inputs(bool addsStandardInput = true)
    {
        if (Operands.Count(path => path == Input.Standard) > 1)
            throw new ToolFailure("only one file may be -");
        List<string> paths =
            addsStandardInput && MayReadStandardInput && !Operands.Contains(Input.Standard)
                ? [.. Operands, Input.Standard]
                : [.. Operands];
        return paths.Count > 0
            ? [.. paths.Select(path => new Input(path, new YamlReadOptions { Guessing = TemplateGuessing.AfterFault }))]
            : throw new ToolFailure("name a YAML_FILE, or give one on standard input");
    }

    /// <summary>Reads an input's documents. yamlpath takes a repeated key for an error.</summary>
    protected YamlStream Load(Input input) => Checked(input.Load(new Report(Streams)));

    protected static YamlStream Checked(YamlStream stream) =>
        stream.SelectMany(document => document.RepeatedKeys).FirstOrDefault() is { } repeat
            ? throw new YamlException(repeat)
            : stream;

    protected static YamlDocument Only(YamlStream stream) =>
        stream.Count == 1
            ? stream[0]
            : throw stream[1]
                .Root.Error("expected one document, but found more", "the yaml command takes --document N");

    /// <summary>Declares the eyaml flags, and returns what opens the keys that they name.</summary>
    protected Func<EyamlKeys> DeclareKeys()
    {
        DeclareEyamlProgram();
        Option secret = Valued("-r", "--privatekey", "FILE", "The eyaml private key"),
            published = Valued("-u", "--publickey", "FILE", "The eyaml public key");
        return () => new EyamlKeys(KeyFile(secret), KeyFile(published));
    }

    protected void DeclareEyamlProgram() =>
        Valued("-x", "--eyaml", "EYAML", "Accepted and not needed: no eyaml program is run");

    protected string? KeyFile(Option flag) =>
        Get(flag) is { } path && !SystemPaths.IsFile(path)
            ? throw new ToolFailure($"{flag.Name}: there is no file {path}")
            : Get(flag);
}
