using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Comma-separated values: a sequence with a mapping for each row under the header.</summary>
public sealed class CsvFormat() : YamlFormat("csv", "c")
{
    /// <summary>
    /// What stands between cells. Null detects a comma, a semicolon or a tab in reading, and writes a comma.
    /// </summary>
    public char? Separator { get; init; }

    /// <summary>Whether a cell that holds a YAML mapping or sequence is read as one.</summary>
    public bool ParsesCollections { get; init; } = true;

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new CsvReader(source, ParsesCollections && !isRoundTrip).Read(Separator, isRoundTrip);

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        char separator = Separator
            ?? (
                node.Hint() switch
                {
                    "semicolons" => ';',
                    "tabs" => '\t',
                    _ => ',',
                }
            );
        if (!node.TryWriteScalar(output))
            new CsvWriter(output, separator, separator == '\t' ? "TSV" : "CSV").Write(node, settings.Warn);
    }

    internal override bool DropsLastBreak(int? indent) => true;
}
