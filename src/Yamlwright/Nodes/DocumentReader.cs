using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>Turns input into documents. There is always at least one, which may be a placeholder.</summary>
internal static class DocumentReader
{
    public static IEnumerable<YamlDocument> Read(Stream input, string? name, YamlReadOptions options, int fileIndex = 0)
    {
        var chunks = new ChunkReader(input, name, options);
        int index = 0;
        while (chunks.Next() is { } chunk)
        {
            foreach (ParsedDocument parsed in Parser.Parse(chunk, options))
                yield return new YamlDocument(parsed) { Index = index++, FileIndex = fileIndex };
        }
    }

    public static List<YamlDocument> Read(SourceText source, YamlReadOptions? options = null) =>
        [
            .. Parser
                .Parse(
                    options?.FrontMatter == true ? FrontMatter.Extract(source) : source,
                    options ?? YamlReadOptions.Default
                )
                .Select((parsed, index) => new YamlDocument(parsed) { Index = index }),
        ];

    /// <summary>Reads a text that should be one value, such as an argument.</summary>
    public static YamlNode ReadValue(string text, string? name, YamlReadOptions? options = null) =>
        Read(SourceText.FromString(text, name), options) switch
        {
            [var only] => only.Root.Copy(),
            var several => throw several[1].Root.Error("expected one document, but found more"),
        };
}
