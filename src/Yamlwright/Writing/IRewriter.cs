using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>A conversion that can also put edits into the file's own text.</summary>
internal interface IRewriter : IConversion
{
    /// <summary>Writes the file's text in UTF-8, changed just where it has to be to hold this data.</summary>
    /// <exception cref="YamlException">An edit has no safe place, or the text would not read back as the data.</exception>
    void Rewrite(YamlNode root, ByteBuffer output, bool isStored);
}
