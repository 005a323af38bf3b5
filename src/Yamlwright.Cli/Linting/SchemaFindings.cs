using Yamlwright.Cli.Running;
using Yamlwright.Linting;
using Yamlwright.Parsing;
using Yamlwright.Schema;

namespace Yamlwright.Cli.Linting;

/// <summary>Adds what a file's schemas refuse to its findings, as errors of the rule <c>schema</c>.</summary>
internal sealed class SchemaFindings(SchemaChooser chooser)
{
    public void Add(Input input, LintResult result, Report report)
    {
        List<Finding> findings = result.Findings;
        int before = findings.Count;
        for (int index = 0; index < result.Documents.Count; index++)
        {
            if (!BindAliases(result.Documents[index], findings, report))
                continue;
            var document = new YamlDocument(result.Documents[index]) { Index = index, FileIndex = input.Index };
            try
            {
                foreach (SchemaChoice choice in chooser.Choose(document, report.Warn))
                    findings.AddRange(choice.Validate().Select(AsFinding));
            }
            catch (YamlException error)
            {
                report.Fail(
                    Report.Explain(error, input.Name),
                    error is SchemaException ? ExitCode.Trouble : ExitCode.No
                );
            }
        }

        if (findings.Count == before)
            return;
        Finding[] sorted = [.. findings.OrderBy(each => each.Position.Line).ThenBy(each => each.Position.Column)];
        findings.Clear();
        findings.AddRange(sorted);
    }

    // The linter reads aliases without following them, and a document with an unknown one has no data to check.
    private static bool BindAliases(ParsedDocument document, List<Finding> findings, Report report)
    {
        try
        {
            if (document.Rows[0].Has(RowTraits.Linked))
                new AliasBinder(document).Bind();
            return true;
        }
        catch (YamlException error)
        {
            if (!findings.Exists(finding => finding.Position == error.Position))
                report.Warn(new($"no schema is checked here: {error.Diagnostic.Message}", error.Position));
            return false;
        }
    }

    private static Finding AsFinding(YamlSchemaFailure failure) =>
        new(0, "schema", LintLevel.Error, $"{failure.Path}: {failure.Message}")
        {
            Position = failure.Position.Line > 0 ? failure.Position : failure.Position with { Line = 1, Column = 1 },
        };
}
