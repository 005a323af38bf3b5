using Yamlwright.Text;

namespace Yamlwright;

// Reading, which callers reach through FormatReader.
public abstract partial class YamlFormat
{
    /// <param name="source">The text.</param>
    /// <param name="isRoundTrip">
    /// Whether the data will be written in this format again, so that hints of its layout are of use.
    /// </param>
    internal virtual List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        throw new YamlException($"the format {Name} can be written but not read");
}
