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

    protected static string DigitsOf(SourceText source) =>
        string.Concat(StrayBytes.Decode(source.Span).Where(letter => !char.IsWhiteSpace(letter))).TrimEnd('=');

    protected static YamlException Fault(SourceText source, string message, string? hint = null) =>
        new(new YamlDiagnostic(message, new YamlPosition(source.Name, 0, 0), hint));

    protected string AsText(ReadOnlySpan<byte> bytes, SourceText source) =>
        System.Text.Unicode.Utf8.IsValid(bytes)
            ? Encoding.UTF8.GetString(bytes)
            : throw Fault(
                source,
                $"the {Name} holds binary data, not UTF-8 text",
                $"print the value as it is, and pipe it to {Name} -d"
            );

    protected abstract string Encode(string text);

    protected abstract string Decode(SourceText source);
}

internal sealed class Base64Codec() : TextCodec("base64")
{
    protected override string Encode(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    protected override string Decode(SourceText source)
    {
        string digits = DigitsOf(source);
        byte[] bytes = new byte[digits.Length];
        if (!Convert.TryFromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='), bytes, out int length))
            throw Fault(source, "the text is not base64");
        return AsText(bytes.AsSpan(0, length), source);
    }
}

/// <summary>The base32 of RFC 4648.</summary>
internal sealed class Base32Codec() : TextCodec("base32")
{
    private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

    protected override string Encode(string text)
    {
        var encoded = new StringBuilder();
        (int bits, int count) = (0, 0);
        foreach (byte next in Encoding.UTF8.GetBytes(text))
        {
            for ((bits, count) = ((bits << 8) | next, count + 8); count >= 5; count -= 5)
                encoded.Append(Digits[(bits >> (count - 5)) & 31]);
        }

        if (count > 0)
            encoded.Append(Digits[(bits << (5 - count)) & 31]);
        return encoded.Append('=', -encoded.Length & 7).ToString();
    }

    protected override string Decode(SourceText source)
    {
        List<byte> bytes = [];
        (int bits, int count) = (0, 0);
        foreach (char letter in DigitsOf(source))
        {
            int digit = Digits.IndexOf(char.ToUpperInvariant(letter), StringComparison.Ordinal);
            (bits, count) =
                digit >= 0 ? ((bits << 5) | digit, count + 5) : throw Fault(source, "the text is not base32");
            if (count >= 8)
                bytes.Add((byte)(bits >> (count -= 8)));
        }

        return count < 5 ? AsText([.. bytes], source) : throw Fault(source, "the text is not base32");
    }
}

/// <summary>A part of a URL's query, in which a plus is a space.</summary>
internal sealed class UriCodec() : TextCodec("uri")
{
    protected override string Encode(string text) =>
        Uri.EscapeDataString(text).Replace("%20", "+", StringComparison.Ordinal);

    protected override string Decode(SourceText source) =>
        Uri.UnescapeDataString(StrayBytes.Decode(source.Span).TrimEnd('\r', '\n').Replace('+', ' '));
}
