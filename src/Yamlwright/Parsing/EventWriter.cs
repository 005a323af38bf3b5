using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>Prints a parse in the event notation of the YAML test suite.</summary>
internal sealed class EventWriter(ParsedDocument document, ByteBuffer output)
{
    public const string StreamStart = "+STR";
    public const string StreamEnd = "-STR";

    public void Write()
    {
        if (document.IsPlaceholder)
            return;
        output.AppendLine(document.HasStartMarker ? "+DOC ---" : "+DOC");
        WriteNode(0);
        output.AppendLine(document.EndMarker >= 0 ? "-DOC ..." : "-DOC");
    }

    private void WriteNode(int index)
    {
        Row row = document.Rows[index];
        if (row.Kind == YamlNodeKind.Alias)
        {
            output.AppendLine("=ALI *" + document.AliasNameOf(row));
        }
        else if (row.Kind == YamlNodeKind.Scalar)
        {
            output.AppendLine($"=VAL{Properties(row)} {StyleMark(row.Style)}{Escape(document.StringOf(row))}");
        }
        else
        {
            (string name, string brackets) = row.Kind == YamlNodeKind.Mapping ? ("MAP", " {}") : ("SEQ", " []");
            output.AppendLine($"+{name}{(row.Style == YamlStyle.Flow ? brackets : "")}{Properties(row)}");
            for (int child = index + 1; child < index + row.Link; child += document.Rows[child].Extent)
                WriteNode(child);
            output.AppendLine("-" + name);
        }
    }

    private string Properties(in Row row) =>
        (document.AnchorOf(row) is { } anchor ? " &" + anchor : "")
        + (document.TagOf(row) is { } tag ? $" <{document.ExpandTag(tag)}>" : "");

    private static char StyleMark(YamlStyle style) =>
        style switch
        {
            YamlStyle.SingleQuoted => '\'',
            YamlStyle.DoubleQuoted => '"',
            YamlStyle.Literal => '|',
            YamlStyle.Folded => '>',
            _ => ':',
        };

    private static string Escape(string value) =>
        new System.Text.StringBuilder(value)
            .Replace("\\", @"\\")
            .Replace("\0", @"\0")
            .Replace("\b", @"\b")
            .Replace("\t", @"\t")
            .Replace("\n", @"\n")
            .Replace("\r", @"\r")
            .ToString();
}
