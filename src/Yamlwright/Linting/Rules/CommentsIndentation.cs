using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class CommentsIndentation(Check check) : Rule(check), ICommentRule
{
    private int nextToken = -1;
    private (int Found, int Mended) above;

    public static RuleDefinition Definition { get; } =
        new(
            "comments-indentation",
            "Wants a comment on a line of its own to be indented like the content after it, or before it.",
            check => new CommentsIndentation(check)
        )
        {
            IsFixable = true,
            DefaultLevel = LintLevel.Warning,
        };

    public void VisitComment(in CommentSite comment)
    {
        if (comment.IsInline)
            return;
        nextToken = nextToken > comment.Start ? nextToken : Text.SkipTrivia(comment.Start);
        int column = Text.ColumnOf(comment.Start),
            before = comment.TokenAbove < 0 ? 0 : Text[Text.StartOfLine(comment.TokenAbove)..].LeadingSpaces();

        // To yamllint, content without a last line break ends at the column where the file does.
        int below = nextToken < Text.Length || comment.TokenAbove >= 0 ? Text.ColumnOf(nextToken) : 0;
        bool isCutOff = nextToken == Text.Length && below > 0;
        int deeper = Math.Max(before, below);
        (int found, int mended) = comment.CommentAbove >= 0 ? above : (deeper, deeper);
        bool joinsAbove = (comment.CommentAbove >= 0 && column > below) || Math.Abs(column - mended) < Math.Abs(column - below);
        int wanted = comment.FollowsBlockScalar || isCutOff || column == below ? column : joinsAbove ? mended : below;
        above = (column, wanted);
        if (!comment.FollowsBlockScalar && column != found && column != below)
            Report(
                comment.Start,
                "this comment is not indented like the content round it",
                wanted == column ? null : Mend.Move((comment.Start - column)..EndOfRun(comment, column), wanted - column)
            );
    }

    /// <summary>The comments that follow at the same indent are let through for being like this one, so they move with it.</summary>
    private int EndOfRun(in CommentSite comment, int column)
    {
        int end = comment.End;
        for (
            int line = Text.NextLine(end);
            line < nextToken
                && (Text.IsBlankLine(line) || (Text.IsCommentLine(line) && Text.SkipBlanks(line) - line == column));
            line = Text.NextLine(line)
        )
            end = Text.IsBlankLine(line) ? end : Text.EndOfLine(line);
        return end;
    }
}
