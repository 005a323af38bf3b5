namespace Yamlwright.Linting.Configuration;

internal static class Presets
{
    private const string Relaxed = """
        extends: default
        rules:
          braces: {level: warning, max-spaces-inside: 1}
          brackets: {level: warning, max-spaces-inside: 1}
          colons: {level: warning}
          commas: {level: warning}
          comments: disable
          comments-indentation: disable
          document-start: disable
          empty-lines: {level: warning}
          hyphens: {level: warning}
          indentation: {level: warning, indent-sequences: consistent}
          line-length: {level: warning, allow-non-breakable-inline-mappings: true}
          truthy: disable
        """;

    private const string Mistakes = """
        rules:
          anchors: enable
          indentation: {indent-sequences: whatever}
          key-duplicates: enable
          octal-values: enable
          trailing-spaces: enable
          truthy: {level: warning, check-keys: false}
        """;

    public static LintConfiguration Default =>
        new(
            from rule in RuleTable.All
            where rule.DefaultLevel is not null
            select new ConfiguredRule(
                new RuleSettings(rule, rule.DefaultLevel!.Value, new Dictionary<string, object>())
            )
        );

    /// <summary>What <c>yaml lint</c> checks when there is no configuration.</summary>
    public static LintConfiguration LikelyMistakes => ConfigurationReader.Parse(Mistakes, name: null);

    public static LintConfiguration? Find(string name) =>
        name switch
        {
            "default" => Default,
            "relaxed" => ConfigurationReader.Parse(Relaxed, name),
            _ => null,
        };
}
