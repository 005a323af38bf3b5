using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>
/// Mends findings in rounds, as one mend may uncover another. Each round's text is parsed again, and a mend that changes
/// the data or a comment's words is dropped.
/// </summary>
internal sealed class Fixer(IReadOnlyList<RuleSettings> rules, YamlReadOptions options)
{
    private const int MostRounds = 40;

    // Finding the harmful mends of a round by halving parses the text each time.
    private const long MostBytesTried = 400_000_000;

    private long bytesTried;

    /// <summary>The mended text, which is the same object if nothing was mended, and what is still found in it.</summary>
    public static (SourceText Text, LintResult Left) Fix(
        SourceText source,
        IReadOnlyList<RuleSettings> rules,
        YamlReadOptions options
    ) => new Fixer(rules, options).Fix(source);

    private (SourceText, LintResult) Fix(SourceText original)
    {
        HashSet<string> restless = [],
            busy = [];
        SourceText source = original;
        for (int round = 1; ; round++)
        {
            LintResult result = Linter.Check(source, rules, options, wantsMends: true);
            Finding[] mendable =
            [
                .. result.Findings.Where(finding => finding.Mend is not null && !restless.Contains(finding.Rule)),
            ];
            List<Mend> harmless = [];
            SourceText mended = source;
            Sift(source, result.Documents, Array.ConvertAll(mendable, finding => finding.Mend!), harmless, ref mended);
            if (mended.Span.SequenceEqual(source.Span))
                return (source, result);

            // Options that cannot all be met would be mended to and fro for ever, so their rules are only reported. Two
            // rules may take turns, so all that were at work in the later rounds count.
            if (round % MostRounds is 0 or > MostRounds / 2)
                busy.UnionWith(mendable.IntersectBy(harmless, finding => finding.Mend).Select(finding => finding.Rule));
            source = mended;
            if (round % MostRounds == 0)
                (source, restless) = (original, [.. busy]);
        }
    }

    private void Sift(
        SourceText source,
        List<ParsedDocument> documents,
        Mend[] mends,
        List<Mend> harmless,
        ref SourceText mended
    )
    {
        if (mends.Length == 0 || (bytesTried += source.Span.Length) > MostBytesTried + (source.Span.Length * 10L))
            return;
        SourceText text = MendWriter.Apply(source, [.. harmless, .. mends]);
        if (KeepsMeaning(documents, text))
        {
            harmless.AddRange(mends);
            mended = text;
        }
        else if (mends.Length > 1)
        {
            Sift(source, documents, mends[..(mends.Length / 2)], harmless, ref mended);
            Sift(source, documents, mends[(mends.Length / 2)..], harmless, ref mended);
        }
    }

    private bool KeepsMeaning(List<ParsedDocument> before, SourceText text)
    {
        try
        {
            List<ParsedDocument> after = Linter.Parse(text, options);
            return before.Count == after.Count
                && before.Zip(after).All(pair => HaveSameRows(pair.First, pair.Second))
                && CommentWords(before).SequenceEqual(CommentWords(after));
        }
        catch (YamlException)
        {
            return false;
        }
    }

    private static bool HaveSameRows(ParsedDocument one, ParsedDocument other)
    {
        (ByteBuffer ours, ByteBuffer theirs) = (new(), new());
        bool AreSame(in Row left, in Row right) =>
            left.Kind == right.Kind
            && left.Extent == right.Extent
            && one.AnchorOf(left) == other.AnchorOf(right)
            && one.TagOf(left) == other.TagOf(right)
            && (left.IsCollection || one.ValueOf(left, ours).SequenceEqual(other.ValueOf(right, theirs)))
            && (left.Style == right.Style || one.TypeOf(left) == other.TypeOf(right));
        for (int index = 0; index < one.RowCount; index++)
        {
            if (!AreSame(one.Rows[index], other.Rows[index]))
                return false;
        }

        return one.IsPlaceholder == other.IsPlaceholder;
    }

    private static List<string> CommentWords(List<ParsedDocument> documents)
    {
        List<string> words = [];
        foreach (ParsedDocument document in documents)
        {
            var root = new RowRef(document, 0);
            List<Range> comments = Gaps.CommentsBetween(root, root, document.Start);
            foreach (GapToken token in new GapReader(document.Text, root.Row.End, document.End))
                comments.AddRange(token.Kind == GapTokenKind.Comment ? [token.Start..token.End] : []);
            words.AddRange(comments.Select(comment => StrayBytes.Decode(document.Text[comment]).TrimStart('#').Trim()));
        }

        return words;
    }
}
