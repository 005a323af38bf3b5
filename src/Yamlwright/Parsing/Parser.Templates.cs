using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

// Choosing between plain YAML and a template.
internal ref partial struct Parser
{
    /// <summary>Parses the mask of a template. Rows and errors are those of the template's own text.</summary>
    public static List<ParsedDocument> ParseMasked(
        Template template,
        ReadOnlySpan<byte> masked,
        YamlReadOptions options
    )
    {
        List<ParsedDocument> documents = [];
        new Parser(template, masked, options).ParseAll(documents, int.MaxValue);
        return documents;
    }

    private static void ParseInto(List<ParsedDocument> documents, SourceText source, YamlReadOptions options, int most)
    {
        YamlTemplate language = source.IsGenerated ? YamlTemplate.None : options.TemplateNamed(source.Name);
        bool guesses =
            options is { Template: null, JsonOnly: false } && source is { Name: not null, IsGenerated: false };
        if (language == YamlTemplate.None && !guesses)
            new Parser(source, options).ParseAll(documents, most);
        else if (language == YamlTemplate.None || options.Guessing == TemplateGuessing.AfterFault && guesses)
            language = ParsePlainOrGuess(documents, source, options, most, named: language);
        if (language == YamlTemplate.None)
            return;
        List<ParsedDocument> read = TemplateReader.Read(source, language, options);
        documents.Clear();
        documents.AddRange(read.Take(most));
    }

    /// <summary>Gives the language of the template that a text turns out to be, if it is one.</summary>
    private static YamlTemplate ParsePlainOrGuess(
        List<ParsedDocument> documents,
        SourceText source,
        YamlReadOptions options,
        int most,
        YamlTemplate named
    )
    {
        try
        {
            new Parser(source, options).ParseAll(documents, most);
        }
        catch (YamlSyntaxException fault)
        {
            YamlTemplate language = named != YamlTemplate.None ? named : TemplateSigns.ByText(source);
            if (
                language == YamlTemplate.None
                || (named == YamlTemplate.None && !IsMendedBy(language, source, options, fault))
            )
                throw;
            return options.Guessing != TemplateGuessing.ByName
                ? language
                : throw new YamlSyntaxException(
                    new YamlDiagnostic(fault.Diagnostic.Message, fault.Position, YamlReadOptions.TemplateHint(language))
                    {
                        Excerpt = fault.Diagnostic.Excerpt,
                        Caret = fault.Diagnostic.Caret,
                    }
                );
        }

        if (options.Guessing == TemplateGuessing.AfterFault)
            return YamlTemplate.None;
        int misread = documents.Select(TemplateReader.FindMisread).FirstOrDefault(offset => offset >= 0, -1);
        if (misread < 0)
            return YamlTemplate.None;
        if (options.Guessing == TemplateGuessing.ByName)
            throw source.Error(
                misread,
                "this reads as a mapping whose key is a mapping",
                YamlReadOptions.TemplateHint(TemplateSigns.LanguageOf(source))
            );
        return ReadActionsAsValues(documents, source, options, most);
    }

    /// <summary>
    /// Where a text is plain YAML too and has no construct, each action stands for a value. Gives the language in which
    /// the text is still to be read, if that is not so.
    /// </summary>
    private static YamlTemplate ReadActionsAsValues(
        List<ParsedDocument> documents,
        SourceText source,
        YamlReadOptions options,
        int most
    )
    {
        YamlTemplate language = TemplateSigns.LanguageOf(source);
        try
        {
            if (new Template(source, language).Actions.Any(action => action.Kind != ActionKind.Output))
                return language;
            List<ParsedDocument> read = TemplateReader.Read(source, language, options with { ActionsAreValues = true });
            documents.Clear();
            documents.AddRange(read.Take(most));
            return YamlTemplate.None;
        }
        catch (YamlSyntaxException)
        {
            // As plain YAML it has been read without a fault.
            return YamlTemplate.None;
        }
    }

    // A slip that has nothing to do with the actions keeps its error.
    private static bool IsMendedBy(
        YamlTemplate language,
        SourceText source,
        YamlReadOptions options,
        YamlSyntaxException fault
    )
    {
        try
        {
            return TemplateReader.Read(source.Before(source.Span.Length), language, options).Count > 0;
        }
        catch (YamlSyntaxException error)
        {
            return error.Position.Line > fault.Position.Line;
        }
    }
}
