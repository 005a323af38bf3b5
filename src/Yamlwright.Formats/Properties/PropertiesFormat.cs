using System.Text;
using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Java properties: the dots of a key are levels, a number among them is an index, and every value is a string.
/// </summary>
public sealed class PropertiesFormat() : YamlFormat("props", "properties", "p")
{
    /// <summary>What is written between a key and its value.</summary>
    public string Separator { get; init; } = " = ";

    /// <summary>Whether an index is written <c>a[0]</c> instead of <c>a.0</c>.</summary>
    public bool UsesBrackets { get; init; }

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new PropertiesReader(source, UsesBrackets, isRoundTrip).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (node.TryWriteScalar(output))
            return;
        if (node.Slot.IsRoot)
            output.AppendComment(node.HeadComment, "# ");
        List<YamlNode> steps = [];
        HashSet<string> written = [];
        node.VisitScalars(steps, value =>
        {
            string key = string.Concat(
                steps.Select(
                    (step, index) =>
                        UsesBrackets && !step.IsKey ? $"[{step.Text}]" : (index == 0 ? "" : ".") + step.KeyText
                )
            );
            string? comment = Remarks.Join((value.Key ?? value).HeadComment, value.LineComment);
            output.Append(comment is not null && written.Count > 0 ? "\n" : "");
            if (!written.Add(key))
                throw value.CannotHold("a properties file", $"a second value named {key}");
            output.AppendComment(comment, "# ");
            string text = !settings.UnwrapsScalars && value.Text.Contains(' ') ? $"\"{value.Text}\"" : value.Text;
            output.AppendLine(Escape(key, isKey: true) + Separator + Escape(text, isKey: false));
        });
        if (node.Slot.IsRoot)
            output.AppendComment(node.FootComment, "# ");
    }

    private static string Escape(string text, bool isKey)
    {
        var escaped = new StringBuilder();
        foreach (char letter in text)
        {
            bool isSyntax =
                letter == '\\'
                || (
                    isKey
                        ? letter is ' ' or ':' or '=' || (escaped.Length == 0 && letter is '#' or '!')
                        : escaped.Length == 0 && letter == ' '
                );
            escaped.Append(
                isSyntax ? $"\\{letter}"
                : (char.IsControl(letter) && letter != '\b') || letter == '\uFEFF' ? Writing.Quoting.Escape(letter)
                : letter.ToString()
            );
        }

        return escaped.ToString();
    }
}
