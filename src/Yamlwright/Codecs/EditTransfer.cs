using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Codecs;

/// <summary>
/// Carries an edit over to a text that has another layout. Given a format's own rendering of the data before and after
/// the edit, it changes the words of the original that correspond to those which differ. The caller checks the result.
/// </summary>
internal sealed partial class EditTransfer
{
    private readonly Words original;
    private readonly Words before;
    private readonly Words after;

    /// <summary>For each word of <see cref="before"/>, the same word in <see cref="original"/>, or -1.</summary>
    private readonly int[] counterparts;

    private EditTransfer(string original, string before, string after)
    {
        this.original = new Words(original);
        this.before = new Words(before);
        this.after = new Words(after);
        counterparts = Align(this.before, this.original);
    }

    /// <summary>Returns null if a change has no clear place in the original.</summary>
    public static string? Apply(string original, string before, string after, string lineBreak)
    {
        if (before == after)
            return original;
        var transfer = new EditTransfer(original, before, after);
        var result = new StringBuilder();
        int done = 0;
        foreach (Hunk lines in ChangedLines(before, after))
        {
            if (transfer.Place(lines) is not (Range range, string text) || range.Start.Value < done)
                return null;
            result
                .Append(original.AsSpan(done..range.Start))
                .Append(text.Replace("\n", lineBreak, StringComparison.Ordinal));
            done = range.End.Value;
        }

        return result.Append(original.AsSpan(done)).ToString();
    }

    /// <summary>
    /// The runs of lines that differ, as offsets. Where both runs have as many lines, each line is a run.
    /// </summary>
    private static IEnumerable<Hunk> ChangedLines(string before, string after)
    {
        List<string> left = UnifiedDiff.SplitLines(before),
            right = UnifiedDiff.SplitLines(after);
        int[] leftStarts = StartsOf(left),
            rightStarts = StartsOf(right);
        return from run in SequenceDiff.Compare(left, right)
               let count = run.LeftEnd - run.LeftStart
               from part in count == run.RightEnd - run.RightStart
                   ? Enumerable
                       .Range(0, count)
                       .Select(line => new Hunk(
                           run.LeftStart + line,
                           run.LeftStart + line + 1,
                           run.RightStart + line,
                           run.RightStart + line + 1
                       ))
                   : [run]
               select new Hunk(
                   leftStarts[part.LeftStart],
                   leftStarts[part.LeftEnd],
                   rightStarts[part.RightStart],
                   rightStarts[part.RightEnd]
               );
    }

    private static int[] StartsOf(List<string> lines)
    {
        int[] starts = new int[lines.Count + 1];
        for (int line = 0; line < lines.Count; line++)
            starts[line + 1] = starts[line] + lines[line].Length;
        return starts;
    }

    private static int[] Align(Words from, Words to)
    {
        int[] indexes = [.. Enumerable.Repeat(-1, from.Count)];
        (int left, int right) = (0, 0);
        foreach (Hunk hunk in SequenceDiff.Compare(from.All, to.All).Append(new Hunk(from.Count, 0, to.Count, 0)))
        {
            while (left < hunk.LeftStart)
                indexes[left++] = right++;
            (left, right) = (hunk.LeftEnd, hunk.RightEnd);
        }

        return indexes;
    }

    /// <summary>The part of the original that a change replaces, and its new text.</summary>
    private (Range, string)? Place(Hunk lines)
    {
        var words = new Hunk(
            before.IndexAt(lines.LeftStart),
            before.IndexAt(lines.LeftEnd),
            after.IndexAt(lines.RightStart),
            after.IndexAt(lines.RightEnd)
        );
        bool isWholeLines = words.LeftStart == words.LeftEnd || words.RightStart == words.RightEnd;
        words = isWholeLines ? words : Narrow(words);
        if (words.LeftStart == words.LeftEnd)
        {
            int previous = words.LeftStart == 0 ? -1 : counterparts[words.LeftStart - 1];
            if (previous < 0 && words.LeftStart > 0)
                return null;
            string added = after.Text[after.EndOf(words.RightStart - 1)..after.EndOf(words.RightEnd - 1)];
            return (original.EndOf(previous)..original.EndOf(previous), previous < 0 ? added + "\n" : added);
        }

        if (Counterpart(words.LeftStart, words.LeftEnd - 1) is not (int first, int last))
            return null;
        return words.RightStart < words.RightEnd
            ? (
                original.StartOf(first)..original.EndOf(last),
                after.Text[after.StartOf(words.RightStart)..after.EndOf(words.RightEnd - 1)]
            )
            : (first == 0 ? 0..original.StartOf(last + 1) : original.EndOf(first - 1)..original.EndOf(last), "");
    }

    private Hunk Narrow(Hunk words)
    {
        bool HasWords() => words.LeftStart < words.LeftEnd && words.RightStart < words.RightEnd;
        while (HasWords() && before.All[words.LeftStart] == after.All[words.RightStart])
            words = words with { LeftStart = words.LeftStart + 1, RightStart = words.RightStart + 1 };
        while (HasWords() && before.All[words.LeftEnd - 1] == after.All[words.RightEnd - 1])
            words = words with { LeftEnd = words.LeftEnd - 1, RightEnd = words.RightEnd - 1 };
        return words;
    }

    // A word that the original spells otherwise, such as 1_000, is what lies between its neighbours.
    private (int First, int Last)? Counterpart(int first, int last)
    {
        int Beside(int word, int step, int atEdge) =>
            word < 0 || word >= counterparts.Length ? atEdge
            : counterparts[word] < 0 ? -1
            : counterparts[word] + step;
        int start = counterparts[first] >= 0 ? counterparts[first] : Beside(first - 1, step: 1, atEdge: 0);
        int end = counterparts[last] >= 0 ? counterparts[last] : Beside(last + 1, step: -1, atEdge: original.Count - 1);
        return start >= 0 && start <= end ? (start, end) : null;
    }

    [GeneratedRegex(@"[\w\p{Cs}]+|\S")]
    private static partial Regex Word();

    /// <summary>A text as its words and signs, without the white space.</summary>
    private sealed class Words
    {
        private readonly List<int> starts = [];

        public Words(string text)
        {
            Text = text;
            foreach (ValueMatch word in Word().EnumerateMatches(text))
            {
                starts.Add(word.Index);
                All.Add(text.Substring(word.Index, word.Length));
            }
        }

        public string Text { get; }

        public List<string> All { get; } = [];

        public int Count => All.Count;

        /// <summary>The first word that starts at an offset or after it.</summary>
        public int IndexAt(int offset) => starts.BinarySearch(offset) is var found && found < 0 ? ~found : found;

        public int StartOf(int word) => word < Count ? starts[word] : Text.Length;

        public int EndOf(int word) => word < 0 ? 0 : starts[word] + All[word].Length;
    }
}
