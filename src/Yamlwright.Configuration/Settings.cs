using System.Globalization;
using Microsoft.Extensions.Configuration;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Configuration;

/// <summary>Flattens a document into the keys of a configuration, such as <c>Servers:0:Host</c>.</summary>
internal static class Settings
{
    public static Dictionary<string, string?> Read(Stream stream, string? name)
    {
        var settings = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
        YamlDocument[] documents =
        [
            .. DocumentReader
                .Read(stream, name, new YamlReadOptions { Template = YamlTemplate.None })
                .Where(document => !document.Root.IsNull),
        ];
        if (documents is not [var only, ..])
            return settings;
        if (documents.Length > 1)
            throw documents[1].Root.Error("a configuration has one document, and this is a second");
        if (only.Root.ValueKind != YamlValueKind.Mapping)
            throw only.Root.Error($"a configuration is a mapping, but this is {only.Root.Describe()}");
        if (KeyCheck.FindRepeats(only).FirstOrDefault() is { } repeat)
            throw new YamlException(repeat);
        Aliases.CheckExpansion(only.Root);
        AddChildren(only.Root, prefix: "", settings, depth: 0);
        return settings;
    }

    private static void AddChildren(Value collection, string prefix, Dictionary<string, string?> settings, int depth)
    {
        Limits.CheckDepth(depth);
        foreach ((Value key, Value value) in collection.Entries)
            Add(prefix + key.KeyText, value, settings, depth);
        int index = 0;
        foreach (Value item in collection.ValueKind == YamlValueKind.Sequence ? collection.EffectiveChildren : default)
            Add(prefix + index++.ToString(CultureInfo.InvariantCulture), item, settings, depth);
    }

    private static void Add(string key, Value value, Dictionary<string, string?> settings, int depth)
    {
        if (value.Resolve().IsCollection && value.Count > 0)
            AddChildren(value, key + ConfigurationPath.KeyDelimiter, settings, depth + 1);
        else if (!settings.TryAdd(key, TextOf(value)))
            throw value.Node.Error(
                $"the setting {key} has a value already",
                "case does not count in a configuration's keys"
            );
    }

    // A scalar stays as it is spelled, so that 1.10 is not 1.1, unless the binder could not read that spelling.
    private static string? TextOf(Value leaf) =>
        leaf.ValueKind switch
        {
            YamlValueKind.Null or YamlValueKind.Mapping => null,
            YamlValueKind.Sequence => "",
            YamlValueKind.Integer when leaf.Text is ['0', 'o', ..] => Canonical.Spelling(leaf),
            YamlValueKind.Float when leaf.Text[^1] > '9' => leaf.FloatValue.ToString(CultureInfo.InvariantCulture),
            _ => leaf.Text,
        };
}
