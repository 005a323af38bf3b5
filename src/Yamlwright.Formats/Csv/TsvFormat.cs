using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Tab-separated values: a sequence with a mapping for each row under the header.</summary>
public sealed class TsvFormat() : YamlFormat("tsv", "t")
{
    /// <inheritdoc cref="CsvFormat.ParsesCollections"/>
    public bool ParsesCollections { get; init; } = true;

    private CsvFormat WithTabs => new() { Separator = '\t', ParsesCollections = ParsesCollections };

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        WithTabs.Read(source, isRoundTrip);

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings) =>
        WithTabs.Write(node, output, settings);

    internal override bool DropsLastBreak(int? indent) => true;
}
