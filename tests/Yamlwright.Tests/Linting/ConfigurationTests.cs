using Yamlwright.Linting;
using Yamlwright.Linting.Configuration;

namespace Yamlwright.Tests.Linting;

public class ConfigurationTests
{
    [Theory]
    [InlineData("rules: {colons: enable}", "colons!")]
    [InlineData("rules: {colons: {max-spaces-after: 3}}", "")]
    [InlineData("extends: default", "document-start colons! truthy")]
    [InlineData("extends: relaxed", "colons")]
    [InlineData("extends: relaxed\nrules: {colons: enable, truthy: enable}", "colons truthy!")]
    [InlineData("extends: relaxed\nrules: {colons: {max-spaces-after: 2}}", "colons")]
    [InlineData("extends: default\nrules: {colons: off, truthy: disable, document-start: {present: no}}", "")]
    [InlineData("rules: {colons: &mild {level: warning}, truthy: {<<: *mild}}", "colons truthy")]
    [InlineData("rules: {colons: {ignore: [old/]}, truthy: enable}", "truthy!")]
    [InlineData("extends: default\nignore: |\n  x\n  *.yaml", "")]
    public void RulesCombineWithWhatIsExtended(string configuration, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ' ',
                new YamlLinter(configuration)
                    .Check("a:   1\nb: yes\n", "old/a.yaml")
                    .Select(finding => finding.Rule + (finding.IsError ? "!" : ""))
            )
        );

    [Theory]
    [InlineData("", 1, "one mapping")]
    [InlineData("rules:\n  colon: enable", 2, "the nearest is colons")]
    [InlineData("rules:\n  colons:\n    max-space-after: 1", 3, "the nearest is max-spaces-after")]
    [InlineData("rules:\n  colons: true", 2, "enable, disable or its options")]
    [InlineData("rules:\n  colons: {level: fatal}", 2, "error or warning")]
    [InlineData("rules:\n  line-length: {max: '80'}", 2, "takes a number")]
    [InlineData("rules:\n  indentation: {spaces: two}", 2, "consistent or a number")]
    [InlineData("rules:\n  truthy: {allowed-values: [yes]}", 2, "in quotes")]
    [InlineData("rules:\n  truthy: {allowed-values: [maybe]}", 2, "out of")]
    [InlineData("rules:\n  key-ordering: {ignored-keys: ['(']}", 2, "ignored-keys")]
    [InlineData("rules:\n  quoted-strings: {extra-required: [a]}", 2, "needs required")]
    [InlineData("rules:\n  quoted-strings: {required: false, extra-allowed: [a]}", 2, "only-when-needed")]
    [InlineData("\nextends: no-such-file", 2, "there is no file")]
    [InlineData("ignore: a\nignore-from-file: b", 1, "together")]
    [InlineData("yaml-files: '*.yaml'", 1, "a list")]
    public void ABadOneNamesItsLine(string configuration, int line, string words)
    {
        YamlException error = Assert.ThrowsAny<YamlException>(() => new YamlLinter(configuration));
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
        Assert.Equal(line, error.Position.Line);
    }

    [Theory]
    [InlineData("a", "x/a/b.yaml", true)]
    [InlineData("/a", "x/a", false)]
    [InlineData("/a", "./a", true)]
    [InlineData("a/", "a", false)]
    [InlineData("a/*.yaml", "a/b/c.yaml", false)]
    [InlineData("a/**/c", "a/c", true)]
    [InlineData("a/**", "a", false)]
    [InlineData("[!a-c]?.y*", "d1.yml", true)]
    [InlineData("[!a-c]?.y*", "b1.yml", false)]
    [InlineData("#a", "#a", false)]
    [InlineData("\\#a\\  ", "#a ", true)]
    [InlineData("a/\n!b", "a/b", false)]
    [InlineData("!b\na/", "a/b", false)]
    [InlineData("*.yaml\n!a/", "a/b.yaml", true)]
    [InlineData("a/*\n!a/b/", "a/b/c", false)]
    public void PatternsAreThoseOfGitignore(string lines, string path, bool isIgnored) =>
        Assert.Equal(isIgnored, new IgnorePatterns(lines.Split('\n')).Match(path));

    [Fact]
    public void TheNearestFileCountsUpToTheHomeFolder()
    {
        using var sandbox = new Sandbox();
        string home = Path.Join(sandbox.Folder, "home");
        string? Locate() => LintConfiguration.Locate(Path.Join(home, "a/b"), name => name == "HOME" ? home : null);
        sandbox.Write(".yamllint", "");
        Assert.Null(Locate());
        foreach (string name in (string[])[".config/yamllint/config", ".yamllint", "a/.yamllint.yml", "a/.yamllint"])
            Assert.Equal(sandbox.Write("home/" + name, ""), Locate());
    }

    [Fact]
    public void ACircleIsRefused()
    {
        using var sandbox = new Sandbox();
        string file = sandbox.Write("circle.yaml", "extends: circle.yaml");
        Assert.Contains(
            "in a circle",
            Assert.Throws<YamlException>(() => LintConfiguration.Named(file)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void TheManualsTableFollowsTheDefinitions()
    {
        static string Row(RuleDefinition rule) =>
            $"| `{rule.Name}` | {rule.DefaultLevel?.ToString().ToLowerInvariant() ?? "off"} "
            + $"| {(rule.IsFixable ? "yes" : "no")} | {(rule.AppliesToTemplates ? "yes" : "no")} | {rule.Summary} | "
            + string.Join(", ", rule.Options.Select(each => $"`{each.Name}: {OptionValues.SpellDefault(each)}`"))
            + " |";
        Assert.Equal(
            RuleTable.All.Select(Row),
            File.ReadLines(Path.Join(Sandbox.Repository, "docs/lint.md"))
                .SkipWhile(line => !line.StartsWith("| rule |", StringComparison.Ordinal))
                .Skip(2)
                .TakeWhile(line => line.Length > 0)
        );
    }
}
