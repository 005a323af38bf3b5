using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// The text round an old value, which its replacement inherits: spacing, comments and the lines before it.
/// </summary>
/// <param name="Old">The value that stood here.</param>
/// <param name="Start">Just after the colon, dash or marker.</param>
/// <param name="Shift">How far the entry has moved sideways.</param>
internal readonly record struct Frame(RowRef Old, int Start, int Shift)
{
    public bool Exists => Old.Exists;

    public SourceText Source => Old.Document.Source;

    /// <summary>Where the text that the writer does not take from the frame resumes.</summary>
    public int End =>
        Old.IsRoot && Old.Row.IsEmpty
            ? EndOfOpeningComments()
            : Math.Min(Old.Text.NextLine(Old.Row.End), EndOfOwnText());

    /// <summary>Whether the old value started on a later line than its colon, dash or marker.</summary>
    public bool IsBelow => Old.Text[Start..Old.Row.Start].HasBreak();

    public ReadOnlySpan<byte> Spacing =>
        Exists
        && !Old.Row.IsEmpty
        && Old.Text[Start..Old.Row.Head] is { IsEmpty: false } gap
        && !gap.ContainsAnyExcept((byte)' ')
            ? gap
            : " "u8;

    /// <summary>The empty lines and comments between the colon's line and the value's.</summary>
    public ReadOnlySpan<byte> LinesBetween
    {
        get
        {
            if (Old is not { IsRoot: true, Row: { IsEmpty: true, Lead: >= 0 } })
                return Exists ? Old.LinesBefore() : default;
            int first = Old.Text.NextLine(Start);
            return Old.Text[first..Math.Max(first, End)];
        }
    }

    public static Frame Of(RowRef value, int shift) =>
        value.Row.Lead < 0 ? default : new Frame(value, value.Row.Lead + 1, shift);

    public static Frame OfRoot(RowRef root)
    {
        if (root.Row.Lead >= 0)
            return Of(root, shift: 0);
        int line =
            root.Document.IsPlaceholder ? root.Row.Head
            : root.Text.IsFirstOnLine(root.Row.Head) ? root.Text.StartOfLine(root.Row.Head)
            : root.Row.Head;
        return new Frame(
            root,
            Math.Max(
                root.Document.Start,
                root.Row.Has(RowTraits.Properties) || root.Row.IsEmpty ? line : root.BodyStart()
            ),
            Shift: 0
        );
    }

    // Records of JSON may share a line.
    private int EndOfOwnText() => Old.IsRoot ? Old.Document.End : int.MaxValue;

    private int EndOfOpeningComments()
    {
        ReadOnlySpan<byte> text = Old.Text[..Old.Document.ContentEnd];
        int last = Old.Row.End;
        foreach (GapToken token in new GapReader(text, last, text.Length))
            last = token.Kind == GapTokenKind.Comment ? token.Start : last;
        return text.NextLine(last);
    }
}
