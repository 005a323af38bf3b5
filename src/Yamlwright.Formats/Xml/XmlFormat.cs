using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// XML: an element is a key, repeated elements are a sequence, and every value is a string. No entity is expanded or
/// fetched.
/// </summary>
public sealed class XmlFormat() : YamlFormat("xml", "x")
{
    /// <summary>What stands before the name of an attribute in its key.</summary>
    public string AttributePrefix { get; init; } = "+@";

    /// <summary>The key of the text of an element that has attributes or children too.</summary>
    public string ContentName { get; init; } = "+content";

    /// <summary>What stands before the name of a processing instruction in its key.</summary>
    public string InstructionPrefix { get; init; } = "+p_";

    /// <summary>The key of a directive such as <c>DOCTYPE</c>.</summary>
    public string DirectiveName { get; init; } = "+directive";

    /// <summary>Whether a reference to an entity is an error, instead of text.</summary>
    public bool Strict { get; init; }

    /// <summary>Whether names keep what stands before their colon.</summary>
    public bool KeepsNamespaces { get; init; } = true;

    /// <summary>Whether that is the namespace itself, instead of its prefix.</summary>
    public bool ResolvesNamespaces { get; init; }

    /// <summary>Whether processing instructions are left out in reading.</summary>
    public bool SkipsInstructions { get; init; }

    /// <summary>Whether directives are left out in reading.</summary>
    public bool SkipsDirectives { get; init; }

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        ElementReader.Read(this, new XmlText(XmlEncoding.AsDeclared(source)), isRoundTrip);

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings) =>
        new ElementWriter(this, output, settings.Indent ?? 2).Write(node);
}
