using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Writes a block-style mapping as a block, with the keys of a mapping of blocks as labels, and a flow mapping as an
/// object.
/// </summary>
internal sealed class HclWriter(ByteBuffer output, bool allowsBlocks = true)
{
    public void Write(YamlNode root)
    {
        if (!root.IsMapping())
            throw root.CannotHold("HCL", "a sequence outside an attribute", "{\"items\": .} puts it in one");
        if (root.Slot.IsRoot)
            output.AppendComment(root.HeadComment, "# ");
        WriteBody(root, indent: "");
        if (root.Slot.IsRoot)
            output.AppendComment(root.FootComment, "# ");
    }

    public static string Spell(YamlNode value, string indent)
    {
        var text = new ByteBuffer();
        new HclWriter(text).WriteValue(value, indent, depth: 0);
        return text.ToString();
    }

    /// <summary>The lines of blocks with so many more labels. If that is not known, the data's shape tells.</summary>
    public static string Blocks(string header, YamlNode value, string indent, int? labels)
    {
        var text = new ByteBuffer();
        new HclWriter(text).WriteBlocks(header, value, indent, labels);
        return text.ToString();
    }

    public static string Name(YamlNode key) =>
        IsName(key.KeyText)
            ? key.KeyText
            : throw key.CannotHold("HCL", $"the name \"{key.KeyText}\" outside an object");

    public static string ObjectKey(YamlNode key) =>
        key.Hint() is not null || (IsName(key.KeyText) && key.KeyText is not ("for" or "true" or "false" or "null"))
            ? key.KeyText
            : Quote(key.KeyText);

    public static bool IsName(string text) =>
        text is [var first, ..] && (char.IsLetter(first) || first == '_') && text.All(HclScanner.IsNameCharacter);

    public static bool IsBlock(YamlNode value) =>
        value.Hint() == HclFormat.Block
        || (
            value.IsMapping()
            && value.Count > 0
            && value.Resolve().Style != YamlStyle.Flow
            && (HoldsLabels(value) || value.Entries.All(entry => IsName(entry.Key.KeyText)))
        )
        || (value.Items is [var first, ..] items && first.Hint() == HclFormat.Block && items.All(Data.IsMapping));

    private static bool HoldsLabels(YamlNode mapping) =>
        mapping.Hint() is null
        && mapping.Count > 0
        && mapping.Entries.All(entry =>
            entry.Value.Hint() == HclFormat.Block
            || entry.Value.Items is [{ Tag: not null }, ..]
            || (
                entry.Value.IsMapping()
                && entry.Value.Count > 0
                && entry.Value.Resolve().Style != YamlStyle.Flow
                && entry.Value.Entries.All(inner => IsName(inner.Key.KeyText) || inner.Value.Hint() is not null)
            )
        );

    // A template is code, so one that did not come from an HCL file is escaped.
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Select(Escape))}\""
            .Replace("${", "$${", StringComparison.Ordinal)
            .Replace("%{", "%%{", StringComparison.Ordinal);

    private static string Escape(char letter) =>
        letter switch
        {
            '\b' or '\f' => $"\\u{(int)letter:x4}",
            < ' ' or '"' or '\\' => Writing.Quoting.Escape(letter),
            _ => letter.ToString(),
        };

    public static bool IsHeredoc(YamlNode value) =>
        value.Hint() == HclFormat.Heredoc
        && value.Text.EndsWith('\n')
        && !value.Text.Contains('\r')
        && value.LineComment is null;

    private static string Heredoc(string lines)
    {
        string marker = "EOF";
        while (lines.Contains(marker, StringComparison.Ordinal))
            marker += "_";
        return $"<<{marker}\n{lines}{marker}";
    }

    private static string Scalar(YamlNode value) =>
        value.ValueKind switch
        {
            YamlValueKind.String => value.Hint() switch
            {
                HclFormat.Expression => value.Text,
                HclFormat.Template
                    when HclScanner.HasTemplate(value.Text) && HclScanner.IsOneString($"\"{value.Text}\"") =>
                    $"\"{value.Text}\"",
                HclFormat.Heredoc when IsHeredoc(value) => Heredoc(value.Text),
                _ => Quote(value.Text),
            },
            YamlValueKind.Float when Canonical.Spelling(value).Contains('n') => throw value.CannotHold(
                "HCL",
                value.Text
            ),
            _ => Canonical.Spelling(value),
        };

    private void WriteBody(YamlNode body, string indent)
    {
        Limits.CheckDepth(indent.Length / 2);
        foreach ((YamlNode key, YamlNode value) in body.Entries)
        {
            if (allowsBlocks && IsBlock(value))
                WriteBlocks(Name(key), value, indent, labels: null);
            else
                WriteAttribute(Name(key), value, indent);
        }
    }

    private void WriteBlocks(string header, YamlNode value, string indent, int? labels)
    {
        output.AppendComment((value.Key ?? value).HeadComment, indent + "# ");
        if (value.IsSequence() || (value.IsMapping() && (labels is null ? HoldsLabels(value) : labels > 0)))
        {
            foreach (YamlNode inner in Expressions.Traversal.ChildNodes(value))
                WriteBlocks(
                    inner.Key is { } label ? $"{header} {Quote(label.KeyText)}" : header,
                    inner,
                    indent,
                    inner.Key is null ? labels : labels - 1
                );
        }
        else
        {
            output.AppendLine($"{indent}{header} {{");
            WriteBody(
                value.IsMapping() ? value : throw value.CannotHold("HCL", $"{value.Describe()} as a block"),
                indent + "  "
            );
            output.Append(indent + "}");
            output.EndLine(value, " # ");
        }

        output.AppendComment((value.Key ?? value).FootComment, indent + "# ");
    }

    private void WriteAttribute(string name, YamlNode value, string indent)
    {
        output.AppendComment(value.Key!.HeadComment, indent + "# ");
        output.Append($"{indent}{name} = ");
        WriteValue(value, indent, depth: 0);
        output.EndLine(value, " # ");
        output.AppendComment(value.Key.FootComment, indent + "# ");
    }

    private void WriteValue(YamlNode value, string indent, int depth)
    {
        Limits.CheckDepth(depth + (indent.Length / 2));
        if (value.IsSequence())
            WriteList(value.Items, indent, depth);
        else if (value.Count == 0)
            output.Append(value.IsScalar() ? Scalar(value) : "{}");
        else
            WriteObject(value, indent);
    }

    private void WriteList(IReadOnlyList<YamlNode> items, string indent, int depth)
    {
        bool isApart = items.Any(item =>
            (item.HeadComment ?? item.LineComment ?? item.FootComment) is not null
            || IsHeredoc(item)
            || (item.Hint() == HclFormat.Expression && item.Text.Contains('\n'))
        );
        output.Append(isApart ? "[\n" : "[");
        foreach (YamlNode item in items)
        {
            output.AppendComment(item.HeadComment, indent + "  # ");
            output.Append(
                isApart ? indent + "  "
                : item == items[0] ? ""
                : ", "
            );
            WriteValue(item, isApart ? indent + "  " : indent, depth + 1);
            if (!isApart)
                continue;

            // The word that closes a heredoc must have its line to itself.
            output.Append(
                IsHeredoc(item)
                || (item.Hint() == HclFormat.Expression && item.Text.Contains("<<", StringComparison.Ordinal))
                    ? "\n,"
                    : ","
            );
            output.EndLine(item, " # ");
            output.AppendComment(item.FootComment, indent + "  # ");
        }

        output.Append(isApart ? indent + "]" : "]");
    }

    private void WriteObject(YamlNode mapping, string indent)
    {
        output.AppendLine("{");
        foreach ((YamlNode key, YamlNode value) in mapping.Entries)
            WriteAttribute(ObjectKey(key), value, indent + "  ");
        output.Append(indent + "}");
    }
}
