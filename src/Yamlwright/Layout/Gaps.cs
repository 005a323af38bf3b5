using Yamlwright.Parsing;

namespace Yamlwright.Layout;

/// <summary>The usual questions about gaps, answered by <see cref="GapReader"/>.</summary>
internal static class Gaps
{
    public static bool HasComment(this ReadOnlySpan<byte> gap) => gap.IndexOfComment() >= 0;

    /// <summary>Where a gap's first comment starts, or -1. An anchor or a tag may hold a <c>#</c> too.</summary>
    public static int IndexOfComment(this ReadOnlySpan<byte> gap)
    {
        if (!gap.Contains((byte)'#'))
            return -1;
        foreach (GapToken token in new GapReader(gap, 0, gap.Length))
        {
            if (token.Kind == GapTokenKind.Comment)
                return token.Start;
        }

        return -1;
    }

    /// <summary>Where an indicator first stands in a gap, or -1.</summary>
    public static int FindIndicator(this ReadOnlySpan<byte> text, char indicator, int start, int end)
    {
        foreach (GapToken token in new GapReader(text, start, end))
        {
            if (token.Kind == GapTokenKind.Indicator && text[token.Start] == indicator)
                return token.Start;
        }

        return -1;
    }

    /// <summary>Whether a comment stands between the first and the last character of a node.</summary>
    public static bool HoldsComment(this RowRef node) =>
        node.Content.Contains((byte)'#') && CommentsBetween(node, node, node.Row.Start).Count > 0;

    /// <summary>False only if there is surely no comment on a value's lines or above them. Reads no rows.</summary>
    public static bool MayHaveComment(this RowRef value) =>
        value.Text[(value.Row.Lead >= 0 ? value.Row.Lead : value.BodyStart())..value.LinesEnd].Contains((byte)'#');

    /// <summary>The comments from an offset before one node's content to the end of the same or a later one.</summary>
    public static List<Range> CommentsBetween(RowRef first, RowRef last, int start)
    {
        List<Range> comments = [];
        void ReadTo(int end)
        {
            foreach (GapToken token in new GapReader(first.Text, start, end))
            {
                if (token.Kind == GapTokenKind.Comment)
                    comments.Add(token.Start..token.End);
            }
        }

        foreach (Row row in first.Document.Rows.AsSpan(first.Index..last.Next.Index))
        {
            ReadTo(row.Start);
            start = Math.Max(start, row.IsCollection ? row.Start : row.End);
        }

        ReadTo(last.Row.End);
        return comments;
    }
}
