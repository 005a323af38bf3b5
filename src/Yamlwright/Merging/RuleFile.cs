namespace Yamlwright.Merging;

/// <summary>
/// yamlpath's INI file: <c>[defaults]</c> by name, and <c>[rules]</c> and <c>[keys]</c> by YAML Path.
/// </summary>
internal sealed class RuleFile
{
    private readonly List<(string Section, string Name, string Value)> settings = [];

    public RuleFile(string text, string name)
    {
        string? section = null;
        foreach (
            (int index, string line) in text.ReplaceLineEndings("\n")
                .Split('\n')
                .Select(line => line.Trim())
                .Index()
                .Where(line => line.Item is not ("" or ['#' or ';', ..]))
        )
        {
            // A path may hold '=' and a value never does, so the last one divides them.
            int divider = line.LastIndexOf('=') is >= 0 and int equals ? equals : line.LastIndexOf(':');
            if (line is ['[', .., ']'])
                section = line[1..^1].Trim().ToLowerInvariant();
            else if (section is not null && divider > 0)
                settings.Add((section, line[..divider].Trim(), line[(divider + 1)..].Trim()));
            else
                throw new YamlSyntaxException(
                    new YamlDiagnostic(
                        "expected [section] or, below one, NAME = VALUE",
                        new YamlPosition(name, index + 1, 1)
                    )
                );
        }
    }

    public string? Default(string name) =>
        settings
            .FindLast(setting =>
                setting.Section == "defaults" && setting.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            )
            .Value;

    /// <summary>
    /// A section's value for each node that its paths match. A path may start with the place that the root is merged
    /// at.
    /// </summary>
    public Dictionary<YamlNode, string> Match(string section, YamlNode root, YamlPath? at = null)
    {
        static string Dotted(string path) => path.Replace('/', '.').Trim('.');
        var values = new Dictionary<YamlNode, string>();
        foreach ((_, string name, string value) in settings.Where(setting => setting.Section == section))
        {
            YamlPath path = name;
            if (
                at is not null
                && (Dotted(name) + ".")
                    .Replace("[", ".[", StringComparison.Ordinal)
                    .StartsWith(Dotted(at.ToString()) + ".", StringComparison.Ordinal)
            )
                path = new YamlPath(name, [.. path.Segments.Skip(at.Segments.Count)]);
            foreach (YamlNode node in root.Select(path))
                values[node] = value;
        }

        return values;
    }
}
