using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>The encoding that an XML file declares.</summary>
internal static partial class XmlEncoding
{
    private const int LongestDeclaration = 400;

    public static Encoding? NamedIn(string declaration) =>
        EncodingName().Match(declaration) is { Success: true } match ? TextEncoding.Find(match.Groups[1].Value) : null;

    public static Encoding? DeclaredBy(SourceText source)
    {
        ReadOnlySpan<byte> start = source
            .Span[..Math.Min(source.Span.Length, LongestDeclaration)]
            .TrimStart(" \t\r\n"u8);
        return start.StartsWith("<?xml"u8) && start.IndexOf("?>"u8) is > 0 and int end
            ? NamedIn(Encoding.Latin1.GetString(start[..end]))
            : null;
    }

    /// <summary>
    /// Reads a file again in the code page that it declares. A byte-order mark or an encoding that the user has named
    /// comes first, and a string, which has no name, has been decoded already.
    /// </summary>
    public static SourceText AsDeclared(SourceText source)
    {
        bool isGuessed = source.Warning is not null;
        if (
            source.Encoding.HasMark
            || (!isGuessed && (source.Encoding.Stored is not null || source.Name is null))
            || TextEncoding.Detect([], DeclaredBy(source)) is not { IsCodePage: true, Stored: { } declared } encoding
        )
            return source;
        byte[] stored = source.Encoding.Stored?.GetBytes(StrayBytes.Decode(source.Span)) ?? source.Span.ToArray();
        try
        {
            string text = declared.GetString(stored);
            bool isExact =
                !source.KeepsPlaces || (encoding.CanStore(text) && stored.SequenceEqual(declared.GetBytes(text)));
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            return new SourceText(bytes, bytes.Length, source.Name)
            {
                Encoding = encoding,
                KeepsPlaces = source.KeepsPlaces,
                // Some code pages have two spellings of one character, and only one of them is written.
                Loss = isExact
                    ? null
                    : source.Diagnose(
                        0,
                        $"the file cannot be edited, as some of its characters would get other bytes in {declared.WebName}",
                        "convert the file to UTF-8"
                    ),
            };
        }
        catch (DecoderFallbackException)
        {
            // Editors save as UTF-8 whatever the declaration says.
            return isGuessed
                ? throw source.Error(
                    0,
                    $"the text is not valid {declared.WebName}, which it declares",
                    "name its code page with --encoding NAME"
                )
                : source;
        }
    }

    [GeneratedRegex("""\bencoding\s*=\s*["']([\w.:-]+)""")]
    private static partial Regex EncodingName();
}
