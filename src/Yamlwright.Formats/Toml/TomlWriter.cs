using System.Text.RegularExpressions;
using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Writes TOML in yq's layout, with the comments of the entries.</summary>
internal sealed partial class TomlWriter(ByteBuffer output)
{
    private bool isAfterValue;

    public void Write(YamlNode root)
    {
        if (!root.IsMapping())
            throw root.CannotHold("TOML", "a sequence outside a table", "{\"items\": .} puts it in one");
        if (root.Slot.IsRoot)
            output.AppendComment(root.HeadComment, "# ");
        WriteBody(root, path: "", depth: 0);
        if (root.Slot.IsRoot)
            output.AppendComment(root.FootComment, "# ");
    }

    /// <summary>Writes a table, or an array of tables, under its whole name.</summary>
    public void WriteSections(string name, YamlNode value, bool isArrayItem, int depth = 0)
    {
        string? comment = value.Slot.IsRoot && value.Key is null ? null : (value.Key ?? value).HeadComment;
        if (value.IsMapping())
            WriteTable(name, value, comment, isArrayItem, depth);
        foreach ((int index, YamlNode item) in value.Items.Index())
            WriteTable(
                name,
                item,
                Remarks.Join(index == 0 ? comment : null, item.HeadComment),
                isArrayItem: true,
                depth
            );
    }

    private static bool IsTable(YamlNode value) => value.IsMapping() && value.Hint() != "inline";

    public static bool HasHeader(YamlNode value) =>
        IsTable(value) || (value.Items is [_, ..] items && items.All(IsTable));

    public static bool IsDate(ReadOnlySpan<char> text) => Date().IsMatch(text);

    public static string Key(string text) =>
        text != "" && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            ? text
            : Quote(text);

    public static string Quote(string text) =>
        JsonWriter.Compact(text).Replace("\u007F", @"\u007f", StringComparison.Ordinal);

    private static bool HasComments(YamlNode item) =>
        (item.HeadComment ?? item.LineComment ?? item.FootComment) is not null;

    // A value that came after a header would be taken for a part of that table.
    private void WriteBody(YamlNode table, string path, int depth)
    {
        Limits.CheckDepth(depth);
        foreach ((YamlNode key, YamlNode value) in table.Entries.OrderBy(entry => HasHeader(entry.Value)))
        {
            string name = path + Key(key.KeyText);
            if (!HasHeader(value))
                WriteAssignment(key, value);
            else
                WriteSections(name, value, isArrayItem: false, depth);
            output.AppendComment(key.FootComment, "# ");
        }
    }

    private void WriteTable(string name, YamlNode table, string? comment, bool isArrayItem, int depth)
    {
        bool isImplied =
            !isArrayItem
            && comment is null
            && table.Key?.LineComment is null
            && table.Count > 0
            && table.Entries.All(entry => HasHeader(entry.Value));
        if (!isImplied)
        {
            output.Append(isAfterValue && !(isArrayItem && depth > 0) ? "\n" : "");
            output.AppendComment(comment, "# ");
            output.Append(isArrayItem ? $"[[{name}]]" : $"[{name}]");
            output.EndLine(table, "  # ");
            isAfterValue = false;
        }

        WriteBody(table, name + ".", depth + 1);
    }

    private void WriteAssignment(YamlNode key, YamlNode value)
    {
        output.AppendComment(key.HeadComment, "# ");
        output.Append($"{Key(key.KeyText)} = ");
        if (value.Items.Any(HasComments))
            WriteItemsApart(value);
        else
            output.Append(Inline(value, depth: 0));
        output.EndLine(value, "  # ");
        isAfterValue = true;
    }

    private void WriteItemsApart(YamlNode array)
    {
        output.AppendLine("[");
        foreach (YamlNode item in array.Items)
        {
            output.AppendComment(item.HeadComment, "  # ");
            output.Append($"  {Inline(item, depth: 1)},");
            output.EndLine(item, "  # ");
            output.AppendComment(item.FootComment, "  # ");
        }

        output.Append(']');
    }

    public static string Inline(YamlNode value, int depth = 0)
    {
        string Pair(KeyValuePair<YamlNode, YamlNode> entry) =>
            $"{Key(entry.Key.KeyText)} = {Inline(entry.Value, depth + 1)}";
        Limits.CheckDepth(depth);
        return value.ValueKind switch
        {
            YamlValueKind.Mapping => value.Count == 0 ? "{}" : $"{{ {string.Join(", ", value.Entries.Select(Pair))} }}",
            YamlValueKind.Sequence => $"[{string.Join(", ", value.Items.Select(item => Inline(item, depth + 1)))}]",
            YamlValueKind.Null => throw value.CannotHold("TOML", "null", "del(.. | nulls) leaves the nulls out"),
            YamlValueKind.Integer when value.IntegerValue.GetBitLength() > 63 => throw value.CannotHold(
                "TOML",
                "an integer of more than 64 bits",
                "to_string keeps its digits"
            ),
            YamlValueKind.Integer when value.Text is ['0', 'x' or 'o', ..] => value.Text,
            YamlValueKind.Float => Canonical.Spelling(value) is var number && number.Contains('n')
                ? number.Replace(".", "", StringComparison.Ordinal)
                : number + (number.AsSpan().ContainsAny(".eE") ? "" : ".0"),
            YamlValueKind.String => value.Hint() == "date"
            || (
                value.Resolve().IsTimestamp
                && IsDate(value.Text)
                && DateTimeOffset.TryParse(value.Text, System.Globalization.CultureInfo.InvariantCulture, out _)
            )
                ? value.Text
                : Quote(value.Text),
            _ => Canonical.Spelling(value),
        };
    }

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d([Tt ]\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)?)?\z")]
    private static partial Regex Date();
}
