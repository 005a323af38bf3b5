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
            if (index == 0 && chunks.IsFinished && FormatReader.TryRead(chunk, options, fileIndex) is { } converted)
            {
                foreach (YamlDocument document in converted)
                    yield return document;
                yield break;
            }

            List<ParsedDocument> good = Parser.ParseUpToFault(chunk, options, int.MaxValue, out YamlException? fault);
            foreach (ParsedDocument parsed in fault is null || good.Count > 0 ? good : BeforeControl(chunk, options))
                yield return new YamlDocument(parsed) { Index = index++, FileIndex = fileIndex };
            if (fault is not null)
                throw fault;
        }
    }

    public static List<YamlDocument> Read(SourceText source, YamlReadOptions? options = null)
    {
        options ??= YamlReadOptions.Default;
        source = options.FrontMatter ? FrontMatter.Extract(source) : source;
        return (options is { Format: null, FrontMatter: false } ? null : FormatReader.TryRead(source, options))
            ?? [.. Parser.Parse(source, options).Select((parsed, index) => new YamlDocument(parsed) { Index = index })];
    }

    /// <summary>Reads a text that should be one value, such as an argument.</summary>
    public static YamlNode ReadValue(string text, string? name, YamlReadOptions? options = null) =>
        Read(SourceText.FromString(text, name), options) switch
        {
            [var only] => only.Root.Copy(),
            var several => throw several[1].Root.Error("expected one document, but found more"),
        };

    // A control character is refused before anything is parsed, so the documents that end before it are parsed here.
    private static List<ParsedDocument> BeforeControl(SourceText chunk, YamlReadOptions options)
    {
        int control = Scan.ToForbidden(chunk.Span);
        if (control == chunk.Span.Length)
            return [];
        List<ParsedDocument> documents = Parser.ParseUpToFault(chunk.Before(control), options, int.MaxValue, out _);
        return documents.FindAll(document => document.End < control || document.EndMarker >= 0);
    }
}
