using System.Text.Json;
using Yamlwright.Codecs;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>The format that a file's name suggests, where only its text can settle which it is.</summary>
internal abstract class LikelyFormat(YamlFormat usual) : YamlFormat([.. usual.Names])
{
    /// <summary>The format of a file that does not say otherwise.</summary>
    public YamlFormat Usual => usual;

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        Settle(source).Read(source, isRoundTrip);

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings) =>
        usual.Write(node, output, settings with { UnwrapsScalars = usual is not (JsonCodec or YamlCodec) });

    /// <summary>Whether a text is a YAML mapping or sequence, none of whose unquoted keys is suspect.</summary>
    protected static bool IsYamlCollection(SourceText source, Func<string, bool> isSuspect) =>
        Parser.ParseUpToFault(source, YamlReadOptions.Default, 1, out YamlException? fault) is [var document]
        && fault is null
        && document.Rows[0].Kind is YamlNodeKind.Mapping or YamlNodeKind.Sequence
        && !document
            .Rows.Take(document.RowCount)
            .Any(row => row.Has(RowTraits.Key) && row.Style == YamlStyle.Plain && isSuspect(document.StringOf(row)));
}

/// <summary>A name such as <c>cloud.cfg</c>, under which people keep YAML too.</summary>
/// <param name="usual">What it is if it is not YAML.</param>
/// <param name="otherwise">What it is if it has lines of keys and values, and <paramref name="usual"/> has none.</param>
internal sealed class UnlessYaml(YamlFormat usual, YamlFormat? otherwise = null) : LikelyFormat(usual)
{
    // Broken YAML is to get YAML's error, not to be misread as the lines of another format.
    internal override YamlFormat Settle(SourceText source) =>
        FormatGuess.Of(source.Span) switch
        {
            "yaml" or "json" => YamlCodec.Instance,
            "jsonc" => JsonFile.Instance.Settle(source),
            "xml" => Usual,
            "ini" or "toml" or "dotenv" or "props" => otherwise ?? Usual,
            _ when IsYamlCollection(source, key => key.Contains('=')) && !IsLoneSection(source) => YamlCodec.Instance,
            _ => Usual,
        };

    // This is what is left of an INI file when its last key has been deleted.
    private bool IsLoneSection(SourceText source) =>
        Usual is IniFormat
        && source.Span.Trim(" \t\r\n"u8) is [(byte)'[', >= (byte)'A', .. var name, (byte)']']
        && !name.ContainsAny(",[{\n"u8);
}

/// <summary>A <c>.json</c> file. Unless it has comments, YAML's parser reads it, which takes trailing commas too.</summary>
internal sealed class JsonFile() : LikelyFormat(JsonCodec.Instance)
{
    public static JsonFile Instance { get; } = new();

    internal override bool MayBeStream => true;

    internal override YamlFormat Settle(SourceText source) =>
        source.Span.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[' or (byte)'/', ..]
        && FormatGuess.HasSlashComment(source.Span)
        && (IsWellFormed(source.Span) || !IsYamlCollection(source, key => key is ['/', '/' or '*', ..]))
            ? YamlFormats.All.First(format => format.Name == "jsonc")
            : YamlCodec.Instance;

    private static bool IsWellFormed(ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(
            text,
            new JsonReaderOptions
            {
                CommentHandling = JsonCommentHandling.Skip,
                AllowTrailingCommas = true,
                MaxDepth = Limits.Depth,
            }
        );
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}

/// <summary>A page, whose front matter is TOML if it stands between <c>+++</c> lines.</summary>
internal sealed class Page() : LikelyFormat(YamlCodec.Instance)
{
    public static Page Instance { get; } = new();

    internal override YamlFormat Settle(SourceText source) =>
        source.Surroundings is { IsToml: true } ? new TomlFormat() : YamlCodec.Instance;
}
