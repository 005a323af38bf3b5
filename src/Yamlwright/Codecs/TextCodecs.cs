using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Codecs;

/// <summary>A format that holds one string.</summary>
internal abstract class TextCodec(params string[] names) : YamlFormat(names)
{
    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        [new YamlDocument(Decode(source))];

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings) =>
        output.Append(
            Encode(
                node.Resolve().IsCollection
                    ? throw node.Error(
                        $"{Name} holds only a string, but {node.Path} is {node.Describe()}",
                        "to_yaml or to_json makes a string of it"
                    )
                    : node.Text
            )
        );

    protected abstract string Encode(string text);

    protected abstract string Decode(SourceText source);
}

internal sealed class Base64Codec() : TextCodec("base64")
{
    protected override string Encode(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    protected override string Decode(SourceText source)
    {
        string digits = string.Concat(StrayBytes.Decode(source.Span).Where(letter => !char.IsWhiteSpace(letter)))
            .TrimEnd('=');
        byte[] bytes = new byte[digits.Length];
        if (!Convert.TryFromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='), bytes, out int length))
            throw Fault(source, "the text is not base64");
        return System.Text.Unicode.Utf8.IsValid(bytes.AsSpan(0, length))
            ? Encoding.UTF8.GetString(bytes, 0, length)
            : throw Fault(
                source,
                "the base64 holds binary data, not UTF-8 text",
                "print the value as it is, and pipe it to base64 -d"
            );
    }

    private static YamlException Fault(SourceText source, string message, string? hint = null) =>
        new(new YamlDiagnostic(message, new YamlPosition(source.Name, 0, 0), hint));
}

/// <summary>A part of a URL's query, in which a plus is a space.</summary>
internal sealed class UriCodec() : TextCodec("uri")
{
    protected override string Encode(string text) =>
        Uri.EscapeDataString(text).Replace("%20", "+", StringComparison.Ordinal);

    protected override string Decode(SourceText source) =>
        Uri.UnescapeDataString(StrayBytes.Decode(source.Span).TrimEnd('\r', '\n').Replace('+', ' '));
}
