using System.Text;
using System.Xml;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Writes XML in yq's layout, which XmlWriter cannot give: it has no directives, and stops indenting after text.
/// </summary>
internal sealed class ElementWriter(XmlFormat format, ByteBuffer output, int indent)
{
    private int depth;
    private bool hasElement;
    private bool isAfterOpening;

    /// <summary>Whether the declaration names a code page. Character references are right under any of them.</summary>
    private bool keepsToAscii;

    public void Write(YamlNode root)
    {
        Aliases.CheckExpansion(root);
        if (root.IsSequence())
            throw root.CannotHold("XML", "a sequence outside an element", "{\"item\": .} gives it one");
        if (root.IsScalar())
        {
            output.Append(Escape(root, isAttribute: false));
            return;
        }

        YamlNode? declaration = root.Find(format.InstructionPrefix + "xml");
        keepsToAscii =
            declaration is not null
            && XmlText.DeclaredEncoding(TextOf(declaration))
                is not (null or UTF8Encoding or UnicodeEncoding or UTF32Encoding);
        if (declaration is not null)
            WriteEntry(declaration.Key!, declaration);
        if (WriteComment(root.Slot.IsRoot ? root.HeadComment : null))
            output.Append('\n');
        foreach ((YamlNode key, YamlNode value) in root.Entries)
        {
            if (WriteComment(Opening(key)))
                output.Append('\n');
            if (value != declaration)
                WriteEntry(key, value);
            WriteComment(key.FootComment);
        }

        WriteComment(root.Slot.IsRoot ? root.FootComment : null);
        output.Append('\n');
    }

    private static string? Opening(YamlNode node) => Remarks.Join(node.HeadComment, node.LineComment, " ");

    private static string TextOf(YamlNode value)
    {
        if (!value.IsScalar())
            throw value.CannotHold("XML", $"{value.Describe()} where only text can stand");
        return value.Text.Any(letter => !XmlConvert.IsXmlChar(letter) && !char.IsSurrogate(letter))
            ? throw value.CannotHold("XML", "a control character")
            : value.Text;
    }

    private static string NameOf(YamlNode key, int prefix = 0) =>
        key.KeyText[prefix..] is [var first, ..] name
        && (XmlConvert.IsStartNCNameChar(first) || first == ':')
        && name.All(letter => XmlConvert.IsNCNameChar(letter) || letter == ':')
            ? name
            : throw key.CannotHold(
                "XML",
                $"the name \"{key.KeyText[prefix..]}\"",
                "a name starts with a letter and has no spaces"
            );

    private bool IsInstruction(string key) =>
        format.InstructionPrefix != "" && key.StartsWith(format.InstructionPrefix, StringComparison.Ordinal);

    private bool IsAttribute(YamlNode key) =>
        key.KeyText is var name
        && format.AttributePrefix != ""
        && name.StartsWith(format.AttributePrefix, StringComparison.Ordinal)
        && name != format.ContentName
        && name != format.DirectiveName
        && !IsInstruction(name);

    private void WriteEntry(YamlNode key, YamlNode value)
    {
        IReadOnlyList<YamlNode> values = value.IsSequence() ? value.Items : [value];
        foreach (YamlNode item in values)
        {
            if (IsInstruction(key.KeyText) || key.KeyText == format.DirectiveName)
                WriteMarkup(key, item);
            else if (key.KeyText == format.ContentName && depth > 0)
                WriteContent(item, item == values[0] ? "" : " ");
            else
                WriteElement(NameOf(key), item);
        }
    }

    private void WriteMarkup(YamlNode key, YamlNode value)
    {
        (string text, bool isDirective) = (TextOf(value), key.KeyText == format.DirectiveName);
        bool isWhole = isDirective
            ? text is [>= 'A' and <= 'z' and not '[', ..] && XmlText.EndOfDirective(text + ">", 0) == text.Length
            : !text.Contains("?>", StringComparison.Ordinal);
        if (!isWhole)
            throw value.CannotHold("XML", $"this text in {(isDirective ? "a directive" : "a processing instruction")}");
        output.Append(
            isDirective
                ? $"<!{text}>"
                : $"<?{NameOf(key, format.InstructionPrefix.Length)}{(text == "" ? "" : " ")}{text}?>"
        );
        output.Append(depth == 0 ? "\n" : "");
    }

    private void WriteContent(YamlNode value, string before)
    {
        WriteComment(value.HeadComment);
        output.Append(before + Escape(value, isAttribute: false));
        WriteComment(value.LineComment);
    }

    private void WriteElement(string name, YamlNode value)
    {
        if (value.IsSequence())
            throw value.CannotHold("XML", "a sequence directly inside a sequence");
        if (hasElement)
            BreakLine();
        output.Append($"<{name}");
        foreach ((YamlNode key, YamlNode text) in value.Entries.Where(entry => IsAttribute(entry.Key)))
            output.Append($" {NameOf(key, format.AttributePrefix.Length)}=\"{Escape(text, isAttribute: true)}\"");
        output.Append('>');
        (hasElement, isAfterOpening) = (true, true);
        Limits.CheckDepth(++depth);
        if (value.IsScalar())
            WriteContent(value, "");
        else
            WriteChildren(value);
        depth--;
        if (!isAfterOpening)
            BreakLine();
        isAfterOpening = false;
        output.Append($"</{name}>");
    }

    private void WriteChildren(YamlNode mapping)
    {
        WriteComment(mapping.HeadComment);
        foreach ((YamlNode key, YamlNode value) in mapping.Entries)
        {
            WriteComment(Opening(key));
            if (!IsAttribute(key))
                WriteEntry(key, value);
            WriteComment(key.FootComment);
        }
    }

    private void BreakLine()
    {
        output.Append(indent > 0 ? "\n" : "");
        output.Repeat(' ', depth * indent);
    }

    private bool WriteComment(string? comment)
    {
        if (comment is null)
            return false;
        while (comment.Contains("--", StringComparison.Ordinal))
            comment = comment.Replace("--", "- -", StringComparison.Ordinal);
        output.Append($"<!--{(comment.StartsWith('\n') ? "" : " ")}{comment}{(comment.EndsWith('\n') ? "" : " ")}-->");
        return true;
    }

    private string Escape(YamlNode value, bool isAttribute) =>
        string.Concat(TextOf(value).EnumerateRunes().Select(rune => Escape(rune, isAttribute)));

    private string Escape(System.Text.Rune rune, bool isAttribute)
    {
        bool isFragile = rune.Value is '\t' or '\r' || (rune.Value == '\n' && isAttribute);
        return rune.Value switch
        {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '"' or '\'' => $"&#{rune.Value};",
            _ when isFragile || (keepsToAscii && !rune.IsAscii) => $"&#x{rune.Value:X};",
            _ => rune.ToString(),
        };
    }
}
