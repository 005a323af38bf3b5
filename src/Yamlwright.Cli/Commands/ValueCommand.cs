using System.CommandLine;
using Yamlwright.Cli.Running;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Commands;

/// <summary>An edit that takes a PATH and a VALUE.</summary>
internal abstract class ValueCommand : EditCommand
{
    private readonly Argument<string> path;
    private readonly Argument<string?> value = new("VALUE")
    {
        Description = "The new value",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> asString = Flag("--string", "Take VALUE as a string, whatever it looks like");
    private readonly Option<bool> asYaml = Flag("--yaml", "Parse VALUE as YAML");
    private readonly Option<string> fromFile = new("--from-file")
    {
        Description = "Take the value from a file instead of VALUE",
        HelpName = "FILE",
    };
    private readonly Option<string> fromEnvironment = new("--from-env")
    {
        Description = "Take the value from a variable instead of VALUE",
        HelpName = "NAME",
    };

    protected ValueCommand(string name, string description, string pathDescription, params string[] examples)
        : base(name, description, examples)
    {
        Add(path = PathArgument(pathDescription));
        Add(value);
        Add(asString, asYaml, fromFile, fromEnvironment);
    }

    // An empty word is most likely a shell variable that is not set, and would mean the whole document.
    protected YamlPath Target =>
        Get(path) is { Length: > 0 } text ? text : throw new UsageException("PATH is empty; the root is written .");

    // With the value given elsewhere, the word in VALUE's place is the first file.
    protected override IReadOnlyList<string> NamedFiles =>
        IsIndirect && Parsed.GetValue(value) is { } file ? [file, .. base.NamedFiles] : base.NamedFiles;

    protected Option AsYaml => asYaml;

    private bool IsIndirect => Has(fromFile) || Has(fromEnvironment);

    /// <summary>Returns what makes the new node, given the document and the node that it replaces or follows.</summary>
    protected Func<YamlDocument, YamlNode?, YamlNode> ValueMaker()
    {
        RefuseTogether(asString, asYaml);
        string text = ValueText();
        if (Get(asYaml))
        {
            YamlNode parsed = ParseValue(text);
            return (_, _) => parsed;
        }

        return Get(asString) || IsIndirect
            ? (_, old) => TypedValue.ForString(text, old)
            : (document, old) => TypedValue.For(text, old, document.Parsed);
    }

    /// <summary>The parser would take a VALUE such as <c>-p=80</c> for the short flag of the format.</summary>
    public string[] KeepValuesLikeFlags(string[] words)
    {
        if (!words.Any(word => word is ['-', 'p', '=' or ':' or ' ', ..]))
            return words;
        Options.OfType<FormatOption>().Single().Aliases.Remove(FormatOption.Short);
        int escape = Array.IndexOf(words, "--") is >= 0 and int found ? found : words.Length;
        return
        [
            .. words.Select((word, index) => word == FormatOption.Short && index < escape ? FormatOption.Long : word),
        ];
    }

    protected string ValueText()
    {
        RefuseTogether(fromFile, fromEnvironment);
        if (Get(fromEnvironment) is { } name)
            return Environment.GetEnvironmentVariable(name)
                ?? throw new UsageException($"the variable {name} is not set");
        if (Get(fromFile) is not { } file)
            return Parsed.GetValue(value)
                ?? throw new UsageException($"{Name} needs a VALUE, --from-file or --from-env");
        return new Input(file, YamlReadOptions.Default).ReadText(Streams);
    }

    private static YamlNode ParseValue(string text)
    {
        try
        {
            // A block brings its comments and layout. Anything on one line takes the style of where it lands.
            YamlNode parsed = DocumentReader.ReadValue(text, "<VALUE>");
            return parsed.Style == YamlStyle.Block && text.Contains('#') ? parsed : parsed.WithoutLayout();
        }
        catch (YamlSyntaxException error)
        {
            throw new UsageException(error.Diagnostic.ToString());
        }
    }
}
