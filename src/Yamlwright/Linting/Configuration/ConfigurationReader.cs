using Yamlwright.Files;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Linting.Configuration;

/// <summary>Reads one configuration in yamllint's form, with those that it extends.</summary>
/// <param name="file">Its name, for messages and for the files beside it.</param>
/// <param name="depth">How many others extend it.</param>
internal sealed class ConfigurationReader(string? file, int depth)
{
    private const int MostExtended = 32;
    private const string Ignore = "ignore",
        IgnoreFromFile = "ignore-from-file",
        Level = "level";

    private static readonly YamlReadOptions Options = new() { Yaml11 = true, Template = YamlTemplate.None };

    public static LintConfiguration Load(string path, int depth = 0)
    {
        using Stream content = YamlStream.OpenRead(path);
        return new ConfigurationReader(path, depth).Read([.. DocumentReader.Read(content, path, Options)]);
    }

    public static LintConfiguration Parse(string text, string? name) =>
        new ConfigurationReader(name, 0).Read(DocumentReader.Read(SourceText.FromString(text, name), Options));

    public static string NoSuchRule(string name) =>
        $"there is no rule {name}; the nearest is {Spelling.Nearest(name, RuleTable.All.Select(rule => rule.Name))}";

    private static YamlNode Mapping(YamlNode node, string complaint) =>
        node.ValueKind == YamlValueKind.Mapping ? node.Resolve() : throw node.Error(complaint);

    private static string Word(YamlNode node, string complaint) =>
        node.ValueKind == YamlValueKind.String ? node.Resolve().Text : throw node.Error(complaint);

    private static YamlNode[] OneOrList(YamlNode node) =>
        node.ValueKind == YamlValueKind.Sequence ? [.. node.Resolve().Items] : [node];

    private static string[]? ReadFileNames(YamlNode? list) =>
        list is null ? null
        : list.ValueKind != YamlValueKind.Sequence ? throw list.Error("yaml-files takes a list of patterns")
        : [.. OneOrList(list).Select(item => Word(item, "a pattern must be a string"))];

    private LintConfiguration Read(List<YamlDocument> documents)
    {
        const string Wanted = "a configuration is one mapping, with keys such as extends and rules";
        if (documents is not [{ Root: { ValueKind: YamlValueKind.Mapping } root }])
            throw new YamlException(new YamlDiagnostic(Wanted, new YamlPosition(file, 1, 1)));
        LintConfiguration? extended = root.Find("extends") is { } name ? Extend(name) : null;
        List<ConfiguredRule> rules = [.. extended?.Rules ?? []];
        if (root.Find("rules") is { } listed)
        {
            foreach ((YamlNode key, YamlNode value) in Mapping(listed, "rules takes a mapping of rule names").Entries)
                Apply(key, value, rules);
        }

        if (root.Find(Ignore) is { } both && root.Find(IgnoreFromFile) is not null)
            throw both.Error($"{Ignore} and {IgnoreFromFile} cannot be used together");
        string? locale = root.Find("locale") is { } given ? Word(given, "locale takes a name like en_US.UTF-8") : null;
        return new LintConfiguration(rules, locale, ReadFileNames(root.Find("yaml-files")))
        {
            Ignored = ReadIgnored(root) ?? extended?.Ignored,
        };
    }

    private LintConfiguration Extend(YamlNode name) =>
        Presets.Find(Word(name, "extends takes default, relaxed or the name of a file"))
        ?? (
            depth < MostExtended
                ? Load(FindFile(name), depth + 1)
                : throw name.Error("these configurations extend each other in a circle")
        );

    // yamllint looks only in the working folder, and so fails when it is run below the configuration's.
    private string FindFile(YamlNode name)
    {
        string path = Word(name, "the name of a file must be a string"),
            beside = Path.Join(Path.GetDirectoryName(file), path);
        return SystemPaths.IsFile(path) ? path
            : SystemPaths.IsFile(beside) ? beside
            : throw name.Error($"there is no file {path}");
    }

    private IgnorePatterns? ReadIgnored(YamlNode holder)
    {
        if (holder.Find(IgnoreFromFile) is { } files)
            return new([.. OneOrList(files).SelectMany(name => File.ReadAllLines(FindFile(name)))]);
        const string Wanted = "ignore takes patterns, as lines of a string or as a list of strings";
        return holder.Find(Ignore) is { } lines
            ? new([.. OneOrList(lines).SelectMany(item => Word(item, Wanted).Split('\n'))])
            : null;
    }

    private void Apply(YamlNode key, YamlNode value, List<ConfiguredRule> rules)
    {
        string name = Word(key, "the name of a rule must be a string");
        RuleDefinition definition = RuleTable.All.FirstOrDefault(rule => rule.Name == name)
            ?? throw key.Error(NoSuchRule(name));
        ConfiguredRule rule = rules.Find(other => other.Settings.Rule == definition)
            ?? new(new RuleSettings(definition, LintLevel.Error, new Dictionary<string, object>()));
        rules.Remove(rule);
        object? word = OptionValues.Scalar(value);
        if (word is "disable" or false)
            return;
        rules.Add(
            word is "enable" ? rule : Adjust(rule, Mapping(value, $"{name} takes enable, disable or its options"))
        );
    }

    private ConfiguredRule Adjust(ConfiguredRule rule, YamlNode options)
    {
        (RuleDefinition definition, LintLevel level, _) = rule.Settings;
        Dictionary<string, object> values = new(rule.Settings.Values);
        foreach ((YamlNode key, YamlNode value) in options.Entries)
        {
            string name = Word(key, "the name of an option must be a string");
            if (Array.Find(definition.Options, option => option.Name == name) is { } known)
                values[name] = OptionValues.Read(known, value);
            else if (name == Level)
                level = OptionValues.ReadLevel(value);
            else if (name is not (Ignore or IgnoreFromFile))
                throw key.Error($"{definition.Name} has no option {name}; the nearest is {Nearest(name, definition)}");
        }

        var settings = new RuleSettings(definition, level, values);
        return OptionValues.FindConflict(settings) is { } conflict
            ? throw options.Error(conflict)
            : new ConfiguredRule(settings, ReadIgnored(options) ?? rule.Ignored);
    }

    private static string? Nearest(string name, RuleDefinition rule) =>
        Spelling.Nearest(name, [.. rule.Options.Select(option => option.Name), Level, Ignore, IgnoreFromFile]);
}
