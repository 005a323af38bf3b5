using Yamlwright.Json;

namespace Yamlwright.Tests.Support;

internal static class Answers
{
    /// <summary>The results of an expression on a text, as compact JSON with spaces between them.</summary>
    public static string On(string text, string expression) =>
        string.Join(' ', YamlExpression.Parse(expression).Evaluate((YamlNode)text).Select(JsonWriter.Compact));
}
