using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;
using static Yamlwright.Formats.XmlKeys;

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
            && XmlEncoding.NamedIn(TextOf(declaration))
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

    private bool IsAttribute(YamlNode key) => format.FormOf(key.KeyText) == XmlForm.Attribute;

    private void WriteEntry(YamlNode key, YamlNode value)
    {
        IReadOnlyList<YamlNode> values = value.IsSequence() ? value.Items : [value];
        foreach (YamlNode item in values)
        {
            if (format.FormOf(key.KeyText) is XmlForm.Instruction or XmlForm.Directive)
                WriteMarkup(key, item);
            else if (key.KeyText == format.ContentName && depth > 0)
                WriteContent(item, item == values[0] ? "" : " ");
            else
                WriteElement(NameOf(key), item);
            if (value.IsSequence())
                WriteComment(item.FootComment);
        }
    }

    private void WriteMarkup(YamlNode key, YamlNode value)
    {
        output.Append(format.MarkupOf(key, value));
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
        output.Append(CommentOf(comment));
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
