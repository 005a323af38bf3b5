using Yamlwright.Text;

namespace Yamlwright.Merging.ThreeWay;

/// <summary>
/// Compares lines and places each change where git would. Among repeated lines a change fits in several places, and
/// the choice decides whether it touches a change of the other side's.
/// </summary>
internal sealed class LineChanges(List<string> lines)
{
    // One more than there are lines, so that every run has an end.
    private readonly bool[] isChanged = new bool[lines.Count + 1];

    // The run of changed lines at hand, which may be empty. Both texts have the same number of runs.
    private int start;
    private int end;

    private bool IsAtLast => end == lines.Count;

    public static List<Hunk> Between(List<string> original, List<string> changed)
    {
        (LineChanges left, LineChanges right) = (new(original), new(changed));
        foreach (Hunk hunk in SequenceDiff.Compare(original, changed))
        {
            left.isChanged.AsSpan(hunk.LeftStart..hunk.LeftEnd).Fill(true);
            right.isChanged.AsSpan(hunk.RightStart..hunk.RightEnd).Fill(true);
        }

        Walk(left, right, () => left.Settle(right));
        Walk(left, right, () => right.Settle(left));
        var hunks = new List<Hunk>();
        Walk(left, right, () => hunks.Add(new Hunk(left.start, left.end, right.start, right.end)));
        return hunks;
    }

    private static void Walk(LineChanges left, LineChanges right, Action visitChange)
    {
        for ((left.end, right.end) = (-1, -1); !left.IsAtLast;)
        {
            left.Next();
            right.Next();
            if (left.start < left.end || right.start < right.end)
                visitChange();
        }
    }

    /// <summary>Slides a run as far down as it goes, or to the last place where it faces a run of the other.</summary>
    private void Settle(LineChanges other)
    {
        if (start == end)
            return;
        int length;
        bool canFace;
        do
        {
            length = end - start;
            while (start > 0 && lines[start - 1] == lines[end - 1])
                SlideUp(other);
            for (canFace = other.start < other.end; !IsAtLast && lines[start] == lines[end];)
            {
                SlideDown(other);
                canFace |= other.start < other.end;
            }
        } while (length != end - start);
        while (canFace && other.start == other.end)
            SlideUp(other);
    }

    private void SlideUp(LineChanges other)
    {
        (isChanged[--start], isChanged[--end]) = (true, false);
        Widen();
        other.start = other.end = other.start - 1;
        other.Widen();
    }

    private void SlideDown(LineChanges other)
    {
        (isChanged[start++], isChanged[end++]) = (false, true);
        Widen();
        other.Next();
    }

    private void Next()
    {
        start = ++end;
        Widen();
    }

    private void Widen()
    {
        while (start > 0 && isChanged[start - 1])
            start--;
        while (isChanged[end])
            end++;
    }
}
