using Yamlwright.Text;

namespace Yamlwright.Linting.Rules;

internal sealed class Comments(Check check) : Rule(check), ICommentRule
{
    private static readonly RuleOption NeedsSpace = new("require-starting-space", true, "a space must follow the #"),
        SparesShebangs = new("ignore-shebangs", true, "a first line that starts with #! is let through"),
        Distance = new("min-spaces-from-content", 2, "the fewest spaces before a comment that ends a line; -1 for any");

    private readonly int distance = (int)check.Settings[Distance];
    private readonly bool needsSpace = check.Settings[NeedsSpace] is true;

    public static RuleDefinition Definition { get; } =
        new(
            "comments",
            "Keeps a comment apart from the value before it, and its words apart from the #.",
            check => new Comments(check),
            NeedsSpace,
            SparesShebangs,
            Distance
        )
        {
            IsFixable = true,
            DefaultLevel = LintLevel.Warning,
        };

    /// <summary>Whether a first line tells programs what the file is, as <c>#cloud-config</c> and <c>#%RAML 1.0</c> do.</summary>
    public static bool IsSignature(ReadOnlySpan<byte> line) =>
        line is [(byte)'#', (byte)'!' or (byte)'%' or (byte)'@', ..]
        || (
            line is [(byte)'#', > (byte)' ' and not (byte)'#', ..]
            && (!line.TrimBlanks().Contains((byte)' ') || line.StartsWith("#jinja2:"u8))
        )
        || line.StartsWith("## template:"u8);

    public void VisitComment(in CommentSite comment)
    {
        int content = Text[..comment.Start].TrimEnd(" \t"u8).Length;
        if (comment.IsInline && comment.Start - content < distance)
            Report(
                comment.Start,
                $"at least {distance} spaces are wanted before this comment",
                Mend.Spaces(content, comment.Start, distance)
            );
        ReadOnlySpan<byte> whole = Text[comment.Start..comment.End],
            words = whole.TrimStart((byte)'#');
        if (
            !needsSpace
            || words is [] or [(byte)' ', ..]
            || (comment.Start == 0 && words[0] == '!' && Setting(SparesShebangs) is true)
        )
            return;

        // To ytt, #@ and #! are code.
        int offset = comment.End - words.Length;
        bool isRead = (comment.Start == 0 && IsSignature(whole)) || whole[1] is (byte)'@' or (byte)'!';
        Report(offset, "a space is wanted after the #", isRead ? null : Mend.Spaces(offset, offset, 1));
    }
}
