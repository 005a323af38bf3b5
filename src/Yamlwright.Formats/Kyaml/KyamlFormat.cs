using System.Text;
using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Formats;

/// <summary>KYAML: the YAML in which every collection has brackets and every string has double quotes.</summary>
public sealed class KyamlFormat() : YamlFormat("kyaml", "ky")
{
    internal override bool IsYaml => true;

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) => DocumentReader.Read(source);

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        Aliases.CheckExpansion(node);
        if (node.Slot.IsRoot)
            output.AppendComment(node.HeadComment, "# ");
        WriteValue(node, output, new string(' ', Math.Clamp(settings.Indent ?? 2, 0, 9)), depth: 0);
        output.Append('\n');
    }

    private static void WriteValue(YamlNode value, ByteBuffer output, string step, int depth)
    {
        Limits.CheckDepth(depth);
        if (value.Resolve().HasCustomTag)
            output.Append(value.Resolve().Tag + " ");
        if (value.IsScalar())
            WriteScalar(value, output, isKey: false);
        else if (value.Count == 0)
            output.Append(value.IsMapping() ? "{}" : "[]");
        else
            WriteCollection(value, output, step, depth);
    }

    private static void WriteCollection(YamlNode collection, ByteBuffer output, string step, int depth)
    {
        string outer = string.Concat(Enumerable.Repeat(step, depth)),
            inner = outer + step;
        output.AppendLine(collection.IsMapping() ? "{" : "[");
        foreach (YamlNode value in Expressions.Traversal.ChildNodes(collection))
        {
            output.AppendComment((value.Key ?? value).HeadComment, inner + "# ");
            output.Append(inner);
            if (value.Key is { } key)
                WriteScalar(key.IsScalar() ? key : key.KeyText, output, isKey: true);
            WriteValue(value, output, step, depth + 1);
            output.Append(',');
            output.EndLine(value, " # ");
            output.AppendComment((value.Key ?? value).FootComment, inner + "# ");
        }

        if (depth == 0 && collection.Slot.IsRoot)
            output.AppendComment(collection.FootComment, inner + "# ");
        output.Append(outer + (collection.IsMapping() ? '}' : ']'));
    }

    private static void WriteScalar(YamlNode scalar, ByteBuffer output, bool isKey)
    {
        byte[] text = Encoding.UTF8.GetBytes(Canonical.Spelling(scalar));
        bool isBareKey =
            isKey
            && scalar.Text is [not ('-' or (>= '0' and <= '9')), ..]
            && scalar.Text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            && !Parsing.ScalarTypes.IsAmbiguous(text);
        Quoting.WriteInline(
            text,
            scalar.ValueKind != YamlValueKind.String || isBareKey ? YamlStyle.Plain : YamlStyle.DoubleQuoted,
            output
        );
        output.Append(isKey ? ": " : "");
    }
}
