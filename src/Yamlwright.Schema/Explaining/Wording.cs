using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Schema.Explaining;

/// <summary>How values and lists are put in a message.</summary>
internal static class Wording
{
    private const int LongestShown = 60;
    private const int MostListed = 20;

    public static string Show(YamlNode value) =>
        Clip(value.IsNumber ? Canonical.Spelling(value.Resolve()) : JsonWriter.Compact(value));

    public static string Found(Value value) => value.IsCollection ? value.Describe() : Show(value.Readable);

    public static string NotAllowed(Value key) => $"the key {Show(key.KeyText)} is not allowed";

    public static string Nearest(string key, IEnumerable<string> known) =>
        Spelling.Nearest(key, known) is { } nearest ? $"; the nearest allowed is {Show(nearest)}" : "";

    public static string TypeOf(Value value) =>
        value.ValueKind switch
        {
            YamlValueKind.Null => "null",
            YamlValueKind.Mapping => "an object",
            YamlValueKind.Sequence => "an array",
            YamlValueKind.Float => $"the number {Found(value)}",
            YamlValueKind.Integer => $"the integer {Found(value)}",
            YamlValueKind.Boolean => $"the boolean {Found(value)}",
            _ => $"the string {Found(value)}",
        };

    public static string List(string[] choices) =>
        choices switch
        {
            [] => "nothing",
            [var only] => only,
            { Length: > MostListed } =>
                $"{string.Join(", ", choices[..MostListed])} or {choices.Length - MostListed} others",
            _ => $"{string.Join(", ", choices[..^1])} or {choices[^1]}",
        };

    private static string Clip(string text) =>
        text.Length > LongestShown ? string.Concat(text.EnumerateRunes().Take(LongestShown)) + "..." : text;
}
