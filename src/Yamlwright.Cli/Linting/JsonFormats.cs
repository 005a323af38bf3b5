using Yamlwright.Cli.Manual;
using Yamlwright.Json;
using Yamlwright.Linting;
using Yamlwright.Text;

namespace Yamlwright.Cli.Linting;

/// <summary>An array of objects. Each is written with a comma before it, and the first loses that.</summary>
internal class JsonFormat : FindingFormat
{
    public override (string Opening, string Closing)? Frame => ("[", "]\n");

    public override void Write(string file, List<Finding> findings, ByteBuffer output)
    {
        string name = Quote(Locate(file));
        Dictionary<string, string> quoted = [];
        foreach (Finding finding in findings)
        {
            if (!quoted.TryGetValue(finding.Message, out string? message))
                quoted[finding.Message] = message = Quote(finding.Message);
            output.Append(",\n  "u8);
            output.Append(Item(name, finding, message));
        }
    }

    protected static string Quote(string text) => JsonWriter.Compact(text);

    protected virtual string Locate(string file) => file;

    protected virtual string Item(string file, Finding finding, string message) =>
        $"{{\"file\":{file},\"line\":{finding.Position.Line},\"column\":{finding.Position.Column},"
        + $"\"level\":\"{NameOf(finding.Level)}\",\"rule\":\"{finding.Rule}\",\"message\":{message}}}";
}

/// <summary>SARIF 2.1.0, as code scanning services take it.</summary>
internal sealed class SarifFormat : JsonFormat
{
    public override (string Opening, string Closing)? Frame =>
        (
            "{\"version\":\"2.1.0\",\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"runs\":[{"
                + $"\"tool\":{{\"driver\":{{\"name\":\"Yamlwright\",\"version\":{Quote(Help.Version)},"
                + $"\"rules\":[{string.Join(',', RuleTable.All.Select(Describe))}]}}}},"
                + "\"columnKind\":\"unicodeCodePoints\",\"results\":[",
            "]}]}\n"
        );

    protected override string Locate(string file)
    {
        string[] names = (file is ['.', '/', .. var inside] ? inside : file).Split('/', Path.DirectorySeparatorChar);
        string address = string.Join('/', names.Select(Uri.EscapeDataString));
        return Path.IsPathRooted(file) ? "file:///" + address.TrimStart('/') : address;
    }

    protected override string Item(string file, Finding finding, string message) =>
        $"{{\"ruleId\":\"{finding.Rule}\",\"level\":\"{NameOf(finding.Level)}\",\"message\":{{\"text\":{message}}},"
        + $"\"locations\":[{{\"physicalLocation\":{{\"artifactLocation\":{{\"uri\":{file}}},\"region\":{{"
        + $"\"startLine\":{finding.Position.Line},\"startColumn\":{finding.Position.Column}}}}}}}]}}";

    private static string Describe(RuleDefinition rule) =>
        $"\n  {{\"id\":\"{rule.Name}\",\"shortDescription\":{{\"text\":{Quote(rule.Summary)}}}}}";
}
