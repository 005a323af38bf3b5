using Yamlwright.Cli.Terminal;
using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Cli.Running;

/// <summary>
/// Prints the results of reading commands: values and lines, each after its file's name if there are several.
/// </summary>
internal sealed record ResultPrinter(bool NamesFiles, char Terminator = '\n')
{
    public void Line(string text, YamlDocument document, Report report)
    {
        int start = Start(Printed.Line, report);
        report.Output.Append(text);
        Finish(start, document, report);
    }

    /// <summary>A scalar as its bare value, a collection as its YAML.</summary>
    public void Value(Value value, YamlDocument document, Report report)
    {
        value = value.Resolve();
        if (value.IsCollection)
        {
            // A part of a JSON file is JSON, whether or not the file has comments.
            if (document.Parsed.Format?.Name == "jsonc")
                Json(value, indent: 2, document, report);
            else
                Collection(value.Node, document, report);
            return;
        }

        int start = Start(Printed.Line, report);
        report.Output.Append(value.IsNull ? "null"u8 : value.Utf8);
        Finish(start, document, report);
    }

    public void Json(Value value, int indent, YamlDocument document, Report report)
    {
        int start = Start(Printed.Line, report);
        new JsonWriter(report.Output, indent) { Warn = report.Warn }.Write(value);
        Finish(start, document, report, isData: true);
    }

    private void Collection(YamlNode node, YamlDocument document, Report report)
    {
        bool hasMarker = node.Slot.IsRoot && node.Slot.Document is { HasStartMarker: true, HasDirectives: false };
        int start = Start(hasMarker ? Printed.MarkedDocument : Printed.Document, report);
        NodeWriter.Write(node, report.Output, DanglingAliases.Expand, endLine: true);
        Finish(start, document, report, isData: true);
    }

    private int Start(Printed kind, Report report)
    {
        report.Matches++;
        if (Terminator == '\n')
            report.Begin(kind);
        return report.Output.Length;
    }

    private void Finish(int start, YamlDocument document, Report report, bool isData = false)
    {
        ByteBuffer output = report.Output;
        if (document.Parsed.Source.HasStrayBytes)
            StrayBytes.Repair(output, start);
        if (isData && report.Streams.ColoursOutput)
            Colours.Highlight(output, start);
        if (Terminator != '\n' || !output.Span[start..].EndsWith((byte)'\n'))
            output.Append(Terminator);
        if (NamesFiles)
            Prefix(
                start,
                Colours.Paint(document.Parsed.Source.Name!, Colours.Magenta, report.Streams.ColoursOutput) + ":",
                output
            );
    }

    private void Prefix(int start, string prefix, ByteBuffer output)
    {
        byte[] text = output.Span[start..^1].ToArray();
        output.Length = start;
        foreach (Range line in text.AsSpan().Split((byte)Terminator))
        {
            output.Append(prefix);
            output.Append(text.AsSpan(line));
            output.Append(Terminator);
        }
    }
}
