using System.CommandLine;
using System.Text.RegularExpressions;
using Yamlwright.Cli.Running;
using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Cli.Commands;

internal sealed class FindCommand : ReadCommand
{
    private readonly Argument<string> text = new("TEXT") { Description = "What to look for" };
    private readonly Option<bool> regex = Flag("--regex", "TEXT is a regular expression");
    private readonly Option<bool> keys = Flag("--keys", "Search keys instead of values");
    private readonly Option<bool> ignoreCase = Flag("--ignore-case", "Take upper and lower case as the same");

    public FindCommand()
        : base(
            "find",
            "Search the values of all documents",
            "yaml find nginx .",
            "yaml find --keys --regex '^image' deployment.yaml"
        )
    {
        Add(text);
        Add(regex, keys, ignoreCase);
    }

    protected override Selection DefaultSelection => Selection.All;

    protected override bool PrintsPlaces => true;

    protected override int Run()
    {
        (Func<string, bool> matches, bool inKeys) = (Matcher(), Get(keys));
        bool isFound = false;
        int exitCode = Read(
            (document, report) =>
            {
                List<YamlNode> found = [];
                Search(document.Root, isKey: false, (scalar, isKey) => isKey == inKeys && matches(scalar.Text), found);
                foreach (YamlNode node in found)
                {
                    isFound = true;
                    Printer.Line(
                        $"{Place(node)}: {node.Path}: {OneLine(inKeys ? node.EntryValue : node)}",
                        document,
                        report
                    );
                }
            }
        );
        return isFound ? exitCode : Math.Max(exitCode, ExitCode.No);
    }

    private static void Search(Value value, bool isKey, Func<Value, bool, bool> isWanted, List<YamlNode> found)
    {
        if (value.Kind == YamlNodeKind.Scalar && isWanted(value, isKey))
            found.Add(value.Node);
        bool isMapping = value.Kind == YamlNodeKind.Mapping,
            isAtKey = isMapping;
        foreach (Value child in value.Children)
        {
            Search(child, isAtKey, isWanted, found);
            isAtKey = isMapping && !isAtKey;
        }
    }

    private static string OneLine(YamlNode value) =>
        value.Resolve().IsCollection || value.Text.Any(char.IsControl) ? JsonWriter.Compact(value)
        : value.IsNull ? "null"
        : value.Text;

    private Func<string, bool> Matcher()
    {
        string wanted = Get(text);
        StringComparison comparison = Get(ignoreCase) ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        try
        {
            return Get(regex)
                ? Patterns.Compile(wanted, Get(ignoreCase) ? RegexOptions.IgnoreCase : RegexOptions.None).IsMatch
                : value => value.Contains(wanted, comparison);
        }
        catch (YamlException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
