using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>The way into every reader of another format, which gives its errors the hints that all formats share.</summary>
internal static class FormatReader
{
    /// <summary>Reads a whole input in the format that the options name. Null if it is YAML's parser's to read.</summary>
    public static List<YamlDocument>? TryRead(SourceText source, YamlReadOptions options, int fileIndex = 0)
    {
        if (options.Format?.Settle(source) is not { IsYaml: false } format)
        {
            return source.Surroundings is { IsToml: true }
                ? throw source.Error(0, "the front matter between +++ lines is TOML", "read it in the format toml")
                : null;
        }

        source.KeepsPlaces = !options.SkipsPlaces;
        List<YamlDocument> documents = Read(format, source, isRoundTrip: !options.OnlyReads);
        foreach (YamlDocument document in documents)
        {
            document.FileIndex = fileIndex;

            // Saving it would put YAML into the file.
            if (!options.OnlyReads && document.Parsed is { Source.IsGenerated: true, Conversion: null })
                throw new YamlException(
                    $"the text of a file in the format {format.Name} cannot be edited",
                    "yaml eval lays the whole file out afresh"
                );
        }

        return documents;
    }

    public static List<YamlDocument> Read(YamlFormat format, SourceText source, bool isRoundTrip)
    {
        try
        {
            List<YamlDocument> documents = format.Read(source, isRoundTrip);
            documents.ForEach(document => document.Parsed.Format = format);
            return documents;
        }
        catch (YamlSyntaxException error) when (format is { IsYaml: false, Name: not "json" })
        {
            throw new YamlSyntaxException(Explain(error.Diagnostic, source, format));
        }
    }

    private static YamlDiagnostic Explain(YamlDiagnostic fault, SourceText source, YamlFormat format)
    {
        // A reader counts lines in the text that it was given, which may be only a page's front matter.
        YamlPosition place = fault.Position;
        place = place.Line == 0 ? place : place with { Line = place.Line + source.LinesBefore };
        int line = source.OffsetOfLine(place.Line) is >= 0 and int found ? found : source.Span.Length;
        string? hint = Hints.ForPastedText(source.Span, line) ?? FormatGuess.HintFor(source.Span, format.Name);
        return new YamlDiagnostic(fault.Message, place, hint ?? fault.Hint)
        {
            Excerpt = fault.Excerpt,
            Caret = fault.Caret,
        };
    }
}
