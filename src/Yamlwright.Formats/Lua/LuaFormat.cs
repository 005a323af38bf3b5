using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Lua tables, as data. Nothing is run, and a file that needs running is refused.</summary>
public sealed class LuaFormat() : YamlFormat("lua", "l")
{
    /// <summary>What is written before the value.</summary>
    public string Prefix { get; init; } = "return ";

    /// <summary>What is written after the value.</summary>
    public string Suffix { get; init; } = ";\n";

    /// <summary>Whether a key that is a Lua name is written without brackets and quotes.</summary>
    public bool UnquotesKeys { get; init; }

    /// <summary>Whether the top keys are written as global variables.</summary>
    public bool WritesGlobals { get; init; }

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) => new LuaReader(source).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings) =>
        new LuaWriter(this, output).Write(node);
}
