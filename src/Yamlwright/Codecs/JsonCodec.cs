using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Codecs;

internal sealed class JsonCodec() : YamlFormat("json", "j")
{
    public static JsonCodec Instance { get; } = new();

    /// <summary>Writes a JSON document as block-style YAML. Of repeated keys the last is kept.</summary>
    public static void WriteAsBlock(YamlDocument document, ByteBuffer output, bool asYq = false)
    {
        int start = output.Length;
        foreach (
            YamlNode repeated in document
                .Root.DescendantsAndSelf(node => !node.IsPlainRows || node.IsShadowed)
                .Where(node => node.IsShadowed)
                .ToList()
        )
            repeated.Detach();
        Formatter.Format(
            document.Root,
            new FormatOptions
            {
                Requotes = true,
                QuotesAsYq = asYq,
                CompletesExponents = !asYq,
                KeepsBlankLines = false,
                KeepsLineBreaks = false,
            },
            output
        );
        if (document.Parsed.Source.HasStrayBytes)
            StrayBytes.Repair(output, start);
    }

    /// <summary>
    /// The same data with none of JSON's braces and quotes, for results that are to be written in another format.
    /// </summary>
    public static YamlDocument AsBlock(YamlDocument document)
    {
        var text = new ByteBuffer();
        WriteAsBlock(document, text, asYq: true);
        return new YamlDocument(Parser.Parse(text.ToSource(document.Parsed.Source), YamlReadOptions.Default)[0])
        {
            Index = document.Index,
            FileIndex = document.FileIndex,
        };
    }

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        DocumentReader.Read(source, new YamlReadOptions { JsonOnly = true });

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (settings.UnwrapsScalars && node.ValueKind == YamlValueKind.String)
            output.Append(node.Text);
        else
            new JsonWriter(output, Math.Clamp(settings.Indent ?? 2, 0, 100)) { Warn = settings.Warn }.Write(node);
        output.Append('\n');
    }

    internal override bool DropsLastBreak(int? indent) => indent == 0;
}
