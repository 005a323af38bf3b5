using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>Regular expressions. The first argument is the pattern, and flags are the last.</summary>
internal static partial class RegexBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        foreach (int arity in (ReadOnlySpan<int>)[1, 2])
        {
            table.Add("test", arity, call => call.Yield(Compile(call, Flags(call, 1)).IsMatch(Subject(call))));
            table.Add("match", arity, call =>
                call.YieldAll(Matches(call, Flags(call, 1)).Select(match => Describe(call, match)))
            );
            table.Add("capture", arity, call => call.YieldAll(Matches(call, Flags(call, 1)).Select(NamedGroups)));
            table.Add("scan", arity, call => call.YieldAll(Matches(call, Flags(call, 1) + "g").Select(Scanned)));
            table.Add("splits", arity, call => call.YieldAll(Split(call).Items));
            table.Add("gsub", arity + 1, call => call.Yield(Substitute(call, Flags(call, 2) + "g")));
        }

        table.Add("split", 2, call => call.Yield(Split(call)));
        table.Add("sub", 2, call => call.Yield(SubstituteTemplate(call)));
        table.Add("sub", 3, call => call.Yield(Substitute(call, Flags(call, 2))));
    }

    // yq refuses a number, but a test that meets one among strings is better off with an answer.
    private static string Subject(Call call) => call.Input.IsNull ? Scalars.String(call.Input) : call.Input.Text;

    private static string Flags(Call call, int argument) =>
        argument < call.Arguments.Length && call.Value(argument) is { IsNull: false } flags ? flags.Text : "";

    private static Regex Compile(Call call, string flags) =>
        call.Context.Run.Script.Compile(
            call.Text(0),
            flags.Aggregate(
                Ascii.IsValid(Subject(call)) ? Patterns.ForAscii : RegexOptions.None,
                (options, flag) => options | OptionOf(flag)
            )
        );

    private static RegexOptions OptionOf(char flag) =>
        flag switch
        {
            'g' or 'n' => RegexOptions.None,
            'i' => RegexOptions.IgnoreCase,
            'x' => RegexOptions.IgnorePatternWhitespace,
            's' or 'p' => RegexOptions.Singleline,
            _ => throw new YamlException(
                $"{flag} is not a flag of regular expressions",
                "the flags are g, i, x, s and n"
            ),
        };

    private static IEnumerable<Match> Matches(Call call, string flags) =>
        Matches(Compile(call, flags), Subject(call))
            .Where(match => match.Length > 0 || !flags.Contains('n'))
            .Take(flags.Contains('g') ? int.MaxValue : 1);

    /// <summary>As in Go, there is no empty match straight after a match, nor inside a code point.</summary>
    private static IEnumerable<Match> Matches(Regex pattern, string text)
    {
        int lastEnd = -1;
        for (Match match = pattern.Match(text); match.Success; match = match.NextMatch())
        {
            bool isInside = match.Index > 0 && char.IsSurrogatePair(text, match.Index - 1);
            if (match.Length > 0 || (match.Index != lastEnd && !isInside))
                yield return match;
            lastEnd = match.Index + match.Length;
        }
    }

    private static string NameOf(Group group) => PatternTranslator.NameOf(group.Name);

    private static bool IsNamed(Group group) => NameOf(group).Length > 0;

    private static YamlNode ValueOf(Group group) => group.Success ? group.Value : null;

    private static YamlNode Describe(Call call, Match match)
    {
        YamlNode Part(Group group) =>
            Entries.Record(
                ("string", ValueOf(group)),
                ("offset", group.Success ? Scalars.Length(Subject(call).AsSpan(0, group.Index)) : -1),
                ("length", Scalars.Length(group.Value))
            );
        return Entries.Put(
            Part(match),
            "captures",
            YamlNode.CreateSequence(
                match
                    .Groups.Values.Skip(1)
                    .Select(group => IsNamed(group) ? Entries.Put(Part(group), "name", NameOf(group)) : Part(group))
            )
        );
    }

    private static YamlNode NamedGroups(Match match) =>
        Entries.Record(
            [
                .. match
                    .Groups.Values.Where(IsNamed)
                    .GroupBy(NameOf)
                    .Select(namesakes => (namesakes.Key, ValueOf(namesakes.MaxBy(group => group.Success)!))),
            ]
        );

    private static YamlNode Scanned(Match match) =>
        match.Groups.Count == 1 ? match.Value : YamlNode.CreateSequence(match.Groups.Values.Skip(1).Select(ValueOf));

    private static YamlNode Split(Call call)
    {
        (string text, List<string> parts, int done) = (Subject(call), [], 0);
        foreach (Match match in Matches(call, Flags(call, 1) + "g"))
        {
            parts.Add(text[done..match.Index]);
            done = match.Index + match.Length;
        }

        return Strings.Sequence([.. parts, text[done..]]);
    }

    /// <summary>jq's way: the replacement is computed from a mapping of the named groups.</summary>
    private static YamlNode Substitute(Call call, string flags) =>
        Replace(call, Matches(call, flags), match => Replacement(call, match));

    private static YamlNode Replace(Call call, IEnumerable<Match> matches, Func<Match, string> replace)
    {
        (string text, var result, int done) = (Subject(call), new StringBuilder(), 0);
        foreach (Match match in matches)
        {
            result.Append(text.AsSpan(done..match.Index)).Append(replace(match));
            done = match.Index + match.Length;
        }

        return Scalars.StyledLike(call.Input, result.Append(text.AsSpan(done)).ToString());
    }

    /// <summary>yq's way: every match is replaced, and <c>$1</c> or <c>${name}</c> stands for a group.</summary>
    private static YamlNode SubstituteTemplate(Call call)
    {
        Regex pattern = Compile(call, "");

        // As in jq, a computed replacement sees the named groups.
        string? shared =
            call.Arguments[1] is Literal || pattern.GetGroupNames().All(name => PatternTranslator.NameOf(name) == "")
                ? call.Text(1)
                : null;
        string Expand(Match match) =>
            GroupReference()
                .Replace(shared ?? Replacement(call, match), reference =>
                    reference.Value == "$$" ? "$" : GroupText(match, reference.Groups["name"].Value)
                );
        return Replace(call, Matches(pattern, Subject(call)), Expand);
    }

    private static string GroupText(Match match, string name) =>
        name is not ['0', _, ..] && int.TryParse(name, out int number)
            ? match.Groups[number].Value
            : match.Groups.Values.FirstOrDefault(group => group.Success && NameOf(group) == name)?.Value ?? "";

    private static string Replacement(Call call, Match match) =>
        call.Apply(1, Lineage.Unplaced(NamedGroups(match))) is [var value, ..] ? Scalars.Display(value) : "";

    [GeneratedRegex(@"\$(\$|\{(?<name>\w+)\}|(?<name>\w+))")]
    private static partial Regex GroupReference();
}
