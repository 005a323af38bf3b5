using System.Text;

namespace Yamlwright.Text;

/// <summary>A set of code points, which is what one character, class or dot of a regular expression matches.</summary>
internal sealed class PatternSet
{
    private const int LastCodePoint = 0x10FFFF;
    private const int LastCasedLetter = 0x1E943;

    private static readonly Lazy<int[][]> CaseGroups = new(() => FindCaseGroups(LastCasedLetter));
    private static readonly Lazy<int[][]> AsciiCaseGroups = new(() => FindCaseGroups('z'));

    private readonly List<(int First, int Last)> ranges = [];

    public PatternSet(params IEnumerable<(int First, int Last)> parts)
    {
        foreach ((int first, int last) in parts.OrderBy(part => part.First))
        {
            if (ranges.Count > 0 && first <= ranges[^1].Last + 1)
                ranges[^1] = (ranges[^1].First, Math.Max(last, ranges[^1].Last));
            else
                ranges.Add((first, last));
        }
    }

    public static PatternSet Everything => new((0, LastCodePoint));

    /// <summary>Reads each two characters as the ends of a range.</summary>
    public static PatternSet OfPairs(string ends) => new(ends.Chunk(2).Select(pair => ((int)pair[0], (int)pair[1])));

    public static PatternSet Where(Func<int, bool> isMember, int last = LastCodePoint)
    {
        var found = new List<(int, int)>();
        for (int point = 0; point <= last; point++)
        {
            int first = point;
            while (point <= last && isMember(point))
                point++;
            if (point > first)
                found.Add((first, point - 1));
        }

        return new PatternSet(found);
    }

    public PatternSet Union(PatternSet other) => new(ranges.Concat(other.ranges));

    public PatternSet Complement() =>
        new(
            ranges
                .Select(range => range.Last + 1)
                .Prepend(0)
                .Zip(ranges.Select(range => range.First - 1).Append(LastCodePoint))
                .Where(gap => gap.First <= gap.Second)
        );

    /// <summary>Adds the other cases of each letter.</summary>
    public PatternSet WithOtherCases(bool onlyAscii) =>
        new(
            (onlyAscii ? AsciiCaseGroups : CaseGroups)
                .Value.Where(group => Array.Exists(group, Contains))
                .SelectMany(group => group.Select(point => (point, point)))
                .Concat(ranges)
        );

    /// <summary>
    /// Spells the set as one atom for .NET, which sees a code point beyond U+FFFF as two units. The engine starts much
    /// sooner without the parts that a text in ASCII cannot need.
    /// </summary>
    public string Spell(bool onlyAscii)
    {
        (int, int)[] narrow = onlyAscii ? [.. Within(0, 0x7F)] : [.. Within(0, 0xD7FF), .. Within(0xE000, 0xFFFF)];
        string units = narrow.Length > 0 ? Class(narrow) : @"[^\u0000-\uFFFF]";
        string pairs = onlyAscii ? "" : string.Concat(SurrogatePairs().Select(pair => "|" + pair));
        return pairs.Length == 0 ? units : $"(?:{units}{pairs})";
    }

    private static string Class(IEnumerable<(int First, int Last)> units) =>
        $"[{string.Concat(units.Select(range => $@"\u{range.First:X4}-\u{range.Last:X4}"))}]";

    private static int[][] FindCaseGroups(int last)
    {
        // .NET's invariant casing leaves out the long s.
        static int Folded(int point) =>
            point == 'ſ' ? 's' : Rune.ToLowerInvariant(Rune.ToUpperInvariant(new Rune(point))).Value;
        return
        [
            .. Enumerable
                .Range(0, last + 1)
                .Where(point => Rune.IsValid(point) && Folded(point) != point)
                .GroupBy(Folded)
                .Select(group => group.Append(group.Key).ToArray()),
        ];
    }

    private bool Contains(int point) => ranges.Exists(range => range.First <= point && point <= range.Last);

    private IEnumerable<(int First, int Last)> Within(int first, int last) =>
        ranges
            .Where(range => range.Last >= first && range.First <= last)
            .Select(range => (Math.Max(first, range.First), Math.Min(last, range.Last)));

    // Each first unit opens a block of 1,024 code points. Blocks with the same members share one alternative.
    private IEnumerable<string> SurrogatePairs()
    {
        string SecondUnits(int block) =>
            Class(
                Within(0x10000 + (block << 10), 0x103FF + (block << 10))
                    .Select(range => (0xDC00 + (range.First & 0x3FF), 0xDC00 + (range.Last & 0x3FF)))
            );
        return Enumerable
            .Range(0, ranges is [.., { Last: > 0xFFFF }] ? 1024 : 0)
            .GroupBy(SecondUnits, block => (0xD800 + block, 0xD800 + block))
            .Where(blocks => blocks.Key != "[]")
            .Select(blocks => Class(new PatternSet(blocks).ranges) + blocks.Key);
    }
}
