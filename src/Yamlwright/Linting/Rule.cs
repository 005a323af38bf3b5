using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>One rule's part in the check of one file.</summary>
internal sealed record Check(SourceText Source, RuleSettings Settings, LintWalk Walk, bool WantsMends);

/// <summary>A rule is told of what its interfaces ask for, in the order of the text.</summary>
internal abstract class Rule(Check check)
{
    private readonly SourceText source = check.Source;

    public List<Finding> Findings { get; } = [];

    protected ReadOnlySpan<byte> Text => source.Span;

    protected LintWalk Walk => check.Walk;

    protected bool WantsMends => check.WantsMends;

    protected string LineBreak => StrayBytes.Decode(source.LineBreak);

    protected object Setting(RuleOption option) => check.Settings[option];

    protected void Report(int offset, string message, Mend? mend = null) =>
        Findings.Add(
            new Finding(offset, check.Settings.Rule.Name, check.Settings.Level, message, WantsMends ? mend : null)
        );
}

internal interface ILineRule
{
    /// <summary>A line without its break. After a last break there is an empty one.</summary>
    void VisitLine(int start, int end);
}

internal interface IIndicatorRule
{
    /// <summary>Which of <c>- ? : , [ ] { }</c> it is told of.</summary>
    string Indicators { get; }

    /// <param name="offset">The indicator.</param>
    /// <param name="next">The first row after it.</param>
    void VisitIndicator(int offset, RowRef next);
}

internal interface ICommentRule
{
    void VisitComment(in CommentSite comment);
}

internal interface IScalarRule
{
    /// <summary>A scalar that has text. <see cref="LintWalk.Before"/> tells what leads up to it.</summary>
    void VisitScalar(RowRef scalar);
}

internal interface ICollectionRule
{
    void VisitCollection(RowRef collection);
}

internal interface IDocumentRule
{
    /// <summary>A document, after all its parts.</summary>
    void VisitDocument(ParsedDocument document, bool isLast);
}

/// <param name="Start">The <c>#</c>.</param>
/// <param name="End">The end of its line.</param>
/// <param name="TokenAbove">The start of the last token before it, or -1.</param>
/// <param name="CommentAbove">The last comment since that token that has a line of its own, or -1.</param>
/// <param name="IsInline">Whether a token stands before it on its line.</param>
/// <param name="FollowsBlockScalar">Whether it is the first thing after a block scalar.</param>
internal readonly record struct CommentSite(
    int Start,
    int End,
    int TokenAbove,
    int CommentAbove,
    bool IsInline,
    bool FollowsBlockScalar
);
