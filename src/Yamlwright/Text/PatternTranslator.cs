using System.Text;
using System.Text.RegularExpressions;

namespace Yamlwright.Text;

/// <summary>
/// Respells a regular expression of Go's, Python's or JavaScript's for .NET. The four give different meanings to the
/// same classes and flags, so the result uses none: each character becomes the set that it matches. What a dialect
/// would refuse and another has, such as a look-ahead in Go's, is taken.
/// </summary>
internal sealed partial class PatternTranslator(string pattern, PatternDialect dialect, bool isForAscii)
{
    private readonly StringBuilder output = new();
    private readonly Stack<(int Start, string Flags)> open = [];
    private readonly List<string> groups = [];
    private string flags = "";
    private int position;
    private int atomStart = -1;

    private bool IsGo => dialect == PatternDialect.Go;

    private bool IsPython => dialect == PatternDialect.Python;

    private bool IsEcma => dialect == PatternDialect.Ecma;

    /// <summary>The name that the user gave to a group of a translated pattern, or nothing.</summary>
    public static string NameOf(string group) => group.Split('_', 2) is [_, var name] ? name : "";

    /// <param name="initialFlags">Letters as in <c>(?isx)</c>.</param>
    public string Translate(string initialFlags)
    {
        flags = initialFlags;
        while (position < pattern.Length)
            TranslateNext();
        return open.Count == 0 ? output.ToString() : throw Error("a ( is not closed");
    }

    private void TranslateNext()
    {
        if (Take(Comment()) is not null || (flags.Contains('x') && Take(Spacing()) is not null))
            return;
        if (Take(IsPython ? PythonRepetition() : GoRepetition()) is { } repetition)
            Repeat(repetition.Value);
        else if (Take(Reference()) is { } reference)
            Atom(SpellReference(reference.Groups["group"].Value));
        else if (Take(Quotation()) is { } quotation)
            Quote(quotation.Groups["text"].Value);
        else if (Take(Anchor()) is { } anchor)
            Atom(SpellAnchor(anchor.Value));
        else if (Take("("))
            OpenGroup();
        else if (Take(")"))
            (atomStart, flags) = CloseGroup();
        else if (Take("|"))
            Separate("|");
        else
            Atom(ReadSet().Spell(isForAscii));
    }

    private void Atom(string spelling)
    {
        atomStart = output.Length;
        output.Append(spelling);
    }

    private void Separate(string spelling)
    {
        atomStart = -1;
        output.Append(spelling);
    }

    private void Quote(string text)
    {
        foreach (Rune rune in text.EnumerateRunes())
            Atom(Cased(new PatternSet((rune.Value, rune.Value))).Spell(isForAscii));
    }

    private void Repeat(string count)
    {
        if (atomStart < 0)
            throw Error($"there is nothing for {count} to repeat");
        count = count.Replace("{,", "{0,", StringComparison.Ordinal);
        if (Take("+"))
        {
            output.Insert(atomStart, "(?>");
            Separate(count + ")");
        }
        else
        {
            Separate(count + (Take("?") != flags.Contains('U') ? "?" : ""));
        }
    }

    private string SpellReference(string reference)
    {
        // In JavaScript a group that has not matched, such as one further on, stands for the empty text.
        if (IsEcma && FindGroup(reference) is null && HasLaterGroup(reference))
            return "(?:)";
        string group = GroupFor(reference);
        string again = $@"(?{(flags.Contains('i') ? "i" : "")}:\k<{group}>)";
        return IsEcma ? $"(?({group}){again}|)" : again;
    }

    private bool HasLaterGroup(string reference) =>
        int.TryParse(reference, out int number)
            ? number <= groups.Count + pattern.AsSpan(position).Count('(')
            : pattern.AsSpan(position).Contains($"(?<{reference}>", StringComparison.Ordinal);

    private string SpellAnchor(string anchor) =>
        anchor switch
        {
            "^" or "$" when flags.Contains('m') => $"(?m:{anchor})",
            "$" when !IsPython => @"\z",
            @"\Z" when !IsGo => @"\z",

            // .NET's boundary counts the letters of every script. The second half of a code point starts nothing.
            @"\b" when HasAsciiClasses && !isForAscii => "(?:(?<=W)(?!W)|(?<!W)(?=W))".Replace("W", "[0-9A-Z_a-z]"),
            @"\B" when HasAsciiClasses && !isForAscii => @"(?:(?<=W)(?=W)|(?<!W)(?!W|[\uDC00-\uDFFF]))".Replace(
                "W",
                "[0-9A-Z_a-z]"
            ),
            _ => anchor,
        };

    private void OpenGroup()
    {
        open.Push((output.Length, flags));
        if (Take(FlagChange()) is { Groups: var change })
        {
            flags = string.Concat((flags + change["on"].Value).Except(change["off"].Value));
            if (change["end"].Value == ":")
                Separate("(?:");
            else
                open.Pop();
        }
        else if (Take(Assertion()) is { } assertion)
        {
            Separate("(" + assertion.Value);
        }
        else if (Take(Condition()) is { } condition)
        {
            Separate($"(?({GroupFor(condition.Groups["group"].Value)})");
        }
        else
        {
            OpenCapture();
        }
    }

    // .NET numbers named groups after the others, and joins those of one name. So each gets a name of its own.
    private void OpenCapture()
    {
        string name = Take(GroupName())?.Groups["name"].Value ?? "";
        if (Take("?"))
            throw Error("this kind of group is not known");
        groups.Add($"g{groups.Count + 1}_{name}");
        Separate($"(?<{groups[^1]}>");
    }

    private (int Start, string Flags) CloseGroup()
    {
        output.Append(')');
        return open.Count > 0 ? open.Pop() : throw Error("a ) closes nothing");
    }

    private string GroupFor(string reference) => FindGroup(reference) ?? throw Error($"there is no group {reference}");

    private string? FindGroup(string reference) =>
        int.TryParse(reference, out int number)
            ? groups.ElementAtOrDefault(number - 1)
            : groups.Find(group => NameOf(group) == reference);

    private bool Take(string expected)
    {
        bool isThere = pattern.AsSpan(position).StartsWith(expected, StringComparison.Ordinal);
        position += isThere ? expected.Length : 0;
        return isThere;
    }

    private Match? Take(Regex token)
    {
        Match match = token.Match(pattern, position);
        position += match.Length;
        return match.Success ? match : null;
    }

    private YamlException Error(string problem) => new($"bad regular expression: {problem}, in {pattern}");

    [GeneratedRegex(@"\G\(\?#[^)]*\)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\G(?:[ \t-\r]|#.*)")]
    private static partial Regex Spacing();

    [GeneratedRegex(@"\G(?:[*+?]|\{[0-9]+(?:,[0-9]*)?\})")]
    private static partial Regex GoRepetition();

    [GeneratedRegex(@"\G(?:[*+?]|\{(?:[0-9]+|[0-9]*,[0-9]*)\})")]
    private static partial Regex PythonRepetition();

    // Three octal digits are a character.
    [GeneratedRegex(@"\G(?:\\(?![0-7]{3})(?<group>[1-9][0-9]?)|\\k[<'](?<group>\w+)[>']|\(\?P=(?<group>\w+)\))")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\G\\Q(?<text>.*?)(?:\\E|\z)", RegexOptions.Singleline)]
    private static partial Regex Quotation();

    [GeneratedRegex(@"\G(?:[$^]|\\[AbBGzZ])")]
    private static partial Regex Anchor();

    [GeneratedRegex(@"\G\?(?<on>[aimsuxU]*)(?:-(?<off>[imsxU]+))?(?<end>[:)])")]
    private static partial Regex FlagChange();

    [GeneratedRegex(@"\G\?(?:<?[=!]|>)")]
    private static partial Regex Assertion();

    [GeneratedRegex(@"\G\?\((?<group>\w+)\)")]
    private static partial Regex Condition();

    [GeneratedRegex(@"\G\?(?:P?<(?<name>\w+)>|'(?<name>\w+)')")]
    private static partial Regex GroupName();
}
