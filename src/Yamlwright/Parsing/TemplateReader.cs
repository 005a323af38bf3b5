using Yamlwright.Templates;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>Parses a template by way of its mask. Where that is not YAML, it masks more and tries again.</summary>
internal sealed class TemplateReader
{
    // Each attempt parses the whole text.
    private const int MostAttempts = 200;
    private const int BranchesTried = 6;

    private readonly Template template;
    private readonly TemplateMask mask;
    private readonly YamlReadOptions options;
    private int attempts;

    private TemplateReader(Template template, YamlReadOptions options) =>
        (this.template, mask, this.options) = (template, new TemplateMask(template), options);

    private SourceText Source => template.Source;

    public static List<ParsedDocument> Read(SourceText source, YamlTemplate language, YamlReadOptions options)
    {
        var template = new Template(source, language) { HasOnlyValues = options.ActionsAreValues };
        if (options.Strict && template.Unbalanced.MinBy(action => action.Start) is { } half)
            throw source.Error(
                half.Start,
                half.Kind == ActionKind.Open
                    ? $"this {half.Word} has no end"
                    : $"this {half.Word} belongs to nothing that is open"
            );
        List<ParsedDocument> documents = new TemplateReader(template, options).Read();
        foreach (TemplateAction action in template.HasOnlyValues ? template.Actions : [])
            action.IsText = true;
        if (options.WarnsOfBranches && template.Actions.FirstOrDefault(action => !action.IsText) is { } first)
            source.Warning ??= source.Diagnose(
                first.Start,
                "this is a template: its branches are laid side by side, and lines of actions are not data"
            );
        return documents;
    }

    /// <summary>Where plain YAML has taken an action for a mapping inside a mapping, or -1.</summary>
    public static int FindMisread(ParsedDocument document)
    {
        ReadOnlySpan<byte> text = document.Text[..document.End];
        for (int offset = document.Start, row = 0; text[offset..].IndexOf("{{"u8) is >= 0 and int found; offset += 2)
        {
            offset += found;
            if (!TemplateSigns.StartsAction(document.Source, offset))
                continue;
            while (
                row < document.RowCount - 1
                && (document.Rows[row].Start < offset || document.Rows[row].Style == YamlStyle.Block)
            )
                row++;
            if (document.Rows[row].Style == YamlStyle.Flow && document.Rows[row].Start == offset)
                return offset;
        }

        return -1;
    }

    private List<ParsedDocument> Read()
    {
        while (true)
        {
            try
            {
                List<ParsedDocument> documents = Parser.ParseMasked(template, mask.Text, options);
                documents.ForEach(Settle);
                WarnOfUnread();
                return documents;
            }
            catch (YamlSyntaxException fault)
            {
                int line = Source.OffsetOfLine(fault.Position.Line);
                if (
                    line < 0
                    || attempts++ > MostAttempts
                    || !(mask.MaskValue(line) || HideBranch(line, fault.Position.Line))
                )
                    throw;
            }
        }
    }

    /// <summary>Leaves out the branch of the faulty line or one just above it, if that gets the parser further.</summary>
    private bool HideBranch(int offset, int line)
    {
        IEnumerable<TemplateAction?> above = template
            .Between(0, offset)
            .Where(action => action.Closer?.Start < offset)
            .Reverse()
            .Take(BranchesTried);
        foreach (TemplateAction? branch in above.Prepend(template.BranchAt(offset)))
        {
            if (branch?.Closer is not { } closer || template.Unread.Contains(branch))
                continue;
            (int start, int end) = (Source.Span.NextLine(branch.End), Source.Span.StartOfLine(closer.Start));
            if (start >= end || (start <= offset && offset < end && IsFaultyAlone(start, end, line)))
                continue;
            byte[] before = mask.Hide(start..end);
            if (FaultyLine(mask.Text) > line)
            {
                template.Unread.Add(branch);
                return true;
            }

            mask.Restore(start..end, before);
        }

        return false;
    }

    // A fault that a branch has all by itself is the author's, and is not to be hidden.
    private bool IsFaultyAlone(int start, int end, int line)
    {
        byte[] alone = mask.Text[..end].ToArray();
        alone.AsSpan(0, start).Fill((byte)'\n');
        return FaultyLine(alone) == line;
    }

    private int FaultyLine(ReadOnlySpan<byte> masked)
    {
        attempts++;
        try
        {
            Parser.ParseMasked(template, masked, options with { AllowsUnknownAliases = true });
            return int.MaxValue;
        }
        catch (YamlSyntaxException fault)
        {
            return fault.Position.Line;
        }
    }

    private void WarnOfUnread()
    {
        if (template.Unread is [var first, ..])
            Source.Warning ??= Source.Diagnose(
                first.Start,
                "this branch is not read, as it is not YAML together with the rest",
                "it is kept as it is, and no path leads into it"
            );
    }

    private void Settle(ParsedDocument document)
    {
        List<TemplateAction> actions = template.Actions;
        int next = template.IndexAfter(document.Start);
        foreach (ref Row row in document.Rows.AsSpan(0, document.RowCount))
        {
            for (; row.Kind == YamlNodeKind.Scalar && next < actions.Count && actions[next].Start < row.End; next++)
            {
                // A scalar that keeps its empty lines also takes those that mask the actions before the next entry.
                bool endsInLine = row.IsBlockScalar && document.Text.EndOfLine(row.End) > row.End;
                actions[next].IsText = !endsInLine && actions[next].LiesWithin(row.Start, row.End);

                // What reads a scalar's bytes as they are takes them to hold no quote of their own kind, and no break.
                if (actions[next].Start >= row.Start && (row.IsQuoted || document.Text[row.Start..row.End].HasBreak()))
                    row.Traits |= RowTraits.Encoded;
            }
        }

        if (document.RepeatedKeys is not null)
            ExcuseRepeats(document);
    }

    /// <summary>Keys of one name in different branches are all there: none shadows another, and none is a mistake.</summary>
    private void ExcuseRepeats(ParsedDocument document)
    {
        Row[] rows = document.Rows;
        List<int> repeats = [];
        for (int mapping = 0; mapping < document.RowCount; mapping++)
        {
            if (rows[mapping].Kind != YamlNodeKind.Mapping || !rows[mapping].Has(RowTraits.Irregular))
                continue;
            Dictionary<(string, TemplateAction?), int> seen = [];
            for (
                int key = mapping + 1;
                key < mapping + rows[mapping].Link;
                key += rows[key].Extent, key += rows[key].Extent
            )
            {
                if (!rows[key].Has(RowTraits.Shadowed) && !document.RepeatedKeys!.Contains(key))
                    continue;
                rows[key].Traits &= ~RowTraits.Shadowed;
                (string, TemplateAction?) name = (document.StringOf(rows[key]), template.BranchAt(rows[key].Start));
                if (seen.TryGetValue(name, out int earlier) && !template.Between(rows[key].Start, rows[key].End).Any())
                {
                    rows[earlier].Traits |= RowTraits.Shadowed;
                    repeats.Add(key);
                }

                seen[name] = key;
            }
        }

        document.RepeatedKeys = repeats.Count == 0 ? null : [.. repeats.Order()];
    }
}
