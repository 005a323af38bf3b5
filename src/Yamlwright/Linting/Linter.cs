using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>What a check of one text has given.</summary>
/// <param name="Findings">In the order of the text.</param>
/// <param name="Documents">All of the text; none if it has a syntax error or is not to be checked.</param>
internal sealed record LintResult(List<Finding> Findings, List<ParsedDocument> Documents);

internal static class Linter
{
    public const string Syntax = "syntax";

    // Below this, another thread costs more than it saves.
    private const int SmallestShared = 1 << 20;
    private const int MostPrefixes = 50;

    /// <summary>Checks a whole text. Its syntax error is one finding, and those above it are still given.</summary>
    public static LintResult Check(
        SourceText source,
        IReadOnlyList<RuleSettings> rules,
        YamlReadOptions options,
        bool wantsMends = false
    )
    {
        if (Suppressions.CoverFile(source.Span))
            return new LintResult([], []);
        try
        {
            List<ParsedDocument> documents = Parse(source, options);
            return new LintResult(Run(source, documents, rules, wantsMends), documents);
        }
        catch (YamlException fault) when (fault is YamlSyntaxException or YamlLimitException)
        {
            return new LintResult(UpToFault(source, rules, options, fault), []);
        }
    }

    public static List<ParsedDocument> Parse(SourceText source, YamlReadOptions options) =>
        Parser.Parse(source, options with { AllowsUnknownAliases = true });

    private static List<Finding> Run(
        SourceText source,
        List<ParsedDocument> documents,
        IReadOnlyList<RuleSettings> settings,
        bool wantsMends
    )
    {
        bool isTemplate = documents is [{ Template.Actions: [_, ..] }, ..];
        var walk = new LintWalk(source, documents);
        Rule[] rules =
        [
            .. settings
                .Where(each => !isTemplate || each.Rule.AppliesToTemplates)
                .Select(each => each.Rule.Create(new Check(source, each, walk, wantsMends && !isTemplate))),
        ];
        void VisitLines() => walk.VisitLines([.. rules.OfType<ILineRule>()]);
        if (source.Span.Length < SmallestShared)
        {
            VisitLines();
            walk.VisitDocuments(rules);
        }
        else
        {
            Parallel.Invoke(VisitLines, () => walk.VisitDocuments(rules));
        }

        List<Finding> findings = [.. rules.SelectMany(rule => rule.Findings).OrderBy(finding => finding.Offset)];
        foreach (Finding finding in findings)
            finding.Position = source.PositionOf(finding.Offset);
        walk.Suppressions.Filter(findings);
        return findings;
    }

    private static List<Finding> UpToFault(
        SourceText source,
        IReadOnlyList<RuleSettings> rules,
        YamlReadOptions options,
        YamlException fault
    )
    {
        int line = source.OffsetOfLine(fault.Position.Line) is >= 0 and int start ? start : source.Span.Length;
        SourceText above = source.Before(line);

        // What is about the end of a file is not so of this part of it.
        List<Finding> findings = Run(above, ParseLongestPrefix(above, options), rules, wantsMends: false);
        findings.RemoveAll(finding =>
            finding.Offset >= line
            || finding.Rule == Rules.DocumentEnd.Definition.Name
            || (finding.Rule == Rules.EmptyLines.Definition.Name && above.Span.NextLine(finding.Offset) == line)
        );
        string message = fault.Diagnostic.Message + (fault.Diagnostic.Hint is { } hint ? $"; {hint}" : "");
        YamlPosition place = fault.Position with
        {
            File = source.Name,
            Line = Math.Max(1, fault.Position.Line),
            Column = Math.Max(1, fault.Position.Column),
        };
        findings.Add(new Finding(line, Syntax, LintLevel.Error, message) { Position = place });
        return findings;
    }

    // The lines above a fault may end inside a quoted scalar or a flow collection.
    private static List<ParsedDocument> ParseLongestPrefix(SourceText source, YamlReadOptions options)
    {
        for (int attempt = 0; attempt < MostPrefixes && source.Span.Length > 0; attempt++)
        {
            try
            {
                return Parse(source, options);
            }
            catch (YamlException fault)
            {
                source = source.Before(
                    source.OffsetOfLine(fault.Position.Line) is >= 0 and int line
                        ? line
                        : source.Span.PreviousLine(source.Span.Length)
                );
            }
        }

        return [];
    }
}
