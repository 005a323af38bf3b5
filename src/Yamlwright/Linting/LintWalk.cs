using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>The one pass over a file's rows and gaps, which tells each rule of what it asks for.</summary>
internal sealed class LintWalk(SourceText source, List<ParsedDocument> documents)
{
    private readonly IIndicatorRule[]?[] byIndicator = new IIndicatorRule[128][];
    private readonly Stack<int> flowEnds = [];
    private ICommentRule[] commentRules = [];
    private IScalarRule[] scalarRules = [];
    private ICollectionRule[] collectionRules = [];
    private int tokenAbove = -1;
    private int commentAbove = -1;
    private bool followsBlockScalar;

    public Suppressions Suppressions { get; } = new(source);

    /// <summary>The first character of the indicator or property before the scalar that is visited, or else 0.</summary>
    public byte Before { get; private set; }

    public bool IsInFlow => flowEnds.Count > 0;

    /// <summary>The scalar whose text goes on over the line break before a line, if there is one.</summary>
    public RowRef ScalarAround(int line)
    {
        if (documents.Count == 0)
            return default;
        ParsedDocument document = documents[LastUpTo(documents.Count, index => documents[index].Start, line - 1)];
        int row = LastUpTo(document.RowCount, index => document.Rows[index].Start, line - 1);
        return document.Rows[row] is { Kind: YamlNodeKind.Scalar } scalar && line <= scalar.End
            ? new RowRef(document, row)
            : default;
    }

    public void VisitLines(ILineRule[] rules)
    {
        ReadOnlySpan<byte> text = source.Span;
        for (int start = 0, feed; start <= text.Length && rules.Length > 0; start = feed + 1)
        {
            feed = text[start..].IndexOf((byte)'\n') is >= 0 and int length ? start + length : text.Length;
            int end = feed > start && feed < text.Length && text[feed - 1] == '\r' ? feed - 1 : feed;
            foreach (ILineRule rule in rules)
                rule.VisitLine(start, end);
        }
    }

    public void VisitDocuments(Rule[] rules)
    {
        (commentRules, scalarRules, collectionRules) = (
            [.. rules.OfType<ICommentRule>()],
            [.. rules.OfType<IScalarRule>()],
            [.. rules.OfType<ICollectionRule>()]
        );
        foreach (IIndicatorRule rule in rules.OfType<IIndicatorRule>())
        {
            foreach (char indicator in rule.Indicators)
                byIndicator[indicator] = [.. byIndicator[indicator] ?? [], rule];
        }

        IDocumentRule[] documentRules = [.. rules.OfType<IDocumentRule>()];
        foreach (ParsedDocument document in documents)
        {
            VisitRows(document);
            foreach (IDocumentRule rule in documentRules)
                rule.VisitDocument(document, isLast: document == documents[^1]);
        }
    }

    private static int LastUpTo(int count, Func<int, int> startOf, int offset)
    {
        (int low, int high) = (0, count - 1);
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            (low, high) = startOf(middle) <= offset ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private void VisitRows(ParsedDocument document)
    {
        (int position, int count) = (document.Start, document.RowCount);
        for (int index = 0; index < count; index++)
        {
            var node = new RowRef(document, index);
            ref readonly Row row = ref node.Row;
            if (row.IsEmpty)
                continue;
            if (row.Start > position)
                VisitGap(position, row.Start, node);
            position = Math.Max(position, row.IsCollection ? row.Start : row.End);
            while (flowEnds.TryPeek(out int end) && end <= row.Start)
                flowEnds.Pop();
            if (row.IsCollection)
                VisitCollection(node);
            else
                VisitLeaf(node);
        }

        flowEnds.Clear();
        VisitGap(position, document.End, new RowRef(document, 0));
    }

    private void VisitCollection(RowRef node)
    {
        if (node.Row.Style == YamlStyle.Flow)
            flowEnds.Push(node.Row.End);
        foreach (ICollectionRule rule in collectionRules)
            rule.VisitCollection(node);
    }

    private void VisitLeaf(RowRef node)
    {
        foreach (IScalarRule rule in node.Row.Kind == YamlNodeKind.Scalar ? scalarRules : [])
            rule.VisitScalar(node);
        (Before, tokenAbove, commentAbove, followsBlockScalar) = (0, node.Row.Start, -1, node.Row.IsBlockScalar);
    }

    private void VisitGap(int start, int end, RowRef next)
    {
        if (next.Document.Template is { } template)
        {
            foreach (Templates.TemplateAction action in template.Between(start, end))
            {
                VisitTokens(start, Math.Max(start, action.Start), next);
                start = Math.Min(end, action.End);
            }
        }

        VisitTokens(start, end, next);
    }

    private void VisitTokens(int start, int end, RowRef next)
    {
        ReadOnlySpan<byte> text = source.Span;
        foreach (GapToken token in new GapReader(text, start, end))
        {
            if (token.Kind is GapTokenKind.Break or GapTokenKind.ByteOrderMark)
                continue;
            if (token.Kind == GapTokenKind.Comment)
            {
                VisitComment(token);
                continue;
            }

            byte first = token.Kind == GapTokenKind.Marker ? (byte)0 : text[token.Start];
            (Before, tokenAbove, commentAbove, followsBlockScalar) = (first, token.Start, -1, false);
            foreach (IIndicatorRule rule in token.Kind == GapTokenKind.Indicator ? byIndicator[first & 0x7F] ?? [] : [])
                rule.VisitIndicator(token.Start, next);
        }
    }

    private void VisitComment(GapToken token)
    {
        var comment = new CommentSite(
            token.Start,
            token.End,
            tokenAbove,
            commentAbove,
            !source.Span.IsFirstOnLine(token.Start),
            followsBlockScalar
        );

        // yamllint does not see this one, and the same findings matter more than this corner.
        if (comment.IsInline && token.End == source.Span.Length && documents[^1].Rows[0].Style == YamlStyle.Block)
            return;
        Suppressions.Note(comment);
        foreach (ICommentRule rule in commentRules)
            rule.VisitComment(comment);
        (commentAbove, followsBlockScalar) = (comment.IsInline ? -1 : token.Start, false);
    }
}
