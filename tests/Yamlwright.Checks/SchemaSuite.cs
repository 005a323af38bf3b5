using System.Text.Json.Nodes;
using Yamlwright.Schema;
using static Yamlwright.Checks.Invariants;

namespace Yamlwright.Checks;

/// <summary>Holds the validator to the JSON Schema test suite, and to SchemaStore's own test files.</summary>
internal static class SchemaSuite
{
    private static readonly Dictionary<string, string> Drafts = new()
    {
        ["draft4"] = "http://json-schema.org/draft-04/schema#",
        ["draft6"] = "http://json-schema.org/draft-06/schema#",
        ["draft7"] = "http://json-schema.org/draft-07/schema#",
        ["draft2019-09"] = "https://json-schema.org/draft/2019-09/schema",
        ["draft2020-12"] = "https://json-schema.org/draft/2020-12/schema",
    };

    /// <summary>Runs the required and the optional tests, but for the optional ones of formats and content.</summary>
    public static Tally Run(string folder)
    {
        var tally = new Tally();
        string remotes = Path.Join(folder, "remotes");
        Dictionary<Uri, string> references = Directory
            .GetFiles(remotes, "*.json", SearchOption.AllDirectories)
            .ToDictionary(file => new Uri("http://localhost:1234/" + Path.GetRelativePath(remotes, file)));
        foreach ((string draft, string address) in Drafts)
        {
            string required = Path.Join(folder, "tests", draft);
            IEnumerable<string> optional = Directory
                .GetFiles(Path.Join(required, "optional"))
                .Where(file => Path.GetFileName(file) != "content.json");
            foreach (string file in Directory.GetFiles(required).Concat(optional))
            {
                foreach (JsonNode? group in JsonNode.Parse(File.ReadAllText(file))!.AsArray())
                    RunGroup(tally, Path.GetRelativePath(folder, file), group!, address, references);
            }
        }

        return tally;
    }

    public static Tally RunStore(string folder)
    {
        var tally = new Tally();
        foreach (string verdict in (string[])["valid", "invalid"])
        {
            foreach (string file in Directory.GetFiles(Path.Join(folder, verdict), "*", SearchOption.AllDirectories))
            {
                string name = Path.GetFileName(Path.GetDirectoryName(file))!;
                tally.Check(
                    name,
                    () => file,
                    () =>
                    {
                        YamlSchema schema = YamlSchema.Load(Path.Join(folder, name + ".json")).WithFormatChecks();
                        Judge([.. YamlStream.Load(file).SelectMany(schema.Validate)], verdict == "valid");
                    }
                );
            }
        }

        return tally;
    }

    private static void RunGroup(
        Tally tally,
        string file,
        JsonNode group,
        string draft,
        Dictionary<Uri, string> references
    )
    {
        // The suite names the draft by the folder.
        (group["schema"] as JsonObject)?.TryAdd("$schema", draft);
        var schema = new Lazy<YamlSchema>(() => YamlSchema.Parse(group["schema"]!.ToJsonString(), references));
        foreach (JsonNode? test in group["tests"]!.AsArray())
        {
            YamlNode data = YamlNode.Parse(test!["data"]?.ToJsonString() ?? "null");
            tally.Check(
                file,
                () => $"{group["description"]}: {test["description"]}",
                () => Judge(schema.Value.Validate(data), (bool)test["valid"]!)
            );
        }
    }

    private static void Judge(IReadOnlyList<YamlSchemaFailure> failures, bool isValid) =>
        Require(failures.Count == 0 == isValid, () => isValid ? string.Join('\n', failures) : "it passes");
}
